package family

import (
	"context"

	"example.com/lacuna/core/family/internal/macaulay"
	"example.com/lacuna/core/internal/lifting"
	"example.com/lacuna/core/internal/minors"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/progress"
)

// The modular method for the minors. Its image is their values at the points of a progression, and
// its bounds are those of package minors. Each minor has a bound of its own, so the driver is [lifting.Search].

// traceMinors is a trace, and what is known of its minors.
type traceMinors struct {
	trace macaulay.Trace
	known *minors.Interpolation
}

// incompleteOf lists those that need more primes. It goes module by module, so that neighbours begin with the same steps.
func incompleteOf(strata ...*stratum) []traceMinors {
	var list []traceMinors
	for _, module := range []macaulay.Module{macaulay.Algebra, macaulay.Differentials} {
		for _, s := range strata {
			if !s.minors[module].IsComplete() {
				list = append(list, traceMinors{s.of[module], s.minors[module]})
			}
		}
	}
	return list
}

// complete determines all minors of a stratum.
func (s *stratum) complete(ctx context.Context, fs generators) error {
	return lifting.Search(ctx, func(p modular.Prime) (bool, error) {
		r, err := fs.modulo(p)
		if err != nil {
			return false, err
		}
		err = r.sample(ctx, s)
		return len(incompleteOf(s)) == 0, err
	})
}

// sample adds the minors of some strata modulo one more prime. It refuses the prime, and adds nothing,
// if the points are not distinct, or if L or a pivot minor is zero at one of them.
func (r *reduction) sample(ctx context.Context, strata ...*stratum) error {
	list := incompleteOf(strata...)
	if len(list) == 0 {
		return nil
	}
	count, largest := 0, list[0].known
	for _, item := range list {
		count = max(count, item.known.Length)
		if item.known.Bits > largest.Bits {
			largest = item.known
		}
	}
	if err := progress.Report(ctx, "finding special values", max(largest.KnownBits(), 0), largest.Bits); err != nil {
		return err
	}

	q := r.arbitrary()
	points, distinct := modular.NewProgression(r.p, q, count)
	if !distinct {
		return lifting.ErrUnlucky
	}
	samples := make([]*minors.Sample, len(list))
	for i, item := range list {
		samples[i] = item.known.NewSample(points)
	}
	a := uint32(1)
	for n := range count {
		if err := ctx.Err(); err != nil {
			return err
		}
		a = r.p.Mul(a, q)
		member, ok := r.at(a)
		if !ok {
			return lifting.ErrUnlucky
		}
		for i, item := range list {
			if n >= item.known.Length {
				continue
			}
			values, ok := member.Follow(item.trace)
			if !ok {
				return lifting.ErrUnlucky
			}
			samples[i].Record(n, values)
		}
	}
	for i, item := range list {
		item.known.Add(samples[i])
	}
	return nil
}
