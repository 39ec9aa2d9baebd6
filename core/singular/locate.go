package singular

import (
	"cmp"
	"context"
	"math"
	"slices"

	"example.com/lacuna/core/internal/disc"
	"example.com/lacuna/core/poly"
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
		classes, err := l.classified(ctx)
		if err != nil {
			return nil, err
		}
		all := []located{}
		for _, c := range classes {
			some, err := locate(ctx, c, l.algebra.Generators())
			if err != nil {
				return nil, err
			}
			all = append(all, some...)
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

// site holds discs around the values of t of a class, and around their images.
type site struct {
	class
	roots *disc.Roots
	// t is the first axis, and the coordinates follow.
	axes []*axis
	// doubts lists the roots whose discs have been too large for some question.
	doubts []int

	// factors holds those of the polynomial of the values, once they are asked for.
	factors []poly.Poly
	minimal bool
	defined map[[2]int]poly.Poly
}

func locate(ctx context.Context, c class, curve []poly.Poly) ([]located, error) {
	isolated, err := disc.Isolate(ctx, c.values)
	if err != nil {
		return nil, err
	}
	s := &site{class: c, roots: isolated}
	for _, f := range slices.Concat([]poly.Poly{poly.Q.Power(1)}, curve) {
		s.axes = append(s.axes, newAxis(s, f))
	}
	var groups [][]int
	var mirror []int
	if err := s.decide(ctx, func() error { groups, mirror = s.groups(), s.mirror(); return nil }); err != nil {
		return nil, err
	}
	every, first, isRealValue, isRealPoint := []int{}, []int{}, []bool{}, []bool{}
	for i, j := range mirror {
		every, isRealValue = append(every, i), append(isRealValue, i == j)
	}
	for _, group := range groups {
		first, isRealPoint = append(first, group[0]), append(isRealPoint, slices.Contains(group, mirror[group[0]]))
	}
	values, err := s.axes[0].numbers(ctx, every, isRealValue)
	if err != nil {
		return nil, err
	}
	points := make([]located, len(groups))
	for k, group := range groups {
		slices.SortFunc(group, func(i, j int) int {
			return cmp.Or(realFirst(values[i].Real, values[j].Real), byPlace(values[i], values[j]))
		})
		points[k] = located{Point{Invariants: c.Invariants, Real: isRealPoint[k], Isolated: isRealPoint[k] && !values[group[0]].Real}, s, group}
		for _, i := range group {
			points[k].Values = append(points[k].Values, values[i])
		}
	}
	for _, a := range s.axes[1:] {
		numbers, err := a.numbers(ctx, first, isRealPoint)
		if err != nil {
			return nil, err
		}
		for k, number := range numbers {
			points[k].Coordinates = append(points[k].Coordinates, number)
		}
	}
	return points, nil
}

// decide asks a question again, with smaller discs, until it raises no doubts.
func (s *site) decide(ctx context.Context, ask func() error) error {
	for {
		s.doubts = nil
		if err := ask(); err != nil || len(s.doubts) == 0 {
			return err
		}
		slices.Sort(s.doubts)
		refined, err := s.roots.Refine(ctx, slices.Compact(s.doubts))
		if err != nil {
			return err
		}
		for _, a := range s.axes {
			a.renew(refined)
		}
	}
}

// groups returns the values of t at each point. The r values at a point have images
// that meet, so if no further image meets them, they are the whole group.
func (s *site) groups() [][]int {
	var groups [][]int
	axes := slices.DeleteFunc(slices.Clone(s.axes[1:]), func(a *axis) bool { return a.discs == nil })
	placed := make([]bool, len(s.roots.Discs))
	for i := range placed {
		if placed[i] {
			continue
		}
		group := []int{i}
		for j := i + 1; j < len(placed) && s.Branches > 1; j++ {
			if !placed[j] && !slices.ContainsFunc(axes, func(a *axis) bool { return !a.discs[i].Meets(&a.discs[j]) }) {
				group = append(group, j)
			}
		}
		if len(group) != s.Branches {
			s.doubts = append(s.doubts, group...)
			continue
		}
		for _, j := range group {
			placed[j] = true
		}
		groups = append(groups, group)
	}
	return groups
}

// mirror returns the position of the conjugate of each value of t.
func (s *site) mirror() []int {
	discs := s.roots.Discs
	mirror := make([]int, len(discs))
	for i := range discs {
		image := discs[i].Conjugate()
		met := meeting(&image, discs)
		if mirror[i] = met[0]; len(met) > 1 {
			s.doubts = append(append(s.doubts, i), met...)
		}
	}
	return mirror
}

func meeting(d *disc.Disc, discs []disc.Disc) (positions []int) {
	for i := range discs {
		if d.Meets(&discs[i]) {
			positions = append(positions, i)
		}
	}
	return positions
}
