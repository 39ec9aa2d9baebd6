package basis

import (
	"context"
	"errors"
	"slices"

	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// ErrEmpty is returned for an algebra whose generators are all constant, and
// for a module whose generators are all zero.
var ErrEmpty = errors.New("basis: the generators span nothing")

// Algebra is a subalgebra of K[t] whose degrees form a numerical semigroup.
type Algebra struct {
	engine    engine
	given     []poly.Poly
	semigroup semigroup.Semigroup
	sequence  []int
	// working generates the algebra in low degrees, for the table algorithm.
	working []poly.Poly
	// minimal has one element for each minimal generator of the semigroup.
	minimal   []poly.Poly
	monomials *monomials
	canonical []poly.Poly
}

// NewAlgebra returns K[generators], ignoring constants. If the index is above
// 1, the error is an [*ImproperError].
func NewAlgebra(ctx context.Context, generators ...poly.Poly) (*Algebra, error) {
	return standardEngine().algebra(ctx, generators)
}

func (e engine) algebra(ctx context.Context, generators []poly.Poly) (*Algebra, error) {
	working := mapped(byDegree(withDegreeAtLeast(1, generators)), normalized)
	if len(working) == 0 {
		return nil, ErrEmpty
	}
	a := &Algebra{engine: e, given: slices.Clone(generators), working: working}
	elements, err := a.span(ctx)
	if err != nil {
		return nil, err
	}
	degrees := slices.DeleteFunc(slices.Clone(elements.degrees), func(d int) bool { return d < 1 })
	degrees = append(degrees, working[0].Degree())
	if index := semigroup.GCD(degrees...); index > 1 {
		return nil, improperFromTable(ctx, generators, working[0], elements, index)
	}
	if a.semigroup, err = semigroup.New(degrees...); err != nil {
		return nil, err
	}
	for _, degree := range a.semigroup.Generators() {
		if degree == a.working[0].Degree() {
			a.minimal = append(a.minimal, a.working[0])
		} else {
			a.minimal = append(a.minimal, elements.element(degree))
		}
	}
	a.monomials = cheapMonomials(a.minimal)
	if a.minimal[len(a.minimal)-1].Degree() <= a.working[len(a.working)-1].Degree() {
		a.working, err = a.Basis(ctx)
	}
	return a, err
}

// span returns elements whose degrees, with that of a.working[0], generate Γ.
func (a *Algebra) span(ctx context.Context) (echelon, error) {
	field := a.working[0].Field()
	coprime := semigroup.GCD(poly.Degrees(a.working)...) == 1
	if field.Characteristic() == 0 {
		if err := improperOverQ(ctx, a.given); err != nil {
			return echelon{}, err
		}
	}
	switch {
	case field.Characteristic() == 0 && len(a.working) <= 2:
		keys, err := keyPolynomials(ctx, a.working[0], a.working[len(a.working)-1])
		a.sequence, a.working = poly.Degrees(keys), keys[:min(len(keys), 2)]
		return listed(keys), err
	case coprime && (len(a.working) <= 2 || allMonomials(a.working)):
		return listed(a.working), nil
	}
	question := problem{algebra: a.working, generators: []poly.Poly{field.Power(0)}}
	if field.Characteristic() == 0 {
		var err error
		if question.coprime, err = coprimeElements(ctx, a.working); err != nil {
			return echelon{}, err
		}
	}
	return a.engine.solve(ctx, question)
}

// Generators returns the polynomials that the algebra was made from.
func (a *Algebra) Generators() []poly.Poly { return slices.Clone(a.given) }

// Semigroup returns Γ = d(A).
func (a *Algebra) Semigroup() semigroup.Semigroup { return a.semigroup }

// Sequence returns the Abhyankar–Moh sequence (r₀, …, r_h), with r₀ < r₁ and r₀
// no divisor of r₁. It is nil over 𝔽_p, and for more than two nonconstant generators.
func (a *Algebra) Sequence() []int { return slices.Clone(a.sequence) }

// Basis returns the canonical basis. It can cost far more than the semigroup,
// so it is computed on the first call.
func (a *Algebra) Basis(ctx context.Context) (basis []poly.Poly, err error) {
	if a.canonical == nil {
		a.canonical, err = reducer(a.monomials.ofDegree).tails(ctx, a.minimal)
	}
	return slices.Clone(a.canonical), err
}

// Remainder returns the unique r with f − r in the algebra and all terms of r
// at gaps. It is zero exactly when f lies in the algebra.
func (a *Algebra) Remainder(ctx context.Context, f poly.Poly) (poly.Poly, error) {
	return reducer(a.monomials.ofDegree).below(ctx, f, f.Degree()+1)
}
