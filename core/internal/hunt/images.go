package hunt

import (
	"context"
	"math/bits"
	"slices"

	"example.com/lacuna/core/internal/lifting"
	"example.com/lacuna/core/internal/modtable"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

func firstPrime() (first modular.Prime) {
	for first = range modular.Primes() {
		break
	}
	return first
}

// differentials returns d(Ω) modulo p, and false unless the semigroup there is gamma.
// The curve starts with a polynomial of least degree.
func differentials(ctx context.Context, p modular.Prime, gamma semigroup.Semigroup, curve [][]uint32) (semigroup.Ideal, bool) {
	if curve == nil || !hasSemigroup(ctx, p, gamma, curve) {
		return semigroup.Ideal{}, false
	}
	omega := derivativeDegrees(ctx, p, curve)
	if omega == nil {
		return semigroup.Ideal{}, false
	}
	return gamma.Ideal(omega...), true
}

// hasSemigroup reports whether the semigroup modulo p is gamma, and false if the context has ended.
func hasSemigroup(ctx context.Context, p modular.Prime, gamma semigroup.Semigroup, curve [][]uint32) bool {
	// Two coprime degrees generate the whole semigroup.
	if len(curve) == 2 && slices.Equal(degrees(curve), gamma.Generators()) {
		return true
	}
	table, err := modtable.Solve(ctx, p, modtable.Problem{Algebra: curve, Generators: [][]uint32{{1}}})
	if err != nil || !table.IsFull() {
		return false
	}
	s, err := semigroup.New(append(table.Degrees()[1:], len(curve[0])-1)...)
	return err == nil && s.Equal(gamma)
}

// derivativeDegrees returns the Apéry set of d(Ω) for a proper curve, or nil if the context has ended.
func derivativeDegrees(ctx context.Context, p modular.Prime, curve [][]uint32) []int {
	table, err := modtable.Solve(ctx, p, modtable.Problem{Algebra: curve, Generators: derivatives(p, curve)})
	if err != nil {
		return nil
	}
	return table.Degrees()
}

func derivatives(p modular.Prime, curve [][]uint32) [][]uint32 {
	list := make([][]uint32, len(curve))
	for i, f := range curve {
		list[i] = p.Derivative(f)
	}
	return list
}

func degrees(curve [][]uint32) []int {
	list := make([]int, len(curve))
	for i, f := range curve {
		list[i] = len(f) - 1
	}
	return list
}

// weight estimates how long the curve is to write, from the least fraction with each residue.
func weight(p modular.Prime, curve [][]uint32) (total int) {
	for _, f := range curve {
		for _, c := range f[1:] {
			if c == 0 {
				continue
			}
			least := uint64(p)
			for r0, r1, d0, d1 := uint32(p), c, uint32(0), uint32(1); r1 != 0; {
				least = min(least, uint64(r1)*uint64(d1))
				r0, r1, d0, d1 = r1, r0%r1, d1, d0+r0/r1*d1
			}
			total += 8 + bits.Len64(least)
		}
	}
	return total
}

// maxPrimes gives up on a curve whose numbers have over 250 digits, which nobody would want.
const maxPrimes = 64

// lift returns the curve over ℚ that a recipe makes, without constant terms, or nil.
func lift(ctx context.Context, again recipe) ([]poly.Poly, error) {
	var images lifting.CRT
	var shape []int
	for p := range modular.Primes() {
		image := again(p)
		if shape == nil {
			shape = degrees(image)
		}
		if images.Len() == maxPrimes || !slices.Equal(degrees(image), shape) {
			break
		}
		images.Add(p, slices.Concat(image...))
		vector, ok, err := images.Rationals(ctx, 16)
		if err != nil {
			return nil, err
		}
		if !ok {
			continue
		}
		curve, from := make([]poly.Poly, len(shape)), 0
		for i, degree := range shape {
			curve[i] = poly.Q.Fraction(vector.Numerators(from+1, from+degree+1), vector.Denominator).Shift(1).Primitive()
			from += degree + 1
		}
		return curve, nil
	}
	return nil, nil
}
