package modular

import (
	"iter"
	"math/rand/v2"

	"example.com/lacuna/core/poly"
)

// Place maps a number field ℚ(a) to 𝔽_p, by a value for a. That respects products
// if the value is a root of the minimal polynomial.
type Place struct {
	Prime
	Value uint32
}

// Image returns f at the place, and false if p divides its denominator or the degree falls.
func (at Place) Image(f poly.Poly) ([]uint32, bool) {
	if f.Field().Degree() == 1 {
		return at.Prime.Image(f)
	}
	flat, ok := at.flatImage(f)
	n, image := f.Field().Degree(), make([]uint32, f.Degree()+1)
	for d := 0; ok && d < len(image); d++ {
		image[d] = at.At(flat[d*n:(d+1)*n], at.Value)
	}
	return image, ok && len(Trim(image)) == len(image)
}

// flatImage returns the image of [poly.Poly.Flatten], with whole coefficients. It reports
// false if p divides the denominator.
func (p Prime) flatImage(f poly.Poly) ([]uint32, bool) {
	numerators, denominator := f.Flatten().Fraction()
	flat, d := make([]uint32, (f.Degree()+1)*f.Field().Degree()), p.Int(denominator)
	for i, c := range numerators {
		flat[i] = p.Int(c)
	}
	if d > 1 {
		p.Scale(flat, p.Inv(d))
	}
	return flat, d != 0
}

// Images returns the [Place.Image] of each polynomial, and false if one has none.
func (at Place) Images(polynomials []poly.Poly) ([][]uint32, bool) {
	images := make([][]uint32, len(polynomials))
	for i, f := range polynomials {
		var ok bool
		if images[i], ok = at.Image(f); !ok {
			return nil, false
		}
	}
	return images, true
}

// Places yields the primes at which the minimal polynomial has a root, each with one. They
// are at least one in n for a field of degree n, and all of them for ℚ.
func Places(k poly.Field) iter.Seq[Place] { return PlacesAmong(k, Primes()) }

// PlacesAmong is [Places] for the given primes.
func PlacesAmong(k poly.Field, primes iter.Seq[Prime]) iter.Seq[Place] {
	return func(yield func(Place) bool) {
		for p := range primes {
			if at, ok := p.Place(k); ok && !yield(at) {
				return
			}
		}
	}
}

// Place returns one of k, and false if the minimal polynomial has no root modulo p.
func (p Prime) Place(k poly.Field) (Place, bool) {
	roots := p.RootsOfMinimal(k, 1)
	if roots == nil {
		return Place{}, false
	}
	return Place{p, roots[0]}, true
}

// RootsOfMinimal returns the distinct roots of the minimal polynomial, if there are at least so many.
func (p Prime) RootsOfMinimal(k poly.Field, least int) (roots []uint32) {
	minimal, ok := p.Image(k.Minimal())
	switch {
	case !ok:
		return nil
	case len(minimal) == 2:
		return []uint32{p.Neg(minimal[0])}
	case p == 2: // the methods below need an odd prime
		return nil
	case len(minimal) == 3:
		return p.quadraticRoots(minimal)
	}
	variable := []uint32{0, 1}
	linear := p.GCD(minimal, p.Difference(p.powMod(variable, uint32(p), minimal), variable))
	if len(linear)-1 < least {
		return nil
	}
	// Linear factors need no Frobenius map, beyond one that changes nothing.
	fr := frobenius{p: p, random: rand.New(rand.NewPCG(1, 2))}
	for d := range len(linear) - 1 {
		fr.rows = append(fr.rows, append(make([]uint32, d), 1))
	}
	for _, factor := range fr.split(linear, 1) {
		roots = append(roots, p.Neg(factor[0]))
	}
	return roots
}

// quadraticRoots is Cipolla's method for a monic f.
//
// Tuned: with the general method, the small curves of BenchmarkQuadraticLadder take half as long again.
func (p Prime) quadraticRoots(f []uint32) []uint32 {
	middle := p.Neg(p.Mul(f[1], uint32(p+1)/2))
	square := p.Sub(p.Mul(middle, middle), f[0])
	isSquare := func(a uint32) bool { return p.Pow(a, int(p/2)) != uint32(p-1) }
	if square == 0 || !isSquare(square) {
		return nil
	}
	a := uint32(0)
	for isSquare(p.Sub(p.Mul(a, a), square)) {
		a++
	}
	// With w² = a² − square, the root is (a + w)^((p+1)/2).
	w2, x, y := p.Sub(p.Mul(a, a), square), uint32(1), uint32(0)
	for bit := 30; bit >= 0; bit-- {
		if x, y = p.Add(p.Mul(x, x), p.Mul(p.Mul(y, y), w2)), p.Mul(p.Add(x, x), y); (p+1)/2>>bit&1 == 1 {
			x, y = p.Add(p.Mul(x, a), p.Mul(y, w2)), p.Add(x, p.Mul(y, a))
		}
	}
	return []uint32{p.Add(middle, x), p.Sub(middle, x)}
}
