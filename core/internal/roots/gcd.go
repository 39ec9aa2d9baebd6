// Package roots answers exact questions about the roots of polynomials over ℚ or a number field:
// common ones, repeated ones and real ones.
package roots

import (
	"math/big"
	"slices"

	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/poly"
)

// GCD returns the monic greatest common divisor, which is zero if both are zero.
//
// Modulo a prime that keeps both degrees, the gcd has at least the true degree.
// So a polynomial of that degree that divides both is the answer. It is sought
// among f and g, and then by lifting the images.
func GCD(f, g poly.Poly) poly.Poly {
	if f.IsZero() || g.IsZero() {
		return f.Add(g).Monic()
	}
	if f.Field().IsExtension() {
		return gcdOverExtension(f, f.Field().Embed(g))
	} else if g.Field().IsExtension() {
		return GCD(g, f)
	}
	if p := modular.Prime(f.Field().Characteristic()); p != 0 {
		images, _ := p.Images([]poly.Poly{f, g})
		return modular.Poly(f.Field(), p.GCD(images[0], images[1]))
	}
	pair := []poly.Poly{f.Primitive(), g.Primitive()}
	lead := new(big.Int).GCD(nil, nil, pair[0].Lead().Num(), pair[1].Lead().Num())
	var lift modular.Lift
	length, nextTry := min(f.Degree(), g.Degree())+1, 0
	for p := range modular.Primes() {
		images, ok := p.Images(pair)
		if !ok {
			continue
		}
		image := p.GCD(images[0], images[1])
		switch {
		case len(image) == 1:
			return poly.Q.Power(0)
		case len(image) > length:
			continue
		case len(image) < length:
			lift, length, nextTry = modular.Lift{}, len(image), 0
		}
		if lift.Len() == 0 {
			for _, guess := range pair {
				if fits(p, guess, image) && divides(guess, pair[0]) && divides(guess, pair[1]) {
					return guess.Monic()
				}
			}
		}
		p.Scale(image, p.Int(lead))
		// Lifting costs more than a prime does, so it is tried ever more rarely.
		if lift.Add(p, image); lift.Len() < nextTry {
			continue
		}
		nextTry = lift.Len() + lift.Len()/2
		candidate := poly.Q.Fraction(lift.Integers().Numerators(0, length), big.NewInt(1))
		if candidate.Height()+12 < lift.Bits() && divides(candidate, pair[0]) && divides(candidate, pair[1]) {
			return candidate.Monic()
		}
	}
	panic("unreachable: the primes do not end")
}

func fits(p modular.Prime, f poly.Poly, monic []uint32) bool {
	if f.Degree() != len(monic)-1 {
		return false
	}
	image, ok := p.Image(f)
	return ok && slices.Equal(p.Monic(image), monic)
}

func divides(d, f poly.Poly) bool { return d.Equal(f) || f.Rem(d).IsZero() }

// Squarefree returns monic polynomials, of which entry i has the roots that the
// nonzero f has with multiplicity i + 1. There is at least one entry.
func Squarefree(f poly.Poly) []poly.Poly {
	repeated := GCD(f, f.Derivative())
	atLeast := f.Quo(repeated).Monic()
	var layers []poly.Poly
	for {
		more := GCD(atLeast, repeated)
		if layers = append(layers, atLeast.Quo(more)); more.Degree() < 1 {
			return layers
		}
		atLeast, repeated = more, repeated.Quo(more)
	}
}
