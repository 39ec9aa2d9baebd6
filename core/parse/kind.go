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
)

// KindOf tells how a text gives its curve, and expands nothing. It is an equation if
// more than a name stands before “=”, or if x and y both occur without values; but
// not if t occurs without a value, or if it is a list. So x = t^3 is a coordinate.
func KindOf(text string, options Options) Kind {
	if utf8.RuneCountInString(text) > MaxCharacters {
		return KindPolynomials
	}
	if sequenceWordEnd(normalize(text)) >= 0 {
		return KindSequence
	}
	r := newReader(options, text)
	_, sides, err := r.sides(text)
	if err != nil {
		return KindPolynomials
	}
	letters := func(tokens []token) []string {
		var free []string
		for _, t := range tokens {
			if t.kind == tokenLetter && options.Parameters[t.text] == nil {
				free = append(free, t.text)
			}
		}
		return free
	}
	holdsPair := func(side []token) bool {
		return usualPair(letters(side)) != nil && !slices.ContainsFunc(side, func(t token) bool { return t.is(",") })
	}
	isExpression := func(side []token) bool { return !isName(side) || isProductOfPair(side) }
	last := len(sides) - 1
	if all := letters(slices.Concat(sides...)); len(all) == 0 || slices.Contains(all, "t") {
		return KindPolynomials
	}
	if holdsPair(sides[last]) || slices.ContainsFunc(sides[:last], isExpression) {
		return KindEquation
	}
	return KindPolynomials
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
