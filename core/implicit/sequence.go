package implicit

import (
	"context"

	"example.com/lacuna/core/internal/bivariate"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// OfSequence returns the equation of a curve with the given Abhyankar–Moh sequence,
// on which x and y have the degrees r₀ and r₁. These may come in either order.
// For any other list, the error is a [*semigroup.SequenceError].
//
// From g₀ = x and g₁ = y, each g_{k+1} is gₖ^eₖ minus the standard monomial of that
// degree in the earlier ones. The last is the equation.
func OfSequence(ctx context.Context, r []int) (poly.Multi, error) {
	if err := semigroup.CheckSequence(r...); err != nil {
		return nil, err
	}
	arrangement, err := semigroup.Arrange(r...)
	if err != nil {
		return nil, err
	}
	roots := []bivariate.Poly{bivariate.X(), bivariate.Y()}
	for k, e := range arrangement.E {
		monomial := bivariate.Of(poly.Q.Power(0))
		for i, exponent := range arrangement.Standard(e * r[k+1])[:k+1] {
			power, err := roots[i].Pow(ctx, exponent)
			if err != nil {
				return nil, err
			}
			if monomial, err = monomial.Mul(ctx, power); err != nil {
				return nil, err
			}
		}
		power, err := roots[k+1].Pow(ctx, e)
		if err != nil {
			return nil, err
		}
		roots = append(roots, power.Sub(monomial))
	}
	return roots[len(roots)-1].Terms(), nil
}
