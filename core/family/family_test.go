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

// separates reports whether the special values stay distinct and finite modulo p.
func separates(field poly.Field, solved family.Family) bool {
	product := poly.Q.Power(0)
	for _, outcome := range solved.Exceptional {
		product = product.Mul(outcome.Condition)
	}
	f := inField(field, product)
	full := f.Degree() == product.Degree()
	for g := f.Derivative(); !g.IsZero(); {
		f, g = g, f.Rem(g)
	}
	return full && f.Degree() == 0
}

func draw(t *rapid.T) [][]poly.Poly {
	var curve [][]poly.Poly
	for _, f := range sample.Polynomials(t, poly.Q, 2, 3, 2, 5) {
		curve = append(curve, []poly.Poly{f})
	}
	curve[0] = append(curve[0], poly.Q.Power(rapid.IntRange(1, 5).Draw(t, "term")))
	if rapid.Bool().Draw(t, "twice") {
		curve[1] = append(curve[1], poly.Q.Zero(), poly.Q.Power(rapid.IntRange(1, 4).Draw(t, "second term")))
	}
	return curve
}

// A prime can also be bad in ways that the answer does not show, but only a few
// are. A wrong or missing value, on the other hand, shows modulo a good share of
// all primes. So at most one of the scans may disagree.
func TestAgainstScanningPrimeFields(t *testing.T) {
	sample.Check(t, func(r *rapid.T) {
		curve := draw(r)
		solved := sample.Must(family.Solve(t.Context(), curve))
		var disagreements []string
		scans := 0
		for p := int64(61); scans < 5; p += 2 {
			field, err := poly.NewField(p)
			if err != nil || !separates(field, solved) {
				continue
			}
			scans++
			for value := range p {
				a := big.NewRat(value, 1)
				if got, want := predicted(field, solved, a), direct(field, curve, a); got != want {
					disagreements = append(disagreements, fmt.Sprintf("a = %d modulo %d: predicted %s, found %s", value, p, got, want))
					break
				}
			}
		}
		if len(disagreements) > 1 {
			r.Fatal(curve, disagreements)
		}
	})
}

func TestAgainstRationalValues(t *testing.T) {
	sample.Check(t, func(r *rapid.T) {
		curve := draw(r)
		solved := sample.Must(family.Solve(t.Context(), curve))
		values := []*big.Rat{big.NewRat(0, 1), big.NewRat(1, 1), big.NewRat(-1, 1), big.NewRat(-3, 2)}
		for _, outcome := range solved.Exceptional {
			for _, value := range sample.Must(outcome.RealValues(t.Context())) {
				sample.Equal(r, "exact", value.Exact, outcome.Condition.At(value.Near).Sign() == 0)
				values = append(values, value.Near)
			}
		}
		for _, a := range values {
			sample.Equal(r, a.String(), predicted(poly.Q, solved, a), direct(poly.Q, curve, a))
		}
	})
}

func TestDegreesDropAndParametrizationsBecomeImproper(t *testing.T) {
	t2, t3 := poly.Q.Power(2), poly.Q.Power(3)
	// (t², t⁴ + (a² − 2)·t³) and (t², a·t⁵ + t³).
	improper := sample.Must(family.Solve(t.Context(), [][]poly.Poly{{t2}, {poly.Q.Ints(0, 0, 0, -2, 1), {}, t3}})).Exceptional
	sample.Equal(t, "improper", fmt.Sprint(len(improper), improper[0].Condition, improper[0].Index), "1 t^2-2 2")
	drops := sample.Must(family.Solve(t.Context(), [][]poly.Poly{{t2}, {t3, poly.Q.Power(5)}})).Exceptional
	sample.Equal(t, "drop", fmt.Sprint(len(drops), drops[0].Drops, " ", describe(drops[0])), "1 t [2 3] [1 2]")
}
