package family

import (
	"slices"

	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// loweringWork bounds [lowered], which may stop anywhere.
const loweringWork = 1e7

// lowered returns generators of the same algebra for all a ≠ 0, often of far lower degrees. It cancels
// leading terms with monomials in the other generators whose leading coefficients are powers of a.
func lowered(curve []vector) []vector {
	ring := &stratum{work: &meter{loweringWork}}
	for {
		i, monomial := cancelling(ring, curve)
		if monomial == nil {
			return curve
		}
		curve = moving(slices.Concat(curve[:i], []vector{ring.Eliminate(curve[i], monomial)}, curve[i+1:]))
	}
}

// cancelling returns the first generator that has the degree of such a monomial, and that.
// The monomial is nil if there is none, or if the work is spent.
func cancelling(ring *stratum, curve []vector) (int, vector) {
	for i, v := range curve {
		var others []vector
		var degrees []int
		for j, other := range curve {
			if j != i && other.lead().TermCount() == 1 {
				others, degrees = append(others, other), append(degrees, other.Degree())
			}
		}
		exponents, ok := semigroup.NewMonoid(degrees...).Factor(v.Degree())
		if !ok {
			continue
		}
		monomial := vector{poly.Q.Power(0)}
		for j, exponent := range exponents {
			for range exponent {
				if monomial = ring.Mul(monomial, others[j]); ring.work.isSpent() {
					return 0, nil
				}
			}
		}
		return i, monomial
	}
	return 0, nil
}
