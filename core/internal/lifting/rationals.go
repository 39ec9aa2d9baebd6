package lifting

import (
	"context"
	"math/big"

	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/progress"
)

// probe returns a fixed combination of the entries. It is one number, and nearly
// always has their whole denominator.
func probe(p modular.Prime, image []uint32) uint32 {
	var probe uint64
	weight := uint32(1)
	for _, c := range image {
		weight = weight*1664525 + 1013904223
		if probe += uint64(c) * uint64(weight>>26+1); probe >= 1<<63 {
			probe %= uint64(p)
		}
	}
	return uint32(probe % uint64(p))
}

// Part returns the lift of the entries from ≤ i < to, which may have a far smaller
// denominator than all together. It takes no further primes.
func (l *CRT) Part(from, to int) *CRT {
	part := *l
	part.images, part.probes, part.nextTry = make([][]uint32, l.Len()), make([]uint32, l.Len()), 0
	for i, image := range l.images {
		part.images[i] = image[from:to]
		part.probes[i] = probe(l.primes[i], part.images[i])
	}
	return &part
}

// Estimate is a guess at what [Lift.Rationals] would find, for the price of one entry.
func (l *CRT) Estimate(slack int) (Vector, bool) {
	probe := l.integer(l.probes)
	denominator, ok := reconstruct(probe, l.modulus(), max(l.Bits()-slack, 0)/2)
	if !ok {
		return Vector{}, false
	}
	v := l.over(denominator)
	residues := make([]uint32, l.Len())
	for i, p := range l.primes {
		residues[i] = p.Mul(l.probes[i], v.scales[i])
	}
	v.Height = max(v.Height, l.bitBound(l.digits(nil, residues)))
	return v, true
}

// Rationals looks for a vector whose denominator and numerators are all at most
// some H with H²·2^slack ≤ P. It reports false while it needs more primes, and
// then waits for an eighth more before it looks again.
func (l *CRT) Rationals(ctx context.Context, slack int) (Vector, bool, error) {
	maxBits := (l.Bits() - slack) / 2
	if !l.IsDue() || maxBits < 1 {
		return Vector{}, false, nil
	}
	l.nextTry = l.Len() + l.Len()/8
	denominator, ok := reconstruct(l.integer(l.probes), l.modulus(), l.Bits()/2-1)
	for ok && denominator.BitLen() <= maxBits {
		v := l.over(denominator)
		entry, err := v.measure(ctx, maxBits)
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

// IsDue reports whether [Lift.Rationals] would look again.
func (l *CRT) IsDue() bool { return l.Len() >= l.nextTry }

// measure sets the height and returns −1, or else an entry that may have more than
// maxBits bits. It starts at the end, where the numbers tend to be largest.
func (v *Vector) measure(ctx context.Context, maxBits int) (int, error) {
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
		digits = v.lift.digits(digits[:0], residues)
		if v.Height = max(v.Height, v.lift.bitBound(digits)); v.Height > maxBits {
			return entry, nil
		}
	}
	return -1, nil
}
