package basis

import (
	"fmt"
	"testing"

	"pgregory.net/rapid"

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
		sample.Equal(r, "with tiny primes first", bases(t.Context(), startingWith(3, 5, 7, 11, 13, 17, 19, 23, 31, 41), curve, module), want)
	})
}

func TestBothLiftsAgree(t *testing.T) {
	for _, text := range []string{
		"t^7+(1+√2)t^6, t^10+√2t^8", "(t-i)^5*(t+1), (t-i)^4*(t^3+i)", "(t^2-√3)^2*t, (t^2-√3)^3", "t^5+∛2t^4, t^7+t^6/∛2, t^8",
	} {
		curve := sample.Read(text)
		k, q := curve[0].Field(), problem{algebra: byDegree(curve), generators: mapped(curve, poly.Poly.Derivative)}
		// The plain algorithm would take over if a lift never ended.
		split, ring := &splitLift{problem: q, field: k, passes: &passes{maxDegree: 30}}, &ringLift{problem: q, field: k}
		got, want := sample.Must(standardEngine().lift(t.Context(), q, split)), sample.Must(standardEngine().lift(t.Context(), q, ring))
		sample.Equal(t, text, got.degrees, want.degrees)
		for _, degree := range want.degrees {
			sample.Equal(t, text, got.element(degree), want.element(degree))
		}
		if split.lift.Len() > 100 || ring.lift.Len() > 100 {
			t.Errorf("%s took %d and %d primes", text, split.lift.Len(), ring.lift.Len())
		}
	}
}

// Modulo each of the first primes, or at one root there, these curves are (t³, t⁴).
func TestUnluckyPlaces(t *testing.T) {
	for _, minimal := range []string{"a^2-2", "a^3-2", "a^7-a-1"} {
		k := sample.Extension(minimal)
		everywhere, atOneRoot, count := k.Generator(), k.Power(0), 0
		for at := range modular.Places(k) {
			everywhere, atOneRoot = everywhere.Mul(k.Ints(int64(at.Prime))), atOneRoot.Mul(k.Generator().Sub(k.Ints(int64(at.Value))))
			if count++; count == 6 {
				break
			}
		}
		for _, c := range []poly.Poly{everywhere, atOneRoot, atOneRoot.Inverse()} {
			curve, module := []poly.Poly{k.Power(4), k.Power(3).Add(c.Shift(2))}, []poly.Poly{k.Power(2).Add(c.Shift(1)), k.Power(5)}
			sample.Equal(t, fmt.Sprint(curve), bases(t.Context(), standardEngine(), curve, module), bases(t.Context(), plainEngine, curve, module))
		}
	}
}
