package branch

import (
	"context"
	"errors"
	"slices"

	"example.com/lacuna/core/internal/lifting"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// problem asks for the module that generators span over K[[factors]]. Zeros among
// them keep their places, and are passed over.
type problem struct {
	factors, generators []given
	// horizon is the least n of a generator that is only O(tⁿ).
	horizon int
}

func (q problem) all() []given { return slices.Concat(q.factors, q.generators) }

func (q problem) field() poly.Field { return q.generators[0].Field() }

// holding returns the problem over one field, that of its polynomials or of the others.
func (q problem) holding(others ...poly.Poly) problem {
	k := poly.FieldOf(append(polynomials(q.all()), others...)...)
	q.factors, q.generators = slices.Clone(q.factors), slices.Clone(q.generators)
	for _, list := range [][]given{q.factors, q.generators} {
		for i, f := range list {
			list[i].Poly = k.Embed(f.Poly)
		}
	}
	return q
}

func (q problem) isTruncated() bool { return slices.ContainsFunc(q.all(), isTruncated) }

func isTruncated(f given) bool { return f.known < unbounded }

// isMonomial reports whether nothing can cancel.
func (q problem) isMonomial() bool {
	return !slices.ContainsFunc(q.all(), func(f given) bool { return f.TermCount() > 1 || isTruncated(f) })
}

func ordersOf(list []given) (orders []int) {
	for _, f := range list {
		if !f.IsZero() {
			orders = append(orders, f.Order())
		}
	}
	return orders
}

// found holds the orders that are known to occur so far.
type found interface {
	Contains(order int) bool
	// Conductor is unbounded until all large numbers occur.
	Conductor() int
	add(order int)
}

type foundInAlgebra struct {
	*semigroup.Monoid
	generators []int
}

func (f *foundInAlgebra) add(order int) {
	f.generators = append(f.generators, order)
	f.Monoid = semigroup.NewMonoid(f.generators...)
}

func (f *foundInAlgebra) Conductor() int {
	if gamma, err := semigroup.New(f.generators...); err == nil {
		return gamma.Conductor()
	}
	return unbounded
}

type foundInModule struct{ semigroup.Ideal }

func (f *foundInModule) add(order int) { f.Ideal = f.Union(f.Semigroup().Ideal(order)) }

var (
	// errUndetermined says that an answer may depend on the terms that an O(tⁿ) hides.
	errUndetermined = errors.New("branch: too few terms are known")
	// errSpecial says that the orders modulo a prime prove no more about ℚ.
	errSpecial = errors.New("branch: the orders are not the least possible")
)

// solve adds all orders of the problem to those found.
//
// In characteristic 0 a prime is tried first, over a number field at a root of its
// minimal polynomial. Below any order, the products have at least the
// rank that they have modulo p. And if every product of order at most d has a pivot
// below d, then there is no room for one at d. So as long as the sweep modulo p
// leaves a gap only for want of products, its orders are those over ℚ. That settles
// general branches, whose numbers are the largest.
func (q problem) solve(ctx context.Context, orders found) error {
	switch {
	case q.isMonomial():
		return nil
	case q.field().Characteristic() != 0:
		return findOrders(ctx, residuesOf(q.field()), q, orders, false)
	case !q.isTruncated():
		reduced, err := lifting.AtLuckyPlace(ctx, q.field(), q.residuesAt)
		if err == nil {
			err = findOrders(ctx, reduced, q, orders, true)
		}
		if !errors.Is(err, errSpecial) {
			return err
		}
	}
	if q.field().IsExtension() {
		return findOrders(ctx, algebraics{q.field()}, q, orders, false)
	}
	return findOrders(ctx, integers{}, q, orders, false)
}

func residuesOf(field poly.Field) residues { return residues{p: modular.Prime(field.Characteristic())} }

// residuesAt returns the arithmetic at a place. That is unlucky if it changes the order of a generator.
func (q problem) residuesAt(at modular.Place) (residues, error) {
	r := residues{at.Prime, at.Value}
	for _, f := range q.all() {
		if !f.IsZero() && r.image(f.Poly)[0] == 0 {
			return residues{}, lifting.ErrUnlucky
		}
	}
	return r, nil
}

// firstDepth is enough for most branches that people type.
const firstDepth = 8

// findOrders sweeps with more and more terms, until they suffice or the generators have no more.
func findOrders[C any](ctx context.Context, numbers arithmetic[C], q problem, orders found, forQ bool) error {
	for depth := firstDepth; ; depth *= 2 {
		s := newSweep(numbers, q, depth, orders.Conductor())
		if err := s.collect(ctx, orders, forQ); !errors.Is(err, errUndetermined) || depth > s.column {
			return err
		}
	}
}

// collect sweeps up to the conductor of the orders, which falls as they are found.
// Past the horizon pivots are still true orders, but a gap is not certain.
func (s *sweep[C]) collect(ctx context.Context, orders found, forQ bool) error {
	reach := slices.Max(ordersOf(s.factors))
	for s.column+1 < s.bound {
		occurs, err := s.advance(ctx)
		switch known := orders.Contains(s.column); {
		case err != nil:
			return err
		case occurs && !known:
			orders.add(s.column)
			s.bound = orders.Conductor()
		case !occurs && s.column >= s.horizon && (!known || forQ):
			return errUndetermined
		case !occurs && forQ && s.surplus > 0:
			return errSpecial
		}
		s.forget(s.column - reach)
	}
	return nil
}
