package roots

import (
	"context"
	"math/big"

	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/progress"
	"example.com/lacuna/core/poly"
)

// Distinct returns the monic polynomial that has each root of the nonzero f once.
func Distinct(f poly.Poly) poly.Poly { return f.Quo(GCD(f, f.Derivative())).Monic() }

// Values returns the monic squarefree polynomial whose roots are the values of f at
// the roots of q, over its field. Those roots must fall into groups of the given size, on
// each of which f is constant.
func Values(ctx context.Context, q, f poly.Poly, group int) (poly.Poly, error) {
	q = q.Primitive()
	if f.Degree() >= q.Degree() {
		f = f.Rem(q)
	}
	if f.Degree() < 1 {
		return poly.Q.Power(1).Sub(f), nil
	}
	if q.Field().IsExtension() {
		if !q.IsRational() || !f.IsRational() {
			return valuesBySums(ctx, q.Monic(), f, group)
		}
		values, err := Values(ctx, q.Rational(), f.Rational(), group)
		return q.Field().Embed(values), err
	}
	// For the numerator F of f, Res(q, X − F) has integer coefficients, and a Mahler
	// measure of at most |q|ᵐ·(1 + |F|)ⁿ. We lift its group-th root.
	numerators, denominator := f.Fraction()
	pair := []poly.Poly{q, poly.Q.Fraction(numerators, big.NewInt(1))}
	m, count, lead := f.Degree(), q.Degree()/group, q.Lead().Num()
	needed := m*normBits(q)/group + count*(normBits(pair[1])+1) + lead.BitLen() + 2
	var lift modular.Lift
	for p := range modular.Primes() {
		images, ok := p.Images(pair)
		if !ok {
			continue
		}
		image, err := modular.Values(ctx, p, images[0], images[1], group)
		if err != nil {
			return poly.Poly{}, err
		}
		p.Scale(image, p.Pow(p.Int(lead), (m+group-1)/group))
		if lift.Add(p, image); lift.Bits() > needed {
			break
		}
		if err := progress.Report(ctx, "finding a defining polynomial", lift.Bits(), needed); err != nil {
			return poly.Poly{}, err
		}
	}
	coefficients, scale := lift.Integers().Numerators(0, count+1), big.NewInt(1)
	for _, c := range coefficients {
		c.Mul(c, scale)
		scale.Mul(scale, denominator)
	}
	return Distinct(poly.Q.Fraction(coefficients, big.NewInt(1))), nil
}

// normBits bounds log₂ of 1 plus the sizes of the numerators of f.
func normBits(f poly.Poly) int {
	numerators, _ := f.Fraction()
	total := big.NewInt(1)
	for _, c := range numerators {
		total.Add(total, new(big.Int).Abs(c))
	}
	return total.BitLen()
}
