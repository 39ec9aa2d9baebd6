package family

import (
	"context"
	"errors"
	"math"
	"math/big"
	"slices"

	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/internal/factoring"
	"example.com/lacuna/core/poly"
)

// solveDeflated returns the generic outcome, and outcomes that cover all other values.
// It settles a centre c apart, which frees the rest to be scaled by powers of a − c.
func solveDeflated(ctx context.Context, curve []vector) (generic Outcome, others []Outcome, err error) {
	curve = moving(curve)
	c := centre(curve)
	family, power := deflated(lowered(translated(curve, c)))
	if !slices.ContainsFunc(family, vector.varies) {
		generic, err = solveAt(ctx, family, new(big.Rat))
	} else {
		generic, others, err = solveVarying(ctx, family)
	}
	if err != nil {
		return Outcome{}, nil, err
	}
	central, err := solveAt(ctx, curve, c)
	central.Condition = poly.Q.Power(1)
	for i, outcome := range others {
		others[i].Condition = factoring.Inflated(outcome.Condition, power)
	}
	others = append(others, central)
	for i, outcome := range others {
		others[i].Condition = outcome.Condition.Translate(new(big.Rat).Neg(c))
	}
	return generic, others, err
}

// quickMatrix is the side of a matrix up to which minors are too quick to try anything else.
const quickMatrix = 100

// solveVarying chooses the method. Minors nearly always win, but where tables do, they
// need little work. So they get a try first, whose budget grows more slowly than the minors' cost.
func solveVarying(ctx context.Context, curve []vector) (generic Outcome, others []Outcome, err error) {
	if side := float64(curve[0].Degree() * curve[len(curve)-1].Degree()); side > quickMatrix {
		if generic, others, err = solveByTables(ctx, curve, &meter{side * side * side / 4}); !errors.Is(err, errBudget) {
			return generic, others, err
		}
	}
	if generic, others, err = solveByMinors(ctx, curve); errors.Is(err, errSize) {
		return solveByTables(ctx, curve, &meter{math.Inf(1)})
	}
	return generic, others, err
}

// solveAt returns the outcome at a rational value, by the algorithm for one curve.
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
