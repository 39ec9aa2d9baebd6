package implicit_test

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/curve"
	"example.com/lacuna/core/implicit"
	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/parse"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

func read(text string) poly.Multi {
	f, _, err := parse.Equation(context.Background(), text, parse.Options{})
	return sample.Must(f, err)
}

func curveOf(f poly.Multi) *implicit.Curve {
	return sample.Must(sample.Must(implicit.Check(context.Background(), f)).Curve())
}

func equationOf(parametrization []poly.Poly) poly.Multi {
	f, _, err := curve.Equation(context.Background(), parametrization)
	return sample.Must(f, err)
}

// drawPrimes puts tiny primes first, half of the time.
func drawPrimes(ctx context.Context, r *rapid.T) context.Context {
	if rapid.Bool().Draw(r, "tiny primes") {
		ctx, _ = sample.WithPrimes(ctx, sample.TinyPrimes...)
	}
	return ctx
}

func TestSteps(t *testing.T) {
	for text, want := range map[string]string{
		"(y^2-x^3)^2-x*y":           "x | y 4 6 | y^2-x^3 2 5",
		"(x^2-y^3)^2-x*y":           "y | x 4 6 | -y^3+x^2 2 5",
		"3(y-x^2)^2-3x^3":           "x | y → y-x^2: 4 → 3 | y-x^2 2 3",
		"(y-x)^3-x^2":               "y-x | y → y-x: 3 → 2 | x 2 3",
		"y-x^5":                     "x | y → y-x^5: 5 → 0",
		"x-1":                       "y | x → x-1: 0 → 0",
		"((y^2-x^3)^2-x^2*y)^5 - y": "x | y 20 30 | y^2-x^3 10 35 | y^4-2*x^3*y^2-x^2*y+x^6 5 6",
	} {
		test := sample.Must(implicit.Check(t.Context(), read(text)))
		parts := []string{test.U.Format("x", "y")}
		for _, c := range test.Changes {
			parts = append(parts, fmt.Sprintf("%s → %s: %d → %d", c.Old.Format("x", "y"), c.New.Format("x", "y"), c.From, c.To))
		}
		for _, s := range test.Steps {
			parts = append(parts, fmt.Sprint(s.Root.Format("x", "y"), " ", s.D, s.R))
		}
		sample.Equal(t, text, strings.Join(parts, " | "), want)
	}
}

func TestFailures(t *testing.T) {
	for _, c := range []struct {
		text string
		kind implicit.FailureKind
		says string
	}{
		{"x^2+y^2-1", implicit.SeveralPoints, "at least two places at infinity"},
		{"x*y*(x+y)-1", implicit.SeveralPoints, "three directions"},
		{"y^4+x^2*y+x", implicit.SeveralRates, "y"},
		{"y^2-x^4-x", implicit.SeveralLeads, "y has the same rate"},
		{"y^4-x^6-1", implicit.SeveralLeads, "y has the same rate"},
		{"x^2-2", implicit.SeveralLeads, "x has the same rate"},
		{"(y^2-x^3)*(y^2-x^3-1)", implicit.SeveralLeads, "y^2-x^3-1/2"},
		{"(y^2-x^3)^2-x", implicit.SeveralLeads, "y^2-x^3 "},
		{"(y^2-x^3)^3+x*y*(y^2-x^3)+x", implicit.SeveralRates, "y^2-x^3 "},
		{"(y^2-x^3)^3+x*(y^2-x^3)", implicit.Factor, "the factor y^2-x^3"},
		{"y^3-y", implicit.Factor, "the factor y"},
		{"(y^2-x^3)^2", implicit.Power, "y^2-x^3 to the power 2"},
		{"(x-y)^3", implicit.Power, "y-x to the power 3"},
	} {
		_, err := sample.Must(implicit.Check(t.Context(), read(c.text))).Curve()
		if failure, ok := errors.AsType[*implicit.Failure](err); !ok || failure.Kind != c.kind || !strings.Contains(err.Error(), c.says) {
			t.Errorf("%s: got %#v: %v", c.text, failure, err)
		}
	}
}

func TestProductsFail(t *testing.T) {
	sample.Check(t, func(r *rapid.T) {
		factor := rapid.SampledFrom([]string{"y^2-x^3", "y^2-x^3-x", "y^2-x^3+y", "y-x^2", "y", "(y^2-x^3)^2-x*y", "(y^2-x^3)^2-y", "(y^2-x^3)^3-x^2*y", "x^2-y^3"})
		text := fmt.Sprintf("(%s)*(%s+%d)", factor.Draw(r, "first"), factor.Draw(r, "second"), rapid.IntRange(0, 1).Draw(r, "constant"))
		if sample.Must(implicit.Check(t.Context(), read(text))).Failure == nil {
			r.Fatalf("%s passed", text)
		}
	})
}

// For yᵐ = ∏(x − aᵢ)^kᵢ, Riemann–Hurwitz gives the genus, and each point is quasi-homogeneous.
func TestCyclicCovers(t *testing.T) {
	sample.Check(t, func(r *rapid.T) {
		m, powers := rapid.IntRange(2, 5).Draw(r, "m"), rapid.SliceOfN(rapid.IntRange(1, 4), 1, 3).Draw(r, "powers")
		n, ramified, tjurina, product := 0, m-1, 0, "3"
		spacing := rapid.SampledFrom([]string{"1", "1", "√2", "(1+i)", "2^(1/3)"}).Draw(r, "spacing")
		for i, k := range powers {
			n, ramified, tjurina = n+k, ramified+m-semigroup.GCD(m, k), tjurina+(m-1)*(k-1)
			product += fmt.Sprintf("(2x+%d*%s)^%d", i, spacing, k)
		}
		if semigroup.GCD(m, n) > 1 {
			return
		}
		c := curveOf(read(fmt.Sprintf("(y+%s)^%d = %s", rapid.SampledFrom([]string{"0", "x", "x^2-1"}).Draw(r, "shear"), m, product)))
		ctx := drawPrimes(t.Context(), r)
		sample.Equal(r, "genus", sample.Must(c.Normalize(ctx)).Genus, ramified/2-m+1)
		sample.Equal(r, "ν", sample.Must(c.Tjurina(ctx)), tjurina)
	})
}

// The first prime, 268435399, sees a singular point where there is none, or a worse one.
func TestUnluckyPrime(t *testing.T) {
	for text, want := range map[string][]int{
		"y^2 = x^3+x^2+268435399":                {1, 0},
		"y^2 = x^2*(x-268435399)":                {0, 1},
		"y^2 = x^2*(x-1)*(x-268435400)*(x+1)":    {1, 1},
		"y^2 = x^3*(x-1)*(x-268435400)":          {1, 2},
		"y^2 = x^2*(x-268435399)*(x^2+1)":        {1, 1},
		"y^2 = x^3*(x-268435399)*(x^3+1)":        {2, 2},
		"268435399y^2 = x^3*(x^2+x/268435399+1)": {1, 2},
	} {
		ctx, unlucky := sample.WithPrimes(t.Context())
		sample.Equal(t, text, sample.Must(curveOf(read(text)).Normalize(ctx)).Genus, want[0])
		if want[0] > 0 { // a genus of 0 cannot fall
			unlucky.Includes(t, "the genus of "+text, 268435399)
		}
		ctx, unlucky = sample.WithPrimes(t.Context())
		sample.Equal(t, text, sample.Must(curveOf(read(text)).Tjurina(ctx)), want[1])
		unlucky.Includes(t, "ν of "+text, 268435399)
	}
}

// Modulo 101 these have one node more, and still a positive genus.
func TestNodesThatOnlyAPrimeSees(t *testing.T) {
	for text, genus := range map[string]int{"y^2 = x^2*(x^3+1)+101": 2, "y^2 = x^2*(x-1)*(x-102)*(x^3+2)": 2} {
		ctx, unlucky := sample.WithPrimes(t.Context(), 101)
		sample.Equal(t, text, sample.Must(curveOf(read(text)).Normalize(ctx)).Genus, genus)
		unlucky.Includes(t, text, 101)
	}
}

func TestRoundTrip(t *testing.T) {
	sample.Check(t, func(r *rapid.T) {
		given := sample.Polynomials(r, poly.Q, 2, 2, 1, 7)
		algebra, err := basis.NewAlgebra(t.Context(), given...)
		if err != nil {
			return // improper
		}
		plane, _ := curve.NewPlane(algebra, sample.Must(algebra.Differentials(t.Context())))
		f := equationOf(given)
		c := curveOf(f)
		sample.Equal(r, "sequence", c.Sequence(), plane.Sequence)
		ctx := drawPrimes(t.Context(), r)
		sample.Equal(r, "ν", sample.Must(c.Tjurina(ctx)), plane.Tjurina)
		found := sample.Must(c.Normalize(ctx)).Curve
		sample.Equal(r, "equation", equationOf(found).Format("x", "y"), f.Format("x", "y"))
		if height := max(found[0].Height(), found[1].Height()); height > 10 {
			r.Fatalf("%v came back as %v", given, found)
		}
	})
}

func TestSmallCoefficients(t *testing.T) {
	for text, want := range map[string]string{
		"y^2 = x^3+x^2":                     "t^2-1 t^3-t",
		"y^6-2*y^3*x^2-4*y^2*x-y+x^4":       "t^6+t t^4",
		"y^2 = 2x^3":                        "2*t^2 4*t^3",
		"y^100 = x^99":                      "t^100 t^99",
		"y = x^2":                           "t t^2",
		"y^2 = x^3+√2x^2":                   "t^2-a t^3-a*t",
		"y^2 = √2x^3":                       "a*t^2 2*t^3",
		"x = 3":                             "3 t",
		"y^2 = 1000003^2*x^3+1000003^2*x^2": "t^2-1 1000003*t^3-1000003*t",
	} {
		sample.Equal(t, text, strings.Join(poly.Strings(sample.Must(curveOf(read(text)).Normalize(t.Context())).Curve), " "), want)
	}
}

func TestEverySequenceHasACurve(t *testing.T) {
	for genus := range 13 {
		sequences, _, err := semigroup.SequencesOfGenus(t.Context(), genus, 1000)
		for _, r := range sample.Must(sequences, err) {
			swapped := slices.Clone(r)
			slices.Reverse(swapped[:min(len(r), 2)])
			for _, given := range [][]int{r, swapped} {
				c := curveOf(sample.Must(implicit.OfSequence(t.Context(), given)))
				sample.Equal(t, fmt.Sprint(given), c.Sequence(), r)
				sample.Equal(t, fmt.Sprint("μ of ", given), c.Milnor(), 2*genus)
			}
		}
	}
}

// Over a field of degree 9, one prime in 9! splits. A smooth curve needs none of them.
func TestFieldThatRarelySplits(t *testing.T) {
	_, a, err := parse.Extension(t.Context(), "a^9-a-1")
	options := parse.Options{Field: sample.Must(a, err).Field(), Values: map[string]poly.Poly{"a": a}}
	f, _, err := parse.Equation(t.Context(), "y^2 = x^5+a", options)
	sample.Equal(t, "genus", sample.Must(curveOf(sample.Must(f, err)).Normalize(t.Context())).Genus, 2)
}

const (
	dense811 = "t^8-4*t^7-7*t^6-t^5-t^4-7*t^3-9*t^2-4*t+2, t^11+3*t^10+4*t^9+4*t^8-4*t^7-7*t^6+3*t^5+9*t^4-9*t^3-t^2+2*t-7"
	nested   = "((y^2-x^3)^2-x^2*y)^5-y"
)

func BenchmarkParametrizeDense811(b *testing.B) {
	text := equationOf(sample.Read(dense811)).Format("x", "y")
	for b.Loop() {
		sample.Must(curveOf(read(text)).Normalize(b.Context()))
	}
}

func BenchmarkNested(b *testing.B) {
	b.Run("semigroup", func(b *testing.B) {
		for b.Loop() {
			curveOf(read(nested))
		}
	})
	b.Run("genus", func(b *testing.B) {
		for b.Loop() {
			sample.Must(curveOf(read(nested)).Normalize(b.Context()))
		}
	})
}
