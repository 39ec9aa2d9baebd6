package basis

import (
	"context"

	"example.com/lacuna/core/internal/progress"
	"example.com/lacuna/core/poly"
)

// reducer returns an element of the given degree from some space, if it has one.
type reducer func(degree int) (poly.Poly, bool)

// below removes from f every term of degree under top that the space can reach.
func (element reducer) below(ctx context.Context, f poly.Poly, top int) (poly.Poly, error) {
	rest := newRunning(f)
	for d := top - 1; d >= 0; d-- {
		if !rest.has(d) {
			continue
		}
		if err := progress.Report(ctx, "reducing the basis", top-d, top); err != nil {
			return poly.Poly{}, err
		}
		if g, ok := element(d); ok {
			rest.cancel(g)
		}
	}
	return rest.result(), nil
}

// leading removes leading terms from f for as long as the space can reach them.
func (element reducer) leading(ctx context.Context, f poly.Poly) (poly.Poly, error) {
	rest, top := newRunning(f), f.Degree()
	for d := top; d >= 0; d-- {
		if !rest.has(d) {
			continue
		}
		if err := progress.Report(ctx, "cancelling leading terms", top-d, top); err != nil {
			return poly.Poly{}, err
		}
		g, ok := element(d)
		if !ok {
			break
		}
		rest.cancel(g)
	}
	return rest.result(), nil
}

// tails makes the elements of a minimal basis monic and fully reduced.
func (element reducer) tails(ctx context.Context, minimal []poly.Poly) ([]poly.Poly, error) {
	reduced := make([]poly.Poly, len(minimal))
	for i, f := range minimal {
		var err error
		if reduced[i], err = element.below(ctx, f.Monic(), f.Degree()); err != nil {
			return nil, err
		}
	}
	return reduced, nil
}

// multiples is the reducer of the products of a monomial and one of the generators.
func (m *monomials) multiples(generators []poly.Poly) reducer {
	return func(degree int) (poly.Poly, bool) {
		for i := len(generators) - 1; i >= 0; i-- {
			if g, ok := m.ofDegree(degree - generators[i].Degree()); ok {
				return g.Mul(generators[i]), true
			}
		}
		return poly.Poly{}, false
	}
}
