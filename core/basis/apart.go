package basis

import (
	"context"
	"math/big"
	"slices"

	"example.com/lacuna/core/internal/lifting"
	"example.com/lacuna/core/internal/progress"
	"example.com/lacuna/core/poly"
)

// tailsApart lifts each element E_d of the echelon form over a denominator D_d of its own.
// Those of a sparse curve have little in common, so this takes far fewer primes than (2).
//
// Let H_d bound D_d and the numerators of E_d. That f·E_d lies in N says that it equals
// Σ aₖ·Eₖ, where aₖ is its coefficient at each degree k of N. Let L be the least common
// multiple of the Dₖ that occur. Times D_d·L, the difference at a gap is an integer that
// vanishes modulo every prime used, and is at most
//
//	(ℓ + 1)·‖f‖₁·H_d·L·max Hₖ/Dₖ.                                        (3)
//
// So it is zero once the product of the primes exceeds that. A generator is f·1.
//
// Tuned: with (2) alone, Ω of (t⁵¹ − t⁴⁸, t⁵⁹ + t⁵³) takes over half as long again.
type tailsApart struct {
	*candidate
	images *lifting.CRT
}

// estimateSlack makes it rare that a wrong estimate is taken further.
const estimateSlack = 10

// lift returns the tail of each degree once (3) holds for all, and otherwise nil.
// Estimates come first, as they cost one entry for each tail.
func (a tailsApart) lift(ctx context.Context) ([]lifting.Vector, error) {
	quiet, tails := progress.With(ctx, func(string, int, int) {}), make([]lifting.Vector, a.top+1)
	estimate := func(part *lifting.CRT) (lifting.Vector, bool, error) {
		tail, ok := part.Estimate(estimateSlack)
		return tail, ok, nil
	}
	lift := func(part *lifting.CRT) (lifting.Vector, bool, error) { return part.Rationals(quiet, 2) }
	for _, find := range []func(*lifting.CRT) (lifting.Vector, bool, error){estimate, lift} {
		found, err := a.forAll(ctx, func(d int) (ok bool, err error) {
			if len(a.support[d]) == 0 {
				return true, nil
			}
			tails[d], ok, err = find(a.images.Part(a.starts[d], a.starts[d+1]))
			return ok, err
		})
		if found {
			found, err = a.forAll(ctx, func(d int) (bool, error) { return a.isClosedAt(d, tails), nil })
		}
		if !found || slices.ContainsFunc(a.generators, func(f poly.Poly) bool { return !a.holds(f, []int{0}, 0, tails) }) {
			return nil, err
		}
	}
	return tails, nil
}

// forAll reports whether the test passes for each degree, going down from the hardest.
func (a tailsApart) forAll(ctx context.Context, test func(degree int) (bool, error)) (bool, error) {
	for i := range a.top + 1 {
		d := (a.hardest - i + a.top + 1) % (a.top + 1)
		if i > 0 && len(a.support[d]) > 0 {
			if err := progress.Report(ctx, "checking the proof", i, a.top+1); err != nil {
				return false, err
			}
		}
		if ok, err := test(d); !ok || err != nil {
			a.hardest = d
			return false, err
		}
	}
	return true, nil
}

// isClosedAt checks (3) for x·E_d, and for the other products if E_d is a row of the table.
func (a tailsApart) isClosedAt(d int, tails []lifting.Vector) bool {
	least, factors := a.degrees[d%len(a.degrees)], a.algebra
	if d < least || d+len(a.degrees) > a.top {
		return true
	} else if d > least {
		factors = factors[:1]
	}
	terms := []int{d}
	for _, position := range a.support[d] {
		terms = append(terms, a.gaps[position])
	}
	return !slices.ContainsFunc(factors, func(f poly.Poly) bool { return !a.holds(f, terms, tails[d].Height, tails) })
}

// holds checks (3) for f times an element with terms of these degrees, the leading one first.
func (a tailsApart) holds(f poly.Poly, terms []int, height int, tails []lifting.Vector) bool {
	var occurring []int
	for shift := range f.Degree() + 1 {
		for i := 0; i < len(terms) && f.Has(shift); i++ {
			if k := terms[i] + shift; len(a.support[k]) > 0 {
				occurring = append(occurring, k)
			}
		}
	}
	slices.Sort(occurring)
	occurring = slices.Compact(occurring)
	ratio, rest := 0, 0
	for _, k := range occurring {
		ratio, rest = max(ratio, tails[k].Height-tails[k].Denominator.BitLen()+1), rest+tails[k].Denominator.BitLen()
	}
	// The multiple is formed only until the product of the other denominators fits beside it.
	room, multiple := a.images.Bits()-a.slack-height-ratio, big.NewInt(1)
	var scratch big.Int
	for _, k := range slices.Backward(occurring) {
		if multiple.BitLen() > room || multiple.BitLen()+rest <= room {
			break
		}
		d := tails[k].Denominator
		if rest -= d.BitLen(); scratch.Rem(multiple, d).Sign() != 0 {
			multiple.Mul(multiple, scratch.Quo(d, scratch.GCD(nil, nil, d, &scratch)))
		}
	}
	return multiple.BitLen()+rest <= room
}
