package parse

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strings"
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
	// Monomials says that the text is a whole curve. A list of positive integers is then read
	// as those powers of t, and the text may give a module too.
	Monomials bool
	// Exponents says that the text is a module beside a curve of exponents, so that its integers
	// are exponents too. A lone 1 stays the constant.
	Exponents bool
	// At is the value of t whose branch is studied, if one was chosen.
	At *big.Rat
	// Centre stands in place of At if that value is irrational, and is otherwise zero.
	Centre poly.Poly
	// Series lets a polynomial end in O((t − t₀)ⁿ), where t₀ is [Reading.At].
	Series bool
	// Coordinates names those of the curve in an [Expression], so that x4 is x_4 only if there is one.
	Coordinates []string
}

// Reading is what some text was found to say.
type Reading struct {
	// Polynomials are expanded, in the order given, and in t whatever the letter.
	Polynomials []poly.Poly
	// Module holds the generators of a module that the text gives beside its curve.
	Module []poly.Poly
	// Exponents says that the curve was a list of exponents.
	Exponents bool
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

	// trees holds those of the polynomials, and then those of the module.
	trees   []tree
	options Options
}

// tree is a parsed item, and the index of the text that it came from.
type tree struct {
	node
	source   int
	tail     *tail
	ofModule bool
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
	reading := Reading{Variable: variable, Exponents: r.exponents, At: r.branch(), Precision: make([]int, len(trees)), trees: trees, options: options}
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
	if count := len(reading.curveTrees()); count < len(trees) {
		reading.Polynomials, reading.Module, reading.Precision = reading.Polynomials[:count:count], reading.Polynomials[count:], reading.Precision[:count]
	}
	return reading, nil
}

func (r Reading) curveTrees() []tree {
	return slices.DeleteFunc(slices.Clone(r.trees), func(t tree) bool { return t.ofModule })
}

// Rows is a curve taken apart, without expanding anything.
type Rows struct {
	// Texts holds one text for each polynomial, or one for an equation, a sequence or conditions. They no longer name a ring.
	Texts []string
	// Kind says which. Without [Options.Monomials], the text is taken for polynomials.
	Kind Kind
	// Module holds one text for each generator of a module that the text gives beside its curve.
	Module []string
	// Notices, At and Exponents are those of [Reading].
	Notices   []string
	At        *big.Rat
	Exponents bool
	// Extension is the polynomial of Singular's minpoly, if the list had one. The texts need it.
	Extension string
}

// Spread takes a text apart. Integers become powers of t if options ask for it.
func Spread(text string, options Options) (Rows, error) {
	if utf8.RuneCountInString(text) > MaxCharacters {
		return Rows{}, tooLong()
	}
	var rows Rows
	if options.Monomials {
		rows.Kind = KindOf(text, options)
	}
	if rows.Kind == KindSequence {
		sequence, err := Sequence(text)
		if err != nil {
			return Rows{}, err
		}
		rows.Texts = []string{sequenceWord + strings.ReplaceAll(strings.Trim(fmt.Sprint(sequence), "[]"), " ", ", ")}
		return rows, nil
	}
	r := newReader(options, text)
	if rows.Kind == KindConditions {
		row, refusal := r.conditionRow(text)
		if refusal != nil {
			return Rows{}, refusal
		}
		rows.Texts, rows.Notices = []string{row}, r.notices
		return rows, nil
	}
	s, c, refusal := r.read(text, rows.Kind == KindEquation)
	if refusal != nil {
		return Rows{}, refusal
	}
	if rows.Kind == KindEquation {
		rows.Texts, rows.At = []string{s.equationRow(c.items[0])}, options.At
		r.noticeLocalEquation()
	} else {
		r.markAllExponents(c.items, c.module)
		rows.Texts, rows.Module, rows.At = rowsOf(c.items), rowsOf(c.module), r.branch()
	}
	rows.Notices, rows.Exponents, rows.Extension = r.notices, r.exponents, r.minpoly.String()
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
