package curve

import (
	"context"

	"example.com/lacuna/core/internal/bivariate"
	"example.com/lacuna/core/poly"
)

// Equation returns the irreducible f(x, y) with f(x(t), y(t)) = 0, monic in y.
// For a vertical line, which has no y, it is monic in x.
func (c *Plane) Equation(ctx context.Context) (poly.Multi, error) {
	f, err := equation(ctx, c.x, c.y)
	return f.Terms(), err
}

// Equation is [Plane.Equation] for a proper parametrization in characteristic 0, without its
// invariants. It reports false where [NewPlane] does.
func Equation(ctx context.Context, proper []poly.Poly) (poly.Multi, bool, error) {
	at, ok := coordinates(proper)
	if !ok {
		return nil, false, nil
	}
	f, err := equation(ctx, proper[at[0]], proper[at[1]])
	return f.Terms(), err == nil, err
}

// equation returns f(x, y), with 1 as the coefficient of its first term.
func equation(ctx context.Context, x, y poly.Poly) (f bivariate.Poly, err error) {
	switch {
	case y.Degree() < 1:
		return bivariate.Of(y.Neg(), poly.Q.Power(0)), nil
	case x.Degree() < 1:
		return bivariate.Of(poly.Q.Power(1).Sub(x)), nil
	case x.Degree() <= y.Degree():
		f, err = resultant(ctx, x, y)
	default:
		f, err = resultant(ctx, y, x)
		f = f.Transposed()
	}
	if err != nil {
		return nil, err
	}
	return f.Monic(), nil
}

// ApproximateRoots returns gₖ = App(f, dₖ) for k = 1, …, h, as polynomials in the
// prepared coordinates (Y, X), in that order. The degree of gₖ in t is rₖ.
func (c *Plane) ApproximateRoots(ctx context.Context) ([]poly.Multi, error) {
	prepared := c.Prepare()
	f, err := equation(ctx, prepared.Y, prepared.X)
	if err != nil {
		return nil, err
	}
	var roots []poly.Multi
	for _, d := range c.Arrangement().D[:c.H()] {
		root, err := f.ApproximateRoot(ctx, d)
		if err != nil {
			return nil, err
		}
		roots = append(roots, root.Terms())
	}
	return roots, nil
}
