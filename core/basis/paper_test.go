package basis_test

import (
	"context"
	"errors"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// drawAlgebra draws an algebra of index 1. For any other it checks the explanation, and draws again.
func drawAlgebra(ctx context.Context, t *rapid.T) *basis.Algebra {
	field := sample.Field(t)
	for {
		generators := sample.Polynomials(t, field, 2, 3, 2, 7)
		a, err := basis.NewAlgebra(ctx, generators...)
		improper, ok := errors.AsType[*basis.ImproperError](err)
		if !ok {
			return sample.Must(a, err)
		}
		for i, f := range improper.Proper {
			sample.Equal(t, "gᵢ(h)", f.Compose(improper.Inner), generators[i])
		}
	}
}

var errSwollen = errors.New("swollen")

// stopSwelling keeps the tests quick: over ℚ, the paper's algorithm can take hours.
func stopSwelling(step basis.Step) error {
	if step.Value.Height() > 3000 {
		return errSwollen
	}
	return nil
}

func TestThePapersAlgorithmsAgreeWithTheTable(t *testing.T) {
	ctx := t.Context()
	sample.Check(t, func(t *rapid.T) {
		a := drawAlgebra(ctx, t)
		canonical := sample.Must(a.Basis(ctx))
		generators := sample.Polynomials(t, canonical[0].Field(), 1, 3, 0, 6)
		completed, err := basis.CompleteAlgebra(ctx, a.Generators(), stopSwelling)
		completedModule, moduleErr := basis.CompleteModule(ctx, canonical, generators, stopSwelling)
		if errors.Is(errors.Join(err, moduleErr), errSwollen) {
			t.Skip("rapid draws another, and fails if too many are skipped")
		}
		m := sample.Must(a.Module(ctx, generators...))
		sample.Equal(t, "Γ", sample.Must(semigroup.New(poly.Degrees(sample.Must(completed, err))...)).Generators(), a.Semigroup().Generators())
		sample.Equal(t, "d(M)", a.Semigroup().Ideal(poly.Degrees(sample.Must(completedModule, moduleErr))...).Generators(), m.Degrees().Generators())
		for _, f := range completed {
			sample.Equal(t, "in A", sample.Must(a.Remainder(ctx, f)).IsZero(), true)
		}
		for _, f := range completedModule {
			sample.Equal(t, "in M", sample.Must(m.Remainder(ctx, f)).IsZero(), true)
		}
		sample.Equal(t, "basis tests", sample.Must(basis.IsBasis(ctx, canonical)) && sample.Must(basis.IsModuleBasis(ctx, canonical, m.Basis())), true)
		sample.Equal(t, "basis test of the generators", sample.Must(basis.IsModuleBasis(ctx, canonical, generators)), m.Expected().Equal(m.Degrees()))
	})
}

func TestDivisionInAModule(t *testing.T) {
	ctx := t.Context()
	sample.Check(t, func(t *rapid.T) {
		a := drawAlgebra(ctx, t)
		canonical := sample.Must(a.Basis(ctx))
		field := canonical[0].Field()
		generators, f := sample.Polynomials(t, field, 1, 3, 0, 6), sample.Polynomial(t, field, 0, 18)
		division := sample.Must(basis.DivideModule(ctx, f, canonical, generators))
		sum, reached := division.Remainder, a.Semigroup().Ideal(poly.Degrees(generators)...)
		for i, quotient := range division.Quotients {
			for _, term := range quotient {
				product := poly.Multi{term}.Substitute(canonical...).Mul(generators[i])
				sample.Equal(t, "deg gᵢFᵢ ≤ deg F", product.Degree() <= f.Degree(), true)
				sum = sum.Add(product)
			}
		}
		sample.Equal(t, "Σ gᵢFᵢ + R", sum, f)
		sample.Equal(t, "R is reduced", slices.ContainsFunc(division.Remainder.Terms(), func(term poly.Term) bool { return reached.Contains(term.Exponents[0]) }), false)
	})
}

func TestExpressionsAndWitnesses(t *testing.T) {
	ctx := t.Context()
	sample.Check(t, func(t *rapid.T) {
		a := drawAlgebra(ctx, t)
		canonical := sample.Must(a.Basis(ctx))
		field := canonical[0].Field()
		f := sample.Polynomial(t, field, 0, 14)
		remainder := sample.Must(a.Remainder(ctx, f))
		sample.Equal(t, "remainder", sample.Must(basis.Divide(ctx, f, canonical)).Remainder, remainder)
		sample.Equal(t, "expression in A", sample.Must(a.Express(ctx, f.Sub(remainder))).Substitute(a.Generators()...), f.Sub(remainder))
		_, err := a.Express(ctx, f)
		sample.Equal(t, "refused", errors.Is(err, basis.ErrNotMember), !remainder.IsZero())

		m := sample.Must(a.Module(ctx, sample.Polynomials(t, field, 1, 2, 0, 6)...))
		member := f.Sub(sample.Must(m.Remainder(ctx, f)))
		sample.Equal(t, "expression in M", m.Combine(sample.Must(m.Express(ctx, member))), member)
		degree := a.Semigroup().Least(f.Degree())
		sample.Equal(t, "witness in A", sample.Must(a.Witness(ctx, degree)).Substitute(a.Generators()...).Degree(), degree)
		degree = m.Degrees().Least(f.Degree())
		sample.Equal(t, "witness in M", m.Combine(sample.Must(m.Witness(ctx, degree))).Degree(), degree)
	})
}

func TestTheIndexOfAComposition(t *testing.T) {
	sample.Check(t, func(r *rapid.T) {
		a := drawAlgebra(t.Context(), r)
		inner, curve := sample.Polynomial(r, a.Generators()[0].Field(), 2, 4), a.Generators()
		for i, f := range curve {
			curve[i] = f.Compose(inner)
		}
		_, err := basis.NewAlgebra(t.Context(), curve...)
		if improper, ok := errors.AsType[*basis.ImproperError](err); !ok || improper.Index != inner.Degree() {
			r.Fatalf("got %v, want the index %d", err, inner.Degree())
		}
	})
}

// The paper's division leaves a final constant in the remainder.
func TestAConstantReducesWhenZeroIsADegree(t *testing.T) {
	division := sample.Must(basis.DivideModule(t.Context(), sample.Read("t^3+5")[0], sample.Read("t^3, t^4"), sample.Read("1")))
	sample.Equal(t, "remainder", division.Remainder.String(), "0")
}
