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
//
// Tuned: a [ringLift] would serve every field, but the cusps of BenchmarkQuadraticLadder would take
// from 6 to 12 times as long.
type splitLift struct {
	field  poly.Field
	passes *passes
	// kept is the shape of the images so far.
	kept splitShape
}

// splitShape says where the coefficients of an echelon form lie in an image.
type splitShape struct {
	degrees, gaps []int
	// starts[d] is the number of coefficients in the tails of lower degrees.
	starts []int
	// slack is the bit length of (ℓ + 1)·‖f‖₁·n²·G.
	slack int
}

// splitImage holds the tables at all places above a prime, which have one shape.
type splitImage struct {
	splitShape
	sample modular.Sample
	tables []*modtable.Table
}

func newSplitLift(k poly.Field, passes *passes) lifting.Checked[splitImage, echelon] {
	l := &splitLift{field: k, passes: passes}
	compare := func(latest, kept splitImage) int { return compareLuck(latest.degrees, kept.degrees) }
	return lifting.Checked[splitImage, echelon]{Stage: liftingToExtension, Image: l.image, Compare: compare, Accept: l.accept}
}

// image returns the coordinates of the coefficients of the echelon form.
func (l *splitLift) image(ctx context.Context, p modular.Prime) (splitImage, []uint32, error) {
	sample, ok := p.Split(l.field)
	if !ok {
		return splitImage{}, nil, lifting.ErrUnlucky
	}
	image := splitImage{splitShape: l.kept, sample: sample}
	var values [][]uint32
	for i, at := range sample.Places {
		table, err := l.passes.solve(ctx, at, l.kept.degrees)
		if err != nil {
			return splitImage{}, nil, err
		}
		if !slices.Equal(table.Degrees(), image.degrees) {
			if i > 0 {
				return splitImage{}, nil, lifting.ErrUnlucky
			}
			image.splitShape = l.shapeOf(table.Degrees())
		}
		coefficients, err := image.coefficients(ctx, table)
		if err != nil {
			return splitImage{}, nil, err
		}
		image.tables, values = append(image.tables, table), append(values, coefficients)
	}
	return image, sample.Interpolate(values), nil
}

func (l *splitLift) shapeOf(degrees []int) splitShape {
	q, s := l.passes.problem, splitShape{degrees: degrees, gaps: gapsOf(degrees), starts: []int{0}}
	for d := range q.top(degrees) + 1 {
		below, isGap := slices.BinarySearch(s.gaps, d)
		if isGap {
			below = 0
		}
		s.starts = append(s.starts, s.starts[d]+below)
	}
	n, a, powers := l.field.Degree(), l.field.Generator().Coeff(0), []poly.Number{l.field.Int(1)}
	for i := range 3 * (n - 1) {
		powers = append(powers, powers[i].Mul(a))
	}
	s.slack = q.slack(s.gaps) + bits.Len(uint(n*n)) + l.field.FromCoeffs(powers...).Height()
	return s
}

// coefficients returns all tails of a table of this shape, one after another.
func (s splitShape) coefficients(ctx context.Context, table *modtable.Table) ([]uint32, error) {
	top := len(s.starts) - 2
	tails, err := table.Tails(ctx, top)
	if err != nil {
		return nil, err
	}
	coefficients := make([]uint32, s.starts[top+1])
	for d, tail := range tails.Rows {
		copy(coefficients[s.starts[d]+tail.From:], tail.Values)
	}
	return coefficients, nil
}

func (l *splitLift) accept(ctx context.Context, latest splitImage, images *lifting.CRT) (echelon, bool, error) {
	s := latest.splitShape
	l.kept = s
	lifted, ok, err := images.Rationals(ctx, s.slack)
	if err != nil {
		return echelon{}, false, err
	}
	if !ok {
		return echelon{}, false, l.learn(ctx, latest.sample, latest.tables)
	}
	element := func(d int) poly.Poly {
		return liftedElement(l.field, lifted, s.starts[d]*l.field.Degree(), d, s.gaps[:s.starts[d+1]-s.starts[d]])
	}
	return echelon{s.degrees, element}, true, nil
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
