package symmetric_test

import (
	"math/big"
	"testing"

	"pgregory.net/rapid"

	"example.com/lacuna/core/internal/factoring"
	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/internal/symmetric"
	"example.com/lacuna/core/poly"
)

// stretched has coefficients that need several primes.
func stretched(r *rapid.T, f poly.Poly) poly.Poly {
	return f.Compose(rapid.SampledFrom(sample.Read("t, t, 10^9 t+1, t/268435399-1/7")).Draw(r, "inner"))
}

func TestValuesAtRationalRoots(t *testing.T) {
	sample.Check(t, func(r *rapid.T) {
		f, group := stretched(r, sample.Polynomial(r, poly.Q, 1, 4)), rapid.IntRange(1, 2).Draw(r, "group")
		q, want := poly.Q.Power(0), poly.Q.Power(0)
		var values []*big.Rat
		for _, n := range rapid.SliceOfNDistinct(rapid.Int64Range(1, 90), 1, 5, rapid.ID).Draw(r, "roots") {
			root := big.NewRat(n, 12)
			values = append(values, f.At(root))
			q, want = q.Mul(poly.Q.Power(group).Sub(poly.Q.Constant(root))), want.Mul(poly.Q.Power(1).Sub(poly.Q.Constant(f.At(root))))
		}
		f = f.Compose(poly.Q.Power(group))
		sample.Equal(r, "values", sample.Must(symmetric.Values(t.Context(), q, f, group)), sample.Must(factoring.Distinct(t.Context(), want)))
		denominator := symmetric.Denominator(q, f)
		for _, value := range values {
			if denominator == nil || new(big.Int).Rem(denominator, value.Denom()).Sign() != 0 {
				r.Fatalf("%v is no denominator for %v", denominator, value)
			}
		}
	})
}
