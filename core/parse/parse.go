package parse

import (
	"context"
	"errors"
	"math/big"
	"slices"
	"unicode/utf8"

	"example.com/lacuna/core/poly"
)

// Options says how to read. The zero value reads polynomials over ℚ.
type Options struct {
	// Field holds the coefficients. In characteristic 0, roots in the text make it larger.
	Field poly.Field
	// Parameters gives values to letters. The one letter left is the variable.
	Parameters map[string]*big.Rat
	// Values gives further letters values, as constants that Field holds.
	Values map[string]poly.Poly
	// Variable, if set, is the only letter besides t that may be the variable.
	Variable string
	// Monomials reads a list of positive integers as those powers of t.
	Monomials bool
	// At is the value of t whose branch is studied, if one was chosen.
	At *big.Rat
	// Centre stands in place of At if that value is irrational, and is otherwise zero.
	Centre poly.Poly
	// Series lets a polynomial end in O((t − t₀)ⁿ), where t₀ is [Reading.At].
	Series bool
}

// Reading is what some text was found to say.
type Reading struct {
	// Polynomials are expanded, in the order given, and in t whatever the letter.
	Polynomials []poly.Poly
	// Field is that of the options, or a larger one if the polynomials need it.
	Field poly.Field
	// Variable is the letter that was read as t, and "t" if there was none.
	Variable string
	// Notices tells a reader of each liberty taken with the text.
	Notices []string
	// At is [Options.At], or else 0 if the text means the local ring, or else nil.
	At *big.Rat
	// Precision holds, for each polynomial, the n of its O((t − t₀)ⁿ), or 0.
	Precision []int

	trees   []tree
	options Options
}

// tree is a parsed item, and the index of the text that it came from.
type tree struct {
	node
	source int
	tail   *tail
}

func (t tree) eachLetter(visit func(node)) {
	if t.node.eachLetter(visit); t.tail != nil {
		t.tail.bound.eachLetter(visit)
	}
}

// List reads a list of polynomials from one text. A refusal is an [*Error].
func List(ctx context.Context, text string, options Options) (Reading, error) {
	return Each(ctx, []string{text}, options)
}

// Each reads one polynomial from each text. A single text may hold a list.
func Each(ctx context.Context, texts []string, options Options) (Reading, error) {
	r := newReader(options, texts...)
	trees, refusal := r.trees(texts)
	if refusal != nil {
		return Reading{}, refusal
	}
	variable, refusal := r.variable(trees)
	if refusal != nil {
		return Reading{}, refusal
	}
	options, err := r.withMinpoly(ctx, options)
	if err != nil {
		return Reading{}, err
	}
	reading := Reading{Variable: variable, At: r.branch(), Precision: make([]int, len(trees)), trees: trees, options: options}
	reading.Notices = r.notices
	if reading.Polynomials, err = reading.expand(ctx, options.Parameters); err != nil {
		return Reading{}, err
	}
	reading.Field = reading.Polynomials[0].Field()
	for i, t := range trees {
		if reading.Precision[i], err = reading.precision(ctx, t); err != nil {
			return Reading{}, t.located(err)
		}
	}
	return reading, nil
}

// Rows is a list taken apart, without expanding anything.
type Rows struct {
	// Texts holds one text for each polynomial. They no longer name a ring.
	Texts []string
	// Notices and At are those of [Reading].
	Notices []string
	At      *big.Rat
	// Extension is the polynomial of Singular's minpoly, if the list had one. The texts need it.
	Extension string
}

// Spread takes a list apart. Integers become powers of t if options ask for it.
func Spread(text string, options Options) (Rows, error) {
	if utf8.RuneCountInString(text) > MaxCharacters {
		return Rows{}, tooLong()
	}
	r := newReader(options, text)
	_, items, refusal := r.items(text)
	if refusal != nil {
		return Rows{}, refusal
	}
	prefix := ""
	if r.areExponents(items) {
		prefix = "t^"
	}
	rows := Rows{At: r.branch(), Extension: r.minpoly.String()}
	for _, it := range items {
		rows.Texts = append(rows.Texts, prefix+it.text)
	}
	rows.Notices = r.notices
	return rows, nil
}

// Split returns the texts and the notices of [Spread].
func Split(text string, options Options) (texts, notices []string, err error) {
	rows, err := Spread(text, options)
	return rows.Texts, rows.Notices, err
}

// FreeLetters returns the letters that [Each] would want values for, in the order
// of the texts, or none if one of them is probably no parameter, as π. It
// expands nothing, and passes over a text that cannot be read.
func FreeLetters(texts []string, options Options) []string {
	r := newReader(options, texts...)
	var trees []tree
	for _, text := range texts {
		read, _ := r.trees([]string{text})
		trees = append(trees, read...)
	}
	if _, refusal := r.variable(trees); refusal != nil && !r.doubtful {
		return refusal.Letters
	}
	return nil
}

func tooLong() *Error {
	return refuse(Limit, -1, "The text is longer than 100,000 characters, which is the limit.")
}

// expand checks every tree against the limits before it expands any.
func (r Reading) expand(ctx context.Context, values map[string]*big.Rat) ([]poly.Poly, error) {
	e := newExpander(ctx, r.options.Field, values)
	e.numbers = r.options.Values
	for _, t := range r.trees {
		if _, err := e.measure(t.node); err != nil {
			return nil, t.located(err)
		}
	}
	polynomials := make([]poly.Poly, len(r.trees))
	for i, t := range r.trees {
		var err error
		if polynomials[i], err = e.expand(t.node); err != nil {
			return nil, t.located(err)
		}
	}
	return e.settled(polynomials, r.options.Field, func(i int) tree { return r.trees[i] })
}

// settled puts polynomials over the last field, or over the first if no root is left in them.
func (e *expander) settled(polynomials []poly.Poly, first poly.Field, source func(int) tree) ([]poly.Poly, error) {
	isIrrational := func(f poly.Poly) bool { return !f.IsRational() }
	lower := !first.IsExtension() && !slices.ContainsFunc(polynomials, isIrrational)
	for i, f := range polynomials {
		var err error
		if lower {
			polynomials[i] = f.Rational()
		} else if polynomials[i], err = checked(e.field.Embed(f), source(i).at); err != nil {
			return nil, source(i).located(err)
		}
	}
	return polynomials, nil
}

func (t tree) located(err error) error {
	if refusal, ok := errors.AsType[*Error](err); ok {
		refusal.Text = t.source
	}
	return err
}
