package core_test

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"example.com/lacuna/core"
	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/branch"
	"example.com/lacuna/core/curve"
	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/poly"
)

// allBases returns those of A, Ω and a module, for degrees and then for orders, after
// some remainders. It returns the inner polynomial of an improper curve instead.
func allBases(ctx context.Context, generators, module []poly.Poly) []poly.Poly {
	a, err := basis.NewAlgebra(ctx, generators...)
	if improper, ok := errors.AsType[*basis.ImproperError](err); ok {
		return []poly.Poly{improper.Inner}
	}
	local := sample.Must(branch.NewAlgebra(ctx, generators...))
	m, last := sample.Must(sample.Must(a, err).Module(ctx, module...)), module[len(module)-1]
	others := []poly.Poly{
		sample.Must(a.Remainder(ctx, last)), sample.Must(local.Remainder(ctx, last)), m.Combine(sample.Must(m.Express(ctx, m.Basis()[0]))),
	}
	return slices.Concat(others,
		sample.Must(a.Basis(ctx)), sample.Must(a.Differentials(ctx)).Basis(), m.Basis(),
		sample.Must(local.Basis(ctx)), sample.Must(sample.Must(local.Differentials(ctx)).Basis(ctx)), sample.Must(sample.Must(local.Module(ctx, module...)).Basis(ctx)))
}

func TestConjugateCurvesAgree(t *testing.T) {
	var images []poly.Poly // of the generator, each under an automorphism
	for _, c := range [][2]string{{"a^2-2", "-t"}, {"2a^2+a+1", "-1/2-t"}, {"a^3-3a+1", "t^2-2"}, {"a^4+1", "t^3"}} {
		images = append(images, sample.Extension(c[0]).Unflatten(sample.Read(c[1])[0]))
	}
	sample.Check(t, func(r *rapid.T) {
		image := images[rapid.IntRange(0, len(images)-1).Draw(r, "field")]
		k := image.Field()
		conjugates := func(polynomials []poly.Poly) (all []poly.Poly) {
			for _, f := range polynomials {
				conjugate := k.Zero()
				for j, component := range k.Embed(f).Components() {
					conjugate = conjugate.Add(component.Mul(image.Pow(j)))
				}
				all = append(all, conjugate)
			}
			return all
		}
		generators, module := sample.Algebraics(r, k, 2, 3, 0, 3), sample.Algebraics(r, k, 1, 2, 0, 4)
		for i, f := range generators {
			generators[i] = f.Shift(rapid.IntRange(2, 4).Draw(r, "order"))
		}
		sample.Equal(r, "bases", allBases(t.Context(), conjugates(generators), conjugates(module)), conjugates(allBases(t.Context(), generators, module)))
	})
}

// The curve over ℚ is computed without any number field, so it checks the other.
func TestAnIrrationalChangeOfCoordinatesKeepsTheInvariants(t *testing.T) {
	sample.Check(t, func(r *rapid.T) {
		k := sample.NumberField(r)
		rational, unit := sample.Polynomials(r, poly.Q, 2, 3, 0, 3), sample.Algebraic(r, k, 0, 0)
		var moved []poly.Poly
		for i, f := range rational {
			rational[i] = f.Shift(rapid.IntRange(2, 4).Draw(r, "order"))
			moved = append(moved, rational[i].Compose(k.Power(1).Sub(k.Generator())).Mul(unit).Add(k.Generator()))
		}
		describe := func(request core.Request) string {
			report := sample.Must(core.Analyze(t.Context(), request))
			if report.Index > 1 {
				return fmt.Sprint(report.Index, report.Branch.Index)
			}
			return fmt.Sprint(report.Semigroup, report.Differentials.NonExact, report.Plane, report.Branch.Semigroup, report.Branch.Differentials.NonExact, report.Branch.Plane)
		}
		request := core.Request{Curve: poly.Strings(moved), Extension: k.Minimal().Terms().Format("a"), At: "a"}
		sample.Equal(r, "invariants", describe(request), describe(core.Request{Curve: poly.Strings(rational), At: "0"}))
	})
}

func TestWhatIsFoundOverANumberFieldHolds(t *testing.T) {
	ctx := t.Context()
	sample.Check(t, func(r *rapid.T) {
		k := sample.NumberField(r)
		xy, f := sample.Algebraics(r, k, 2, 2, 2, 6-k.Degree()/3), sample.Algebraic(r, k, 0, 9)
		a, err := basis.NewAlgebra(ctx, xy...)
		if improper, ok := errors.AsType[*basis.ImproperError](err); ok {
			sample.Equal(r, "composition", improper.Proper[1].Compose(improper.Inner), xy[1])
			return
		}
		omega, canonical := sample.Must(a.Differentials(ctx)), sample.Must(a.Basis(ctx))
		division := sample.Must(basis.Divide(ctx, f, canonical))
		sample.Equal(r, "division", division.Quotients[0].Substitute(canonical...).Add(division.Remainder), f)
		member := f.Sub(sample.Must(a.Remainder(ctx, f)))
		sample.Equal(r, "expression", sample.Must(a.Express(ctx, member)).Substitute(xy...), member)
		for _, degree := range omega.Degrees().Generators() {
			sample.Equal(r, "witness", omega.Combine(sample.Must(omega.Witness(ctx, degree))).Degree(), degree)
		}
		steps := sample.Must(basis.CompleteModule(ctx, canonical, omega.Generators(), func(basis.Step) error { return nil }))
		sample.Equal(r, "the paper's steps", a.Semigroup().Ideal(poly.Degrees(steps)...).Generators(), omega.Degrees().Generators())

		plane, _ := curve.NewPlane(a, omega)
		equation := sample.Must(plane.Equation(ctx))
		sample.Equal(r, "equation", equation.Substitute(xy...), k.Zero())
		sample.Equal(r, "its first term", equation[:1].Format("x", "y"), fmt.Sprint("y^", xy[0].Degree()))
		form := sample.Must(plane.NormalForm(ctx))
		x, y := form.Automorphism()
		sample.Equal(r, "normal form", []poly.Poly{x.Substitute(xy...), y.Substitute(xy...)}, []poly.Poly{form.X, form.Y})
		sample.Equal(r, "W = 0", form.IsQuasiHomogeneous(), plane.Milnor == plane.Tjurina)
		if prepared := plane.Prepare(); plane.Milnor > 0 {
			sample.Equal(r, "exponents", len(sample.Must(plane.Puiseux(ctx, 3)).Exponents), plane.H())
			for i, root := range sample.Must(plane.ApproximateRoots(ctx)) {
				sample.Equal(r, "approximate root", root.Substitute(prepared.Y, prepared.X).Degree(), plane.Sequence[i+1])
			}
		}
	})
}

func TestBranchWitnessesOverANumberField(t *testing.T) {
	b := sample.Must(sample.Must(core.Open(t.Context(), core.Request{Curve: []string{"(t-√2)^4, i(t-√2)^6+(t-√2)^7*t"}, At: "√2"})).Branch(t.Context()))
	a, omega := sample.Must(b.Algebra(t.Context())), sample.Must(b.Differentials(t.Context()))
	sample.Equal(t, "Γ", a.Semigroup().Generators(), []int{4, 6, 13})
	sample.Equal(t, "witness", sample.Must(a.Witness(t.Context(), 13)).Substitute(b.Curve...).Order(), 13)
	for _, order := range omega.Orders().Generators() {
		sample.Equal(t, "witness in Ω", omega.Combine(sample.Must(omega.Witness(t.Context(), order))).Order(), order)
	}
}

// A caller may leave some polynomials over ℚ.
func TestRationalAndIrrationalPolynomialsMix(t *testing.T) {
	for _, text := range []string{"t^4, t^6+√2t^7, t^2+t^3, t^5", "t^4+i*t^5, t^7, t^2, t^3", "t^3+t^4, t^5, t^2+√2t^3, t^4", "t^4, t^5, t^7+i*t^6, t, t^2", "t^4, t^6, 1, √2t", "t^3+t^4, t^5, t^2, √2t^4+t^2"} {
		whole := sample.Read(text)
		mixed := slices.Clone(whole)
		for i, f := range mixed {
			if f.IsRational() {
				mixed[i] = f.Rational()
			}
		}
		n := len(whole) - 2
		sample.Equal(t, text, allBases(t.Context(), mixed[:n], mixed[n:]), allBases(t.Context(), whole[:n], whole[n:]))
	}
}
