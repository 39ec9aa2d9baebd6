// Package hunt looks for curves with a given semigroup whose differentials have
// unusual degrees. A random curve is nodal, so it plants what makes a curve
// special. It draws and tests curves modulo a prime, lifts the few that bring
// something new to ℚ, and reports only what it has then computed exactly.
package hunt

import (
	"context"
	"errors"

	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/progress"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// Find is a curve over ℚ, and the degrees or orders of its differentials.
type Find struct {
	Curve []poly.Poly
	Ideal semigroup.Ideal
}

// Plan describes a search. The same plan finds the same curves.
type Plan struct {
	Semigroup semigroup.Semigroup
	// Model, if set, is a curve over ℚ with that semigroup, which is varied too.
	Model []poly.Poly
	// Plane keeps to curves of two polynomials.
	Plane bool
	Tries int
	// Shorter reports an ideal again whenever a curve for it looks about as short as the best.
	Shorter bool
}

// A recipe makes the same curve over ℚ modulo any prime, or nil if it fails.
type recipe func(modular.Prime) [][]uint32

// A source draws a recipe, and its result modulo the search's prime.
type source func(seed uint64) (recipe, [][]uint32)

func seeded(p modular.Prime, draw func(dice) [][]uint32) source {
	return func(seed uint64) (recipe, [][]uint32) {
		again := func(q modular.Prime) [][]uint32 { return draw(newDice(q, seed)) }
		return again, again(p)
	}
}

const stage = "trying curves"

func silent(ctx context.Context) context.Context {
	return progress.With(ctx, func(string, int, int) {})
}

// Degrees tries curves, and passes the first for each d(Ω) to found, until that returns false.
func Degrees(ctx context.Context, plan Plan, found func(Find) bool) error {
	quiet, p := silent(ctx), firstPrime()
	shape, err := newShape(quiet, plan)
	if err != nil {
		return err
	}
	sources := []source{seeded(p, shape.sparse)}
	if shape.exponents != nil {
		sources = append(sources, seeded(p, shape.planted), seeded(p, shape.planted))
	}
	if len(plan.Semigroup.Generators()) > 2 && !plan.Plane {
		chains := newPool(quiet, p, plan.Semigroup)
		sources = append(sources, chains.draw, chains.draw, chains.draw)
	}
	best := map[string]int{}
	for try := range plan.Tries {
		if err := progress.Report(ctx, stage, try, plan.Tries); err != nil {
			return err
		}
		again, image := shape.simple(p, try)
		if again == nil {
			again, image = sources[try%len(sources)](uint64(try))
		}
		ideal, ok := differentials(quiet, p, plan.Semigroup, image)
		if !ok {
			continue
		}
		if least, met := best[ideal.Key()]; met && (!plan.Shorter || weight(p, image) >= least) {
			continue
		}
		curve, err := lift(quiet, again)
		if err != nil {
			return err
		}
		find, ok, err := Examine(quiet, plan.Semigroup, curve)
		if err != nil {
			return err
		}
		if !ok || !find.Ideal.Equal(ideal) {
			continue
		}
		best[ideal.Key()] = weight(p, image)
		if !found(find) {
			break
		}
	}
	return ctx.Err()
}

// Examine computes d(Ω) exactly, and reports false for a curve with another semigroup.
func Examine(ctx context.Context, gamma semigroup.Semigroup, curve []poly.Poly) (Find, bool, error) {
	algebra, err := basis.NewAlgebra(ctx, curve...)
	if _, improper := errors.AsType[*basis.ImproperError](err); improper || errors.Is(err, basis.ErrEmpty) {
		return Find{}, false, nil
	}
	if err != nil || !algebra.Semigroup().Equal(gamma) {
		return Find{}, false, err
	}
	omega, err := algebra.Differentials(ctx)
	if err != nil {
		return Find{}, false, err
	}
	return Find{curve, omega.Degrees()}, true, nil
}
