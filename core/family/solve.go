package family

import (
	"context"
	"errors"
	"math/big"
	"slices"

	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// solve returns the outcome on what is left of the stratum. The table is built
// on the generator of least degree, or on the next for another path.
func (s *stratum) solve(ctx context.Context, curve []vector, stage string, otherPath bool) (Outcome, error) {
	var generators []vector
	var degrees []int
	for _, v := range curve {
		if len(v) == 0 {
			continue
		}
		// The constant term plays no part.
		if v = s.withTrueDegree(slices.Concat(vector{{}}, v[1:]).trimmed()); len(v) > 0 {
			generators, degrees = append(generators, s.asRow(v)), append(degrees, v.degree())
		}
	}
	if len(generators) == 0 {
		return Outcome{}, nil
	}
	slices.SortStableFunc(generators, func(v, w vector) int { return len(v) - len(w) })
	if otherPath && len(generators) > 1 {
		generators[0], generators[1] = generators[1], generators[0]
	}
	newTable := func() *table {
		return &table{stratum: s, stage: stage, x: generators[0], rows: make([][]vector, generators[0].degree())}
	}

	if plane := len(generators) <= 2; !plane || semigroup.GCD(degrees...) > 1 {
		// With two generators, the first powers of the second are a basis over the first.
		algebra := newTable()
		enough := func() bool { return algebra.isEverything() || plane && algebra.isFull() }
		if err := algebra.close(ctx, []vector{{poly.Q.Power(0)}}, generators[1:], enough); err != nil {
			return Outcome{}, err
		}
		degrees = append(degrees, algebra.degrees()[1:]...)
	}
	if index := semigroup.GCD(degrees...); index > 1 {
		return Outcome{Index: index}, nil
	}
	gamma, err := semigroup.New(degrees...)
	if err != nil {
		return Outcome{}, err
	}

	var derivatives []vector
	for _, v := range generators {
		derivatives = append(derivatives, v.derivative())
	}
	omega := newTable()
	if err := omega.close(ctx, derivatives, generators[1:], omega.isEverything); err != nil {
		return Outcome{}, err
	}
	return Outcome{Index: 1, Differentials: gamma.Ideal(omega.degrees()...)}, nil
}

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
