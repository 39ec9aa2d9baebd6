package hunt

import (
	"context"
	"errors"
	"math/bits"
	"slices"

	"example.com/lacuna/core/internal/lifting"
	"example.com/lacuna/core/internal/modtable"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// largePrime returns the first one modulo which [dice] draw rational numbers.
func largePrime(ctx context.Context) (modular.Prime, error) {
	return lifting.AtLuckyPlace(ctx, poly.Q, func(at modular.Place) (modular.Prime, error) {
		if isSmall(at.Prime) {
			return 0, lifting.ErrUnlucky
		}
		return at.Prime, nil
	})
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

const (
	// maxPrimes gives up on a curve whose numbers have over 250 digits, which nobody would want.
	maxPrimes = 64
	// slack is how many bits a lift must have to spare.
	slack = 16
)

// lift returns the curve over ℚ that a recipe seems to make, without constant terms, or nil.
// It need prove nothing, as the search examines the curve.
func lift(ctx context.Context, again recipe) ([]poly.Poly, error) {
	curve, err := lifting.UntilAccepted(ctx, lifting.Checked[[]int, []poly.Poly]{
		Image: func(_ context.Context, p modular.Prime) ([]int, []uint32, error) {
			if isSmall(p) {
				return nil, nil, lifting.ErrUnlucky
			}
			image := again(p)
			return degrees(image), slices.Concat(image...), nil
		},
		Compare:   lifting.PreferLatest,
		Accept:    reconstruct,
		MaxPrimes: maxPrimes,
	})
	if errors.Is(err, lifting.ErrLimit) {
		return nil, nil
	}
	return curve, err
}

// reconstruct reads images as a curve with the given degrees. Without any, the recipe has failed, and it accepts nil.
func reconstruct(ctx context.Context, degrees []int, images *lifting.CRT) ([]poly.Poly, bool, error) {
	if len(degrees) == 0 {
		return nil, true, nil
	}
	vector, ok, err := images.Rationals(ctx, slack)
	if !ok {
		return nil, false, err
	}
	var curve []poly.Poly
	constant := 0
	for _, degree := range degrees {
		f := vector.Poly(poly.Q, constant+1, constant+degree+1).Shift(1)
		curve = append(curve, f.Primitive())
		constant += degree + 1
	}
	return curve, true, nil
}
