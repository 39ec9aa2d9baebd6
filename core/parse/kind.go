package parse

import (
	"slices"
	"unicode/utf8"
)

// Kind is a way to give a curve.
type Kind int

// The kinds of text.
const (
	KindPolynomials Kind = iota
	KindEquation
	KindSequence
	KindConditions
)

// KindOf tells how a text gives its curve, and expands nothing. It is an equation if
// more than a name stands before “=”, or if x and y both occur without values; but
// not if t occurs without a value, or if it is a list. So x = t^3 is a coordinate.
// Declarations, commands and calls around the curve play no part. Conditions, as in
// f(1) = f(-1), are known by the first of them.
func KindOf(text string, options Options) Kind {
	if utf8.RuneCountInString(text) > MaxCharacters {
		return KindPolynomials
	}
	if sequenceWordEnd(normalize(text)) >= 0 {
		return KindSequence
	}
	if isConditions(text, options) {
		return KindConditions
	}
	s, _ := newReader(options, text).gather(text, true) // reading the text finds any fault again
	if len(s.items) > 0 && !slices.ContainsFunc(s.items, func(it item) bool {
		return it.list != s.items[0].list || it.list == nil || it.list.role != roleSequence
	}) {
		return KindSequence
	}
	isEquation, coordinates := false, 0
	for i, it := range s.items {
		if slices.Contains(s.freeLetters(it.tokens), "t") {
			return KindPolynomials
		}
		sides := it.sides()
		if len(sides) > 1 && (name{key: s.word(sides[0])}).isAxis() {
			coordinates++
		}
		// With commas between them, polynomials in x and y are a list in which one letter lacks its value.
		shares := func(j int) bool { return j >= 0 && j < len(s.items) && s.items[j].statement == it.statement }
		isEquation = isEquation || s.isEquation(it) && (len(sides) > 1 || it.name.key != "" || !shares(i-1) && !shares(i+1))
	}
	if isEquation && coordinates < 2 {
		return KindEquation
	}
	return KindPolynomials
}

func (r *reader) freeLetters(tokens []token) (free []string) {
	for _, t := range tokens {
		if t.kind == tokenLetter && r.options.Parameters[t.text] == nil && !slices.Contains(free, t.text) && len(free) < maxItems {
			free = append(free, t.text)
		}
	}
	return free
}

func (s *splitter) isEquation(it item) bool {
	sides, letters := it.sides(), s.freeLetters(it.tokens)
	last := len(sides) - 1
	value := s.freeLetters(slices.Concat(sides[min(1, last):]...))
	hasAxis := slices.ContainsFunc(value, func(letter string) bool { return name{key: letter}.isAxis() })
	switch {
	case len(letters) == 0 || slices.Contains(letters, "t"):
		return false
	case usualPair(s.freeLetters(sides[last])) != nil:
		return !holds(sides[last], ",") || len(cutAtCommas(sides[last])) == 1 && !isBracketed(sides[last])
	case last > 0 && it.list != nil && usualPair(letters) != nil: // Curve(y == x^2)
		return true
	case last > 1 && name{key: s.word(sides[0])}.isAxis() && !hasAxis: // x = s(s+1) = s^2+s
		return false
	case it.name.key != "" && len(letters) == 1 && !name{key: letters[0]}.isAxis(): // f = s(s+1) = s^2+s
		return false
	}
	return slices.ContainsFunc(sides[:last], func(side []token) bool { return !isName(side) || isProductOfPair(side) })
}

// standsAsEquation accepts an equation in a text that is read as a list.
func (s *splitter) standsAsEquation(it item) bool {
	return it.name.key == "" && len(it.tokens) > 2 && len(it.sides()) > 1
}

// isProductOfPair accepts xy, which could otherwise pass for a name.
func isProductOfPair(side []token) bool {
	return len(side) == 2 && usualPair([]string{side[0].text, side[1].text}) != nil
}

var usualPairs = [][]string{{"x", "y"}, {"X", "Y"}}

func usualPair(letters []string) []string {
	for _, pair := range usualPairs {
		if slices.Contains(letters, pair[0]) && slices.Contains(letters, pair[1]) {
			return pair
		}
	}
	return nil
}
