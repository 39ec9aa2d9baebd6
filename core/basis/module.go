package basis

import (
	"context"
	"errors"
	"slices"

	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// ErrCharacteristic is returned when differentials are asked for over 𝔽_p.
var ErrCharacteristic = errors.New("basis: differentials need characteristic 0")

// Module is a nonzero submodule of K[t] over an [Algebra].
type Module struct {
	algebra *Algebra
	given   []poly.Poly
	degrees semigroup.Ideal
	basis   []poly.Poly
}

// Module returns the module over a with the given generators, ignoring zeros.
func (a *Algebra) Module(ctx context.Context, generators ...poly.Poly) (*Module, error) {
	return a.module(ctx, slices.Clone(generators), problem{generators: withDegreeAtLeast(0, generators)})
}

// Differentials returns the module Ω = Σ fᵢ′·A of Kähler differentials, whose
// generators are the derivatives of a's.
func (a *Algebra) Differentials(ctx context.Context) (*Module, error) {
	if a.working[0].Field().Characteristic() != 0 {
		return nil, ErrCharacteristic
	}
	return a.module(ctx, mapped(a.given, poly.Poly.Derivative), problem{generators: mapped(a.working, poly.Poly.Derivative), isDifferentials: true})
}

// module computes with the problem's generators, which must span the same module as given.
func (a *Algebra) module(ctx context.Context, given []poly.Poly, q problem) (*Module, error) {
	q.algebra, q.coprime = a.working, a.minimal
	working := q.generators
	if len(working) == 0 {
		return nil, ErrEmpty
	}
	elements, err := listed(working), error(nil)
	// One generator, or monomials throughout, leave nothing to cancel.
	if len(working) > 1 && !allMonomials(slices.Concat(working, a.working)) {
		elements, err = a.engine.solve(ctx, q)
	}
	if err != nil {
		return nil, err
	}
	m := &Module{algebra: a, given: given, degrees: a.semigroup.Ideal(elements.degrees...)}
	var minimal []poly.Poly
	for _, degree := range m.degrees.Generators() {
		minimal = append(minimal, elements.element(degree))
	}
	if m.basis, err = a.monomials.multiples(minimal).tails(ctx, minimal); err != nil {
		return nil, err
	}
	return m, nil
}

// Generators returns the polynomials that the module was made from.
func (m *Module) Generators() []poly.Poly { return slices.Clone(m.given) }

// Degrees returns d(M).
func (m *Module) Degrees() semigroup.Ideal { return m.degrees }

// Expected returns the ideal that the degrees of the generators generate. For Ω
// this can be less than the exact degrees.
func (m *Module) Expected() semigroup.Ideal {
	return m.algebra.semigroup.Ideal(poly.Degrees(withDegreeAtLeast(0, m.given))...)
}

// Basis returns the canonical basis.
func (m *Module) Basis() []poly.Poly { return slices.Clone(m.basis) }

// Remainder returns the unique r with f − r in the module and no term of r in
// d(M). It is zero exactly when f lies in the module.
func (m *Module) Remainder(ctx context.Context, f poly.Poly) (poly.Poly, error) {
	return m.algebra.monomials.multiples(m.basis).below(ctx, f, f.Degree()+1)
}
