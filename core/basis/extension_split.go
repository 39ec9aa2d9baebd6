package basis

import (
	"context"
	"math/bits"
	"slices"

	"example.com/lacuna/core/internal/lifting"
	"example.com/lacuna/core/internal/modtable"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/poly"
)

// splitLift uses the primes at which the minimal polynomial has all its n roots, and needs no
// exact check. It lifts the echelon form as far up as prove.go does. The numbers that must
// vanish are the sums of (2) there, now of products of three polynomials in a. They vanish at
// every root, and so do their coordinates, modulo every prime used. If all powers of a up to
// 3(n − 1) have coordinates up to G over a common denominator, the bound (2) grows by n²·G.
type splitLift struct {
	problem
	field  poly.Field
	passes *passes
	// first is the table at firstPlace, which need not be made again.
	firstPlace modular.Place
	first      *modtable.Table

	degrees, gaps []int
	// starts[d] is the number of coefficients in the tails of lower degrees.
	starts []int
	slack  int
	lift   lifting.CRT
}

func (l *splitLift) extent() (primes, size int) {
	if l.degrees == nil {
		return 0, 0
	}
	return l.lift.Len(), l.starts[len(l.starts)-1] * l.field.Degree()
}

func (l *splitLift) add(ctx context.Context, p modular.Prime) (echelon, bool, error) {
	sample, ok := p.Split(l.field)
	if !ok {
		return echelon{}, false, nil
	}
	tables, vectors := make([]*modtable.Table, len(sample.Places)), make([][]uint32, len(sample.Places))
	for i, at := range sample.Places {
		table, err := l.pass(ctx, at)
		if table == nil || err != nil || !table.IsFull() {
			return echelon{}, false, err
		}
		if degrees := table.Degrees(); !slices.Equal(degrees, l.degrees) {
			if i > 0 || l.degrees != nil && compareLuck(degrees, l.degrees) > 0 {
				return echelon{}, false, nil
			}
			l.restart(degrees)
		}
		tails, err := table.Tails(ctx, len(l.starts)-2)
		if err != nil {
			return echelon{}, false, err
		}
		tables[i], vectors[i] = table, make([]uint32, l.starts[len(l.starts)-1])
		for d, tail := range tails.Rows {
			copy(vectors[i][l.starts[d]+tail.From:], tail.Values)
		}
	}
	l.lift.Add(p, sample.Interpolate(vectors))
	lifted, ok, err := l.lift.Rationals(ctx, l.slack)
	if err == nil && !ok {
		err = l.learn(ctx, sample, tables)
	}
	return echelon{l.degrees, func(degree int) poly.Poly {
		return liftedElement(l.field, lifted, l.starts[degree]*l.field.Degree(), degree, l.gaps[:l.starts[degree+1]-l.starts[degree]])
	}}, ok, err
}

// restart forgets all images, for those with luckier degrees.
func (l *splitLift) restart(degrees []int) {
	l.degrees, l.gaps, l.starts, l.slack, l.lift = degrees, gapsOf(degrees), []int{0}, 0, lifting.CRT{}
	top := max(slices.Max(degrees)+slices.Max(poly.Degrees(l.algebra)), slices.Max(poly.Degrees(l.generators)))
	for d := range top + 1 {
		below, isGap := slices.BinarySearch(l.gaps, d)
		if isGap {
			below = 0
		}
		l.starts = append(l.starts, l.starts[d]+below)
	}
	n, a, powers := l.field.Degree(), l.field.Generator(), []poly.Poly{l.field.Power(0)}
	for i := range 3 * (n - 1) {
		powers = append(powers, powers[i].Mul(a))
	}
	for _, f := range slices.Concat(l.algebra, l.generators) {
		l.slack = max(l.slack, f.Height()+bits.Len(uint(f.Flatten().TermCount())))
	}
	l.slack += bits.Len(uint(len(l.gaps)+1)) + bits.Len(uint(n*n)) + l.field.Polynomial(powers...).Height()
}

// pass solves the problem at one root, and returns nil if it has no image there.
func (l *splitLift) pass(ctx context.Context, at modular.Place) (*modtable.Table, error) {
	if at == l.firstPlace {
		return l.first, nil
	}
	image, ok := l.at(at)
	if !ok {
		return nil, nil
	}
	return l.passes.solve(ctx, at, image, l.degrees)
}

// learn is [passes.learn] for an ideal with coefficients in the field.
func (l *splitLift) learn(ctx context.Context, sample modular.Sample, tables []*modtable.Table) (err error) {
	s := l.passes
	if !s.isLooking(tables[0]) {
		return nil
	}
	images := make([][]uint32, len(tables))
	for i, table := range tables {
		if images[i], err = table.GuessIdeal(ctx, s.maxDegree); images[i] == nil {
			s.maxDegree = 0
			return err
		}
	}
	return s.note(ctx, sample.Places[0].Prime, l.field, sample.Interpolate(images))
}
