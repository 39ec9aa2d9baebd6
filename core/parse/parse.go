package parse

import (
	"context"
	"errors"
	"math/big"
	"strings"
	"unicode/utf8"

	"example.com/lacuna/core/poly"
)

// Options says how to read. The zero value reads polynomials over ℚ.
type Options struct {
	Field poly.Field
	// Parameters gives values to letters. The one letter left is the variable.
	Parameters map[string]*big.Rat
	// Variable, if set, is the only letter besides t that may be the variable.
	Variable string
	// Monomials reads a list of positive integers as those powers of t.
	Monomials bool
}

// Reading is what some text was found to say.
type Reading struct {
	// Polynomials are expanded, in the order given, and in t whatever the letter.
	Polynomials []poly.Poly
	// Variable is the letter that was read as t, and "t" if there was none.
	Variable string
	// Notices tells a reader of each liberty taken with the text.
	Notices []string

	trees   []tree
	options Options
}

// tree is a parsed item, and the index of the text that it came from.
type tree struct {
	node
	source int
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
	reading := Reading{Variable: variable, Notices: r.notices, trees: trees, options: options}
	var err error
	if reading.Polynomials, err = reading.expand(ctx, options.Parameters); err != nil {
		return Reading{}, err
	}
	return reading, nil
}

// Number reads one rational number, such as -3/2 or 0.25.
func Number(text string) (*big.Rat, error) {
	reading, err := List(context.Background(), text, Options{})
	if err != nil {
		return nil, err
	}
	if len(reading.Polynomials) > 1 {
		return nil, refuse(Ambiguous, -1, "This should be one number. For a decimal, write a point.")
	}
	if reading.Polynomials[0].Degree() > 0 {
		return nil, refuse(Syntax, -1, "This should be a number, without letters.")
	}
	return reading.Polynomials[0].Lead(), nil
}

// Split returns the text of each polynomial in a list, without expanding any,
// and the notices of [Reading]. Integers become powers of t if options ask for it.
func Split(text string, options Options) (texts, notices []string, err error) {
	if utf8.RuneCountInString(text) > MaxCharacters {
		return nil, nil, tooLong()
	}
	r := newReader(options, text)
	cleaned, items, refusal := r.items(text)
	if refusal != nil {
		return nil, nil, refusal
	}
	prefix := ""
	if r.areExponents(items) {
		prefix = "t^"
	}
	for _, it := range items {
		source := cleaned[it.tokens[0].from:it.tokens[len(it.tokens)-1].to].String()
		texts = append(texts, prefix+strings.ReplaceAll(source, "\n", " "))
	}
	return texts, r.notices, nil
}

func tooLong() *Error {
	return refuse(Limit, -1, "The text is longer than 100,000 characters, which is the limit.")
}

// expand checks every tree against the limits before it expands any.
func (r Reading) expand(ctx context.Context, values map[string]*big.Rat) ([]poly.Poly, error) {
	e := newExpander(ctx, r.options.Field, values)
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
	return polynomials, nil
}

func (t tree) located(err error) error {
	if refusal, ok := errors.AsType[*Error](err); ok {
		refusal.Text = t.source
	}
	return err
}
