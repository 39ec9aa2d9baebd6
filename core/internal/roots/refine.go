package roots

import (
	"math/big"
	"math/bits"
	"slices"
)

// Approximate returns a number within 2^−bits of the root.
func (r Root) Approximate(bits int) *big.Rat { return r.refined(bits).lowerEnd() }

// refined cuts the interval into 2^stride parts, and tries the one that the secant meets. The
// stride doubles while that holds the root, so the number of known bits does too.
func (r Root) refined(bits int) Root {
	if r.exact || r.scale >= bits {
		return r
	}
	values := r.atEnds()
	for stride := 1; !r.exact && r.scale < bits; {
		stride = min(stride, bits-r.scale)
		part, parts := r, new(big.Int).Lsh(big.NewInt(1), uint(stride))
		// Another root at an end leaves the guess in the middle.
		guess := new(big.Int).Rsh(parts, 1)
		if stride > 1 && values[0].Sign()*values[1].Sign() < 0 {
			guess.Quo(guess.Mul(values[0], parts), new(big.Int).Sub(values[0], values[1]))
		}
		part.low, part.scale = guess.Add(guess, new(big.Int).Lsh(r.low, uint(stride))), r.scale+stride
		if stride == 1 {
			r, stride = r.bisected(), 2
			values = r.atEnds()
		} else if found := part.atEnds(); found[0].Sign()*found[1].Sign() < 0 {
			r, values, stride = part, found, 2*stride
		} else {
			stride /= 2
		}
	}
	return r
}

func (r Root) bisected() Root {
	r.low, r.scale = new(big.Int).Lsh(r.low, 1), r.scale+1
	middle := new(big.Int).Add(r.low, big.NewInt(1))
	sign := valueAt(r.f, middle, r.scale).Sign()
	if r.exact = sign == 0; r.exact || (sign < 0) == r.rising {
		r.low = middle
	}
	return r
}

func (r Root) atEnds() [2]*big.Int {
	return [2]*big.Int{valueAt(r.f, r.low, r.scale), valueAt(r.f, new(big.Int).Add(r.low, big.NewInt(1)), r.scale)}
}

func (r Root) lowerEnd() *big.Rat {
	return new(big.Rat).SetFrac(new(big.Int).Lsh(r.low, uint(max(-r.scale, 0))), new(big.Int).Lsh(big.NewInt(1), uint(max(r.scale, 0))))
}

// valueAt returns nearly f(numerator/2^scale), times a power of two that depends on the scale alone. Its sign is exact.
func valueAt(f []*big.Int, numerator *big.Int, scale int) *big.Int {
	point, n := new(big.Int).Lsh(numerator, uint(max(-scale, 0))), len(f)-1
	scale = max(scale, 0)
	// Each step of Horner's rule drops less than one unit, which each later step multiplies by the point.
	errorBits := bits.Len(uint(n)) + n*max(point.BitLen()-scale, 0)
	if fraction := errorBits + 2*scale; fraction < n*scale/2 {
		var value, product, term big.Int
		for _, c := range slices.Backward(f) {
			value.Add(product.Rsh(product.Mul(&value, point), uint(scale)), term.Lsh(c, uint(fraction)))
		}
		if value.BitLen() > errorBits+scale {
			return value.Lsh(&value, uint(n*scale-fraction))
		}
	}
	var value, product, term big.Int
	for i, c := range slices.Backward(f) {
		value.Add(product.Mul(&value, point), term.Lsh(c, uint(scale*(n-i))))
	}
	return &value
}

// Near returns a number that is off by at most 2⁻¹⁰⁰, both absolutely and as a share of the root's size.
func (r Root) Near() *big.Rat {
	r = r.refined(100)
	for !r.exact && r.low.BitLen() <= 101 {
		r = r.refined(r.scale + 102 - r.low.BitLen())
	}
	return r.lowerEnd()
}
