package family_test

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/family"
	"example.com/lacuna/core/internal/progress"
	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/poly"
)

func ExampleSolve() {
	// (t³ − t, t⁴ + a·t), by powers of a.
	curve := [][]poly.Poly{{poly.Q.Ints(0, -1, 0, 1)}, {poly.Q.Power(4), poly.Q.Power(1)}}
	solved, _ := family.Solve(context.Background(), curve)
	fmt.Println(solved.Generic.NonExact())
	for _, outcome := range solved.Exceptional {
		fmt.Println(outcome.Condition.Primitive().Terms().Format("a"), outcome.NonExact())
	}
	// Output:
	// [0 1 4]
	// 729*a^4-1296*a^2+512 [1 4]
}

func describe(o family.Outcome) string {
	if o.Index != 1 {
		return fmt.Sprint("index ", o.Index)
	}
	return fmt.Sprint(o.Differentials.Semigroup().Generators(), o.Differentials.Generators())
}

func outcomes(solved family.Family) []string {
	all := []string{describe(solved.Generic)}
	for _, o := range solved.Exceptional {
		all = append(all, fmt.Sprint(o.Condition, ", ", o.Drops, ": ", describe(o)))
	}
	return all
}

func inField(field poly.Field, f poly.Poly) poly.Poly {
	numerators, _ := f.Primitive().Fraction()
	return field.Fraction(numerators, big.NewInt(1))
}

// direct computes the outcome of one curve of a family with integer coefficients, in any field.
func direct(field poly.Field, curve [][]poly.Poly, a *big.Rat) string {
	var generators, derivatives []poly.Poly
	for _, byPower := range curve {
		var f poly.Poly
		for _, coefficient := range slices.Backward(byPower) {
			f = f.Scale(a).Add(coefficient)
		}
		f = field.Fraction(f.Fraction())
		generators, derivatives = append(generators, f), append(derivatives, f.Derivative())
	}
	algebra, err := basis.NewAlgebra(context.Background(), generators...)
	if improper, ok := errors.AsType[*basis.ImproperError](err); ok {
		return describe(family.Outcome{Index: improper.Index})
	} else if errors.Is(err, basis.ErrEmpty) {
		return describe(family.Outcome{})
	}
	omega := sample.Must(sample.Must(algebra, err).Module(context.Background(), derivatives...))
	return describe(family.Outcome{Index: 1, Differentials: omega.Degrees()})
}

func predicted(field poly.Field, solved family.Family, a *big.Rat) string {
	for _, outcome := range solved.Exceptional {
		if inField(field, outcome.Condition).At(a).Sign() == 0 {
			return describe(outcome)
		}
	}
	return describe(solved.Generic)
}

// draw returns a family with degrees up to high. The parameter may be in a leading term.
func draw(t *rapid.T, high int) [][]poly.Poly {
	var curve [][]poly.Poly
	for _, f := range sample.Polynomials(t, poly.Q, 2, 3, 2, high) {
		curve = append(curve, []poly.Poly{f})
	}
	curve[0] = append(curve[0], poly.Q.Power(rapid.IntRange(1, high).Draw(t, "term")))
	if rapid.Bool().Draw(t, "twice") {
		curve[1] = append(curve[1], poly.Q.Zero(), poly.Q.Power(rapid.IntRange(1, high-1).Draw(t, "second term")))
	}
	return curve
}

// disagreement compares the prediction with every value modulo p, and describes the first that differs.
func disagreement(field poly.Field, curve [][]poly.Poly, solved family.Family) string {
	for value := range field.Characteristic() {
		a := big.NewRat(value, 1)
		if got, want := predicted(field, solved, a), direct(field, curve, a); got != want {
			return fmt.Sprintf("a = %d modulo %d: predicted %s, found %s", value, field.Characteristic(), got, want)
		}
	}
	return ""
}

// scan returns the first disagreement modulo some good primes, where none is allowed.
func scan(curve [][]poly.Poly, solved family.Family, isGood func(int64) bool, primes int) string {
	for p := int64(61); primes > 0; p += 2 {
		if field, err := poly.NewField(p); err == nil && isGood(p) {
			if found := disagreement(field, curve, solved); found != "" {
				return found
			}
			primes--
		}
	}
	return ""
}

func TestAgainstRationalValues(t *testing.T) {
	sample.Check(t, func(r *rapid.T) {
		curve := draw(r, 5)
		solved := sample.Must(family.Solve(t.Context(), curve))
		values := []*big.Rat{big.NewRat(0, 1), big.NewRat(1, 1), big.NewRat(-1, 1), big.NewRat(-3, 2)}
		for _, outcome := range solved.Exceptional {
			for _, value := range sample.Must(outcome.RealValues(t.Context())) {
				if sample.Equal(r, "exact", value.Exact, outcome.Condition.At(value.Near).Sign() == 0); value.Exact {
					values = append(values, value.Near)
				}
			}
		}
		for _, a := range values {
			sample.Equal(r, a.String(), predicted(poly.Q, solved, a), direct(poly.Q, curve, a))
		}
	})
}

func agreeWithTablesAndAPrimeField(t rapid.TB, curve [][]poly.Poly) {
	solved := sample.Must(family.Solve(context.Background(), curve))
	want, isGood := family.SolveByTables(curve)
	sample.Equal(t, fmt.Sprint(curve), outcomes(solved), outcomes(want))
	sample.Equal(t, fmt.Sprint(curve), outcomes(family.SolveWithoutMinors(curve)), outcomes(want))
	sample.Equal(t, fmt.Sprint(curve), scan(curve, solved, isGood, 1), "")
}

func TestAgainstTablesAndPrimeFields(t *testing.T) {
	sample.Check(t, func(r *rapid.T) { agreeWithTablesAndAPrimeField(r, draw(r, 4)) })
	for _, texts := range [][]string{
		{"t^4", "t^6+t, t^5"},                       // a power of the parameter
		{"t^3+2t, -t", "t^5+t^2"},                   // and one of a − 2
		{"t^3+t^2", "t^4-2t^5+t, 0, t^5"},           // a degree drops at ±√2
		{"t^4+t^2", "t^6-2t^3, 0, t^3"},             // improper there
		{"t^3-t", "t^5+t^4, t^2"},                   // a condition of high degree
		{"t^4+t^3", "t^5, t^3"},                     // a fixed point that is not a node
		{"t^3+t^2", "t^4+t, t^2", "t^5-t^2, 0, 3t"}, // accidents
		{"t^2, t^3", "t^6+t^4+t"},                   // lowered by a power of a
		{"t^3+t", "t^3-2t^2, 0, t^2", "t^6+t^5"},    // lowered, to a lead that can vanish
		// The first prime misleads: about a degree, about Γ, and about Ω.
		{"268435399t^3+t^2", "t^4+t, t^2"},
		{"t^4+t^2", "t^6+t, 268435399t^5"},
		{"t^3+268435399t", "t^4+t^2, t^3"},
	} {
		var curve [][]poly.Poly
		for _, text := range texts {
			curve = append(curve, sample.Read(text))
		}
		agreeWithTablesAndAPrimeField(t, curve)
	}
}

// The oracle is too slow here. The conditions are those of cusps, tacnodes and triple points.
func TestEachRootOfALargeConditionIsSpecial(t *testing.T) {
	curve := [][]poly.Poly{sample.Read("t^5-9t^4+4t^3-t^2-5t"), sample.Read("t^7-9t^6+3t^5-2t^4+2t^2+9t, t^3")}
	solved, field, met := sample.Must(family.Solve(t.Context(), curve)), sample.Must(poly.NewField(1013)), 0
	for value := range field.Characteristic() {
		if predicted(field, solved, big.NewRat(value, 1)) != describe(solved.Generic) {
			met++
		}
	}
	sample.Equal(t, "some roots", met > 0, true)
	sample.Equal(t, "scan", disagreement(field, curve, solved), "")
}

func TestProgressCanStopIt(t *testing.T) {
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	_, err := open(t, benchmarks[len(benchmarks)-1].curve).Family(progress.With(ctx, func(stage string, done, total int) {
		if stage == "finding special values" && 0 < done && done < total {
			stop()
		}
	}))
	sample.Equal(t, "stopped", errors.Is(err, context.Canceled), true)
}

func TestHighDegrees(t *testing.T) {
	// The difference is t. A matrix would have 5,000 rows.
	line := sample.Must(open(t, "t+a*t^2+t^70, t^70+a*t^2").Family(t.Context()))
	sample.Equal(t, "outcomes", outcomes(line), []string{"[1] [0]"})
	// The first table is over its budget, and the second is not.
	for _, texts := range [][2]string{{"t^11+t", "t^12, t^3"}, {"t^12+t", "t^13, t^2"}} {
		curve := [][]poly.Poly{sample.Read(texts[0]), sample.Read(texts[1])}
		sample.Equal(t, "scan", disagreement(sample.Must(poly.NewField(401)), curve, sample.Must(family.Solve(t.Context(), curve))), "")
	}
	// All members but one are isomorphic, so there is no matrix.
	solved := sample.Must(open(t, "t^50, t^51+(a-3)t^52").Family(t.Context()))
	sample.Equal(t, "outcomes", outcomes(solved)[1:], []string{"t-3, t-3: [50 51] [49 50]"})
}

func TestTwoBadPrimesAtOneValue(t *testing.T) {
	curve := [][]poly.Poly{sample.Read("t^2, t^2"), sample.Read("-t^5-3t^4+2t^3, 0, t^2"), sample.Read("5t^4-t^3+t^2-3t")}
	solved := sample.Must(family.Solve(t.Context(), curve))
	_, isGood := family.SolveByTables(curve)
	for _, p := range []int64{61, 67} {
		want := fmt.Sprintf("a = %d modulo %d: predicted [4 5] [0 1 2 3], found [4 5] [1 2 3 4]", p-1, p)
		sample.Equal(t, "scan", disagreement(sample.Must(poly.NewField(p)), curve, solved), want)
		sample.Equal(t, "good", isGood(p), false)
	}
	sample.Equal(t, "at good primes", scan(curve, solved, isGood, 5), "")
}

func TestScanningFindsAMissingIrrationalValue(t *testing.T) {
	curve := [][]poly.Poly{sample.Read("t^3-t"), sample.Read("t^4, t")}
	solved := sample.Must(family.Solve(t.Context(), curve))
	_, isGood := family.SolveByTables(curve)
	if solved.Exceptional = nil; scan(curve, solved, isGood, 3) == "" {
		t.Error("the roots of 729a⁴ − 1296a² + 512 were not missed")
	}
}

// A float64 cannot tell these values apart, and nor can their first 100 bits.
func TestSpecialValuesAreOrderedExactly(t *testing.T) {
	var solved family.Family
	for _, condition := range sample.Read("t^2-2-10^-70, t^2-2, (t^2-2+10^-70)(t^2-2*10^-140), t-10^-70") {
		solved.Exceptional = append(solved.Exceptional, family.Outcome{Condition: condition})
	}
	specials := sample.Must(solved.Specials(t.Context()))
	var order []int
	for i, special := range specials {
		order = append(order, special.Outcome)
		sample.Equal(t, "exact", special.Exact, special.Outcome == 3)
		sample.Equal(t, "ascending", i == 0 || specials[i-1].Near.Cmp(special.Near) < 0, true)
	}
	sample.Equal(t, "outcomes", order, []int{0, 1, 2, 2, 3, 2, 2, 1, 0})
}

func TestDegreesDropAndParametrizationsBecomeImproper(t *testing.T) {
	t2, t3 := poly.Q.Power(2), poly.Q.Power(3)
	// (t², t⁴ + (a² − 2)·t³) and (t², a·t⁵ + t³).
	improper := sample.Must(family.Solve(t.Context(), [][]poly.Poly{{t2}, {poly.Q.Ints(0, 0, 0, -2, 1), {}, t3}})).Exceptional
	sample.Equal(t, "improper", fmt.Sprint(len(improper), improper[0].Condition, improper[0].Index), "1 t^2-2 2")
	drops := sample.Must(family.Solve(t.Context(), [][]poly.Poly{{t2}, {t3, poly.Q.Power(5)}})).Exceptional
	sample.Equal(t, "drop", fmt.Sprint(len(drops), drops[0].Drops, " ", describe(drops[0])), "1 t [2 3] [1 2]")
}
