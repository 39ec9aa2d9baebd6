package basis

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"example.com/lacuna/core/internal/lifting"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/progress"
	"example.com/lacuna/core/internal/table"
	"example.com/lacuna/core/poly"
)

// ringLift serves fields in which few primes split. It lifts the reduced rows of the table
// over 𝔽_p[a], and checks them by exact division.
type ringLift struct {
	problem
	field poly.Field
}

func newRingLift(k poly.Field, q problem) lifting.Checked[[]int, echelon] {
	l := ringLift{q, k}
	return lifting.Checked[[]int, echelon]{Stage: liftingToExtension, Image: l.image, Compare: compareLuck, Accept: l.accept}
}

// image returns the degrees of the table, and each row's coefficients at the gaps below it. As long as
// every leading coefficient is a unit, the table is that at each root, in an extension of 𝔽_p.
func (l ringLift) image(ctx context.Context, p modular.Prime) (degrees []int, residues []uint32, _ error) {
	ring, ok := p.Ring(l.field)
	if !ok {
		return nil, nil, lifting.ErrUnlucky
	}
	all, ok := ring.Monics(slices.Concat(l.algebra, l.generators, l.coprime))
	if !ok {
		return nil, nil, lifting.ErrUnlucky
	}
	t := table.New(all[:len(l.algebra)], all[len(l.algebra):][:len(l.generators)])
	err := t.Finish(ring, func() error { return errors.Join(ctx.Err(), ring.Err()) })
	if err != nil || ring.Err() != nil || !t.IsFull() {
		return nil, nil, cmp.Or(ctx.Err(), lifting.ErrUnlucky)
	}
	n, gaps := l.field.Degree(), gapsOf(t.Degrees())
	for _, row := range t.Rows() {
		for _, gap := range gaps {
			if gap < row.Degree() {
				residues = append(residues, row.Flat[gap*n:(gap+1)*n]...)
			}
		}
	}
	return t.Degrees(), residues, nil
}

// liftSlack makes it rare that a wrong lift reaches the exact check.
const liftSlack = 12

func (l ringLift) accept(ctx context.Context, degrees []int, images *lifting.CRT) (echelon, bool, error) {
	lifted, ok, err := images.Rationals(ctx, liftSlack)
	if !ok {
		return echelon{}, false, err
	}
	gaps, next := gapsOf(degrees), 0
	rows := make([]poly.Poly, len(degrees))
	for class, degree := range degrees {
		below, _ := slices.BinarySearch(gaps, degree)
		rows[class] = liftedElement(l.field, lifted, next, degree, gaps[:below])
		next += below * l.field.Degree()
	}
	closed, err := l.isClosed(ctx, rows)
	return listed(rows), closed, err
}

// isClosed reports whether the rows, one for each class in order, span a module over
// the algebra that holds the generators.
func (q problem) isClosed(ctx context.Context, rows []poly.Poly) (bool, error) {
	x, m := q.algebra[0].Monic(), len(rows)
	shifted := map[int]poly.Poly{}
	var element reducer
	element = func(degree int) (poly.Poly, bool) {
		row := rows[degree%m]
		if degree <= row.Degree() {
			return row, degree == row.Degree()
		}
		if _, ok := shifted[degree]; !ok {
			lower, _ := element(degree - m)
			shifted[degree] = lower.Mul(x)
		}
		return shifted[degree], true
	}
	members := slices.Clone(q.generators)
	for _, f := range q.algebra[1:] {
		for _, row := range rows {
			members = append(members, row.Mul(f))
		}
	}
	quiet := progress.With(ctx, func(string, int, int) {})
	for i, f := range members {
		rest, err := element.leading(quiet, f)
		if err != nil || !rest.IsZero() {
			return false, err
		}
		if err := progress.Report(ctx, "checking the proof", i, len(members)); err != nil {
			return false, err
		}
	}
	return true, nil
}
