// Package factoring finds greatest common divisors and factors of polynomials over ℚ and
// number fields. Its gcds serve prime fields too.
package factoring

import (
	"cmp"
	"context"
	"math/big"

	"example.com/lacuna/core/internal/lifting"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/poly"
)

// GCD returns the monic greatest common divisor, which is zero if both are zero.
// Only the end of the context makes it fail.
//
// This is Brown's modular algorithm. Modulo a prime that keeps both degrees, the true gcd
// divides the gcd of the images, which therefore has at least the true degree. So a
// polynomial of that degree that divides both f and g is the answer.
func GCD(ctx context.Context, f, g poly.Poly) (poly.Poly, error) {
	k := poly.FieldOf(f, g)
	switch {
	case f.IsZero() || g.IsZero():
		return f.Add(g).Monic(), nil
	case k.IsExtension():
		return gcdOverExtension(ctx, k.Embed(f), k.Embed(g))
	case k == poly.Q:
		return gcdOverQ(ctx, f, g)
	}
	p := modular.Prime(k.Characteristic())
	images, _ := p.Images([]poly.Poly{f, g})
	return modular.Poly(k, p.GCD(images[0], images[1])), nil
}

// gcdSlack is how many bits a lift must have to spare before it is worth a trial division.
const gcdSlack = 12

// gcdOverQ takes nonzero polynomials. The leading coefficient of their gcd in ℤ[t] divides those of
// their primitive parts. So the monic gcd, times the gcd of those two, has integer coefficients.
func gcdOverQ(ctx context.Context, f, g poly.Poly) (poly.Poly, error) {
	var lead *big.Int
	return lifting.UntilAccepted(ctx, lifting.Checked[int, poly.Poly]{
		Image: func(_ context.Context, p modular.Prime) (int, []uint32, error) {
			images, ok := p.Images([]poly.Poly{f, g})
			if !ok {
				return 0, nil, lifting.ErrUnlucky
			}
			image := p.GCD(images[0], images[1])
			if len(image) == 1 {
				return 0, nil, nil
			}
			if lead == nil { // most pairs are coprime, and never need this
				f, g = f.Primitive(), g.Primitive()
				lead = new(big.Int).GCD(nil, nil, f.Lead().Num(), g.Lead().Num())
			}
			p.Scale(image, p.Int(lead))
			return len(image) - 1, image, nil
		},
		Compare: cmp.Compare[int],
		Accept: func(_ context.Context, degree int, images *lifting.CRT) (poly.Poly, bool, error) {
			if images.Len() == 1 {
				if gcd, ok := withoutLifting(f, g, degree); ok {
					return gcd, true, nil
				}
			}
			if !isWorthLifting(images.Len()) {
				return poly.Poly{}, false, nil
			}
			candidate := images.Integers().Poly(poly.Q, 0, degree+1)
			if candidate.Height()+gcdSlack >= images.Bits() || !divides(candidate, f) || !divides(candidate, g) {
				return poly.Poly{}, false, nil
			}
			return candidate.Monic(), true, nil
		},
	})
}

// isWorthLifting is true for 1, 2, 3, 4, 6, 9, 13, … primes, since a lift costs more than a prime does.
func isWorthLifting(primes int) bool {
	due := 1
	for due < primes {
		due += max(due/2, 1)
	}
	return due == primes
}

// withoutLifting returns the gcd if it is 1, f or g. It takes the degree of the gcd modulo a prime.
//
// Tuned: if f and g were lifted like any other gcd, BenchmarkGCD/divisor would take twenty times as long.
func withoutLifting(f, g poly.Poly, degree int) (poly.Poly, bool) {
	switch {
	case degree == 0:
		return f.Field().Power(0), true
	case degree == f.Degree() && divides(f, g):
		return f.Monic(), true
	case degree == g.Degree() && divides(g, f):
		return g.Monic(), true
	}
	return poly.Poly{}, false
}

func divides(d, f poly.Poly) bool { return d.Equal(f) || f.Rem(d).IsZero() }

// gcdOverExtension takes nonzero polynomials over one number field. The argument of [GCD] holds
// at each place, so one place may settle it. Otherwise this is the algorithm of Langemyr and
// McCallum with Encarnación's rational reconstruction: Euclid's algorithm runs over 𝔽_p[a], and
// if it meets no zero divisor, it is that at each root of the minimal polynomial.
//
// Tuned: without the single place, the coprime pairs of BenchmarkGCD take from 4 to 18 times as long.
func gcdOverExtension(ctx context.Context, f, g poly.Poly) (poly.Poly, error) {
	k, pair := f.Field(), []poly.Poly{f, g}
	if f.IsRational() && g.IsRational() {
		gcd, err := GCD(ctx, f.Rational(), g.Rational())
		return k.Embed(gcd), err
	}
	degree, err := lifting.AtLuckyPlace(ctx, k, func(at modular.Place) (int, error) {
		images, ok := at.Images(pair)
		if !ok {
			return 0, lifting.ErrUnlucky
		}
		return len(at.GCD(images[0], images[1])) - 1, nil
	})
	if err != nil {
		return poly.Poly{}, err
	}
	if gcd, ok := withoutLifting(f, g, degree); ok {
		return gcd, nil
	}
	return lifting.UntilAccepted(ctx, lifting.Checked[int, poly.Poly]{
		Image: func(_ context.Context, p modular.Prime) (int, []uint32, error) {
			ring, ok := p.Ring(k)
			if !ok {
				return 0, nil, lifting.ErrUnlucky
			}
			images, ok := ring.Monics(pair)
			if !ok {
				return 0, nil, lifting.ErrUnlucky
			}
			image := ring.GCD(images[0], images[1])
			if ring.Err() != nil {
				return 0, nil, lifting.ErrUnlucky
			}
			return image.Degree(), image.Flat, nil
		},
		Compare: cmp.Compare[int],
		Accept: func(ctx context.Context, degree int, images *lifting.CRT) (poly.Poly, bool, error) {
			lifted, ok, err := images.Rationals(ctx, gcdSlack)
			if !ok {
				return poly.Poly{}, false, err
			}
			candidate := lifted.Poly(k, 0, degree+1)
			return candidate, divides(candidate, f) && divides(candidate, g), nil
		},
	})
}
