package symmetric

import (
	"context"
	"math/big"

	"example.com/lacuna/core/internal/factoring"
	"example.com/lacuna/core/internal/newton"
	"example.com/lacuna/core/internal/progress"
	"example.com/lacuna/core/poly"
)

// Sums returns, for each f, the sum of g·f over the roots of s with their multiplicities.
func Sums(s, g poly.Poly, polynomials []poly.Poly) []poly.Number {
	length := 1
	for _, f := range polynomials {
		length = max(length, f.Degree()+1)
	}
	series := sumsOfPowers(s, g, length)
	sums := make([]poly.Number, len(polynomials))
	for i, f := range polynomials {
		sums[i] = pair(series, length, f)
	}
	return sums
}

// sumsOfPowers has the sum of g·tᵏ in degree length − 1 − k. Those are the coefficients of g·s′/s at infinity.
func sumsOfPowers(s, g poly.Poly, length int) poly.Poly {
	return s.Derivative().Mul(g).Rem(s).Shift(length).Quo(s)
}

// pair returns the coefficient of t^(length−1) in series·f, without the rest of that product.
func pair(series poly.Poly, length int, f poly.Poly) poly.Number {
	k, n := series.Field(), series.Field().Degree()
	left, denominator := series.Flatten().Fraction()
	right, under := k.Embed(f).Flatten().Fraction()
	totals := make([]*big.Int, 2*n-1)
	for j := range totals {
		totals[j] = new(big.Int)
	}
	var term big.Int
	for i, c := range right {
		from := min((length-1-i/n)*n, len(left))
		for j, other := range left[from:min(from+n, len(left))] {
			totals[i%n+j].Add(totals[i%n+j], term.Mul(c, other))
		}
	}
	return k.Unflatten(series.Flatten().Field().Fraction(totals, term.Mul(under, denominator)).Rem(k.Minimal())).Coeff(0)
}

// FromSums returns the monic polynomial whose roots have the given sums of
// 0th, 1st, … powers, by Newton's identities.
func FromSums(field poly.Field, sums []poly.Number) poly.Poly {
	identities := newton.New(newton.Over(field), len(sums)-1)
	for _, sum := range sums[1:] {
		identities.Add(sum.Poly())
	}
	return field.Polynomial(identities.Coefficients()...)
}

// valuesBySums is [Values] over a number field, for f of lower degree than q.
func valuesBySums(ctx context.Context, q, f poly.Poly, group int) (poly.Poly, error) {
	power, count := q.Field().Power(0), q.Degree()/group
	series := sumsOfPowers(q, power, q.Degree()).Scale(big.NewRat(1, int64(group)))
	sums := []poly.Number{q.Field().Int(int64(count))}
	for k := range count {
		if err := progress.Report(ctx, findingValues, k, count); err != nil {
			return poly.Poly{}, err
		}
		power = power.Mul(f).Rem(q)
		sums = append(sums, pair(series, q.Degree(), power))
	}
	return factoring.Distinct(ctx, FromSums(q.Field(), sums))
}
