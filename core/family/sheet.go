package family

import (
	"context"
	"math/big"
	"slices"

	"example.com/lacuna/core/internal/lifting"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/poly"
)

// sheet collects the minors of one path modulo many primes.
type sheet struct {
	steps  path
	minors []minor
	// length and bits are the greatest that the minors have.
	length, bits int
	readings     []reading
	// modulus is the product of the readings' primes.
	modulus *big.Int
}

// reading holds the minors' values on a grid, as many as the length of each. They are
// nil for one that is zero there, or that the readings before determine.
type reading struct {
	*grid
	values [][]uint32
}

func newSheet(ctx context.Context, curve []vector, steps path) (*sheet, error) {
	minors, err := steps.minors(ctx, curve)
	s := &sheet{steps: steps, minors: minors, modulus: big.NewInt(1)}
	for _, m := range minors {
		s.length, s.bits = max(s.length, m.length), max(s.bits, m.bits)
	}
	return s, err
}

// known returns b such that the primes so far determine all integers up to 2ᵇ in size.
func (s *sheet) known() int { return s.modulus.BitLen() - 2 }

func (s *sheet) isFull() bool { return s.length == 0 || s.known() >= s.bits }

func (s *sheet) isZero(j int) bool {
	return !slices.ContainsFunc(s.readings, func(at reading) bool { return at.values[j] != nil })
}

// image returns minor j, over its least possible power of a, modulo the prime of a reading that holds it.
func (s *sheet) image(at reading, j int) []uint32 {
	if at.values[j] == nil {
		return nil
	}
	return at.interpolate(at.values[j], s.minors[j].low)
}

// exact returns minor j of a full sheet, over a power of a.
func (s *sheet) exact(j int) poly.Poly {
	var lift lifting.CRT
	for i := 0; lift.Bits() <= s.minors[j].bits; i++ {
		image := make([]uint32, s.minors[j].length)
		copy(image, s.image(s.readings[i], j))
		lift.Add(s.readings[i].p, image)
	}
	return poly.Q.Fraction(lift.Integers().Numerators(0, s.minors[j].length), big.NewInt(1))
}

// evaluate adds a reading modulo p to each sheet. It reports false, and adds nothing, if a point is unlucky.
func evaluate(ctx context.Context, p modular.Prime, curve []vector, sheets []*sheet) (bool, error) {
	count, values := 0, make([][][]uint32, len(sheets))
	for i, s := range sheets {
		count, values[i] = max(count, s.length), make([][]uint32, len(s.minors))
	}
	g, distinct := newGrid(p, count)
	if !distinct {
		return false, nil
	}
	b := newBoard(p, curve)
	for n, a := 0, g.q; n < count; n, a = n+1, p.Mul(a, g.q) {
		if err := ctx.Err(); err != nil || !b.moveTo(a) {
			return false, err
		}
		for i, s := range sheets {
			if n >= s.length {
				continue
			}
			if !b.follow(s.steps) {
				return false, nil
			}
			s.note(values[i], n, b.values)
		}
	}
	for i, s := range sheets {
		s.readings = append(s.readings, reading{g, values[i]})
		s.modulus.Mul(s.modulus, big.NewInt(int64(p)))
	}
	return true, nil
}

// note copies those values at the n-th point that a new reading needs.
func (s *sheet) note(values [][]uint32, n int, found []uint32) {
	known := s.known()
	for j, value := range found {
		if m := &s.minors[j]; value != 0 && n < m.length && known < m.bits {
			if values[j] == nil {
				values[j] = make([]uint32, m.length)
			}
			values[j][n] = value
		}
	}
}
