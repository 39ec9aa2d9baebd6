package lifting_test

import (
	"math/big"
	"testing"

	"pgregory.net/rapid"

	"example.com/lacuna/core/internal/lifting"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/poly"
)

func TestLiftRecoversRationalsWithinItsBound(t *testing.T) {
	sample.Check(t, func(r *rapid.T) {
		large := func(label string) *big.Int {
			return new(big.Int).Exp(big.NewInt(rapid.Int64Range(2, 999).Draw(r, label)), big.NewInt(rapid.Int64Range(0, 30).Draw(r, "power")), nil)
		}
		want := sample.Polynomial(r, poly.Q, 0, 6).Scale(new(big.Rat).SetFrac(large("numerator"), large("denominator"))).Shift(1).Add(poly.Q.Power(0))
		const slack = 40
		var lift lifting.CRT
		for p := range modular.Primes() {
			image, _ := p.Image(want)
			lift.Add(p, image)
			lifted, ok, err := lift.Rationals(t.Context(), slack)
			if sample.Must(ok, err) {
				sample.Equal(r, "lift", poly.Q.Fraction(lifted.Numerators(0, want.Degree()+1), lifted.Denominator), want)
				sample.Equal(r, "the bound holds", 2*want.Height()+slack <= lift.Bits(), true)
				return
			}
			sample.Equal(r, "not overdue", lift.Bits() < 3*want.Height()+4*slack, true)
		}
	})
}
