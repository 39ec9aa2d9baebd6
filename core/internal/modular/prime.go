package modular

import (
	"math"
)

// Prime is a prime below 2³¹, so that a product of residues fits in 62 bits.
// WebAssembly has no wider multiplication.
type Prime uint32

// Room is how many products can be added to a residue without overflow.
func (p Prime) Room() int {
	return int(min((math.MaxUint64-uint64(p))/(uint64(p)*uint64(p)), 1<<30))
}

// Add returns a + b.
func (p Prime) Add(a, b uint32) uint32 {
	if sum := a + b; sum < uint32(p) {
		return sum
	}
	return a + b - uint32(p)
}

// Neg returns −a.
func (p Prime) Neg(a uint32) uint32 {
	if a == 0 {
		return 0
	}
	return uint32(p) - a
}

// Sub returns a − b.
func (p Prime) Sub(a, b uint32) uint32 { return p.Add(a, p.Neg(b)) }

// Mul returns a·b.
func (p Prime) Mul(a, b uint32) uint32 { return uint32(uint64(a) * uint64(b) % uint64(p)) }

// Pow returns aⁿ for n ≥ 0.
func (p Prime) Pow(a uint32, n int) uint32 {
	result := uint32(1)
	for ; n > 0; n >>= 1 {
		if n&1 == 1 {
			result = p.Mul(result, a)
		}
		a = p.Mul(a, a)
	}
	return result
}

// Inv returns 1/a for a nonzero residue a.
func (p Prime) Inv(a uint32) uint32 {
	r0, r1, s0, s1 := uint32(p), a, int64(0), int64(1)
	for r1 != 0 {
		q := r0 / r1
		r0, r1, s0, s1 = r1, r0-q*r1, s1, s0-int64(q)*s1
	}
	if s0 < 0 {
		s0 += int64(p)
	}
	return uint32(s0)
}
