package input

import (
	"math/big"
	"slices"
	"strings"

	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/core/parse"
)

// lettersOf lists the letters other than t in some polynomials, as far as they can be read.
func lettersOf(options parse.Options, texts ...string) []string {
	// With t among them, no other letter is taken for the variable.
	return parse.FreeLetters(append(slices.Clone(texts), "t"), options)
}

// Valued returns options under which the letter of the extension and some parameters have values.
func Valued(extension string, parameters []link.Parameter) parse.Options {
	options := parse.Options{Parameters: map[string]*big.Rat{}}
	for _, p := range parameters {
		options.Parameters[p.Name] = new(big.Rat)
	}
	if letter := parse.ExtensionLetter(extension); letter != "" {
		options.Parameters[letter] = new(big.Rat)
	}
	return options
}

// Polynomials returns the rows of the curve, or the items of a list that stands in one of them.
func Polynomials(d link.Document) []string {
	if _, items := d.Listed(); items != nil {
		return items
	}
	return d.Curve
}

// Letters lists the letters of a document that need a value, whatever has one now.
// Whole is false if a row is half typed, and so may yet have more.
func Letters(d link.Document) (letters []string, whole bool) {
	d.Parameters = nil
	rows, options := slices.Concat(Polynomials(d), d.Module), Valued(d.Extension, nil)
	switch d.Given() {
	case parse.KindSequence:
		return lettersOf(options, d.Module...), true
	case parse.KindConditions:
		letters, whole = parse.ConditionLetters(d.Curve[0], options)
		return append(letters, lettersOf(options, d.Module...)...), whole && !slices.ContainsFunc(d.Module, isHalfTyped)
	case parse.KindEquation:
		letters = append(parse.EquationLetters(d.Curve[0], options), lettersOf(options, d.Module...)...)
		rows = append(strings.Split(d.Curve[0], "="), d.Module...)
	default:
		if letters = lettersOf(options, rows...); len(letters) == 1 && len(parse.FreeLetters(rows, options)) == 0 {
			letters = nil // the only letter is the variable
		}
	}
	return letters, !slices.ContainsFunc(rows, isHalfTyped)
}

func isHalfTyped(row string) bool {
	_, _, err := parse.Split(row, parse.Options{})
	return err != nil && row != ""
}
