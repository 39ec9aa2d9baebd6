package family

import (
	"context"
	"slices"
	"strings"

	"example.com/lacuna/core/internal/factoring"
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
	return o.Index == other.Index &&
		o.Differentials.Semigroup().Equal(other.Differentials.Semigroup()) &&
		o.Differentials.Equal(other.Differentials)
}

// where returns the outcome with a condition.
func (o Outcome) where(condition poly.Poly) Outcome {
	o.Condition = condition
	return o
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
	return solve(ctx, newGenerators(curve), defaultLimits)
}

// cover is a [Family] in the making. The conditions of its parts are squarefree and coprime, and
// every special value is a root of one. Parts may share an outcome, or have the generic one.
type cover struct {
	generic Outcome
	parts   []Outcome
}

// merged returns the family, for generators whose leading coefficients have the product L.
func (c cover) merged(ctx context.Context, l poly.Poly) (Family, error) {
	var exceptional []Outcome
	for _, part := range c.parts {
		if part.sameAs(c.generic) {
			continue
		}
		i := slices.IndexFunc(exceptional, part.sameAs)
		if i < 0 {
			exceptional = append(exceptional, part.where(part.Condition.Monic()))
		} else {
			exceptional[i].Condition = exceptional[i].Condition.Mul(part.Condition).Monic()
		}
	}
	for i, outcome := range exceptional {
		drops, err := factoring.GCD(ctx, outcome.Condition, l)
		if err != nil {
			return Family{}, err
		}
		exceptional[i].Drops = drops
	}
	slices.SortStableFunc(exceptional, simplestFirst)
	return Family{c.generic, exceptional}, nil
}

func simplestFirst(a, b Outcome) int {
	if a.Condition.Degree() != b.Condition.Degree() {
		return a.Condition.Degree() - b.Condition.Degree() // without writing out a long condition
	}
	return strings.Compare(a.Condition.String(), b.Condition.String())
}
