// Package symmetric computes symmetric functions of the roots of a polynomial, over ℚ or a
// number field: sums over the roots, and the polynomial of a function's values there.
package symmetric

import (
	"context"
	"math/big"

	"example.com/lacuna/core/internal/factoring"
	"example.com/lacuna/core/internal/lifting"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/poly"
)

const findingValues = "finding a defining polynomial"

// Values returns the monic squarefree polynomial whose roots are the values of f at
// the roots of q, over its field. Those roots must fall into groups of the given size, on
// each of which f is constant.
func Values(ctx context.Context, q, f poly.Poly, group int) (poly.Poly, error) {
	q = q.Primitive()
	if f.Degree() >= q.Degree() {
		f = f.Rem(q)
	}
	switch {
	case f.Degree() < 1:
		return poly.Q.Power(1).Sub(f), nil
	case !q.Field().IsExtension():
		return valuesOverQ(ctx, q, f, group)
	case q.IsRational() && f.IsRational():
		values, err := Values(ctx, q.Rational(), f.Rational(), group)
		return q.Field().Embed(values), err
	}
	return valuesBySums(ctx, q.Monic(), f, group)
}

// valuesOverQ takes a primitive q of degree n with leading coefficient c, and f = F/d of a
// lower degree m > 0, where F has integer coefficients.
//
// Res(q, X − F) is cᵐ·Vᵍ, for the size g of a group and a monic V. It has integer
// coefficients, and a Mahler measure of at most ‖q‖₁ᵐ·‖F‖₁ⁿ. By Gauss's lemma c^⌈m/g⌉·V has
// integer coefficients too. Each is at most 2^(n/g) times its measure, and so at most
//
//	|c|·‖q‖₁^(m/g)·(2‖F‖₁)^(n/g).
func valuesOverQ(ctx context.Context, q, f poly.Poly, group int) (poly.Poly, error) {
	numerators, denominator := f.Fraction()
	pair := []poly.Poly{q, poly.Q.Fraction(numerators, big.NewInt(1))}
	m, count, lead := f.Degree(), q.Degree()/group, q.Lead().Num()
	coefficients, err := lifting.ToBound(ctx, lifting.Bounded{
		Stage:  findingValues,
		Length: count + 1,
		Bits:   lead.BitLen() + m*lifting.Norm1(q).BitLen()/group + 1 + count*(lifting.Norm1(f).BitLen()+1),
		Image: func(ctx context.Context, p modular.Prime) ([]uint32, error) {
			images, ok := p.Images(pair)
			if !ok || int(p) <= q.Degree() {
				return nil, lifting.ErrUnlucky
			}
			image, err := modular.Values(ctx, p, images[0], images[1], group)
			p.Scale(image, p.Pow(p.Int(lead), (m+group-1)/group))
			return image, err
		},
	})
	if err != nil {
		return poly.Poly{}, err
	}
	// The values of f are the roots of V(d·X).
	scale := big.NewInt(1)
	for _, c := range coefficients {
		c.Mul(c, scale)
		scale.Mul(scale, denominator)
	}
	return factoring.Distinct(ctx, poly.Q.Fraction(coefficients, big.NewInt(1)))
}
