// Package series raises power series to rational powers, in characteristic 0.
// The coefficients are polynomials, which covers numbers as constants.
package series

import (
	"context"
	"math/big"

	"example.com/lacuna/core/poly"
)

// AtInfinity returns the coefficients of f from the leading one down, which are
// those of f / t^deg f as a series in 1/t.
func AtInfinity(f poly.Poly) []poly.Poly {
	coefficients := make([]poly.Poly, f.Degree()+1)
	for i := range coefficients {
		coefficients[i] = f.Scalar(f.Degree() - i)
	}
	return coefficients
}

// Power returns the first n coefficients of b = a^α, where a[0] = 1.
// Comparing coefficients in a·b′ = α·a′·b gives each from the ones before.
func Power(ctx context.Context, a []poly.Poly, alpha *big.Rat, n int) ([]poly.Poly, error) {
	b := []poly.Poly{poly.Q.Power(0)}
	alphaPlusOne := new(big.Rat).Add(alpha, big.NewRat(1, 1))
	for k := 1; k < n; k++ {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		var next poly.Poly
		for j := 1; j <= min(k, len(a)-1); j++ {
			if term := a[j].Mul(b[k-j]); !term.IsZero() {
				weight := new(big.Rat).Mul(alphaPlusOne, big.NewRat(int64(j), int64(k)))
				next = next.AddScaled(weight.Sub(weight, big.NewRat(1, 1)), term)
			}
		}
		b = append(b, next)
	}
	return b, nil
}

// Whole returns the terms of positive degree in the power of the monic f that has the given degree.
func Whole(ctx context.Context, f poly.Poly, degree int) (poly.Poly, error) {
	terms, err := Power(ctx, AtInfinity(f), big.NewRat(int64(degree), int64(f.Degree())), degree)
	var whole poly.Poly
	for i, c := range terms {
		whole = whole.Add(c.Shift(degree - i))
	}
	return whole, err
}
