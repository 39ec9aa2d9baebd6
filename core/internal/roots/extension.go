package roots

import (
	"context"
	"math/big"

	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/poly"
)

// gcdOverExtension is [GCD] for nonzero polynomials over one number field.
func gcdOverExtension(f, g poly.Poly) poly.Poly {
	k, pair := f.Field(), []poly.Poly{f, g}
	if f.IsRational() && g.IsRational() {
		return k.Embed(GCD(f.Rational(), g.Rational()))
	}
	length := 0
	for at := range modular.Places(k) {
		if images, ok := at.Images(pair); ok {
			length = len(at.GCD(images[0], images[1]))
			break
		}
	}
	switch {
	case length == 1:
		return k.Power(0)
	case length == f.Degree()+1 && divides(f, g):
		return f.Monic()
	case length == g.Degree()+1 && divides(g, f):
		return g.Monic()
	}
	var lift modular.Lift
	for p := range modular.Primes() {
		image := gcdModulo(p, pair)
		switch {
		case image == nil || image.Degree() >= length:
			continue
		case image.Degree()+1 < length:
			lift, length = modular.Lift{}, image.Degree()+1
		}
		lift.Add(p, image.Flat)
		if lifted, ok, _ := lift.Rationals(context.Background(), 12); ok { // only a context could make it fail
			candidate := k.Unflatten(poly.Q.Fraction(lifted.Numerators(0, len(image.Flat)), lifted.Denominator))
			if divides(candidate, f) && divides(candidate, g) {
				return candidate
			}
		}
	}
	panic("unreachable: the primes do not end")
}

func gcdModulo(p modular.Prime, pair []poly.Poly) *modular.RingPoly {
	if ring, ok := p.Ring(pair[0].Field()); ok {
		if images, ok := ring.Monics(pair); ok {
			if image := ring.GCD(images[0], images[1]); ring.Err() == nil {
				return image
			}
		}
	}
	return nil
}

// Norm returns the product of the conjugates of f, over ℚ. Newton's identities give it
// from the traces of the powers of f.
func Norm(ctx context.Context, f poly.Poly) (poly.Poly, error) {
	k, n := f.Field(), f.Field().Degree()
	// The traces of 1, a, a², … are the coefficients of m′/m at infinity.
	basic := k.Minimal().Derivative().Shift(n).Quo(k.Minimal())
	power, traces, symmetric := k.Power(0), []poly.Poly{}, []poly.Poly{poly.Q.Power(0)}
	for i := 1; i <= n; i++ {
		if err := ctx.Err(); err != nil {
			return poly.Poly{}, err
		}
		var trace, next poly.Poly
		power = power.Mul(f)
		for j, component := range power.Components() {
			trace = trace.AddScaled(basic.Coefficient(n-1-j), component)
		}
		traces = append(traces, trace)
		for j, trace := range traces {
			next = next.AddScaled(big.NewRat(int64(1-j%2*2), int64(i)), trace.Mul(symmetric[i-1-j]))
		}
		symmetric = append(symmetric, next)
	}
	return symmetric[n], nil
}
