package basis

import (
	"context"
	"errors"
	"math/big"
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

	degrees []int
	// lift holds each row's coefficients at the gaps below it, size residues in all.
	lift lifting.CRT
	size int
}

// liftSlack makes it rare that a wrong lift reaches the exact check.
const liftSlack = 12

func (l *ringLift) extent() (primes, size int) { return l.lift.Len(), l.size }

func (l *ringLift) add(ctx context.Context, p modular.Prime) (echelon, bool, error) {
	degrees, image, err := l.solve(ctx, p)
	switch {
	case err != nil || degrees == nil, l.degrees != nil && compareLuck(degrees, l.degrees) > 0:
		return echelon{}, false, err
	case !slices.Equal(degrees, l.degrees):
		l.degrees, l.lift, l.size = degrees, lifting.CRT{}, len(image)
	}
	l.lift.Add(p, image)
	lifted, ok, err := l.lift.Rationals(ctx, liftSlack)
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

// liftedElement returns t^degree plus terms at the gaps, whose coordinates begin at an entry of the vector.
func liftedElement(k poly.Field, lifted lifting.Vector, entry, degree int, gaps []int) poly.Poly {
	n := k.Degree()
	coordinates := append(make([]*big.Int, degree*n), lifted.Denominator)
	for _, gap := range gaps {
		entry += copy(coordinates[gap*n:], lifted.Numerators(entry, entry+n))
	}
	return k.Unflatten(poly.Q.Fraction(coordinates, lifted.Denominator))
}

// solve returns the degrees and the image, or nothing for a prime of no use. As long as every
// leading coefficient is a unit, the table is that at each root, in an extension of 𝔽_p.
func (l *ringLift) solve(ctx context.Context, p modular.Prime) (degrees []int, image []uint32, _ error) {
	ring, ok := p.Ring(l.field)
	if !ok {
		return nil, nil, nil
	}
	all, ok := ring.Monics(slices.Concat(l.algebra, l.generators, l.coprime))
	if !ok {
		return nil, nil, nil
	}
	t := table.New(all[:len(l.algebra)], all[len(l.algebra):][:len(l.generators)])
	err := t.Finish(ring, func() error { return errors.Join(ctx.Err(), ring.Err()) })
	if err != nil || ring.Err() != nil || !t.IsFull() {
		return nil, nil, ctx.Err()
	}
	n, gaps := l.field.Degree(), gapsOf(t.Degrees())
	for _, row := range t.Rows() {
		for _, gap := range gaps {
			if gap < row.Degree() {
				image = append(image, row.Flat[gap*n:(gap+1)*n]...)
			}
		}
	}
	return t.Degrees(), image, nil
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
