package fractional

import (
	"context"

	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// Operation combines two modules over one ring.
type Operation int

// The operations, each with what it does to degrees.
const (
	Sum          Operation = iota // d(M + N) ⊇ d(M) ∪ d(N)
	Product                       // d(M·N) ⊇ d(M) + d(N)
	Intersection                  // d(M ∩ N) ⊆ d(M) ∩ d(N)
	Colon                         // d(M : N) ⊆ d(M) − d(N)
)

// Predict returns the right side of the operation's inclusion.
func (op Operation) Predict(i, j semigroup.Ideal) semigroup.Ideal {
	switch op {
	case Sum:
		return i.Union(j)
	case Product:
		return i.Sum(j)
	case Intersection:
		return i.Intersection(j)
	default:
		return i.Difference(j)
	}
}

// Apply returns the module that the operation makes of m and n. The last two cases are (3).
func (op Operation) Apply(ctx context.Context, m, n *Module) (*Module, error) {
	r := m.ring
	switch {
	case op == Sum:
		return combine(ctx, r.sum, m.elements, n.elements, r.module)
	case op == Product:
		return combine(ctx, r.product, m.elements, n.elements, r.module)
	case op == Intersection:
		return combine(ctx, r.sum, m.dualElements, n.dualElements, r.moduleWithDual)
	case n.own != nil && n.own.primitive == r.whole:
		// M : fA = (1/f)·M needs no dual.
		return Product.Apply(ctx, m, r.module(scaled{n.own.factor.inverse(), r.whole}))
	default:
		return combine(ctx, r.product, m.dualElements, n.elements, r.moduleWithDual)
	}
}

// operand finds the elements of a module, or of its dual.
type operand func(context.Context) (scaled, error)

// combine returns finish(operation(left, right)).
func combine(ctx context.Context, operation func(context.Context, scaled, scaled) (scaled, error), left, right operand, finish func(scaled) *Module) (*Module, error) {
	a, err := left(ctx)
	if err != nil {
		return nil, err
	}
	b, err := right(ctx)
	if err != nil {
		return nil, err
	}
	result, err := operation(ctx, a, b)
	if err != nil {
		return nil, err
	}
	return finish(result), nil
}

// sum returns f·M + g·N. With f/g = p/q in lowest terms, that is (f/p)·(p·M + q·N), and
// the elements of p·M + q·N have no common factor.
func (r *Ring) sum(ctx context.Context, a, b scaled) (scaled, error) {
	ratio, err := r.times(ctx, a.factor, b.factor.inverse())
	if err != nil {
		return scaled{}, err
	}
	factor, err := r.quotient(ctx, a.factor.numerator, a.factor.denominator.Mul(ratio.numerator))
	if err != nil {
		return scaled{}, err
	}
	n, err := r.span(ctx, append(multiples(ratio.numerator, a.basis), multiples(ratio.denominator, b.basis)...))
	return scaled{factor, n}, err
}

// product returns f·M·g·N. As K[t]·M·N = K[t], the elements of M·N have no common factor.
func (r *Ring) product(ctx context.Context, a, b scaled) (scaled, error) {
	factor, err := r.times(ctx, a.factor, b.factor)
	switch {
	case err != nil:
		return scaled{}, err
	case a.primitive == r.whole || b.isEverything():
		return scaled{factor, b.primitive}, nil
	case b.primitive == r.whole || a.isEverything():
		return scaled{factor, a.primitive}, nil
	}
	var generators []poly.Poly
	for _, f := range a.basis {
		if err := ctx.Err(); err != nil {
			return scaled{}, err
		}
		generators = append(generators, multiples(f, b.basis)...)
	}
	n, err := r.span(ctx, generators)
	return scaled{factor, n}, err
}

// isEverything reports whether N = K[t].
func (n *primitive) isEverything() bool { return n.degrees.Colength() == 0 }

func multiples(f poly.Poly, polynomials []poly.Poly) []poly.Poly {
	products := make([]poly.Poly, len(polynomials))
	for i, g := range polynomials {
		products[i] = f.Mul(g)
	}
	return products
}
