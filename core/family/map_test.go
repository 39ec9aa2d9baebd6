package family_test

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"example.com/lacuna/core"
	"example.com/lacuna/core/family"
	"example.com/lacuna/core/internal/factoring"
	"example.com/lacuna/core/internal/lifting"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/poly"
)

func openMap(tb testing.TB, curve string) *core.Analysis {
	return sample.Must(core.Open(tb.Context(), core.Request{Curve: []string{curve}, Map: []string{"a", "b"}}))
}

func nameOf(o family.Outcome) string {
	if o.Index != 1 {
		return fmt.Sprint("index ", o.Index)
	}
	return fmt.Sprint(o.Differentials.Semigroup().Generators(), o.NonExact())
}

// cutMap returns the condition of each outcome on the path (a(s), b(s)), and the outcome elsewhere on it.
func cutMap(t *testing.T, m family.Map, a, b poly.Poly) (general string, conditions map[string]string) {
	ctx, one := t.Context(), poly.Q.Power(0)
	general, taken, found := nameOf(m.Generic.Outcome), one, map[string]poly.Poly{}
	for _, region := range slices.Concat(m.Points, m.Walls) {
		var common poly.Poly
		for _, equation := range region.Equations {
			common = sample.Must(factoring.GCD(ctx, common, equation.Substitute(a, b)))
		}
		name := nameOf(region.Outcome)
		if common.IsZero() {
			general = name
			continue
		}
		roots := sample.Must(factoring.Distinct(ctx, common))
		roots = roots.Quo(sample.Must(factoring.GCD(ctx, roots, taken)))
		taken = taken.Mul(roots)
		if earlier, ok := found[name]; ok {
			roots = roots.Mul(earlier)
		}
		found[name] = roots
	}
	conditions = map[string]string{}
	for name, roots := range found {
		if name != general && roots.Degree() > 0 {
			conditions[name] = roots.Monic().String()
		}
	}
	return general, conditions
}

// checkCut compares a map with the family on a path.
func checkCut(t *testing.T, curve string, m family.Map, a, b poly.Poly) {
	t.Helper()
	text := strings.NewReplacer("a", "("+a.Terms().Format("s")+"+0s)", "b", "("+b.Terms().Format("s")+")").Replace(curve)
	onPath := sample.Must(sample.Must(core.Open(t.Context(), core.Request{Curve: []string{text}, Family: "s"})).Family(t.Context()))
	want := map[string]string{}
	for _, outcome := range onPath.Exceptional {
		want[nameOf(outcome)] = outcome.Condition.String()
	}
	general, got := cutMap(t, m, a, b)
	if general != nameOf(onPath.Generic) || fmt.Sprint(got) != fmt.Sprint(want) {
		t.Errorf("%s at (%s, %s):\nthe map gives %s %v\nthe family %s %v", curve, a, b, general, got, nameOf(onPath.Generic), want)
	}
}

// checkCuts takes the axes, a random line, and a graph through each set of points that lies on a low one.
func checkCuts(t *testing.T, curve string, m family.Map, random *rand.Rand) {
	t.Helper()
	s := poly.Q.Power(1)
	small := func() int64 { return random.Int64N(7) - 3 }
	checkCut(t, curve, m, s, poly.Q.Zero())
	checkCut(t, curve, m, poly.Q.Zero(), s)
	checkCut(t, curve, m, poly.Q.Ints(small(), 1+random.Int64N(3)), poly.Q.Ints(small(), small()))
	for _, points := range m.Points {
		last := points.Equations[len(points.Equations)-1]
		rest := last.Substitute(s, poly.Q.Zero())
		lead := last.Substitute(s, poly.Q.Power(0)).Sub(rest)
		if last[0].Exponents[1] == 1 && lead.Degree() == 0 && rest.Degree() < 2 {
			checkCut(t, curve, m, s, rest.Mul(lead.Inverse()).Neg())
		}
	}
}

// randomNet returns two or three sparse polynomials. The parameters may stand anywhere, in the leading terms too.
func randomNet(random *rand.Rand) string {
	shapes := [][]int{{2, 5}, {3, 4}, {3, 3}, {2, 4}, {3, 5}, {4, 4}, {2, 6}, {3, 4, 5}, {2, 3, 4}, {4, 4, 2}}
	coefficients := []string{"a", "b", "(a-1)", "(a+b)", "(b^2-2)", "a*b", "1", "(-2)", "3"}
	for {
		var curve []string
		for _, degree := range shapes[random.IntN(len(shapes))] {
			f := fmt.Sprint("t^", degree)
			if random.IntN(5) == 0 {
				f = coefficients[random.IntN(len(coefficients))] + "*" + f
			}
			for range 1 + random.IntN(2) {
				f += fmt.Sprint("+", coefficients[random.IntN(len(coefficients))], "*t^", 1+random.IntN(degree-1))
			}
			curve = append(curve, f)
		}
		if text := strings.Join(curve, ", "); strings.Contains(text, "a") && strings.Contains(text, "b") {
			return text
		}
	}
}

func TestAMapCutByALineIsTheFamilyOnIt(t *testing.T) {
	random := rand.New(rand.NewPCG(26, 2))
	curves := []string{
		"t^3-3t, t^4+a*t^2+b*t",
		"a*t^3+t^2, t^4+b*t",           // a degree drops, and a point is improper
		"t^3+a*t, t^4+b*t^2, t^5",      // in space
		"t^4+a*t, t^6+b*t^3+t",         // Γ changes
		"t^4+a*t^2, t^6+b*t^2",         // every member is improper
		"a*t^2+b*t, (a-b)*t^3",         // a member is constant
		"t^2, t^4+(a-1)*t^3+(b^2-2)*t", // points on two walls and on none
		"t^2, t^4+(a-1)*t, t^6+(b+2)*t",
		"t^3+(a^2+b^2)*t, t^4", // the wall has one real point
	}
	for range 25 {
		curves = append(curves, randomNet(random))
	}
	for _, curve := range curves {
		checkCuts(t, curve, sample.Must(openMap(t, curve).Map(t.Context())), random)
	}
}

func TestUnluckyPrimesChangeNoMap(t *testing.T) {
	var small []modular.Prime
	for p := modular.Prime(2); p < 200; p++ {
		if _, err := poly.NewField(int64(p)); err == nil {
			small = append(small, p)
		}
	}
	describe := func(ctx context.Context, analysis *core.Analysis) string {
		return fmt.Sprint(sample.Must(analysis.DescribeMap(ctx, sample.Must(analysis.Map(ctx)))))
	}
	for _, curve := range []string{"t^3-3t, t^4+a*t^2+b*t", "a*t^3+t^2, t^4+b*t", "t^3+a*t, t^4+b*t^2, t^5", "t^3-t, t^7+a*t^4+b*t^2"} {
		analysis := openMap(t, curve)
		if got, want := describe(lifting.Prefer(t.Context(), slices.Values(small)), analysis), describe(t.Context(), analysis); got != want {
			t.Errorf("%s: got %s, want %s", curve, got, want)
		}
	}
}

func TestAMapStopsWhenItIsCancelled(t *testing.T) {
	for _, at := range []string{"finding the walls", "proving a wall", "finding special points", "proving a special point"} {
		ctx, cancel := context.WithCancel(t.Context())
		ctx = core.WithProgress(ctx, func(p core.Progress) {
			if p.Stage == at {
				cancel()
			}
		})
		if _, err := openMap(t, "t^3-3t, t^4+a*t^2+b*t").Map(ctx); !errors.Is(err, context.Canceled) {
			t.Errorf("while %s: got %v", at, err)
		}
		cancel()
	}
}

// BenchmarkMap times the walls and the special points, with their proofs.
func BenchmarkMap(b *testing.B) {
	for _, benchmark := range []struct{ name, curve string }{
		{"paper-3-4", "t^3-3a*t, t^4-6a*t^2+b*t"},
		{"dense-3-5", "t^3+a*t, t^5+t^4+b*t^2+t"},
		{"space-3-4-5", "t^3+a*t, t^4+b*t^2, t^5"},
		{"sparse-4-6", "t^4+a*t, t^6+b*t^3+t"},
		{"denser-4-6", "t^4+a*t^2+t, t^6+b*t^3+t"},
		{"homogeneous-5-7", "t^5+a*t^2, t^7+b*t^3"},
		{"sparse-5-7", "t^5+a*t^2, t^7+b*t^3+t"},
	} {
		b.Run(benchmark.name, func(b *testing.B) {
			analysis := openMap(b, benchmark.curve)
			b.ReportAllocs()
			for b.Loop() {
				sample.Must(analysis.Map(b.Context()))
			}
		})
	}
}
