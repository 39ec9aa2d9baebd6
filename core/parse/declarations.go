package parse

import (
	"strings"
)

// setups start the statements that load a package, name a variable or sample it, and say nothing of a ring.
var setups = strings.Fields(`import from using use syms lib restart quit exit clear clearall clc close setring short with option kill
	load loadpackage needspackage setname setinfolevel var variables symbol symbols linspace arange basering figure subplots grid axis hold`)

// dropDeclarations removes comments, and statements that only set up a ring or a variable.
// Alone says that the text has no other line.
func (r *reader) dropDeclarations(line chars, alone bool) (chars, *Error) {
	var kept chars
	for line = line.trimmed(); len(line) > 0 && !isComment(line); line = line.trimmed() {
		end := statementEnd(line)
		statement := line[:end].trimmed()
		if line.peek(end) == '#' && strings.Contains(statement.String(), "Root[") {
			return nil, refuse(Unsupported, line[end].at, "Mathematica's Root is not read. Write its polynomial and a number near the root, as in RootOf(a^3-2, 1.26).")
		}
		declared, err := r.declare(statement, alone && len(kept) == 0 && end+1 >= len(line))
		if err != nil {
			return nil, err
		}
		if !declared {
			kept, r.begun = append(kept, statement...), r.begun || len(statement) > 0
		}
		if end == len(line) || strings.ContainsRune("#/-", line[end].r) {
			break
		}
		kept, line = append(kept, char{';', line[end].at}, char{' ', line[end].at}), line[end+1:]
	}
	return kept, nil
}

// statementEnd finds a semicolon, a comment, or the colon after Maple's with(plots).
func statementEnd(line chars) int {
	isMaple := line.matchAny(0, []string{"with", "restart"}) >= 0
	for i, c := range line {
		switch {
		case c.r == ';' && line.peek(i-1) != '\\', c.r == '#' && line.peek(i-1) != '"':
			return i
		case c.r == '/' && line.peek(i+1) == '/' && isSpace(line.peek(i-1)) && isRemark(line[i+2:]):
			return i
		case c.r == '-' && isSpace(line.peek(i-1)) && line.match(i, "-- ") > i+2 && isProse(line[i:min(i+longestWord, len(line))]):
			return i
		case c.r == ':' && isMaple && i < longestWord && !strings.ContainsRune("=-", line.peek(i+1)) && isSetup(line[:i]):
			return i
		}
	}
	return len(line)
}

// isRemark tells the words after // from the denominator of Julia's 1 // 3.
func isRemark(rest chars) bool {
	start := rest.skip(0, isSpace)
	end := rest.skip(start, isLetter)
	return end > start+1 && rest.peek(end) != '(' && !isChanger(identifier(rest[start:end].String()))
}

func isComment(rest chars) bool {
	// Two minus signs may also negate twice, so they need a space and a word.
	dashes := rest.match(0, "-- ")
	return rest.matchAny(0, lineComments) >= 0 || dashes > 2 && rest.skip(dashes, isLetter) > dashes+1 ||
		rest.peek(0) == '%' && (rest.peek(1) == '%' || isLetter(rest.peek(1)) && rest.match(0, "%i*") < 0)
}

// declare notes what a statement declares, and reports false if it is no declaration.
func (r *reader) declare(statement chars, alone bool) (bool, *Error) {
	if len(statement) == 0 {
		return false, nil
	}
	d := declaration{statement: statement, value: statement}
	if equals := statement.outside("="); equals < len(statement) {
		d.target, d.value = statement[:equals], statement[equals+1:].trimmed()
	}
	if minpoly := d.minpoly(); minpoly != nil {
		return true, r.declareMinpoly(minpoly, statement[0].at)
	}
	isRing := r.declaresRing(d) && (d.target != nil || !alone)
	if err := r.checkModuli(statement, isRing); err != nil {
		return false, err
	}
	switch {
	case isRing:
		if err := r.declareRing(d); err != nil {
			return false, err
		}
	case isSetup(statement), isEmptyIdeal(statement), d.target != nil && (isSetup(d.value) || isRange(d.value.String())):
	default:
		return false, nil
	}
	r.notice("A declaration of a ring, a variable or a package was left out.")
	return true, nil
}

// isEmptyIdeal accepts Singular's ideal I, which is filled later.
func isEmptyIdeal(statement chars) bool {
	start := statement.match(0, "ideal ")
	return start > len("ideal") && statement.skip(start, isLetter) == len(statement) && statement[start:].String() != "t"
}

func isSetup(text chars) bool {
	text = text[text.skip(0, func(r rune) bool { return r == '@' }):]
	function, arguments, rest := text.call()
	switch {
	case function == "with" && arguments == nil: // a word that joins two formulas
		return false
	case arguments != nil:
		return function.is(setups) && len(rest) == 0
	}
	return function.is(setups) && (function == "short" || !strings.ContainsRune("=:", rest.peek(0))) && !rest.holdsAny("^")
}

// isRange accepts MATLAB's -2:0.01:2.
func isRange(value string) bool {
	for bound := range strings.SplitSeq(value, ":") {
		if bound = strings.Trim(strings.ReplaceAll(bound, "pi", "1"), " \t()[]\""); bound == "" || strings.Trim(bound, "0123456789.+-*/") != "" {
			return false
		}
	}
	return strings.Contains(value, ":")
}
