package glue_test

import (
	"errors"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/glue"
	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/parse"
	"example.com/lacuna/core/poly"
)

func read(t *testing.T, text string) (conditions []glue.Condition) {
	t.Helper()
	statements, _, err := parse.Conditions(t.Context(), []string{text}, parse.Options{})
	if err != nil {
		t.Fatal(err)
	}
	for _, statement := range statements {
		conditions = append(conditions, statement.Chain.Conditions()...)
	}
	return conditions
}

func moving(from, to int64) func(poly.Number) poly.Number {
	return func(value poly.Number) poly.Number {
		if value.Equal(poly.Q.Int(from)) {
			return poly.Q.Int(to)
		}
		return value
	}
}

func TestValuesThatMeet(t *testing.T) {
	for text, want := range map[string]string{
		"f(0)=f(1)":                   "f'(0)=0",
		"f(0)=f(1), f'(0)=0":          "f'(0)=f''(0)=0",
		"f(0)=f(1)=f(2)":              "f(0)=f(2), f'(0)=0",
		"f(0)=f(2), f(1)=f(3)":        "f(2)=f(0)=f(3)",
		"f'(0)=0, f'(1)=0":            "f'(0)=f''(0)=0",
		"f(0)=f(1), f'(0)+f'(1)=0":    "f'(0)=f'''(0)=0",
		"f(0)=f(1), f(1)=f(0)":        "f'(0)=0",
		"f(0)=f(1), f'(0)=0, f'(1)=0": "f'(0)=f''(0)=f'''(0)=0",
	} {
		sample.Equal(t, text, glue.Typed(glue.Limit(poly.Q, read(t, text), moving(1, 0)), "f"), want)
	}
}

func TestAValueIsTakenAway(t *testing.T) {
	for text, want := range map[string]string{
		"f(0)=f(1)=f(2)":                        "f(0)=f(2)",
		"f(0)=f(1), f'(1)=2f'(0), f'(3)=0":      "f'(3)=0",
		"f(0)=f(1)=f(2), f'(0)=f'(1)=3f'(2)":    "f(0)=f(2), f'(2)=1/3*f'(0)",
		"f'(1)=f''(1)=0, f(1)=f(4), f(1)=f(-4)": "f(4)=f(-4)",
	} {
		sample.Equal(t, text, glue.Typed(glue.Without(poly.Q, read(t, text), poly.Q.Int(1)), "f"), want)
	}
}

func term(coefficient, at poly.Number, order int) glue.Term {
	return glue.Term{Coefficient: coefficient, At: at, Order: order}
}

// drawConditions mostly glues and pinches, so that many draws define an algebra.
func drawConditions(r *rapid.T) []glue.Condition {
	value := rapid.Map(rapid.Int64Range(-1, 2), poly.Q.Int)
	one := poly.Q.Int(1)
	return rapid.SliceOfN(rapid.Custom(func(r *rapid.T) glue.Condition {
		a, b := value.Draw(r, "a"), value.Draw(r, "b")
		switch rapid.IntRange(0, 5).Draw(r, "kind") {
		case 0, 1, 2:
			return glue.Condition{term(one, a, 0), term(one.Neg(), b, 0)}
		case 3, 4:
			return glue.Condition{term(one, a, 1)}
		}
		order := rapid.IntRange(0, 3)
		return glue.Condition{term(one, a, order.Draw(r, "j")), term(value.Draw(r, "c"), b, order.Draw(r, "k"))}
	}), 1, 4).Draw(r, "conditions")
}

func TestAnAnswerIsCheckedByItsOwnTerms(t *testing.T) {
	sample.Check(t, func(r *rapid.T) {
		conditions := drawConditions(r)
		satisfies := func(f poly.Poly) bool {
			return !slices.ContainsFunc(conditions, func(c glue.Condition) bool { return !c.Of(f).IsZero() })
		}
		generators, genus, err := glue.Basis(t.Context(), poly.Q, conditions)
		if none, ok := errors.AsType[*glue.NoAlgebraError](err); ok {
			product := poly.Q.Power(0)
			for _, factor := range none.Factors {
				sample.Equal(r, "a factor is a solution", satisfies(factor), true)
				product = product.Mul(factor)
			}
			sample.Equal(r, "the product is a solution", conditions[none.Condition].Of(product).IsZero(), false)
			return
		}
		algebra := sample.Must(basis.NewAlgebra(t.Context(), generators...))
		sample.Equal(r, "basis", poly.Strings(generators), poly.Strings(sample.Must(algebra.Basis(t.Context()))))
		sample.Equal(r, "genus", genus, algebra.Semigroup().Genus())
		sample.Equal(r, "rank", len(glue.Reduced(poly.Q, conditions)), genus)
		sample.Equal(r, "solutions", slices.ContainsFunc(generators, func(f poly.Poly) bool { return !satisfies(f) }), false)

		_, limitGenus, err := glue.Basis(t.Context(), poly.Q, glue.Limit(poly.Q, conditions, moving(1, 0)))
		if err != nil || limitGenus != genus {
			r.Fatalf("the limit has genus %d, not %d: %v", limitGenus, genus, err)
		}
		if _, _, err := glue.Basis(t.Context(), poly.Q, glue.Without(poly.Q, conditions, poly.Q.Int(1))); err != nil {
			r.Fatalf("without 1: %v", err)
		}
	})
}
