package numberfield

import (
	"context"
	"math/big"
	"slices"
	"strconv"

	"example.com/lacuna/core/poly"
)

// maxRadicandBits is 300 digits. Products of 32 such radicands stay within the limit for coefficients.
const maxRadicandBits = 997

// maxIndex is above the bit length of any number that can be typed.
const maxIndex = 1 << 16

// Root returns the index-th root of the constant c, for index ≥ 1. It is real if c is
// real and has a real root, the positive one of two, and otherwise the principal root.
// A new field's generator gets the given letter.
func Root(ctx context.Context, c poly.Poly, index int, letter string) (poly.Poly, error) {
	k := c.Field()
	if c.IsZero() || index == 1 || c.Equal(k.Power(0)) {
		return c, nil
	}
	negative, err := IsNegative(ctx, c)
	radicand, isRational := c.Coeff(0).Rat()
	switch {
	case err != nil:
		return c, err
	case negative && index%2 == 1:
		root, err := Root(ctx, c.Neg(), index, letter)
		return root.Neg(), err
	case index > maxIndex:
		return c, ErrDegree
	case isRational && (!negative || index == 2):
		scale, r := newRadical(new(big.Rat).Abs(radicand), index)
		if r.imaginary = negative; scale == nil {
			return c, ErrDegree
		}
		root, err := radicalOver(ctx, k, r, letter)
		return root.Scale(scale), err
	case c.Height() > maxRadicandBits:
		return c, ErrSize
	}
	return adjoin(ctx, step{
		polynomial: k.Power(index).Sub(c), above: negative, letter: letter,
		symbols: []poly.Symbol{{Index: index, Radicand: c.Summands(), Power: 1}},
	})
}

// radicalOver adjoins r by its least power that is a rational times a radical of k's basis.
func radicalOver(ctx context.Context, k poly.Field, r radical, letter string) (poly.Poly, error) {
	if r.radicand.BitLen() > maxRadicandBits*(r.index-1)+1 {
		return poly.Poly{}, ErrSize
	}
	basis := k.Extension().Basis
	allRadicals := !slices.ContainsFunc(basis, func(named poly.Named) bool {
		_, others := radicalIn(named.Symbols)
		return others != nil
	})
	scale, raised := big.NewRat(1, 1), r
	for exponent := 1; ; exponent++ {
		for _, named := range basis {
			known, others := radicalIn(named.Symbols)
			if ratio := raised.over(known); ratio != nil && others == nil {
				value := k.Unflatten(named.Value).Scale(ratio.Mul(ratio, scale))
				if exponent == 1 {
					return value, nil
				}
				return adjoin(ctx, step{
					polynomial: k.Power(exponent).Sub(value), irreducible: allRadicals,
					above: r.imaginary, symbols: r.symbols(), letter: letter,
				})
			}
		}
		var factor *big.Rat
		factor, raised = raised.times(r)
		scale.Mul(scale, factor)
	}
}

// RootOfUnity returns exp(2πi/order) over k, for order ≥ 1.
func RootOfUnity(ctx context.Context, k poly.Field, order int, letter string) (poly.Poly, error) {
	switch {
	case order <= 2:
		return k.Ints(int64(3 - 2*order)), nil
	case order == 4:
		return Root(ctx, k.Ints(-1), 2, letter)
	case order > 120: // the last n with φ(n) ≤ 32
		return poly.Poly{}, ErrDegree
	}
	symbols := []poly.Symbol{{Letter: "ζ_" + strconv.Itoa(order), Power: 1}}
	return adjoin(ctx, step{polynomial: k.Embed(cyclotomic(order)), irreducible: k == poly.Q, above: true, symbols: symbols, letter: letter})
}

func cyclotomic(order int) poly.Poly {
	f := poly.Q.Power(order).Sub(poly.Q.Power(0))
	for d := 1; d < order; d++ {
		if order%d == 0 {
			f = f.Quo(cyclotomic(d))
		}
	}
	return f
}
