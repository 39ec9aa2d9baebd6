package hunt

import (
	"context"
	"iter"
	"slices"

	"example.com/lacuna/core/internal/modular"
)

// A binomial is a factor tᵈ − c that takes the place of tᵈ in the monomial curve, vᵢ times in
// its i-th polynomial. The difference of two monomials of one degree is then a sum of products of
// powers of t and tᵈ − c. So the semigroup often survives, where one new term would change it.
type binomial struct {
	d int
	v []int
}

const (
	// maxExponent bounds the vᵢ.
	maxExponent = 4
	// candidatesPerTry is how many binomials are tested for each try of a plan. A test costs far less than a try.
	candidatesPerTry = 8
	maxCandidates    = 4096
	maxBinomials     = 64
)

// findBinomials returns the simplest that keep the semigroup modulo a large prime.
func (s shape) findBinomials(ctx context.Context, plan Plan, p modular.Prime) (kept []binomial) {
	left := min(candidatesPerTry*plan.Tries, maxCandidates)
	for b := range s.candidates() {
		if left == 0 || len(kept) == maxBinomials || ctx.Err() != nil {
			break
		}
		left--
		if hasSemigroup(ctx, p, plan.Semigroup, s.withBinomial(p, b)) {
			kept = append(kept, b)
		}
	}
	return kept
}

// candidates lists binomials by their greatest exponent. It starts with v = (1, …, 1), which serves
// arithmetic sequences of any length.
func (s shape) candidates() iter.Seq[binomial] {
	return func(yield func(binomial) bool) {
		for greatest := 1; greatest <= maxExponent; greatest++ {
			v := slices.Repeat([]int{greatest}, len(s.degrees))
			for more := true; more; more = countDown(v, greatest) {
				for d := 1; slices.Contains(v, greatest) && (binomial{d, v}).fits(s.degrees); d++ {
					if !yield(binomial{d, slices.Clone(v)}) {
						return
					}
				}
			}
		}
	}
}

// countDown takes 1 from a number with the given digits, lowest first, and reports false if it was 0.
func countDown(digits []int, greatest int) bool {
	for i := range digits {
		if digits[i] > 0 {
			digits[i]--
			return true
		}
		digits[i] = greatest
	}
	return false
}

// fits reports whether the given powers of t are high enough to be replaced.
func (b binomial) fits(orders []int) bool {
	for i, order := range orders {
		if b.d*b.v[i] > order {
			return false
		}
	}
	return true
}

// replace puts tᵈ − c for tᵈ in a curve that the binomial fits.
func (b binomial) replace(p modular.Prime, curve [][]uint32, c uint32) {
	factor := power(b.d)
	factor[0] = p.Neg(c)
	for i := range curve {
		for range b.v[i] {
			curve[i] = p.Product(curve[i][b.d:], factor)
		}
	}
}

func (s shape) withBinomial(p modular.Prime, b binomial) [][]uint32 {
	curve := s.monomials()
	b.replace(p, curve, 1)
	return curve
}

// factored draws a curve with several of the binomials that keep the semigroup. Most have the same d.
func (s shape) factored(d dice) [][]uint32 {
	curve, orders := s.monomials(), slices.Clone(s.degrees)
	first := s.binomials[d.IntN(len(s.binomials))]
	choices := slices.Clone(s.binomials)
	if d.IntN(4) > 0 {
		choices = slices.DeleteFunc(choices, func(b binomial) bool { return b.d != first.d })
	}
	for range 1 + d.small() + d.IntN(3) {
		choices = slices.DeleteFunc(choices, func(b binomial) bool { return !b.fits(orders) })
		if len(choices) == 0 {
			break
		}
		b := choices[d.IntN(len(choices))]
		b.replace(d.p, curve, d.number())
		for i := range orders {
			orders[i] -= b.d * b.v[i]
		}
	}
	return curve
}
