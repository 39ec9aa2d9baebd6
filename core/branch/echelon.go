package branch

import (
	"context"
	"slices"

	"example.com/lacuna/core/internal/progress"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// echelon divides by a module: it has one element, with all its terms, for each order below the conductor.
type echelon interface {
	// element returns the module's t^order + (terms at gaps), for an order below the conductor.
	element(ctx context.Context, order int) (poly.Poly, error)
	remainder(ctx context.Context, f poly.Poly) (poly.Poly, error)
}

func (q problem) echelon(ctx context.Context, orders semigroup.Ideal) (echelon, error) {
	if q.field().IsExtension() {
		return fullSweep(ctx, algebraics{q.field()}, q, orders.Conductor())
	} else if q.field() == poly.Q {
		return fullSweep(ctx, integers{}, q, orders.Conductor())
	}
	return fullSweep(ctx, residuesOf(q.field()), q, orders.Conductor())
}

func fullSweep[C any](ctx context.Context, numbers arithmetic[C], q problem, conductor int) (echelon, error) {
	s := newSweep(numbers, q, unbounded, conductor)
	if err := s.finish(ctx); err != nil {
		return nil, err
	}
	if s.horizon < conductor {
		return nil, errUndetermined
	}
	return s, nil
}

func (s *sweep[C]) finish(ctx context.Context) (err error) {
	for err == nil && s.column+1 < s.bound {
		_, err = s.advance(ctx)
	}
	return err
}

func (s *sweep[C]) element(ctx context.Context, order int) (poly.Poly, error) {
	f := s.force(s.pivots[order].series)
	f.terms = s.product(f.terms, s.image(s.field().Power(0)), len(f.terms)) // a copy
	terms, err := s.reduceTail(ctx, f)
	if err != nil {
		return poly.Poly{}, err
	}
	return s.quotient(terms, terms[0]).Shift(order), nil
}

// remainder reduces the tail of 1/t + f, whose first term keeps track of the scale.
func (s *sweep[C]) remainder(ctx context.Context, f poly.Poly) (poly.Poly, error) {
	marked := s.image(f.Truncate(s.bound).Shift(1).Add(s.field().Power(0)))
	terms, err := s.reduceTail(ctx, series[C]{-1, unbounded, marked})
	if err != nil {
		return poly.Poly{}, err
	}
	return s.quotient(slices.Clone(terms[1:]), terms[0]), nil
}

// stepsPerShrink leaves a common factor in for a while, as the next pivots tend to need it again.
const stepsPerShrink = 16

// reduceTail overwrites f with what is left when all terms but the first are at gaps.
func (s *sweep[C]) reduceTail(ctx context.Context, f series[C]) ([]C, error) {
	for k, steps := 1, 0; k < len(f.terms) && f.known >= s.bound; k++ {
		pivot := s.pivots[f.order+k]
		if pivot == nil || s.isZero(f.terms[k]) {
			continue
		}
		if err := progress.Report(ctx, "reducing the basis", f.order+k, s.bound); err != nil {
			return nil, err
		}
		f = s.without(f, s.force(pivot.series))
		if steps++; steps%stepsPerShrink == 0 {
			s.shrink(f.terms)
		}
	}
	if f.known < s.bound {
		return nil, errUndetermined
	}
	return f.terms, nil
}
