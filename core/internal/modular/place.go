package modular

import (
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

// Place returns one of k, and false if the minimal polynomial has no root modulo p.
func (p Prime) Place(k poly.Field) (Place, bool) {
	roots := p.rootsOfMinimal(k, 1)
	if roots == nil {
		return Place{}, false
	}
	return Place{p, roots[0]}, true
}

// rootsOfMinimal returns the distinct roots of the minimal polynomial, if there are at least so many.
func (p Prime) rootsOfMinimal(k poly.Field, least int) []uint32 {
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
	linear := p.linearPart(minimal)
	if len(linear)-1 < least {
		return nil
	}
	return p.rootsOfLinear(linear)
}
