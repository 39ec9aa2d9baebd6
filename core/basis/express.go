package basis

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"example.com/lacuna/core/poly"
)

// ErrNotMember is returned when an expression is asked for a polynomial, or a
// witness for a degree, that the algebra or module does not hold.
var ErrNotMember = errors.New("basis: not a member")

// Express writes f as a polynomial in a's own generators.
func (a *Algebra) Express(ctx context.Context, f poly.Poly) (poly.Multi, error) {
	return only(a.asModule().Express(ctx, f))
}

// Witness returns a polynomial in a's own generators whose value has the given degree.
func (a *Algebra) Witness(ctx context.Context, degree int) (poly.Multi, error) {
	return only(a.asModule().Witness(ctx, degree))
}

func (a *Algebra) asModule() *Module {
	one := []poly.Poly{a.working[0].Field().Power(0)}
	return &Module{algebra: a, given: one, degrees: a.semigroup.Ideal(0), basis: one}
}

func only(cofactors []poly.Multi, err error) (poly.Multi, error) {
	if err != nil {
		return nil, err
	}
	return cofactors[0], nil
}

// Express returns gᵢ with f = Σ gᵢFᵢ, for the module's own generators Fᵢ. Each gᵢ
// is a polynomial in the algebra's own generators.
func (m *Module) Express(ctx context.Context, f poly.Poly) ([]poly.Multi, error) {
	if remainder, err := m.Remainder(ctx, f); err != nil || !remainder.IsZero() {
		return nil, cmp.Or(err, ErrNotMember)
	}
	if f.IsZero() {
		return make([]poly.Multi, len(m.given)), nil
	}
	s, weights, err := m.search(ctx, goal{member: f, degree: -1})
	if err != nil {
		return nil, err
	}
	return m.cofactors(s.products, weights), nil
}

// Witness returns gᵢ, as in [Module.Express], such that Σ gᵢFᵢ has the given
// degree. Products are taken in ascending degree, until a combination has it.
func (m *Module) Witness(ctx context.Context, degree int) ([]poly.Multi, error) {
	if !m.degrees.Contains(degree) {
		return nil, ErrNotMember
	}
	if p, ok := m.singleProduct(degree); ok {
		return m.cofactors([]Product{p}, m.basis[0].Field().Power(0)), nil
	}
	s, weights, err := m.search(ctx, goal{degree: degree})
	if err != nil {
		return nil, err
	}
	return m.cofactors(s.products, weights.Primitive()), nil
}

// singleProduct finds a product of the given degree without any elimination.
func (m *Module) singleProduct(degree int) (Product, bool) {
	monoid := newMonomials(withDegreeAtLeast(1, m.algebra.given)).monoid
	for i, g := range m.given {
		if exponents, ok := monoid.Factor(degree - g.Degree()); ok && !g.IsZero() {
			for position, f := range m.algebra.given {
				if f.Degree() < 1 {
					exponents = slices.Insert(exponents, position, 0)
				}
			}
			return Product{exponents, i}, true
		}
	}
	return Product{}, false
}

// cofactors sorts Σ wᵢ·products[i] by generator, where wᵢ is the coefficient of tⁱ in weights.
func (m *Module) cofactors(products []Product, weights poly.Poly) []poly.Multi {
	cofactors := make([]poly.Multi, len(m.given))
	for _, term := range weights.Terms() {
		p := products[term.Exponents[0]]
		cofactors[p.Generator] = append(cofactors[p.Generator], term.With(p.Exponents...))
	}
	return cofactors
}

// Combine returns Σ gᵢFᵢ as a polynomial in t, for cofactors as in [Module.Express].
func (m *Module) Combine(cofactors []poly.Multi) poly.Poly {
	// Coefficients can be huge. So each meets a finished product of the other
	// variables once, and Horner's rule is kept for the first.
	variables, zero := m.algebra.given, m.basis[0].Field().Zero()
	var byExponent []*running
	for i, g := range cofactors {
		products := map[string]poly.Poly{}
		for _, term := range g {
			exponents := make([]int, len(variables))
			copy(exponents, term.Exponents)
			for len(byExponent) <= exponents[0] {
				byExponent = append(byExponent, newRunning(zero))
			}
			product := timesPowers(m.given[i], variables[1:], exponents[1:], products)
			byExponent[exponents[0]].subtract(term.Coeff(), product)
		}
	}
	total := zero
	for _, negated := range slices.Backward(byExponent) {
		total = total.Mul(variables[0]).Sub(negated.result())
	}
	return total
}
