package family

import (
	"context"
	"errors"
	"math/big"

	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/poly"
)

// solveAt returns the outcome at a rational value, by the fast algorithm.
func solveAt(ctx context.Context, curve []vector, value *big.Rat) (Outcome, error) {
	var generators []poly.Poly
	for _, v := range curve {
		generators = append(generators, v.at(value))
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
