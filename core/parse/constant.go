package parse

import (
	"context"
	"math/big"

	"example.com/lacuna/core/poly"
)

// Number reads one rational number, such as -3/2 or 0.25.
func Number(text string) (*big.Rat, error) {
	const wanted = "This should be a rational number, such as 2, -3/2 or 0.25"
	c, err := constant(context.Background(), text, Options{}, wanted)
	if err != nil {
		return nil, err
	}
	value, isRational := c.Coeff(0).Rat()
	if !isRational {
		return nil, refuse(Syntax, 0, wanted+".")
	}
	return value, nil
}

// Constant reads one number of characteristic 0, such as -3/2, 1+i or √2, which may hold
// letters that have values. It lies over [Options.Field], or a larger field if it needs one.
func Constant(ctx context.Context, text string, options Options) (poly.Poly, error) {
	return constant(ctx, text, options, "This should be a number, such as 2, -3/2, 0.25 or sqrt(2)")
}

func constant(ctx context.Context, text string, options Options, wanted string) (poly.Poly, error) {
	r := newReader(options, text)
	trees, refusal := r.trees([]string{text})
	switch {
	case refusal != nil && refusal.Code == Empty:
		return poly.Poly{}, refuse(Empty, -1, wanted+".")
	case refusal != nil:
		return poly.Poly{}, refusal
	case len(trees) > 1:
		return poly.Poly{}, refuse(Ambiguous, trees[1].at, "This should be one number. For a decimal, write a point.")
	case trees[0].tail != nil:
		return poly.Poly{}, refuse(Syntax, trees[0].tail.at, wanted+", without letters.")
	case r.minpoly != nil:
		return poly.Poly{}, refuse(Syntax, r.minpoly[0].at, wanted+", without a minpoly.")
	}
	r.readImaginaryUnit(trees, "t")
	if letters := r.freeUses(trees, ""); len(letters) > 0 {
		return poly.Poly{}, refuse(Syntax, letters[0].at, wanted+", without letters.")
	}
	values, err := Reading{trees: trees, options: options}.expand(ctx, options.Parameters)
	if err != nil {
		return poly.Poly{}, err
	}
	return values[0], nil
}
