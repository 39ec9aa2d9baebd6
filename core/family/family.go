package family

import (
	"context"
	"slices"
	"strings"

	"example.com/lacuna/core/internal/roots"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// Outcome is what a set of values of the parameter gives.
type Outcome struct {
	// Condition is monic and squarefree, and its complex roots are those values.
	// It is zero for the generic outcome. Its variable is the parameter.
	Condition poly.Poly
	// Drops is the factor of Condition where some polynomial loses its degree.
	Drops poly.Poly
	// Index is the gcd of the degrees, and 0 if all polynomials are constant.
	Index int
	// Differentials is d(Ω), an ideal of Γ. It is set when Index is 1.
	Differentials semigroup.Ideal
}

// NonExact returns the non-exact degrees. The index must be 1.
func (o Outcome) NonExact() []int { return o.Differentials.Minus(o.Differentials.Semigroup().Exact()) }

func (o Outcome) sameAs(other Outcome) bool {
	return o.Index == other.Index && o.Differentials.Semigroup().Equal(other.Differentials.Semigroup()) && o.Differentials.Equal(other.Differentials)
}

// Family lists all outcomes. Every complex value has exactly one.
type Family struct {
	Generic Outcome
	// Exceptional has one entry for each other outcome, simplest condition first.
	Exceptional []Outcome
}

// Solve finds the outcomes of a family over ℚ. Entry [i][k] of curve is the
// coefficient of aᵏ in its i-th polynomial.
func Solve(ctx context.Context, curve [][]poly.Poly) (Family, error) {
	vectors := newVectors(curve)
	generic, others, err := solveDeflated(ctx, vectors)
	if err != nil {
		return Family{}, err
	}
	return gathered(vectors, generic, others), nil
}

// gathered joins equal outcomes, whose conditions are squarefree and coprime.
func gathered(curve []vector, generic Outcome, others []Outcome) Family {
	leads := poly.Q.Power(0)
	for _, v := range curve {
		if v.Degree() > 0 {
			leads = leads.Mul(v.lead())
		}
	}
	family := Family{Generic: generic}
	for _, outcome := range others {
		if i := slices.IndexFunc(family.Exceptional, outcome.sameAs); i >= 0 {
			family.Exceptional[i].Condition = family.Exceptional[i].Condition.Mul(outcome.Condition).Monic()
		} else if outcome.Condition = outcome.Condition.Monic(); !outcome.sameAs(generic) {
			family.Exceptional = append(family.Exceptional, outcome)
		}
	}
	for i, outcome := range family.Exceptional {
		family.Exceptional[i].Drops = roots.GCD(outcome.Condition, leads)
	}
	slices.SortStableFunc(family.Exceptional, func(a, b Outcome) int {
		if excess := a.Condition.Degree() - b.Condition.Degree(); excess != 0 {
			return excess // without writing out a long condition
		}
		return strings.Compare(a.Condition.String(), b.Condition.String())
	})
	return family
}
