package hunt

import (
	"context"
	"errors"
	"math/big"
	"slices"

	"example.com/lacuna/core/branch"
	"example.com/lacuna/core/internal/progress"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// Orders is [Degrees] for branches at t = 0. It adds a few terms to the monomial
// branch, to the model or to a branch that it has found.
func Orders(ctx context.Context, plan Plan, found func(Find) bool) error {
	gamma, quiet := plan.Semigroup, silent(ctx)
	starts := [][]poly.Poly{nil}
	for _, order := range gamma.Generators() {
		starts[0] = append(starts[0], poly.Q.Power(order))
	}
	if model := slices.DeleteFunc(slices.Clone(plan.Model), poly.Poly.IsZero); len(model) > 0 {
		starts = append(starts, model)
	}
	met, d := map[string]bool{}, newDice(0, 0)
	for try := range plan.Tries {
		if err := progress.Report(ctx, stage, try, plan.Tries); err != nil {
			return err
		}
		curve := slices.Clone(starts[try%len(starts)])
		for n := d.small(); n > 0 && try > 1; n-- {
			i := d.IntN(len(curve))
			term := poly.Q.Power(curve[i].Order() + 1 + d.IntN(1+d.IntN(gamma.Conductor()+1)))
			curve[i] = curve[i].AddScaled(big.NewRat(int64(d.small()*(2*d.IntN(2)-1)), 1), term)
		}
		find, ok, err := ExamineBranch(quiet, gamma, curve)
		if err != nil {
			return err
		}
		if ok && !met[find.Ideal.Key()] {
			met[find.Ideal.Key()], starts = true, append(starts, curve)
			if !found(find) {
				break
			}
		}
	}
	return nil
}

// ExamineBranch is [Examine] for orders at t = 0.
func ExamineBranch(ctx context.Context, gamma semigroup.Semigroup, curve []poly.Poly) (Find, bool, error) {
	algebra, err := branch.NewAlgebra(ctx, curve...)
	if _, improper := errors.AsType[*branch.ImproperError](err); improper {
		return Find{}, false, nil
	}
	if err != nil || !algebra.Semigroup().Equal(gamma) {
		return Find{}, false, err
	}
	omega, err := algebra.Differentials(ctx)
	if err != nil {
		return Find{}, false, err
	}
	return Find{curve, omega.Orders()}, true, nil
}
