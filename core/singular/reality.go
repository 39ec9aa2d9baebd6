package singular

import (
	"context"
	"slices"

	"example.com/lacuna/core/internal/disc"
	"example.com/lacuna/core/internal/factoring"
	"example.com/lacuna/core/internal/symmetric"
	"example.com/lacuna/core/numberfield"
	"example.com/lacuna/core/poly"
)

// IsReal reports whether all coefficients of the curve are real, in the embedding of their field.
func (l *Locus) IsReal(ctx context.Context) (bool, error) {
	return areReal(ctx, l.algebra.Generators()...)
}

func areReal(ctx context.Context, polynomials ...poly.Poly) (bool, error) {
	if !slices.ContainsFunc(polynomials, func(f poly.Poly) bool { return f.Field().Extension().Im.Sign() != 0 }) {
		return true, nil
	}
	_, isReal, err := numberfield.Approximate(ctx, polynomials, 1)
	return isReal, err
}

// valueSet describes all values of an axis, for the questions that no disc can settle.
type valueSet struct {
	count int
	// conjugates is nil if the set is its own mirror image. Otherwise it encloses
	// the values with all their conjugates over ℚ, which together are.
	conjugates *disc.Roots
}

func (q *question) valueSet(ctx context.Context) (*valueSet, error) {
	var err error
	distinct := q.site.values
	if q.axis != q.site.axes[0] {
		if distinct, err = symmetric.Values(ctx, distinct, q.f, q.groupSize()); err != nil {
			return nil, err
		}
	}
	set := &valueSet{count: distinct.Degree()}
	if symmetric, err := areReal(ctx, distinct); symmetric || err != nil {
		return set, err
	}
	norm, err := factoring.Norm(ctx, distinct)
	if err != nil {
		return nil, err
	}
	if norm, err = factoring.Distinct(ctx, norm); err != nil {
		return nil, err
	}
	set.conjugates, err = disc.Isolate(ctx, norm)
	return set, err
}

// provesReal is for a value whose disc meets the real axis, though the symmetry of
// the curve does not say that it is real. After false, its disc should shrink.
func (q *question) provesReal(ctx context.Context, k int) (_ bool, err error) {
	if q.set == nil {
		if q.set, err = q.valueSet(ctx); err != nil {
			return false, err
		}
	}
	if q.set.conjugates == nil {
		return q.meetsOnlyItsMirror(k), nil
	}
	met := meeting(&q.discs[k], q.set.conjugates.Discs)
	if len(met) > 1 {
		_, err = q.set.conjugates.Refine(ctx, met)
		return false, err
	}
	return q.set.conjugates.Root(met[0]).IsReal(ctx)
}

// meetsOnlyItsMirror uses that if as many discs are disjoint as there are values, they
// hold one each. A value is real if it and its conjugate can only be in the same one.
func (q *question) meetsOnlyItsMirror(k int) bool {
	var disjoint []disc.Disc
	for _, d := range q.discs {
		if meeting(&d, disjoint) == nil {
			disjoint = append(disjoint, d)
		}
	}
	image := q.discs[k].Conjugate()
	met := meeting(&q.discs[k], disjoint)
	if len(disjoint) == q.set.count && len(met) == 1 && slices.Equal(met, meeting(&image, disjoint)) {
		return true
	}
	q.site.doubts = append(q.site.doubts, q.at...)
	return false
}
