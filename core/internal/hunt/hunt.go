// Package hunt looks for curves with a given semigroup whose differentials have
// unusual degrees. A random curve is nodal, so it plants what makes a curve special.
// It works in two ways. It tests curves with small rational numbers modulo a large
// prime. And it draws curves modulo small primes, where chance makes the remaining
// terms cancel, and lifts those by Newton's method. It reports only what it has then
// computed exactly.
package hunt

import (
	"context"
	"errors"
	"math/big"
	"slices"

	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/progress"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// Find is a curve, and the degrees or orders of its differentials.
type Find struct {
	Curve []poly.Poly
	Ideal semigroup.Ideal
}

// Plan describes a search. The same plan finds the same curves.
type Plan struct {
	Semigroup semigroup.Semigroup
	// Model, if set, is a curve over ℚ with that semigroup, which is varied too.
	Model []poly.Poly
	// The tries from From up to Tries are made.
	From, Tries int
	// Shorter reports an ideal again whenever a curve for it looks shorter than the best.
	Shorter bool
	// Known, if set, tells the ideals that have a rational curve already.
	Known func(semigroup.Ideal) bool
	// Irrational, if set, gets the lifts that are not seen to be rational.
	Irrational func(semigroup.Ideal, *Approximation)
}

const stage = "trying curves"

func silent(ctx context.Context) context.Context {
	return progress.With(ctx, func(string, int, int) {})
}

// tally is what a search has done about one ideal.
type tally struct {
	// weight is that of the best curve, and 0 before the first.
	weight int
	// met counts its curves modulo small primes, and raised those that were lifted.
	met, raised int
}

type search struct {
	Plan
	ctx     context.Context
	large   *ground
	small   []*ground
	tallies map[string]*tally
}

// maxRaisedGenus bounds the systems that are worth a lift by Newton's method.
const maxRaisedGenus = 30

// Degrees tries curves, and passes the first over ℚ for each d(Ω) to found, until that returns false.
func Degrees(ctx context.Context, plan Plan, found func(Find) bool) error {
	s := search{Plan: plan, ctx: silent(ctx), tallies: map[string]*tally{}}
	large, err := largePrime(ctx)
	if err != nil {
		return err
	}
	shape, err := newShape(s.ctx, plan, large)
	if err != nil {
		return err
	}
	s.large = newGround(s.ctx, plan, shape, large)
	if gamma := plan.Semigroup; gamma.Genus() > 0 && gamma.Genus() <= maxRaisedGenus {
		shape.model = nil
		for p := max(slices.Max(slices.Concat(shape.degrees, shape.exponents)), 10) + 1; len(s.small) < 6; p++ {
			if big.NewInt(int64(p)).ProbablyPrime(0) {
				s.small = append(s.small, newGround(s.ctx, plan, shape, modular.Prime(p)))
			}
		}
	}
	for try := plan.From; try < plan.Tries; try++ {
		if err := progress.Report(ctx, stage, try-plan.From, plan.Tries-plan.From); err != nil {
			return err
		}
		ideal, curve, err := s.try(try)
		if err != nil {
			return err
		}
		if curve == nil {
			continue
		}
		find, ok, err := Examine(s.ctx, plan.Semigroup, curve)
		if err != nil {
			return err
		}
		if !ok || !find.Ideal.Equal(ideal) {
			continue
		}
		image, _ := s.large.p.Images(curve)
		if s.tally(ideal).weight = 1 + weight(s.large.p, image); !found(find) {
			break
		}
	}
	return ctx.Err()
}

func (s search) tally(ideal semigroup.Ideal) *tally {
	key := ideal.Key()
	if s.tallies[key] == nil {
		s.tallies[key] = &tally{}
	}
	return s.tallies[key]
}

func (s search) improves(t *tally, image [][]uint32) bool {
	return t.weight == 0 || s.Shorter && 1+weight(s.large.p, image) < t.weight
}

// try returns a curve that is likely to have the ideal, if that would be news.
func (s search) try(try int) (semigroup.Ideal, []poly.Poly, error) {
	// The large prime gets the first tries, and fewer as its small numbers run out.
	d := newDice(s.large.p, ^uint64(try))
	if s.small != nil && try > 200 && d.IntN(2+min(try/5000, 6)) > 0 {
		ideal, curve := s.trySmall(d, s.small[d.IntN(1+d.IntN(len(s.small)))], try)
		return ideal, curve, nil
	}
	again, image := s.large.draw(try)
	ideal, ok := differentials(s.ctx, s.large.p, s.Semigroup, image)
	if !ok || !s.improves(s.tally(ideal), image) {
		return ideal, nil, nil
	}
	curve, err := lift(s.ctx, again)
	return ideal, curve, err
}

func (s search) trySmall(d dice, g *ground, try int) (semigroup.Ideal, []poly.Poly) {
	_, image := g.draw(try)
	ideal, ok := differentials(s.ctx, g.p, s.Semigroup, image)
	if !ok {
		return ideal, nil
	}
	// A lift costs many tries, so they grow as a root of the number of chances.
	t := s.tally(ideal)
	t.met++
	settled := t.weight > 0 || s.Known != nil && s.Known(ideal)
	if settled && (!s.Shorter || t.raised*t.raised*t.raised > 64*t.met) || t.raised*t.raised > 64*t.met {
		return ideal, nil
	}
	t.raised++
	d.p = g.p
	a := raise(s.ctx, d, ideal, image)
	if a == nil {
		return ideal, nil
	}
	curve := a.rational()
	if curve == nil && !settled && s.Irrational != nil {
		s.Irrational(ideal, a)
	}
	if image, ok := s.large.p.Images(curve); !ok || !s.improves(t, image) {
		return ideal, nil
	}
	return ideal, curve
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
