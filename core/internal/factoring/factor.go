package factoring

import (
	"context"
	"math/big"
	"slices"

	"example.com/lacuna/core/poly"
)

// Factor returns monic factors of a squarefree f over ℚ, by Zassenhaus's algorithm, or over a number field.
// All are irreducible, except perhaps the last if it reports false. Over ℚ, that then has no rational root.
func Factor(ctx context.Context, f poly.Poly) ([]poly.Poly, bool, error) {
	if f.Degree() < 1 {
		return nil, true, nil
	}
	if f.Field().IsExtension() {
		return factorOverExtension(ctx, f)
	}
	g, power := deflated(f)
	if power == 1 {
		return zassenhaus(ctx, f)
	}
	// A polynomial in a power of t has many factors modulo every prime, so it is taken in parts.
	// Tuned: in one piece, BenchmarkFactor/in-a-power takes over four times as long.
	parts, _, err := zassenhaus(ctx, g)
	if err != nil {
		return nil, false, err
	}
	var found []poly.Poly
	rest := poly.Q.Power(0)
	for _, part := range parts {
		factors, irreducible, err := zassenhaus(ctx, Inflated(part, power))
		if err != nil {
			return nil, false, err
		}
		if !irreducible {
			factors, rest = factors[:len(factors)-1], rest.Mul(factors[len(factors)-1])
		}
		found = append(found, factors...)
	}
	if rest.Degree() > 0 {
		found = append(found, rest)
	}
	return found, rest.Degree() == 0, nil
}

// deflated returns g and the highest power with f(t) = g(t^power), for a nonconstant f.
func deflated(f poly.Poly) (g poly.Poly, power int) {
	numerators, denominator := f.Fraction()
	for d, c := range numerators {
		for c.Sign() != 0 && d != 0 {
			power, d = d, power%d
		}
	}
	for k := range f.Degree()/power + 1 {
		numerators[k] = numerators[k*power]
	}
	return poly.Q.Fraction(numerators[:f.Degree()/power+1], denominator), power
}

// Inflated returns f(t^power), for f over ℚ.
func Inflated(f poly.Poly, power int) poly.Poly {
	numerators, denominator := f.Fraction()
	spread := slices.Repeat([]*big.Int{new(big.Int)}, f.Degree()*power+1)
	for k, n := range numerators {
		spread[k*power] = n
	}
	return poly.Q.Fraction(spread, denominator)
}
