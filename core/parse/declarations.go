package parse

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

var (
	// A statement that starts with, or holds, one of these sets up a ring or a variable.
	declarationStarts = []string{"ring ", "LIB ", "restart", "with(", "import ", "from ", "using ", "use ", "syms ", "Clear[", "ClearAll[",
		"setring ", "option(", "short=", "short =", "quit", "exit", "clear", "clc", "close all", "SetName("}
	declarationMarks = []string{"Indeterminate(", "PolynomialRing", "SeriesRing", "series_ring", "localRing", "polynomial_ring", "polygen(", ".<", "var(", "symbols(", "Symbol(", "X(Rationals", "X(GF", "X(CF(", "X(Cyclotomics", "X(GaussianRationals", "LoadPackage", "needsPackage", "linspace(", "arange("}
)

// dropDeclarations removes comments, and statements that only set up a ring.
func (r *reader) dropDeclarations(line chars) (chars, *Error) {
	var kept chars
	for len(line) > 0 {
		end := line.skip(0, func(r rune) bool { return r != ';' && r != '#' })
		if start := line.skip(0, isSpace); isComment(line[start:]) {
			break
		}
		statement := line[:end].trimmed()
		if line.peek(end) == '#' && strings.Contains(statement.String(), "Root[") {
			return nil, refuse(Unsupported, line[end].at, "Mathematica's Root is not read. Put a letter in its place, and give its polynomial as the extension, as in a^3-2, a ≈ 1.26.")
		}
		if minpoly := minpolyOf(statement); minpoly != nil {
			if err := r.declareMinpoly(minpoly, statement[0].at); err != nil {
				return nil, err
			}
		} else if !isDeclaration(statement.String()) {
			kept, r.begun = append(kept, line[:end]...), r.begun || len(statement) > 0
		} else if err := r.checkCharacteristic(statement); err != nil {
			return nil, err
		} else {
			r.notice("A declaration of a ring, a variable or a package was left out.")
			if text := statement.String(); !r.begun {
				// In Singular, each ring takes the place of the one before.
				r.local = declaresLocalRing(text) || r.local && !strings.HasPrefix(text, "ring ")
			}
		}
		if line.peek(end) != ';' {
			break
		}
		kept, line = append(kept, line[end]), line[end+1:]
	}
	return kept, nil
}

func isComment(rest chars) bool {
	// Two minus signs may also negate twice, so they need a space and a word.
	dashes := rest.match(0, "-- ")
	return rest.matchAny(0, lineComments) >= 0 || dashes > 2 && rest.skip(dashes, isLetter) > dashes+1 ||
		rest.peek(0) == '%' && (rest.peek(1) == '%' || isLetter(rest.peek(1)))
}

// isRange accepts MATLAB's -2:0.01:2.
func isRange(value string) bool {
	bounds := strings.Split(value, ":")
	return len(bounds) > 1 && !slices.ContainsFunc(bounds, func(bound string) bool {
		bound = strings.Trim(strings.ReplaceAll(bound, "pi", "1"), " \t()[]\"")
		return bound == "" || strings.Trim(bound, "0123456789.+-*/") != ""
	})
}

// isRingOfOneLetter accepts Macaulay2's QQ[t], with any options, and Sage's QQ[['t']].
func isRingOfOneLetter(value string) bool {
	field, inside, _ := strings.Cut(strings.TrimSpace(value), "[")
	variable, options, _ := strings.Cut(inside, ",")
	letter := []rune(strings.Trim(variable, `[]" `))
	return len(letter) == 1 && isLetter(letter[0]) && (options == "" || strings.Contains(options, "=>")) &&
		slices.ContainsFunc(ringNames, func(name string) bool { return strings.HasPrefix(field, name) })
}

func isDeclaration(statement string) bool {
	if _, value, named := strings.Cut(statement, "="); named && (isRingOfOneLetter(value) || isRange(value)) {
		return true
	}
	if name, ok := strings.CutPrefix(statement, "ideal "); ok && name != "t" && strings.TrimFunc(name, isLetter) == "" {
		return true
	}
	// Maple's with(…) may share a line with more.
	starts := func(prefix string) bool {
		return strings.HasPrefix(statement, prefix) && !strings.Contains(statement, ":=")
	}
	holds := func(mark string) bool { return strings.Contains(statement, mark) }
	return slices.ContainsFunc(declarationStarts, starts) || slices.ContainsFunc(declarationMarks, holds)
}

// checkCharacteristic refuses text that names another field than the one chosen.
func (r *reader) checkCharacteristic(text chars) *Error {
	patterns := []string{"GF ( #", "GF #", "ZZ / #", "FiniteField ( #", "F_#", "F_{#", "}_#", "}_{#"}
	if text.match(0, "ring") >= 0 {
		patterns = []string{"= #", "= ( #"}
	}
	for i := range text {
		end := text.matchAny(i, patterns)
		if end < 0 {
			continue
		}
		start := end
		for isDigit(text.peek(start - 1)) {
			start--
		}
		return r.requireCharacteristic(text[start:end].String(), text[start].at)
	}
	return nil
}

func (r *reader) requireCharacteristic(named string, at int) *Error {
	chosen := strconv.FormatInt(r.options.Field.Characteristic(), 10)
	if named == chosen {
		return nil
	}
	return refuse(Ambiguous, at, fmt.Sprintf("The text names characteristic %s, but the chosen characteristic is %s. Choose that field, or leave the ring out.", quoted(named), chosen))
}
