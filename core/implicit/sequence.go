package implicit

import (
	"context"
	"slices"

	"example.com/lacuna/core/curve"
	"example.com/lacuna/core/internal/bivariate"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// Parametrized returns x(t) and y(t) for a sequence that has passed
// [semigroup.CheckSequence]: a power of t, and the sum of the powers at which the
// expansion at infinity lowers the gcd. It returns nil if one of those is negative,
// though another polynomial curve may still have the sequence.
func Parametrized(r []int) []poly.Poly {
	if len(r) == 1 {
		return []poly.Poly{poly.Q.Power(1), poly.Q.Zero()}
	}
	ordered := slices.Clone(r)
	slices.Sort(ordered[:2])
	exponent := ordered[1]
	xy := []poly.Poly{poly.Q.Power(ordered[0]), poly.Q.Power(exponent)}
	for k := 2; k < len(r); k++ {
		e := semigroup.GCD(ordered[:k-1]...) / semigroup.GCD(ordered[:k]...)
		if exponent -= e*ordered[k-1] - ordered[k]; exponent < 0 {
			return nil
		}
		xy[1] = xy[1].Add(poly.Q.Power(exponent))
	}
	if r[0] > r[1] {
		slices.Reverse(xy)
	}
	return xy
}

// OfSequence returns the equation of a curve with the given Abhyankar–Moh sequence,
// on which x and y have the degrees r₀ and r₁. These may come in either order.
// For any other list, the error is a [*semigroup.SequenceError].
//
// It is the curve of [Parametrized] where there is one. Otherwise, from g₀ = x and g₁ = y,
// each g_{k+1} is gₖ^eₖ minus the standard monomial of that degree in the earlier
// ones, and the last is the equation.
func OfSequence(ctx context.Context, r []int) (poly.Multi, error) {
	if err := semigroup.CheckSequence(r...); err != nil {
		return nil, err
	}
	if parametrization := Parametrized(r); parametrization != nil {
		f, _, err := curve.Equation(ctx, parametrization)
		return f, err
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
