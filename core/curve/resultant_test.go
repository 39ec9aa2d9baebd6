package curve_test

import (
	"testing"

	"example.com/lacuna/core/curve"
	"example.com/lacuna/core/internal/sample"
)

// The primes up to 5 are too small for Newton's identities, and 7 and 17 divide leading coefficients.
func TestEquationWithUnluckyPrimes(t *testing.T) {
	for _, text := range []string{"7t^5+t^2-t, 17t^6+t^3/11+4", "17t^6+t^3/11+4, 7t^5+t^2-t", "7t^5+√2t^2, 17t^6+t/√2", "7t^5+∛2t^2, 17t^6+t"} {
		xy := sample.Read(text)
		ctx, unlucky := sample.WithPrimes(t.Context(), sample.TinyPrimes...)
		got, _, err := curve.Equation(ctx, xy)
		sample.Equal(t, text, sample.Must(got, err).Substitute(xy...).String(), "0")
		want, _, err := curve.Equation(t.Context(), xy)
		sample.Equal(t, text, got.Format("x", "y"), sample.Must(want, err).Format("x", "y"))
		unlucky.Includes(t, text, 3, 5, 7, 17)
	}
}

func BenchmarkEquation(b *testing.B) {
	for _, c := range [][2]string{
		{"small", "t^3+t^2, t^4-t"},
		{"dense", "(t+1)^20+t, (t-2)^27+t^2"},
		{"sparse", "t^40+t^3, t^53-t^7"},
		{"quadratic", "(t+√2)^8+t, (t-√2)^11+t^2"},
	} {
		xy := sample.Read(c[1])
		b.Run(c[0], func(b *testing.B) {
			for b.Loop() {
				f, _, err := curve.Equation(b.Context(), xy)
				sample.Must(f, err)
			}
		})
	}
}
