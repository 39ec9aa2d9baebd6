package parse

import (
	"slices"
	"strings"
	"unicode"
)

// KindOfRows is [KindOf] for a form with one input for each coordinate. An equation or
// a sequence stands in the first row, and the others then play no part.
//
// Unlike KindOf, it takes y = x^3 - x for an equation, unless another row shows that
// x is the variable of a list.
func KindOfRows(rows []string, options Options) Kind {
	if len(rows) == 0 || !mayBeWhole(rows[0]) {
		return KindPolynomials
	}
	if kind := KindOf(rows[0], options); kind != KindPolynomials {
		return kind
	}
	if isGraph(rows[0], rows[1:]) {
		return KindEquation
	}
	return KindPolynomials
}

// mayBeWhole spares most rows a reading, since a form asks for the kind at each key.
func mayBeWhole(text string) bool { return strings.Trim(text, "t0123456789+-*/^(). ") != "" }

// isGraph reports whether a text gives x or y as a function of the other.
func isGraph(text string, others []string) bool {
	left, right, _ := strings.Cut(text, "=")
	if name := strings.TrimSpace(left); name != "x" && name != "y" {
		return false
	}
	isFilled := func(row string) bool { return strings.TrimSpace(row) != "" }
	if !strings.ContainsFunc(right, unicode.IsLower) {
		// Beside another row, x = 3 is a constant coordinate.
		return strings.ContainsFunc(right, unicode.IsDigit) && !slices.ContainsFunc(others, isFilled)
	}
	isInPair := func(row string) bool {
		value := row[strings.LastIndex(row, "=")+1:]
		value = strings.NewReplacer("sqrt", "", "cbrt", "", "root", "", "Root", "").Replace(value)
		return strings.ContainsAny(value, "xy") && !strings.Contains(value, "t")
	}
	return isInPair(right) && !slices.ContainsFunc(others, isInPair)
}
