package input

import (
	"slices"
	"strings"

	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/core/parse"
)

// lettersOf lists the letters other than t in some polynomials, as far as they can be read.
func lettersOf(texts ...string) []string {
	// With t among them, no other letter is taken for the variable.
	return parse.FreeLetters(append(slices.Clone(texts), "t"), parse.Options{})
}

// Letters lists the letters of a document that need a value, whatever has one now.
// Whole is false if a row is half typed, and so may yet have more.
func Letters(d model.Document) (letters []string, whole bool) {
	d.Parameters = nil
	rows := slices.Concat(d.Curve, d.Module)
	switch d.Given() {
	case parse.KindSequence:
		return lettersOf(d.Module...), true
	case parse.KindEquation:
		letters = append(parse.EquationLetters(d.Curve[0], parse.Options{}), lettersOf(d.Module...)...)
		rows = append(strings.Split(d.Curve[0], "="), d.Module...)
	default:
		if letters = lettersOf(rows...); len(letters) == 1 && len(parse.FreeLetters(rows, parse.Options{})) == 0 {
			letters = nil // the only letter is the variable
		}
	}
	return letters, !slices.ContainsFunc(rows, func(row string) bool {
		_, _, err := parse.Split(row, parse.Options{})
		return err != nil && row != ""
	})
}
