package singular

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"

	"example.com/lacuna/core/basis"
)

// located is a point, and where its values of t are among the roots of its class.
type located struct {
	Point
	site  *site
	roots []int
}

// Points returns every singular point over ℂ. The real ones come first, and then
// the order is by coordinates.
func (l *Locus) Points(ctx context.Context) ([]Point, error) {
	if l.located == nil {
		all, err := l.locate(ctx)
		if err != nil {
			return nil, err
		}
		slices.SortStableFunc(all, func(a, b located) int {
			return cmp.Or(realFirst(a.Real, b.Real), slices.CompareFunc(a.Coordinates, b.Coordinates, byPlace), byPlace(a.Values[0], b.Values[0]))
		})
		l.located = all
	}
	points := make([]Point, len(l.located))
	for i, p := range l.located {
		points[i] = p.Point
		points[i].Values, points[i].Coordinates = slices.Clone(p.Values), slices.Clone(p.Coordinates)
	}
	return points, nil
}

// point returns the i-th of [Locus.Points].
func (l *Locus) point(ctx context.Context, i int) (located, error) {
	if l.located == nil {
		if _, err := l.Points(ctx); err != nil {
			return located{}, err
		}
	}
	if i < 0 || i >= len(l.located) {
		return located{}, fmt.Errorf("singular: there is no point %d among %d", i, len(l.located))
	}
	return l.located[i], nil
}

func (l *Locus) locate(ctx context.Context) ([]located, error) {
	if l.field().Characteristic() != 0 {
		return nil, basis.ErrCharacteristic
	}
	classes, err := l.classified(ctx)
	if err != nil {
		return nil, err
	}
	isReal, err := l.IsReal(ctx)
	if err != nil {
		return nil, err
	}
	all := []located{}
	for _, c := range classes {
		s, err := newSite(ctx, c, l.algebra.Generators())
		if err != nil {
			return nil, err
		}
		some, err := s.points(ctx, isReal)
		if err == nil && l.field().IsExtension() {
			err = s.spell(ctx, some)
		}
		if err != nil {
			return nil, err
		}
		all = append(all, some...)
	}
	return all, nil
}

func realFirst(a, b bool) int {
	switch {
	case a == b:
		return 0
	case a:
		return -1
	}
	return 1
}

// byPlace goes by the decimals shown, so that conjugates come together.
func byPlace(a, b Number) int {
	return cmp.Or(cmp.Compare(a.Near[0], b.Near[0]), cmp.Compare(math.Abs(a.Near[1]), math.Abs(b.Near[1])), cmp.Compare(a.Near[1], b.Near[1]))
}
