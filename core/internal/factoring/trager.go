package factoring

import (
	"context"

	"example.com/lacuna/core/internal/newton"
	"example.com/lacuna/core/poly"
)

// factorOverExtension is Trager's algorithm. Once a shift by a multiple of the generator
// makes the norm squarefree, each factor of the norm holds one factor of f.
func factorOverExtension(ctx context.Context, f poly.Poly) (factors []poly.Poly, complete bool, err error) {
	f = f.Monic()
	if f.Degree() == 1 {
		return []poly.Poly{f}, true, nil
	}
	steps, norm, err := squarefreeNorm(ctx, f)
	if err != nil {
		return nil, false, err
	}
	rational, complete, err := Factor(ctx, norm)
	if err != nil {
		return nil, false, err
	}
	for _, g := range rational[:len(rational)-1] {
		factor, err := GCD(ctx, f, shifted(f.Field(), g, -steps))
		if err != nil {
			return nil, false, err
		}
		factors, f = append(factors, factor), f.Quo(factor)
	}
	return append(factors, f), complete, nil
}

// shifted returns f(t + steps·a), for the generator a of k.
func shifted(k poly.Field, f poly.Poly, steps int64) poly.Poly {
	return f.Compose(k.Power(1).Add(k.Generator().Times(k.Int(steps))))
}

// squarefreeNorm returns the least shift of the squarefree f whose norm is squarefree, and that norm.
func squarefreeNorm(ctx context.Context, f poly.Poly) (steps int64, norm poly.Poly, err error) {
	for ; ; steps++ {
		norm, err = Norm(ctx, shifted(f.Field(), f, steps))
		if err != nil {
			return 0, poly.Poly{}, err
		}
		repeated, err := GCD(ctx, norm, norm.Derivative())
		if err != nil || repeated.Degree() == 0 {
			return steps, norm, err
		}
	}
}

// Norm returns the product of the n conjugates of f, over ℚ. That is (−1)ⁿ times the constant
// term of the polynomial whose roots they are, and their power sums are the traces of the powers of f.
func Norm(ctx context.Context, f poly.Poly) (poly.Poly, error) {
	k, n := f.Field(), f.Field().Degree()
	// The traces of 1, a, a², … are the coefficients of m′/m at infinity.
	basic := k.Minimal().Derivative().Shift(n).Quo(k.Minimal())
	identities, power := newton.New(newton.Over(poly.Q), n), k.Power(0)
	for range n {
		if err := ctx.Err(); err != nil {
			return poly.Poly{}, err
		}
		power = power.Mul(f)
		var trace poly.Poly
		for j, component := range power.Components() {
			trace = trace.Add(component.Times(basic.Coeff(n - 1 - j)))
		}
		identities.Add(trace)
	}
	norm := identities.Coefficients()[0]
	if n%2 == 1 {
		return norm.Neg(), nil
	}
	return norm, nil
}
