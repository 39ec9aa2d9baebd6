package parse

import (
	"fmt"
	"slices"
	"strings"
)

// separators describes how the items of one list are set apart.
type separators struct {
	// explicit: there is a comma or a semicolon between items.
	explicit bool
	// tight: there are only commas, with no space after any, as a program prints them.
	tight bool
	// alone: it is tight, and on one line with nothing else.
	alone bool
	// commas counts them, and printed says that each product has its * or no power its ^, as programs write.
	commas  int
	printed bool
	// integers: the list holds nothing but whole numbers.
	integers bool
}

func separatorsOf(tokens []token) separators {
	found := separators{tight: true, integers: true}
	tokens = trimPunctuation(tokens)
	found.alone, found.printed = isOneStatement(tokens), isPrinted(tokens)
	for i := 0; i < len(tokens); i += tokens[i].span + 1 {
		t, inner := tokens[i], i+1 < len(tokens) && !tokens[i+1].is(";\n")
		found.explicit = found.explicit || t.is(",;") && i+1 < len(tokens)
		if inner && (t.is(";") || t.is(",") && tokens[i+1].spaced) {
			found.tight = false
		}
		if t.is(",") {
			found.commas++
		}
		if t.is("=") {
			found.integers = true // what came before was a name
		} else if !t.is(",;\n.") && !isInteger(t) {
			found.integers = false
		}
	}
	return found
}

func isOneStatement(tokens []token) bool {
	isContent := func(t token) bool { return !t.is(";\n") }
	first, ended := max(slices.IndexFunc(tokens, isContent), 0), false
	for i := first; i < len(tokens); i += tokens[i].span + 1 {
		if ended && isContent(tokens[i]) || i > first && tokens[i-1].is(",") && tokens[i].spaced {
			return false
		}
		ended = ended || !isContent(tokens[i])
	}
	return true
}

func isPrinted(tokens []token) bool {
	implicit, raised := false, false
	for i := 0; i+1 < len(tokens); i += tokens[i].span + 1 {
		next := tokens[i+1]
		implicit = implicit || tokens[i].kind == tokenNumber && (next.kind == tokenLetter || next.kind == tokenOpen)
		raised = raised || tokens[i].is("^") || next.kind == tokenRaised
	}
	return !implicit || !raised
}

func isInteger(t token) bool {
	return t.kind == tokenNumber && !strings.ContainsAny(strings.TrimSuffix(t.text, "."), "./eE")
}

type cutContext struct {
	separators
	bracketed bool
	// named: the current item has a name, so the next one would have one too.
	named bool
	// declared: the statement starts as Singular's ideal I = does.
	declared bool
}

// cutsAt reports whether tokens[i] ends the item that starts at tokens[0].
func (s *splitter) cutsAt(tokens []token, i int, list cutContext) (bool, *Error) {
	switch t := tokens[i]; {
	case t.is(","):
		return true, s.checkComma(tokens, i, list)
	case t.is("\n"):
		return s.newlineCuts(tokens, i, list)
	case t.is(":"):
		return list.named, nil // Maple ends statements so
	default:
		return t.is(";"), nil
	}
}

// checkComma refuses a comma between digits that could be a decimal comma.
func (s *splitter) checkComma(tokens []token, i int, list cutContext) *Error {
	if i == 0 || i+1 == len(tokens) {
		return nil
	}
	before, after := tokens[i-1], tokens[i+1]
	if !isInteger(before) || after.kind != tokenNumber || tokens[i].spaced || after.spaced || tokens[i].to-tokens[i].from > 1 {
		return nil
	}
	isExponent := i > 1 && (tokens[i-2].is("^") || tokens[i-2].kind == tokenLetter && !before.spaced)
	leadingZero := before.text == "0" || len(after.text) > 1 && after.text[0] == '0' && after.text[1] != '.'
	endsPolynomial := !isConstant(tokens[:i])
	needsTwo := s.options.Monomials && list.commas == 1 // one polynomial alone is no curve
	switch {
	case isExponent, !leadingZero && list.integers:
		return nil
	case !leadingZero && (list.declared && !list.bracketed || list.bracketed && list.tight || endsPolynomial && list.alone && (list.printed || needsTwo)):
		s.notice("A comma between digits was read as separating two polynomials. For a decimal, write a point.")
		return nil
	}
	return refuse(Ambiguous, tokens[i].at, fmt.Sprintf("This comma could be a decimal comma, or could separate two polynomials. Write %s for the number, or put a space after the comma.",
		quoted(before.text+"."+after.text)))
}

// newlineCuts tells a new polynomial from a long one that goes on.
func (s *splitter) newlineCuts(tokens []token, i int, list cutContext) (bool, *Error) {
	if i == 0 || i+1 == len(tokens) {
		return true, nil
	}
	before, after := tokens[i-1], tokens[i+1]
	switch {
	case before.is("+-*/^=") || after.is("+*/^=."):
		return false, nil
	case after.is("-") && (list.named || list.bracketed && list.explicit):
		s.notice("A line that starts with “-” was read as continuing the line before.")
		return false, nil
	case after.is("-") && list.explicit:
		return false, refuse(Ambiguous, after.at, "This line could continue the one before, or start a new polynomial. Join the two lines, or put a comma between them.")
	case before.kind == tokenLetter && isInteger(after) && !startsCoefficient(tokens[i+2:]),
		after.kind == tokenLetter && isInteger(before) && i == 1:
		return false, refuse(Ambiguous, after.at, "A number on its own line may be an exponent that copying moved. Write it with ^, or put a comma between two polynomials.")
	}
	return true, nil
}

func startsCoefficient(rest []token) bool {
	return len(rest) > 0 && (rest[0].kind == tokenLetter || rest[0].kind == tokenOpen || rest[0].is("*/"))
}
