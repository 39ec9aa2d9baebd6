package fractional

import (
	"context"

	"example.com/lacuna/core/internal/factoring"
	"example.com/lacuna/core/poly"
)

// fraction is a nonzero element of K(t), in lowest terms. A constant factor does not matter.
type fraction struct{ numerator, denominator poly.Poly }

func (r *Ring) one() fraction { return fraction{r.field.Power(0), r.field.Power(0)} }

func (f fraction) degree() int { return f.numerator.Degree() - f.denominator.Degree() }

func (f fraction) inverse() fraction { return fraction{f.denominator, f.numerator} }

// times returns f·g.
func (r *Ring) times(ctx context.Context, f, g fraction) (fraction, error) {
	return r.quotient(ctx, f.numerator.Mul(g.numerator), f.denominator.Mul(g.denominator))
}

// quotient returns p/q.
func (r *Ring) quotient(ctx context.Context, p, q poly.Poly) (fraction, error) {
	if isTooLarge(p) || isTooLarge(q) {
		return fraction{}, ErrSize
	}
	_, rest, err := r.splitGCD(ctx, p, q)
	if err != nil {
		return fraction{}, err
	}
	return fraction{rest[0], rest[1]}, nil
}

// splitGCD returns the greatest common divisor of nonzero polynomials, and each of them divided by it.
func (r *Ring) splitGCD(ctx context.Context, polynomials ...poly.Poly) (common poly.Poly, rest []poly.Poly, err error) {
	common = r.field.Embed(polynomials[0]).Monic()
	for _, f := range polynomials[1:] {
		if common.Degree() == 0 {
			break
		}
		if common, err = factoring.GCD(ctx, common, r.field.Embed(f)); err != nil {
			return poly.Poly{}, nil, err
		}
	}
	for _, f := range polynomials {
		rest = append(rest, f.Quo(common))
	}
	return common, rest, ctx.Err()
}
