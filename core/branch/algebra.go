package branch

import (
	"context"

	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// Algebra is a complete subalgebra of K[[t]] whose orders form a numerical semigroup.
type Algebra struct {
	factors   []given
	semigroup semigroup.Semigroup
	// self is the algebra as the module that 1 generates.
	self *Module
}

// NewAlgebra returns K[[generators]], ignoring constant terms. The error is an
// [*ImproperError] if all orders share a factor, and [basis.ErrEmpty] if all
// generators are constant.
func NewAlgebra(ctx context.Context, generators ...poly.Poly) (*Algebra, error) {
	return NewTruncatedAlgebra(ctx, generators, nil)
}

// NewTruncatedAlgebra is [NewAlgebra] for generators[i] + O(t^precision[i]), where a
// precision of 0, or none, means the polynomial itself. Every result of the algebra
// and its modules holds whatever the missing terms are. Where that cannot be
// proved, the error is a [*PrecisionError].
func NewTruncatedAlgebra(ctx context.Context, generators []poly.Poly, precision []int) (*Algebra, error) {
	factors := withPrecision(generators, precision)
	for i, f := range factors {
		factors[i].Poly = f.Sub(f.Truncate(1))
	}
	a, err := newAlgebra(ctx, factors)
	return a, explainOrders(ctx, err, factors, nil)
}

func withPrecision(generators []poly.Poly, precision []int) []given {
	list := make([]given, len(generators))
	for i, f := range generators {
		if list[i] = (given{f, unbounded}); i < len(precision) && precision[i] > 0 {
			list[i] = given{f.Truncate(precision[i]), min(precision[i], unbounded)}
		}
	}
	return list
}

func polynomials(list []given) []poly.Poly {
	plain := make([]poly.Poly, len(list))
	for i, f := range list {
		plain[i] = f.Poly
	}
	return plain
}

func newAlgebra(ctx context.Context, factors []given) (*Algebra, error) {
	if len(factors) == 0 {
		return nil, basis.ErrEmpty
	}
	q := problem{factors, []given{{factors[0].Field().Power(0), unbounded}}, unbounded}.holding()
	orders := &foundInAlgebra{}
	for _, f := range factors {
		if f.IsZero() {
			q.horizon = min(q.horizon, f.known)
		} else {
			orders.add(f.Order())
		}
	}
	if err := requireIndexOne(ctx, q); err != nil {
		return nil, err
	}
	if err := q.solve(ctx, orders); err != nil {
		return nil, err
	}
	gamma, err := semigroup.New(orders.generators...)
	if err != nil {
		return nil, err
	}
	a := &Algebra{factors: factors, semigroup: gamma}
	a.self = &Module{algebra: a, problem: q, orders: gamma.Ideal(0)}
	return a, nil
}

// Generators returns the polynomials that the algebra was made from, without
// constant terms and without terms that an O(tⁿ) covers.
func (a *Algebra) Generators() []poly.Poly { return polynomials(a.factors) }

// Semigroup returns Γ, the orders of the algebra's elements.
func (a *Algebra) Semigroup() semigroup.Semigroup { return a.semigroup }

// Basis returns the canonical basis. It can cost far more than the semigroup,
// so it is computed on the first call.
func (a *Algebra) Basis(ctx context.Context) ([]poly.Poly, error) {
	return a.self.basis(ctx, a.semigroup.Generators())
}

// Remainder returns the unique r with f − r in the algebra and all terms of r
// at gaps. It is zero exactly when f lies in the algebra.
func (a *Algebra) Remainder(ctx context.Context, f poly.Poly) (poly.Poly, error) {
	return a.self.Remainder(ctx, f)
}

// Witness returns a polynomial in [Algebra.Generators] whose value has the given
// order, or [basis.ErrNotMember] for a gap.
func (a *Algebra) Witness(ctx context.Context, order int) (poly.Multi, error) {
	cofactors, err := a.self.Witness(ctx, order)
	if err != nil {
		return nil, err
	}
	return cofactors[0], nil
}
