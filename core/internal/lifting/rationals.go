package lifting

import (
	"context"

	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/progress"
)

// probe returns a combination of the entries with fixed weights from 1 to 64. It is one number,
// and nearly always has their whole denominator.
func probe(p modular.Prime, image []uint32) uint32 {
	var total uint64
	state := uint32(1)
	for _, c := range image {
		state = state*1664525 + 1013904223 // a linear congruential generator
		total += uint64(c) * uint64(state>>26+1)
		if total >= 1<<63 {
			total %= uint64(p)
		}
	}
	return uint32(total % uint64(p))
}

// Part returns the lift of the entries from ≤ i < to, which may have a far smaller
// denominator than all together. It takes no further primes.
func (c *CRT) Part(from, to int) *CRT {
	part := *c
	part.images, part.probes, part.nextTry = make([][]uint32, c.Len()), make([]uint32, c.Len()), 0
	for i, image := range c.images {
		part.images[i] = image[from:to]
		part.probes[i] = probe(c.primes[i].Prime, part.images[i])
	}
	return &part
}

// Estimate is a guess at what [CRT.Rationals] would find, for the price of one entry.
func (c *CRT) Estimate(slack int) (Vector, bool) {
	probe := c.integer(c.probes)
	denominator, ok := reconstruct(probe, c.modulus(), max(c.Bits()-slack, 0)/2)
	if !ok {
		return Vector{}, false
	}
	v := c.over(denominator)
	residues := make([]uint32, c.Len())
	for i, p := range c.primes {
		residues[i] = p.Mul(c.probes[i], v.scales[i])
	}
	v.Height = max(v.Height, c.bitBound(c.digits(nil, residues)))
	return v, true
}

// Rationals looks for a vector whose denominator and numerators are all at most
// some H with H²·2^slack ≤ P. It reports false while it needs more primes, and
// then waits for an eighth more before it looks again.
//
// Only the probe goes through rational reconstruction. Times its denominator, nearly
// every entry is a small integer. One that is not gives a further factor of the denominator.
func (c *CRT) Rationals(ctx context.Context, slack int) (Vector, bool, error) {
	maxBits := (c.Bits() - slack) / 2
	if !c.IsDue() || maxBits < 1 {
		return Vector{}, false, nil
	}
	c.nextTry = c.Len() + c.Len()/8
	denominator, ok := reconstruct(c.integer(c.probes), c.modulus(), c.Bits()/2-1)
	if !ok {
		return Vector{}, false, nil
	}
	for denominator.BitLen() <= maxBits {
		v := c.over(denominator)
		large, err := v.measure(ctx, maxBits)
		if err != nil || large < 0 {
			return v, err == nil, err
		}
		factor, ok := reconstruct(v.Numerator(large), c.modulus(), maxBits)
		if !ok || factor.BitLen() == 1 {
			break
		}
		denominator.Mul(denominator, factor)
	}
	return Vector{}, false, nil
}

// IsDue reports whether [CRT.Rationals] would look again.
func (c *CRT) IsDue() bool { return c.Len() >= c.nextTry }

// measure sets the height and returns −1, or else an entry that may have more than
// maxBits bits. It starts at the end, where the numbers tend to be largest.
func (v *Vector) measure(ctx context.Context, maxBits int) (int, error) {
	var residues []uint32
	var digits []int32
	size := len(v.crt.images[0])
	for entry := size - 1; entry >= 0; entry-- {
		if entry%1024 == 0 {
			if err := progress.Report(ctx, "checking the proof", size-entry, size); err != nil {
				return 0, err
			}
		}
		residues = v.residues(residues[:0], entry)
		digits = v.crt.digits(digits[:0], residues)
		v.Height = max(v.Height, v.crt.bitBound(digits))
		if v.Height > maxBits {
			return entry, nil
		}
	}
	return -1, nil
}
