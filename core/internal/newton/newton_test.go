package newton_test

import (
	"testing"

	"pgregory.net/rapid"

	"example.com/lacuna/core/internal/newton"
	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/poly"
)

func TestPowerSumsGiveTheProductOfTheLinearFactors(t *testing.T) {
	sample.Check(t, func(r *rapid.T) {
		roots := rapid.SliceOfN(rapid.Int64Range(-9, 9), 0, 7).Draw(r, "roots")
		want, identities := poly.Q.Power(0), newton.New(newton.Over(poly.Q), len(roots))
		for k, root := range roots {
			want = want.Mul(poly.Q.Ints(-root, 1))
			var sum poly.Poly
			for _, other := range roots {
				sum = sum.Add(poly.Q.Ints(other).Pow(k + 1))
			}
			identities.Add(sum)
		}
		sample.Equal(r, "polynomial", poly.Q.Polynomial(identities.Coefficients()...), want)
	})
}
