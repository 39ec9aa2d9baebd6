//go:build exports

package singular_test

import (
	"context"
	_ "embed"
	"fmt"
	"os/exec"
	"slices"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/internal/lifting"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/singular"
)

//go:embed testdata/points.sing
var procedures string

func TestOutsideRandomCurves(t *testing.T) {
	sample.Check(t, func(r *rapid.T) { agreesWithSingular(r, drawAny(r).curve, reduced) })
}

func TestOutsideNumberFields(t *testing.T) {
	sample.Check(t, func(r *rapid.T) { agreesWithSingular(r, drawOverExtension(r).curve, reduced) })
}

// Large curves and families are counted modulo a prime.
func TestOutsidePrimeFields(t *testing.T) {
	field := sample.Must(poly.NewField(32003))
	sample.Check(t, func(r *rapid.T) {
		curve := drawAny(r).curve
		for i, f := range curve {
			curve[i] = field.Fraction(f.Fraction())
		}
		agreesWithSingular(r, curve, slices.Clone)
	})
}

func TestOutsideContrivedCurves(t *testing.T) {
	for _, text := range []string{
		"t^4, t^6+t^7", "t^4+t^5, t^9", "t^5, t^6+t^8", "t^3, t^7+t^8", "t^5-t, t^6-t^2+t^7-t^3", "(t^2-2)^2, t(t^2-2)^3",
		"(t^2+1)^3, t(t^2+1)^4", "t^2(t-1)^2, t^3(t-1)^4", "t^3(t-1), t^5(t-1)^2", "t^2, t(t^2-1)^3(t^2-2)^2(t^2-3)",
		"t^3, t(t^3-1)(t^3-2)^2", "t^4, t(t^4-1)(t^4+1)(t+1)", "t^4, t^6, t^7+t^9", "t^5, t^6+t^7, t^8, t^9",
		"t^2, t(t^2-1)^2(t^2-2), t^3(t^2-1)^3(t^2-2)", "t^3-t, t^4-t^2, (t^3-t)^2 t^2", "t^3(t-1)^3, t^4(t-1)^3, t^5(t-1)^4",
		"t^3-t, t^4+4/9 sqrt(6) t", "t^4, t^6+5/64^(1/5) t^5+t", "(t-i)^4, (t-i)^6+(t-i)^7", "t^3, t(t^3-sqrt(2))(t^3-sqrt(3))^2",
	} {
		agreesWithSingular(t, sample.Read(text), slices.Clone)
	}
}

// reduced takes polynomials modulo a large prime. In characteristic 0, Singular needs minutes for some random curves.
func reduced(polynomials []poly.Poly) []poly.Poly {
	return sample.Must(lifting.AtLuckyPlace(context.Background(), polynomials[0].Field(), func(at modular.Place) ([]poly.Poly, error) {
		all, ok := at.Images(polynomials)
		if !ok {
			return nil, lifting.ErrUnlucky
		}
		var images []poly.Poly
		for _, image := range all {
			images = append(images, modular.Poly(sample.Must(poly.NewField(int64(at.Prime))), image))
		}
		return images, nil
	}))
}

func agreesWithSingular(t rapid.TB, curve []poly.Poly, prepare func([]poly.Poly) []poly.Poly) {
	ctx, cancel := context.WithTimeout(context.Background(), time.Minute)
	defer cancel()
	var derivatives []poly.Poly
	for _, f := range curve {
		derivatives = append(derivatives, f.Derivative())
	}
	algebra := sample.Must(basis.NewAlgebra(ctx, curve...))
	locus := singular.NewLocus(algebra, sample.Must(algebra.Module(ctx, derivatives...)))
	kinds := sample.Must(locus.Kinds(ctx))

	command := exec.CommandContext(ctx, "Singular", "-q")
	all := prepare(slices.Concat(curve, sample.Must(locus.Polynomials(ctx))))
	command.Stdin = strings.NewReader(script(all[:len(curve)], all[len(curve):]))
	output, err := command.CombinedOutput()
	lines, finished := strings.CutSuffix(string(output), "done\n")
	if err != nil || !finished {
		t.Fatalf("Singular failed on %v (%v):\n%s", curve, err, output)
	}
	for line := range strings.Lines(lines) {
		var which, count int
		var want [5]int
		if _, err := fmt.Sscanf(line, "%d,%d,%d,%d,%d,%d,%d", &which, &count, &want[0], &want[1], &want[2], &want[3], &want[4]); err != nil || which < 0 {
			t.Fatalf("%v has no kind for %s", curve, output)
		}
		k := &kinds[which]
		sample.Equal(t, fmt.Sprint("r, multiplicity, δ, μ and τ of ", curve), [5]int{k.Branches, k.Multiplicity, k.Delta, k.Milnor, k.Tjurina}, want)
		k.Count -= count
	}
	for _, k := range kinds {
		sample.Equal(t, fmt.Sprint("points of ", curve, " that Singular does not have"), k.Count, 0)
	}
}

func script(curve, ours []poly.Poly) string {
	var moving []poly.Poly
	for _, f := range curve {
		if f.Degree() > 0 {
			moving = append(moving, f)
		}
	}
	k := moving[0].Field()
	ground, minimal := fmt.Sprint(k.Characteristic()), ""
	if k.IsExtension() {
		ground, minimal = "(0, "+k.Letter()+")", "minpoly = "+k.Minimal().Terms().Format(k.Letter())+";"
	}
	list := func(polynomials []poly.Poly) string { return strings.Join(poly.Strings(polynomials), ", ") }
	return fmt.Sprintf(`ring space = %[1]s, x(1..%[3]d), dp; %[2]s ring pairs = %[1]s, (s, t), dp; %[2]s ring line = %[1]s, t, dp; %[2]s
		ideal curve = %[4]s; ideal ours = %[5]s;
		%[6]s points(); print("done"); quit;`, ground, minimal, len(moving), list(moving), list(append(ours, k.Power(0))), procedures)
}
