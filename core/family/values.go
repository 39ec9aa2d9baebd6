package family

import (
	"context"
	"math/big"
	"slices"

	"example.com/lacuna/core/internal/disc"
	"example.com/lacuna/core/internal/factoring"
	"example.com/lacuna/core/poly"
)

// Value is a real value of the parameter.
type Value struct {
	// Near is within 2⁻¹⁰⁰ of the value, and has its first 60 bits.
	Near *big.Rat
	// Exact says that the value is rational, and is Near.
	Exact bool
}

// Special is a real value of the parameter that is not generic.
type Special struct {
	Value
	// Outcome is its position in [Family.Exceptional].
	Outcome int
}

// RealValues returns the real roots of the outcome's condition in ascending order.
func (o Outcome) RealValues(ctx context.Context) ([]Value, error) {
	specials, err := Family{Exceptional: []Outcome{o}}.Specials(ctx)
	values := make([]Value, len(specials))
	for i, special := range specials {
		values[i] = special.Value
	}
	return values, err
}

// Specials returns the real values of all exceptional outcomes in ascending order.
// The order is proved, and each Near is precise enough to show it.
func (f Family) Specials(ctx context.Context) ([]Special, error) {
	var factors []poly.Poly
	var outcomes []int
	for i, outcome := range f.Exceptional {
		some, _, err := factoring.Factor(ctx, outcome.Condition)
		if err != nil {
			return nil, err
		}
		factors = append(factors, some...)
		outcomes = append(outcomes, slices.Repeat([]int{i}, len(some))...)
	}
	ordered, err := disc.RealRoots(ctx, factors)
	if err != nil {
		return nil, err
	}
	specials := make([]Special, len(ordered))
	for i, root := range ordered {
		specials[i] = Special{Value{Near: root.Near, Exact: factors[root.Factor].Degree() == 1}, outcomes[root.Factor]}
	}
	return specials, ctx.Err()
}
