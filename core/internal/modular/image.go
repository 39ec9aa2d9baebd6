package modular

import (
	"math/big"
	"math/bits"

	"example.com/lacuna/core/poly"
)

// Int returns n modulo p.
func (p Prime) Int(n *big.Int) uint32 {
	var r uint64
	words := n.Bits()
	for i := len(words) - 1; i >= 0; i-- {
		for shift := bits.UintSize - 32; shift >= 0; shift -= 32 {
			r = (r<<32 | uint64(uint32(words[i]>>shift))) % uint64(p)
		}
	}
	if n.Sign() < 0 {
		return p.Neg(uint32(r))
	}
	return uint32(r)
}

// Ints returns each of the integers modulo p.
func (p Prime) Ints(integers []*big.Int) []uint32 {
	residues := make([]uint32, len(integers))
	for i, n := range integers {
		residues[i] = p.Int(n)
	}
	return residues
}

// Image returns f modulo p, and false if p divides its denominator or its
// leading coefficient.
func (p Prime) Image(f poly.Poly) ([]uint32, bool) {
	num, den := f.Fraction()
	d := p.Int(den)
	if d == 0 {
		return nil, false
	}
	image := p.Ints(num)
	if d != 1 {
		p.Scale(image, p.Inv(d))
	}
	return image, len(Trim(image)) == len(image)
}

// Images returns the [Prime.Image] of each polynomial, and false if one has none.
func (p Prime) Images(polynomials []poly.Poly) ([][]uint32, bool) {
	images := make([][]uint32, len(polynomials))
	for i, f := range polynomials {
		var ok bool
		if images[i], ok = p.Image(f); !ok {
			return nil, false
		}
	}
	return images, true
}

// Poly returns an image as a polynomial over its field.
func Poly(field poly.Field, image []uint32) poly.Poly {
	coefficients := make([]int64, len(image))
	for i, c := range image {
		coefficients[i] = int64(c)
	}
	return field.Ints(coefficients...)
}
