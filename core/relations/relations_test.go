package relations

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/poly"
)

func (ideal Ideal) texts() []string {
	var texts []string
	for _, g := range ideal.Generators {
		texts = append(texts, g.Format(ideal.Variables...))
	}
	return texts
}

func TestKnownIdeals(t *testing.T) {
	for curve, want := range map[string]string{
		"t^3, t^4, t^5":           "y^2-x*z, y*z-x^3, z^2-x^2*y",
		"t^6, t^8, t^10":          "y^2-x*z, y*z-x^3, z^2-x^2*y",
		"t^3, t, t^2":             "z-y^2, x-y*z",
		"2t^2, 3t^3":              "y^2-9/8*x^3",
		"t^2-1, 5, t^3-t":         "y-5, z^2-x^3-x^2",
		"(t^2+t)^2, (t^2+t)^3":    "y^2-x^3",
		"t^2+1, t^2, t^3, t^2+t":  "x2-x1+1, x1*x4-x1^2-x3-x4+2*x1-1, x4^2-x1^2-2*x3+x1",
		"√2t^3, t^4, t^5":         "y^2-1/2*a*x*z, y*z-1/4*a*x^3, z^2-1/2*x^2*y",
		"t+√2, t^2, t^3":          "y-x^2+2*a*x-2, z-x^3+3*a*x^2-6*x+2*a",
		"t^2+t":                   "",
		"t^4, t^6+t, t^7+1/2*t^2": "y^2-x^3-2*z, z^2-x^2*y-1/4*x",
	} {
		ideal := sample.Must(Of(t.Context(), sample.Read(curve)...))
		sample.Equal(t, curve, strings.Join(ideal.texts(), ", "), want)
		sample.Equal(t, curve+" is irredundant", ideal.Irredundant, true)
	}
}

// The paths for monomials and for plane curves must agree with the general one.
func TestShortcutsAgreeWithElimination(t *testing.T) {
	sample.Check(t, func(r *rapid.T) {
		curve := sample.Polynomials(r, poly.Q, 2, 2, 1, 5)
		if rapid.Bool().Draw(r, "monomial") {
			curve = nil
			for _, degree := range rapid.SliceOfN(rapid.IntRange(3, 11), 2, 4).Draw(r, "degrees") {
				curve = append(curve, poly.Q.Power(degree))
			}
		}
		slices.SortFunc(curve, func(f, g poly.Poly) int { return f.Degree() - g.Degree() })
		pruned, irredundant := prune(t.Context(), poly.Q, poly.Degrees(curve), sample.Must(groebner(t.Context(), curve)))
		ideal := sample.Must(Of(t.Context(), curve...))
		sample.Equal(r, "irredundant", irredundant, true)
		sample.Equal(r, "generators", len(ideal.Generators), len(pruned))
		if len(pruned) == 1 {
			sample.Equal(r, "terms", len(ideal.Generators[0]), len(pruned[0]))
		}
	})
}

func TestRelationsHold(t *testing.T) {
	sample.Check(t, func(r *rapid.T) {
		curve := sample.Polynomials(r, sample.Field(r), 2, 4, 0, 4)
		ideal := sample.Must(Of(t.Context(), curve...))
		if len(ideal.Generators) < len(curve)-1 {
			r.Fatalf("too few generators: %v", ideal.texts())
		}
		for _, g := range ideal.Generators {
			sample.Equal(r, g.Format(ideal.Variables...), g.Substitute(curve...).String(), "0")
		}
	})
}

// Modulo p each of these curves has other leading monomials, or no image.
func TestUnluckyPrimes(t *testing.T) {
	for _, p := range []modular.Prime{7, 17, 268435399} {
		for _, pattern := range []string{"t^3, t^4, t^6+%d*t^5", "t^4, t^6+%d*t, t^9", "t^3, t^4, t^5+t/%d", "t^3, t^4, t^6+%d*√2t^5"} {
			curve := sample.Read(fmt.Sprintf(pattern, p))
			ctx, unlucky := sample.WithPrimes(t.Context(), p)
			lucky, _ := sample.WithPrimes(t.Context(), 100000007, 100000039, 100000049, 100000073, 100000081, 100000127)
			sample.Equal(t, pattern, sample.Must(Of(ctx, curve...)).texts(), sample.Must(Of(lucky, curve...)).texts())
			unlucky.Includes(t, pattern, p)
		}
	}
}

func TestTinyPrimesChangeNoBasis(t *testing.T) {
	tiny, _ := sample.WithPrimes(t.Context(), sample.TinyPrimes...)
	sample.Check(t, func(r *rapid.T) {
		curve := sample.Polynomials(r, poly.Q, 2, 3, 2, 5)
		slices.SortFunc(curve, func(f, g poly.Poly) int { return f.Degree() - g.Degree() })
		basis := func(ctx context.Context) []string {
			return Ideal{Variables: []string{"x", "y", "z"}, Generators: sample.Must(groebner(ctx, curve))}.texts()
		}
		sample.Equal(r, "basis", basis(tiny), basis(t.Context()))
	})
}

func BenchmarkSpaceCurve(b *testing.B) {
	for _, curve := range []string{"t^5+t, t^6+t^2, t^7+t^3", "t^5-4t^4+t^2-3t, t^6+2t^5-t^3+7t, t^7+3t^6-t^4+t^2", "t^12+t, t^15+t^2, t^20+t^7", "t^501, t^733, t^998, t^1000"} {
		polynomials := sample.Read(curve)
		b.Run(fmt.Sprint(poly.Degrees(polynomials)), func(b *testing.B) {
			for b.Loop() {
				b.ReportMetric(float64(len(sample.Must(Of(b.Context(), polynomials...)).Generators)), "generators")
			}
		})
	}
}
