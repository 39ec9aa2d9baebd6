package family

import (
	"context"
	"errors"

	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/poly"
)

// solveDeflated returns the generic outcome, and outcomes that cover all other values.
// It settles a = 0 apart, which frees the rest to be scaled by powers of a.
func solveDeflated(ctx context.Context, curve []vector) (Outcome, []Outcome, error) {
	family, power := deflated(moving(curve))
	if len(family) == 0 {
		return Outcome{}, nil, nil
	}
	generic, others, err := solveByMinors(ctx, family)
	if err != nil {
		return Outcome{}, nil, err
	}
	for i, outcome := range others {
		others[i].Condition = inflated(outcome.Condition, power)
	}
	origin, err := solveAtZero(ctx, curve)
	origin.Condition = poly.Q.Power(1)
	return generic, append(others, origin), err
}

// solveAtZero returns the outcome at a = 0.
func solveAtZero(ctx context.Context, curve []vector) (Outcome, error) {
	var generators []poly.Poly
	for _, v := range curve {
		generators = append(generators, v.atZero())
	}
	algebra, err := basis.NewAlgebra(ctx, generators...)
	if improper, ok := errors.AsType[*basis.ImproperError](err); ok {
		return Outcome{Index: improper.Index}, nil
	}
	if errors.Is(err, basis.ErrEmpty) {
		return Outcome{}, nil
	}
	if err != nil {
		return Outcome{}, err
	}
	omega, err := algebra.Differentials(ctx)
	if err != nil {
		return Outcome{}, err
	}
	return Outcome{Index: 1, Differentials: omega.Degrees()}, nil
}
