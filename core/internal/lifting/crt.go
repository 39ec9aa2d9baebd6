package lifting

import (
	"math/big"
	"math/bits"
	"slices"

	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/poly"
)

// CRT recovers a vector of integers or rationals from its images modulo distinct primes, by
// the Chinese remainder theorem. P is their product. The zero value is ready to use.
//
// An integer is rebuilt as Σ digit[i]·p₀⋯p_{i−1} with digits between ±pᵢ/2
// (Garner's method: Knuth, The Art of Computer Programming 2, §4.3.2). That takes word
// arithmetic only, and the digits show the size of a number before any big integer is made.
type CRT struct {
	primes []radixPrime
	images [][]uint32
	// probes holds a fixed combination of the entries, modulo each prime.
	probes  []uint32
	nextTry int
}

// radixPrime is pᵢ, with what Garner's method needs of the primes before it.
type radixPrime struct {
	modular.Prime
	// radices[j] is p₀⋯p_{j−1} modulo pᵢ, and inverse is 1/(p₀⋯p_{i−1}) there.
	inverse uint32
	radices []uint32
	// product is p₀⋯pᵢ.
	product *big.Int
}

// Add records the image of the vector modulo one more prime, and keeps the slice.
func (c *CRT) Add(p modular.Prime, image []uint32) {
	radices, radix := make([]uint32, len(c.primes)), uint32(1)
	for j, q := range c.primes {
		radices[j], radix = radix, p.Mul(radix, uint32(q.Prime))
	}
	product := big.NewInt(int64(p))
	if len(c.primes) > 0 {
		product.Mul(product, c.modulus())
	}
	c.primes = append(c.primes, radixPrime{p, p.Inv(radix), radices, product})
	c.images = append(c.images, image)
	c.probes = append(c.probes, probe(p, image))
}

// Len returns the number of primes so far.
func (c *CRT) Len() int { return len(c.primes) }

// Bits returns b with 2ᵇ ≤ P.
func (c *CRT) Bits() int {
	if len(c.primes) == 0 {
		return 0
	}
	return c.modulus().BitLen() - 1
}

func (c *CRT) modulus() *big.Int { return c.primes[len(c.primes)-1].product }

// digits appends to out the digits, without leading zeros, of the integer of
// least absolute value that has the given residues.
func (c *CRT) digits(out []int32, residues []uint32) []int32 {
	if !slices.ContainsFunc(residues, func(r uint32) bool { return r != 0 }) {
		return out
	}
	length := 0
	for i := range c.primes {
		p, radices, inverse := c.primes[i].Prime, c.primes[i].radices, c.primes[i].inverse
		known := signedDot(out[:length], radices, p)
		digit := int32(p.Mul(p.Sub(residues[i], known), inverse))
		if digit > int32(p/2) {
			digit -= int32(p)
		}
		out = append(out, digit)
		if digit != 0 {
			length = i + 1
		}
	}
	return out[:length]
}

// bitBound returns b such that the integer with these digits is below 2ᵇ in
// size. The digits under the top one add up to at most half of its radix.
func (c *CRT) bitBound(digits []int32) int {
	if len(digits) == 0 {
		return 0
	}
	top := digits[len(digits)-1]
	bound := bits.Len32(uint32(max(top, -top)))
	if len(digits) > 1 {
		bound += c.primes[len(digits)-2].product.BitLen()
	}
	return bound
}

// signedDot returns Σ digits[j]·radices[j] modulo p, for primes up to Ceiling.
func signedDot(digits []int32, radices []uint32, p modular.Prime) uint32 {
	const run = 128 // products of at most 2⁵⁵ that an int64 can add up
	var total int64
	for from := 0; from < len(digits); from += run {
		total = (total + shortSignedDot(digits[from:min(from+run, len(digits))], radices[from:])) % int64(p)
	}
	if total < 0 {
		total += int64(p)
	}
	return uint32(total)
}

// shortSignedDot leaves overflow to its caller.
func shortSignedDot(a []int32, b []uint32) (total int64) {
	n, i := len(a), 0
	a, b = a[:n:n], b[:n:n]
	for ; i < n-7; i += 8 {
		u, v := (*[8]int32)(a[i:i+8]), (*[8]uint32)(b[i:i+8])
		total += int64(u[0])*int64(v[0]) + int64(u[1])*int64(v[1]) + int64(u[2])*int64(v[2]) + int64(u[3])*int64(v[3]) +
			int64(u[4])*int64(v[4]) + int64(u[5])*int64(v[5]) + int64(u[6])*int64(v[6]) + int64(u[7])*int64(v[7])
	}
	for ; i < n; i++ {
		total += int64(a[i]) * int64(b[i])
	}
	return total
}

func (c *CRT) integer(residues []uint32) *big.Int {
	value := new(big.Int)
	var word, scaled big.Int
	for i, digit := range slices.Backward(c.digits(nil, residues)) {
		scaled.Mul(value, word.SetInt64(int64(c.primes[i].Prime)))
		value.Add(&scaled, word.SetInt64(int64(digit)))
	}
	return value
}

// Vector is a lifted vector: integers over a common denominator. Each integer
// is congruent modulo P to the denominator times the entry's image.
type Vector struct {
	Denominator *big.Int
	// Height bounds the bit lengths of the denominator and, after [CRT.Rationals], the numerators.
	Height int
	crt    *CRT
	scales []uint32 // the denominator modulo each prime
}

func (c *CRT) over(denominator *big.Int) Vector {
	v := Vector{Denominator: denominator, Height: denominator.BitLen(), crt: c}
	for _, p := range c.primes {
		v.scales = append(v.scales, p.Int(denominator))
	}
	return v
}

// Integers reads the images as integers between ±P/2.
func (c *CRT) Integers() Vector { return c.over(big.NewInt(1)) }

func (v Vector) residues(out []uint32, entry int) []uint32 {
	for i, scale := range v.scales {
		out = append(out, v.crt.primes[i].Mul(v.crt.images[i][entry], scale))
	}
	return out
}

// Numerator returns the integer at the given entry.
func (v Vector) Numerator(entry int) *big.Int { return v.crt.integer(v.residues(nil, entry)) }

// Poly reads the vector as numbers of k, each by its coordinates. It returns the
// polynomial whose coefficients are the numbers from ≤ i < to.
func (v Vector) Poly(k poly.Field, from, to int) poly.Poly {
	n := k.Degree()
	return k.Unflatten(poly.Q.Fraction(v.Numerators(from*n, to*n), v.Denominator))
}

// Numerators returns the integers at the entries from ≤ i < to.
func (v Vector) Numerators(from, to int) []*big.Int {
	numerators := make([]*big.Int, to-from)
	for i := range numerators {
		numerators[i] = v.Numerator(from + i)
	}
	return numerators
}
