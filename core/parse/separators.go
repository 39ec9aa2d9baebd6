package parse

import (
	"fmt"
	"slices"
	"strings"
)

// piece is what stands between two separators.
type piece struct {
	tokens     []token
	afterComma bool
}

// pieces cuts at the separators outside brackets, and leaves out what is said aside.
// The bracket is the one around the tokens, or "".
func (s *splitter) pieces(tokens []token, bracket string) ([]piece, *Error) {
	var pieces []piece
	list := cutContext{separators: separatorsOf(tokens), bracket: bracket}
	start, afterComma := 0, false
	end := func(i int) {
		kept := s.withoutAside(trimPunctuation(tokens[start:i]))
		if (s.options.Monomials || s.forEquation) && len(pieces) > 0 && !afterComma && bracket == "" && isEquationNumber(kept) {
			s.notice("The number of an equation was left out.")
		} else if len(kept) > 0 {
			pieces, afterComma = append(pieces, piece{kept, afterComma}), false
		}
		start, list.named, list.labelled = i, false, false
	}
	for i := 0; i < len(tokens); i += tokens[i].span + 1 {
		if list.named && startsDefinition(tokens, i) {
			end(i)
		}
		list.declared = list.declared && !tokens[i].is(";") || tokens[i].kind == tokenWord && slices.Contains(listTypes, tokens[i].text)
		if set := tokenAt(tokens, i+1).text; tokens[i].kind == tokenRelation && (strings.HasPrefix(set, "F_") || strings.HasPrefix(set, "Z_")) {
			if err := s.checkRing(tokens[i+1 : i+2]); err != nil {
				return nil, err
			}
		}
		cuts, err := s.cutsAt(tokens[start:], i-start, list)
		if err != nil {
			return nil, err
		}
		if list.named, list.labelled = list.named || tokens[i].is("="), list.labelled || tokens[i].is(":"); cuts {
			end(i)
			start, afterComma = i+1, tokens[i].is(",") || afterComma && tokens[i].is("\n")
		}
	}
	end(len(tokens))
	return s.withoutRanges(pieces, bracket)
}

// trimPunctuation drops newlines, a sentence's full stop and Maple's final colon.
func trimPunctuation(tokens []token) []token {
	for len(tokens) > 0 && tokens[0].is("\n") {
		tokens = tokens[1:]
	}
	for len(tokens) > 0 && tokens[len(tokens)-1].is("\n:") {
		tokens = tokens[:len(tokens)-1]
	}
	if n := len(tokens); n > 1 && tokens[n-1].is(".") && !tokens[n-2].is(".") {
		tokens = tokens[:n-1]
		if n > 2 && tokens[n-2].is("\n") {
			tokens = tokens[:n-2]
		}
	}
	return tokens
}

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
	// stacked: some line break has no sign beside it, so lines separate.
	stacked bool
}

func separatorsOf(tokens []token) separators {
	found := separators{tight: true, integers: true}
	tokens = trimPunctuation(tokens)
	heading := wordEnd(tokens, 0)
	found.alone, found.printed = isOneStatement(tokens), isPrinted(tokens)
	for i := 0; i < len(tokens); i += tokens[i].span + 1 {
		t, inner := tokens[i], i+1 < len(tokens) && !tokens[i+1].is(";\n")
		found.explicit = found.explicit || t.is(",;") && i+1 < len(tokens)
		if inner && (t.is(";") || t.is(",") && tokens[i+1].spaced) {
			found.tight = false
		}
		found.stacked = found.stacked || t.is("\n") && !tokens[i-1].is("+-*/^=") && !tokens[i+1].is("+-*/^=")
		if t.is(",") {
			found.commas++
		}
		if t.is("=:") || i > 2 && i+1 == heading {
			found.integers = true // what came before was a name
		} else if !t.is(",;\n.") && t.text != ".." && !isInteger(t) {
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
	bracket string
	// labelled: a colon stands before the current item.
	labelled bool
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
	if i == 0 || i+1 == len(tokens) || s.forEquation {
		return nil
	}
	before, after := tokens[i-1], tokens[i+1]
	if !isInteger(before) || after.kind != tokenNumber || tokens[i].spaced || after.spaced || tokens[i].to-tokens[i].from > 1 {
		return nil
	}
	isExponent := i > 1 && (tokens[i-2].is("^") || tokens[i-2].text == ".." || tokens[i-2].kind == tokenLetter && !before.spaced)
	leadingZero := before.text == "0" || len(after.text) > 1 && after.text[0] == '0' && after.text[1] != '.'
	endsPolynomial := !isConstant(tokens[:i])
	needsTwo := s.options.Monomials && list.commas == 1 // one polynomial alone is no curve
	switch {
	case isExponent, list.integers && (!leadingZero || after.text[0] != '0' && (list.bracket != "" || s.options.Exponents)):
		return nil
	case !leadingZero && (list.declared && list.bracket == "" || list.bracket != "" && list.tight || endsPolynomial && list.alone && (list.printed || needsTwo)):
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
	case after.is("-"):
		return s.minusCuts(tokens, i, list)
	case s.forEquation:
	case before.kind == tokenLetter && isInteger(after) && !startsCoefficient(tokens[i+2:]),
		after.kind == tokenLetter && isInteger(before) && i == 1:
		return false, refuse(Ambiguous, after.at, "A number on its own line may be an exponent that copying moved. Write it with ^, or put a comma between two polynomials.")
	}
	return true, nil
}

// minusCuts decides for a line that starts with “-”.
func (s *splitter) minusCuts(tokens []token, i int, list cutContext) (bool, *Error) {
	// Rows of a LaTeX array and cells of a table are set apart on purpose. Lines may only be wrapped.
	isWrapped := list.bracket != "" && !s.text[tokens[i].from:tokens[i].to].holdsAny("\\&\t$")
	isBinary := i+2 < len(tokens) && tokens[i+2].spaced
	isSum := slices.ContainsFunc(tokens[1:i], func(t token) bool { return t.is("+-") })
	switch {
	case s.forEquation, list.named, list.labelled, list.bracket != "" && list.explicit,
		isWrapped && !list.stacked && (isBinary || closerOf(list.bracket) == ")"):
		s.notice("A line that starts with “-” was read as continuing the line before.")
		return false, nil
	case list.explicit, isWrapped && isSum && !list.stacked:
		return false, refuse(Ambiguous, tokens[i+1].at, "This line could continue the one before, or start a new polynomial. Join the two lines, or put a comma between them.")
	}
	s.notice("A line that starts with “-” was read as a new polynomial.")
	return true, nil
}

func startsCoefficient(rest []token) bool {
	return len(rest) > 0 && (rest[0].kind == tokenLetter || rest[0].kind == tokenOpen || rest[0].is("*/"))
}
