package modular

import (
	"math/big"
	"math/bits"
)

// bitBound returns b such that the integer with these digits is below 2ᵇ in
// size. The digits under the top one add up to at most half of its radix.
func (l *Lift) bitBound(digits []int32) int {
	if len(digits) == 0 {
		return 0
	}
	top := digits[len(digits)-1]
	bound := bits.Len32(uint32(max(top, -top)))
	if len(digits) > 1 {
		bound += l.products[len(digits)-2].BitLen()
	}
	return bound
}

// reconstruct returns the denominator d of a fraction n/d ≡ value whose two
// parts have at most maxBits bits, by Euclid's algorithm stopped half way.
func reconstruct(value, modulus *big.Int, maxBits int) (*big.Int, bool) {
	r0, r1 := new(big.Int).Set(modulus), new(big.Int).Abs(value)
	d0, d1 := big.NewInt(0), big.NewInt(1)
	var q, scratch big.Int
	rest := new(big.Int)
	for r1.Sign() != 0 && r1.BitLen() > maxBits {
		q.QuoRem(r0, r1, rest)
		r0, r1, rest = r1, rest, r0
		d0, d1 = d1, d0.Add(d0, scratch.Mul(&q, d1))
	}
	return d1, d1.BitLen() <= maxBits
}
