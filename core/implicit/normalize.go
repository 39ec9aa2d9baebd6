package implicit

import (
	"context"
	"errors"

	"example.com/lacuna/core/internal/lifting"
	"example.com/lacuna/core/poly"
)

// MaxMilnor is the largest μ for which the integral closure is built. The memory
// grows with its square, and the time with its cube.
const MaxMilnor = 2000

// ErrField is returned for a singular curve over a number field in which too few
// primes split. That takes a degree of 8 or more.
var ErrField = lifting.ErrRarelySplit

// ErrTooLarge is returned by [Curve.Normalize] past [MaxMilnor], unless the curve is
// smooth, a binomial, or nodal and of positive genus.
var ErrTooLarge = errors.New("implicit: the Milnor number is too large for the genus")

// Normalization describes the smooth model of a curve.
type Normalization struct {
	// Genus is the geometric genus.
	Genus int
	// Curve is nil unless that is 0. Then it holds a proper parametrization
	// x(t), y(t) with small coefficients, which has been checked in the equation.
	Curve []poly.Poly
}

// Normalize finds the integral closure of A, whose gaps number the genus. It works modulo
// primes, and proves the result over K.
func (c *Curve) Normalize(ctx context.Context) (_ Normalization, err error) {
	if c.normal != nil {
		return *c.normal, nil
	}
	var result Normalization
	switch {
	case c.sequence[0] == 1:
		result.Curve = smaller(ctx, c.field, c.typedPoint(poly.Q.Power(1), poly.Q.Zero()))
	case c.isBinomial():
		result.Curve = smaller(ctx, c.field, c.typedPoint(binomial(c.sequence[0], c.sequence[1], c.f[0].LeadCoeff().Neg())))
	default:
		result, err = c.liftClosure(ctx)
	}
	if err == nil {
		err = ctx.Err()
	}
	if err != nil {
		return Normalization{}, err
	}
	c.normal = &result
	return result, nil
}

// binomial parametrizes yᵐ = c·xⁿ by (cᵃ·tᵐ, cᵇ·tⁿ), where bm − an = 1.
func binomial(m, n int, c poly.Number) (x, y poly.Poly) {
	a := 0
	for (a*n+1)%m != 0 {
		a++
	}
	return poly.Q.Power(m).Times(c.Pow(a)), poly.Q.Power(n).Times(c.Pow((a*n + 1) / m))
}
