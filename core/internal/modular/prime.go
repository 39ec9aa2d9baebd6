package modular

import (
	"iter"
	"math"
	"math/big"
	"math/bits"
	"sync"

	"example.com/lacuna/core/poly"
)

// Prime is a prime below 2³¹, so that a product of residues fits in 62 bits.
// WebAssembly has no wider multiplication.
type Prime uint32

// Ceiling leaves room to add 255 products before reducing the sum.
const Ceiling = 1 << 28

var found struct {
	sync.Mutex
	primes []Prime
}

// Primes yields the primes below 2²⁸ in descending order.
func Primes() iter.Seq[Prime] {
	return func(yield func(Prime) bool) {
		for i := 0; yield(NthPrime(i)); {
			i++
		}
	}
}

func NthPrime(i int) Prime {
	found.Lock()
	defer found.Unlock()
	for len(found.primes) <= i {
		n := Prime(Ceiling - 1)
		if len(found.primes) > 0 {
			n = found.primes[len(found.primes)-1] - 2
		}
		for !isPrime(n) {
			n -= 2
		}
		found.primes = append(found.primes, n)
	}
	return found.primes[i]
}

// isPrime is the Miller–Rabin test for odd n > 61. These three bases make it a
// proof below 2³², and it is far quicker than math/big's in WebAssembly.
func isPrime(n Prime) bool {
	twos := bits.TrailingZeros32(uint32(n - 1))
	for _, base := range []uint32{2, 7, 61} {
		x := n.Pow(base, int(n-1)>>twos)
		passes := x == 1
		for range twos {
			passes = passes || x == uint32(n-1)
			x = n.Mul(x, x)
		}
		if !passes {
			return false
		}
	}
	return true
}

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
