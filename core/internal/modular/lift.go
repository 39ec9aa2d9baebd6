package modular

import (
	"context"
	"math/big"
	"slices"

	"example.com/lacuna/core/internal/progress"
)

// Lift recovers a vector of integers or rationals from its images modulo
// distinct primes, whose product is P. The zero value is ready to use.
//
// An integer is rebuilt as Σ digit[i]·p₀⋯p_{i−1} with digits between ±pᵢ/2
// (Garner's method). That takes word arithmetic only, and the digits show the
// size of a number before any big integer is made.
type Lift struct {
	primes []Prime
	images [][]uint32
	// radices[i][j] is p₀⋯p_{j−1} modulo pᵢ, and inverses[i] is 1/(p₀⋯p_{i−1}) there.
	radices  [][]uint32
	inverses []uint32
	// products[i] is p₀⋯pᵢ.
	products []*big.Int
	// probes holds a fixed combination of the entries, modulo each prime.
	probes  []uint32
	nextTry int
}

// Add records the image of the vector modulo one more prime, and keeps the slice.
func (l *Lift) Add(p Prime, image []uint32) {
	radices, radix := make([]uint32, len(l.primes)), uint32(1)
	for j, q := range l.primes {
		radices[j], radix = radix, p.Mul(radix, uint32(q))
	}
	product := big.NewInt(int64(p))
	if len(l.primes) > 0 {
		product.Mul(product, l.modulus())
	}
	var probe uint64
	weight := uint32(1)
	for _, c := range image {
		weight = weight*1664525 + 1013904223
		if probe += uint64(c) * uint64(weight>>26+1); probe >= 1<<63 {
			probe %= uint64(p)
		}
	}
	l.primes, l.images = append(l.primes, p), append(l.images, image)
	l.radices, l.inverses = append(l.radices, radices), append(l.inverses, p.Inv(radix))
	l.products, l.probes = append(l.products, product), append(l.probes, uint32(probe%uint64(p)))
}

// Len returns the number of primes so far.
func (l *Lift) Len() int { return len(l.primes) }

// Bits returns b with 2ᵇ ≤ P.
func (l *Lift) Bits() int {
	if len(l.primes) == 0 {
		return 0
	}
	return l.modulus().BitLen() - 1
}

func (l *Lift) modulus() *big.Int { return l.products[len(l.products)-1] }

// digits appends to out the digits, without leading zeros, of the integer of
// least absolute value that has the given residues.
func (l *Lift) digits(out []int32, residues []uint32) []int32 {
	if !slices.ContainsFunc(residues, func(r uint32) bool { return r != 0 }) {
		return out
	}
	length := 0
	for i, p := range l.primes {
		known := signedDot(out[:length], l.radices[i], p)
		digit := int32(p.Mul(p.Sub(residues[i], known), l.inverses[i]))
		if digit > int32(p/2) {
			digit -= int32(p)
		}
		if out = append(out, digit); digit != 0 {
			length = i + 1
		}
	}
	return out[:length]
}

// signedDot returns Σ digits[j]·radices[j] modulo p, for primes up to primeCeiling.
func signedDot(digits []int32, radices []uint32, p Prime) uint32 {
	const run = 128 // products of at most 2⁵⁵ that an int64 can add up
	var total int64
	for from := 0; from < len(digits); from += run {
		part := digits[from:min(from+run, len(digits))]
		for j, radix := range radices[from : from+len(part)] {
			total += int64(part[j]) * int64(radix)
		}
		total %= int64(p)
	}
	if total < 0 {
		total += int64(p)
	}
	return uint32(total)
}

func (l *Lift) integer(residues []uint32) *big.Int {
	value := new(big.Int)
	var word, scaled big.Int
	for i, digit := range slices.Backward(l.digits(nil, residues)) {
		scaled.Mul(value, word.SetInt64(int64(l.primes[i])))
		value.Add(&scaled, word.SetInt64(int64(digit)))
	}
	return value
}

// Vector is a lifted vector: integers over a common denominator. Each integer
// is congruent modulo P to the denominator times the entry's image.
type Vector struct {
	Denominator *big.Int
	lift        *Lift
	scales      []uint32 // the denominator modulo each prime
}

func (l *Lift) over(denominator *big.Int) Vector {
	v := Vector{Denominator: denominator, lift: l}
	for _, p := range l.primes {
		v.scales = append(v.scales, p.Int(denominator))
	}
	return v
}

// Integers reads the images as integers between ±P/2.
func (l *Lift) Integers() Vector { return l.over(big.NewInt(1)) }

func (v Vector) residues(out []uint32, entry int) []uint32 {
	for i, scale := range v.scales {
		out = append(out, v.lift.primes[i].Mul(v.lift.images[i][entry], scale))
	}
	return out
}

// Numerator returns the integer at the given entry.
func (v Vector) Numerator(entry int) *big.Int { return v.lift.integer(v.residues(nil, entry)) }

// Numerators returns the integers at the entries from ≤ i < to.
func (v Vector) Numerators(from, to int) []*big.Int {
	numerators := make([]*big.Int, to-from)
	for i := range numerators {
		numerators[i] = v.Numerator(from + i)
	}
	return numerators
}

// Rationals looks for a vector whose denominator and numerators are all at most
// some H with H²·2^slack ≤ P. It reports false while it needs more primes, and
// then waits for an eighth more before it looks again.
func (l *Lift) Rationals(ctx context.Context, slack int) (Vector, bool, error) {
	maxBits := (l.Bits() - slack) / 2
	if l.Len() < l.nextTry || maxBits < 1 {
		return Vector{}, false, nil
	}
	l.nextTry = l.Len() + l.Len()/8
	// The probe is one number, and nearly always has the whole denominator.
	denominator, ok := reconstruct(l.integer(l.probes), l.modulus(), l.Bits()/2-1)
	for ok && denominator.BitLen() <= maxBits {
		v := l.over(denominator)
		entry, err := v.firstLargerThan(ctx, maxBits)
		if err != nil || entry < 0 {
			return v, err == nil, err
		}
		var factor *big.Int
		if factor, ok = reconstruct(v.Numerator(entry), l.modulus(), maxBits); ok {
			ok = factor.BitLen() > 1
			denominator.Mul(denominator, factor)
		}
	}
	return Vector{}, false, nil
}

// firstLargerThan returns an entry that may have more than maxBits bits, or −1.
// It starts at the end, where the numbers tend to be largest.
func (v Vector) firstLargerThan(ctx context.Context, maxBits int) (int, error) {
	var residues []uint32
	var digits []int32
	size := len(v.lift.images[0])
	for entry := size - 1; entry >= 0; entry-- {
		if entry%1024 == 0 {
			if err := progress.Report(ctx, "checking the proof", size-entry, size); err != nil {
				return 0, err
			}
		}
		residues = v.residues(residues[:0], entry)
		if digits = v.lift.digits(digits[:0], residues); v.lift.bitBound(digits) > maxBits {
			return entry, nil
		}
	}
	return -1, nil
}
