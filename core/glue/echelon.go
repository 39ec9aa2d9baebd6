package glue

import "example.com/lacuna/core/poly"

// echelon finds the linear relations in a list of vectors, which are written as polynomials.
type echelon struct {
	// pivots holds independent combinations of the vectors, by degree.
	pivots map[int]combination
	count  int
}

// combination is value = Σ cᵢ·(vector i), with weights = Σ cᵢ·tⁱ.
type combination struct{ value, weights poly.Poly }

// add appends a vector to the list. If it depends on the earlier ones, add returns the
// weights of the one relation that is monic and holds no other dependent vector.
func (e *echelon) add(k poly.Field, vector poly.Poly) (relation poly.Poly, isDependent bool) {
	rest := combination{vector, k.Power(e.count)}
	e.count++
	for !rest.value.IsZero() {
		pivot, ok := e.pivots[rest.value.Degree()]
		if !ok {
			e.keep(rest)
			return rest.weights, false
		}
		lead := rest.value.LeadCoeff()
		rest = combination{rest.value.SubTimes(lead, pivot.value), rest.weights.SubTimes(lead, pivot.weights)}
	}
	return rest.weights, true
}

func (e *echelon) keep(c combination) {
	if e.pivots == nil {
		e.pivots = map[int]combination{}
	}
	inverse := c.value.LeadCoeff().Inv()
	e.pivots[c.value.Degree()] = combination{c.value.Times(inverse), c.weights.Times(inverse)}
}
