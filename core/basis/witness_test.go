package basis_test

import (
	"fmt"
	"slices"
	"testing"

	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/poly"
)

// The weights of these have hundreds of digits, and the last curves are unlucky at the first prime.
func TestWitnessesOfEveryDegree(t *testing.T) {
	const p = 268435399
	for _, text := range []string{
		"t^7+t^5-2*t^2+t, t^9-t^8+3*t^4+t^2", "3/7*t^6+t^5-t/2, 5*t^9+10^30*t^4+t^2/3", "t^7+t^3, 2, t^9+2*t^4, t^11-t^5",
		fmt.Sprintf("t^4, t^6+%d*t^5+t", p), fmt.Sprintf("t^4, t^6+%d*t", p), fmt.Sprintf("t^4, t^3+%d*t^2", p), fmt.Sprintf("%d*t^4+t, t^5/%[1]d+t^2", p),
	} {
		ctx, curve := t.Context(), sample.Read(text)
		a := sample.Must(basis.NewAlgebra(ctx, curve...))
		omega := sample.Must(a.Differentials(ctx))
		for degree := range a.Semigroup().Conductor() + 1 {
			if a.Semigroup().Contains(degree) {
				sample.Equal(t, text, sample.Must(a.Witness(ctx, degree)).Substitute(curve...).Degree(), degree)
			}
			if omega.Degrees().Contains(degree) {
				cofactors, value := sample.Must(omega.Witness(ctx, degree)), poly.Poly{}
				for i, g := range cofactors {
					value = value.Add(g.Substitute(curve...).Mul(curve[i].Derivative()))
				}
				sample.Equal(t, text, value.Degree(), degree)
				sample.Equal(t, text, omega.Combine(cofactors), value)
			}
		}
		for _, f := range omega.Basis() {
			sample.Equal(t, text, omega.Combine(sample.Must(omega.Express(ctx, f))), f)
		}
	}
}

// Modulo p the products that are needed depend on each other.
func TestWitnessesAtUnluckyPrimes(t *testing.T) {
	for _, p := range []modular.Prime{2, 3, 101} {
		curve := sample.Read(fmt.Sprintf("t^4, t^6+%d*t^5", p))
		a := sample.Must(basis.NewAlgebra(t.Context(), curve...))
		ctx, unlucky := sample.WithPrimes(t.Context(), p, 5)
		sample.Equal(t, "degree", sample.Must(a.Witness(ctx, 11)).Substitute(curve...).Degree(), 11)
		unlucky.Includes(t, "the witness", p)

		member := a.Generators()[1].Pow(2).Sub(poly.Q.Power(12)).Monic()
		ctx, unlucky = sample.WithPrimes(t.Context(), p, 5)
		sample.Equal(t, "member", sample.Must(a.Express(ctx, member)).Substitute(curve...), member)
		unlucky.Includes(t, "the expression", p)
	}
}

// BenchmarkWitness times what the page does for a degree of Ω, the least being the hardest.
func BenchmarkWitness(b *testing.B) {
	for name, curve := range basis.Ladder() {
		if !slices.Contains([]string{"dense-5-7", "dense-8-11", "dense-12-18", "cusp-dense-15-19", "dense-20-27", "sparse-24-36"}, name) {
			continue
		}
		omega := sample.Must(sample.Must(basis.NewAlgebra(b.Context(), curve...)).Differentials(b.Context()))
		least := slices.Min(omega.Degrees().Minus(omega.Expected()))
		b.Run(fmt.Sprint(name, "/", least), func(b *testing.B) {
			for b.Loop() {
				sample.Equal(b, "degree", omega.Combine(sample.Must(omega.Witness(b.Context(), least))).Degree(), least)
			}
		})
	}
}
