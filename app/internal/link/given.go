package link

import (
	"math/big"
	"slices"
	"strings"
	"sync/atomic"

	"example.com/lacuna/core/parse"
)

// Given says how the rows give the curve. An equation, a sequence or conditions stand in the
// first, and are a whole curve: the other rows keep their text, but are set aside.
func (d Document) Given() parse.Kind {
	letters := make([]string, len(d.Parameters))
	for i, p := range d.Parameters {
		letters[i] = p.Name
	}
	if last := lastGiven.Load(); last != nil && slices.Equal(last.rows, d.Curve) && slices.Equal(last.letters, letters) {
		return last.kind
	}
	options := parse.Options{Parameters: map[string]*big.Rat{}}
	for _, letter := range letters {
		options.Parameters[letter] = new(big.Rat)
	}
	kind := parse.KindOfRows(d.Curve, options)
	lastGiven.Store(&givenAs{slices.Clone(d.Curve), letters, kind})
	return kind
}

// givenAs is the kind of some rows, in which some letters have values.
type givenAs struct {
	rows, letters []string
	kind          parse.Kind
}

// lastGiven spares readings: after each key, many features ask about the same rows.
var lastGiven atomic.Pointer[givenAs]

// IsImplicit reports whether the curve is given by an equation or a sequence.
func (d Document) IsImplicit() bool {
	given := d.Given()
	return given == parse.KindEquation || given == parse.KindSequence
}

// IsGlued reports whether the curve is given by conditions.
func (d Document) IsGlued() bool { return d.Given() == parse.KindConditions }

// Listed returns the polynomials of a list typed into one of the first two rows, if there is one.
// Like an equation it is a whole curve, and the other rows are set aside.
func (d Document) Listed() (row int, items []string) {
	const longest = 2000 // a longer list came by pasting, which has spread it already
	for row, text := range d.Curve[:2] {
		if len(text) > longest || !strings.ContainsAny(text, ",;") || IsWholeCurve(text) {
			continue
		}
		if found, err := parse.Spread(text, parse.Options{Monomials: true, Field: d.Field()}); err == nil && len(found.Texts) > 1 {
			return row, found.Texts
		}
	}
	return 0, nil
}

// IsWholeCurve reports whether a text in the first row would be an equation, a sequence or conditions.
func IsWholeCurve(text string) bool {
	return parse.KindOf(text, parse.Options{}) != parse.KindPolynomials
}

// SequenceWord starts a row that holds a sequence.
const SequenceWord = "sequence "

// implicitRows returns the rows for the value of the link key equation or sequence.
func implicitRows(key, value string) []string {
	if key == "sequence" {
		return []string{SequenceWord + value, ""}
	}
	return EquationRows(value)
}

// WholeRows returns the rows for a whole curve that was taken out of a longer text.
func WholeRows(found parse.Rows) []string {
	if text := found.Texts[0]; found.Kind == parse.KindEquation {
		return EquationRows(text)
	} else if !IsWholeCurve(text) {
		return []string{SequenceWord + text, ""}
	}
	return []string{found.Texts[0], ""}
}

// EquationRows returns rows that are read as an equation, given one or its left side.
func EquationRows(text string) []string {
	rows := []string{text, ""}
	if !(Document{Curve: rows}).IsImplicit() && !strings.Contains(text, "=") {
		rows[0] += " = 0"
	}
	return rows
}

// implicitKey returns the key of a link for the first row, and whether that alone gives all rows back exactly.
func (d Document) implicitKey() (key, value string, exact bool) {
	key, value = "equation", d.Curve[0]
	if terms, isSequence := strings.CutPrefix(value, SequenceWord); isSequence {
		key, value = "sequence", terms
	}
	return key, value, slices.Equal(implicitRows(key, value), d.Curve)
}
