package basis

import (
	"fmt"
	"testing"

	"pgregory.net/rapid"

	"example.com/lacuna/core/internal/lifting"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/poly"
)

func TestModularAndPlainAlgorithmsAgreeOverNumberFields(t *testing.T) {
	sample.Check(t, func(r *rapid.T) {
		k := sample.NumberField(r)
		curve, module := sample.SingularCurve(r, k, 7-k.Degree()/2), sample.Algebraics(r, k, 1, 2, 0, 3)
		want := bases(t.Context(), plainEngine, curve, module)
		sample.Equal(r, "with large primes", bases(t.Context(), standardEngine(), curve, module), want)
		sample.Equal(r, "with the short cuts for large curves", bases(t.Context(), eagerEngine, curve, module), want)
		tiny, _ := sample.WithPrimes(t.Context(), sample.TinyPrimes...)
		sample.Equal(r, "with tiny primes first", bases(tiny, apartEngine, curve, module), want)
	})
}

func TestBothLiftsAgree(t *testing.T) {
	for _, text := range []string{
		"t^7+(1+√2)t^6, t^10+√2t^8", "(t-i)^5*(t+1), (t-i)^4*(t^3+i)", "(t^2-√3)^2*t, (t^2-√3)^3", "t^5+∛2t^4, t^7+t^6/∛2, t^8",
	} {
		curve := sample.Read(text)
		k, q := curve[0].Field(), problem{algebra: byDegree(curve), generators: mapped(curve, poly.Poly.Derivative)}
		split, ring := newSplitLift(k, &passes{problem: q, maxDegree: 30}), newRingLift(k, q)
		split.MaxPrimes, ring.MaxPrimes = 100, 100
		got, want := sample.Must(lifting.UntilAccepted(t.Context(), split)), sample.Must(lifting.UntilAccepted(t.Context(), ring))
		sample.Equal(t, text, got.degrees, want.degrees)
		for _, degree := range want.degrees {
			sample.Equal(t, text, got.element(degree), want.element(degree))
		}
	}
}

// Modulo each of the first primes, or at one root there, these curves are (t³, t⁴).
func TestUnluckyPlaces(t *testing.T) {
	for _, minimal := range []string{"a^2-2", "a^3-2", "a^7-a-1"} {
		k := sample.Extension(minimal)
		everywhere, atOneRoot := k.Generator(), k.Power(0)
		var primes []modular.Prime
		for p := range modular.Primes() {
			if at, ok := p.Place(k); ok {
				everywhere, atOneRoot = everywhere.Mul(k.Ints(int64(p))), atOneRoot.Mul(k.Generator().Sub(k.Ints(int64(at.Value))))
				primes = append(primes, p)
			}
			if len(primes) == 6 {
				break
			}
		}
		for _, c := range []poly.Poly{everywhere, atOneRoot, atOneRoot.Inverse()} {
			curve, module := []poly.Poly{k.Power(4), k.Power(3).Add(c.Shift(2))}, []poly.Poly{k.Power(2).Add(c.Shift(1)), k.Power(5)}
			ctx, unlucky := sample.WithPrimes(t.Context())
			sample.Equal(t, fmt.Sprint(curve), bases(ctx, standardEngine(), curve, module), bases(t.Context(), plainEngine, curve, module))
			unlucky.Includes(t, fmt.Sprint(curve), primes...)
		}
	}
}
