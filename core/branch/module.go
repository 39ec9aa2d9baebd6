package branch

import (
	"context"
	"slices"

	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// Module is a nonzero submodule of K[[t]] over an [Algebra].
type Module struct {
	algebra   *Algebra
	problem   problem
	orders    semigroup.Ideal
	echelon   echelon
	canonical []poly.Poly
}

// Module returns the module over a with the given generators, ignoring zeros. If all
// are zero, the error is [basis.ErrEmpty].
func (a *Algebra) Module(ctx context.Context, generators ...poly.Poly) (*Module, error) {
	m, err := a.module(ctx, withPrecision(generators, nil))
	return m, explainOrders(ctx, err, a.factors, generators)
}

// Differentials returns the module Ω = Σ fᵢ′·A, whose generators are the derivatives
// of a's. Over 𝔽_p the error is [basis.ErrCharacteristic].
func (a *Algebra) Differentials(ctx context.Context) (*Module, error) {
	if a.factors[0].Field().Characteristic() != 0 {
		return nil, basis.ErrCharacteristic
	}
	m, err := a.differentials(ctx)
	return m, explainOrders(ctx, err, a.factors, nil)
}

func (a *Algebra) differentials(ctx context.Context) (*Module, error) {
	derivatives := make([]given, len(a.factors))
	for i, f := range a.factors {
		if derivatives[i] = (given{f.Derivative(), f.known}); isTruncated(f) {
			derivatives[i].known--
		}
	}
	return a.module(ctx, derivatives, a.semigroup.Exact().Generators()...)
}

// module is told some orders that occur. A factor that is only O(tⁿ) lies in the algebra
// of the others, or Γ would not be known. So it adds nothing, and nor does its derivative.
func (a *Algebra) module(ctx context.Context, generators []given, occurring ...int) (*Module, error) {
	own := ordersOf(generators)
	if len(own) == 0 {
		return nil, basis.ErrEmpty
	}
	q := problem{a.factors, generators, unbounded}.holding()
	orders := &foundInModule{a.semigroup.Ideal(slices.Concat(own, occurring)...)}
	if len(own) > 1 {
		if err := q.solve(ctx, orders); err != nil {
			return nil, err
		}
	}
	return &Module{algebra: a, problem: q, orders: orders.Ideal}, nil
}

// Generators returns the polynomials that the module was made from.
func (m *Module) Generators() []poly.Poly { return polynomials(m.problem.generators) }

// Orders returns the orders of the module's elements.
func (m *Module) Orders() semigroup.Ideal { return m.orders }

// Expected returns the ideal that the orders of the generators generate.
func (m *Module) Expected() semigroup.Ideal {
	return m.algebra.semigroup.Ideal(ordersOf(m.problem.generators)...)
}

// NonExact returns the orders of a module of differentials that no derivative has.
func (m *Module) NonExact() []int { return m.orders.Minus(m.algebra.semigroup.Exact()) }

// Basis returns the canonical basis. It can cost far more than the orders, so it
// is computed on the first call.
func (m *Module) Basis(ctx context.Context) ([]poly.Poly, error) {
	return m.basis(ctx, m.orders.Generators())
}

func (m *Module) basis(ctx context.Context, orders []int) ([]poly.Poly, error) {
	for _, order := range orders[len(m.canonical):] {
		element, err := m.element(ctx, order)
		if err != nil {
			return nil, explainTerms(err, "The canonical basis", m.algebra.semigroup.Conductor())
		}
		m.canonical = append(m.canonical, element)
	}
	return slices.Clone(m.canonical), nil
}

func (m *Module) element(ctx context.Context, order int) (poly.Poly, error) {
	if order >= m.orders.Conductor() || m.problem.isMonomial() {
		return m.problem.field().Power(order), nil
	}
	if err := m.prepare(ctx); err != nil {
		return poly.Poly{}, err
	}
	return m.echelon.element(ctx, order)
}

func (m *Module) prepare(ctx context.Context) (err error) {
	if m.echelon == nil {
		m.echelon, err = m.problem.echelon(ctx, m.orders)
	}
	return err
}

// Remainder returns the unique r with f − r in the module and no term of r at one
// of its orders. It is zero exactly when f lies in the module.
func (m *Module) Remainder(ctx context.Context, f poly.Poly) (remainder poly.Poly, err error) {
	if f.Field().Degree() > m.problem.field().Degree() {
		m = &Module{algebra: m.algebra, problem: m.problem.holding(f), orders: m.orders}
	}
	if err = m.prepare(ctx); err == nil {
		remainder, err = m.echelon.remainder(ctx, f)
	}
	return remainder, explainTerms(err, "The remainder", m.algebra.semigroup.Conductor())
}
