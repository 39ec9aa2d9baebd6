package family

import (
	"slices"

	"example.com/lacuna/core/poly"
)

// loweringWork bounds [lowered], which may stop anywhere.
const loweringWork = 1e7

// lowered returns generators of the same algebra for all a ≠ 0, often of far lower degrees. It cancels
// leading terms with monomials in the other generators whose leading coefficients are powers of a.
func lowered(curve []vector) []vector {
	ring := &stratum{work: &meter{loweringWork}}
	for i := 0; i < len(curve) && !ring.work.isSpent(); i++ {
		others := slices.DeleteFunc(slices.Delete(slices.Clone(curve), i, i+1), func(v vector) bool { return v.lead().TermCount() > 1 })
		factors := factorsOfDegree(others, curve[i].Degree())
		if factors == nil {
			continue
		}
		monomial := vector{poly.Q.Power(0)}
		for _, factor := range factors {
			if monomial = ring.Mul(monomial, factor); ring.work.isSpent() {
				return curve
			}
		}
		curve, i = moving(slices.Concat(curve[:i], []vector{ring.Eliminate(curve[i], monomial)}, curve[i+1:])), -1
	}
	return curve
}

// factorsOfDegree returns some of the generators, with repeats, whose product has a positive degree. It is nil if none has.
func factorsOfDegree(generators []vector, degree int) (factors []vector) {
	last := make([]vector, degree+1)
	for d := range last {
		for _, v := range generators {
			if rest := d - v.Degree(); rest == 0 || rest > 0 && last[rest] != nil {
				last[d] = v
			}
		}
	}
	for ; last[degree] != nil; degree -= last[degree].Degree() {
		factors = append(factors, last[degree])
	}
	return factors
}
