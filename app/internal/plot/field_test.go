package plot

import (
	"math"
	"slices"
	"testing"

	"example.com/lacuna/core"
	"example.com/lacuna/core/numberfield"
	"example.com/lacuna/core/parse"
)

func TestNumberFieldsAreDrawnInTheirEmbedding(t *testing.T) {
	for extension, a := range map[string]float64{"a^2-2": math.Sqrt2, "a^2-2, a ≈ -1.4": -math.Sqrt2, "a^3-2": math.Cbrt(2), "a^2+1": math.NaN()} {
		analysis, err := core.Open(t.Context(), core.Request{Curve: core.Polynomials{"t^2, t^3-a*t"}, Extension: extension})
		if err != nil {
			t.Fatal(err)
		}
		if _, ok := NewCurve(analysis.Curve...); ok {
			t.Errorf("%s: drawn without an embedding", extension)
		}
		near, isReal, err := numberfield.Approximate(t.Context(), analysis.Curve, precision)
		if err != nil || isReal == math.IsNaN(a) {
			t.Fatalf("%s: real is %v, with error %v", extension, isReal, err)
		} else if !isReal {
			continue
		}
		p := plotOf(t, near...)
		if d := distance(slices.Concat(p.stroke().strokes()...), p.Pixel([2]float64{0.25, 0.125 - a/2})); d > 0.3 {
			t.Errorf("%s: t = 1/2 is %.1f pixels from the picture", extension, d)
		}
	}
}

func TestAnIrrationalEquationIsNotTakenAsItIs(t *testing.T) {
	f, _, err := parse.Equation(t.Context(), "y^2-x^3-sqrt(2)*x", parse.Options{})
	if _, ok := NewImplicit(f); ok || err != nil {
		t.Errorf("drawn: %v, with error %v", ok, err)
	}
}
