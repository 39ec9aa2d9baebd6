package lifting

import (
	"context"
	"errors"
	"iter"
	"slices"

	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/progress"
	"example.com/lacuna/core/poly"
)

// ErrUnlucky is how a method refuses a prime: one that divides a denominator, say, or is too
// small for its formulas. The driver goes on to the next, and never returns this error.
var ErrUnlucky = errors.New("lifting: the prime is unlucky")

// supply is what a context says about the primes.
type supply struct {
	preferred []iter.Seq[modular.Prime]
	watch     func(modular.Prime)
}

type supplyKey struct{}

func supplyOf(ctx context.Context) supply {
	s, _ := ctx.Value(supplyKey{}).(supply)
	return s
}

// Prefer returns a context in which the given primes come before all others. There must be
// finitely many, below [modular.Ceiling].
func Prefer(ctx context.Context, primes iter.Seq[modular.Prime]) context.Context {
	s := supplyOf(ctx)
	s.preferred = append([]iter.Seq[modular.Prime]{primes}, s.preferred...)
	return context.WithValue(ctx, supplyKey{}, s)
}

// Watch returns a context in which unlucky hears of each prime that a method refuses, or
// whose image is dropped for a luckier one.
func Watch(ctx context.Context, unlucky func(modular.Prime)) context.Context {
	s := supplyOf(ctx)
	s.watch = unlucky
	return context.WithValue(ctx, supplyKey{}, s)
}

// primes yields the preferred primes and then the others, each once and without end.
func (s supply) primes(yield func(modular.Prime) bool) {
	var used []modular.Prime
	for _, preferred := range s.preferred {
		for p := range preferred {
			if !slices.Contains(used, p) && !yield(p) {
				return
			}
			used = append(used, p)
		}
	}
	for p := range modular.Primes() {
		if !slices.Contains(used, p) && !yield(p) {
			return
		}
	}
}

func (s supply) setAside(p modular.Prime) {
	if s.watch != nil {
		s.watch(p)
	}
}

// Search offers one prime after another, until try is done or fails, or the context ends.
// It is the loop under both drivers, for the methods that fit neither.
func Search(ctx context.Context, try func(p modular.Prime) (done bool, err error)) error {
	s := supplyOf(ctx)
	for p := range s.primes {
		if err := ctx.Err(); err != nil {
			return err
		}
		done, err := try(p)
		if errors.Is(err, ErrUnlucky) {
			s.setAside(p)
		} else if done || err != nil {
			return err
		}
	}
	panic("unreachable: the primes do not end")
}

// AtLuckyPlace returns what try makes of the first place of k that it does not refuse.
// Each prime is a place of ℚ. For a field of degree n, at least one in n has a place.
func AtLuckyPlace[Result any](ctx context.Context, k poly.Field, try func(at modular.Place) (Result, error)) (Result, error) {
	var result Result
	err := Search(ctx, func(p modular.Prime) (bool, error) {
		at, ok := p.Place(k)
		if !ok {
			return false, nil
		}
		var err error
		result, err = try(at)
		return true, err
	})
	return result, err
}

// during reports a stage, and returns a context for one step of it. Whatever that step
// reports, the listener hears of the stage again, and so knows that the work goes on.
// A stage without a name reports nothing.
func during(ctx context.Context, stage string, done, total int) (context.Context, error) {
	if stage == "" {
		return ctx, nil
	}
	step := progress.With(ctx, func(string, int, int) {
		_ = progress.Report(ctx, stage, done, total) // the step sees the same error
	})
	return step, progress.Report(ctx, stage, done, total)
}
