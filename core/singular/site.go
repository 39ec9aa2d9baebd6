package singular

import (
	"cmp"
	"context"
	"slices"

	"example.com/lacuna/core/internal/disc"
	"example.com/lacuna/core/poly"
)

// site holds discs around the values of t of a class, and around their images.
type site struct {
	class
	roots *disc.Roots
	// t is the first axis, and the coordinates follow.
	axes []*axis
	// doubts lists the roots whose discs have been too large for some question.
	doubts []int

	// These are filled as they are asked for.
	factorization *factorization
	defined       map[coordinateOn]poly.Poly
}

func newSite(ctx context.Context, c class, curve []poly.Poly) (_ *site, err error) {
	s := &site{class: c, defined: map[coordinateOn]poly.Poly{}}
	if s.roots, err = disc.Isolate(ctx, c.values); err != nil {
		return nil, err
	}
	for _, f := range slices.Concat([]poly.Poly{poly.Q.Power(1)}, curve) {
		a, err := newAxis(ctx, s, f)
		if err != nil {
			return nil, err
		}
		s.axes = append(s.axes, a)
	}
	return s, nil
}

// points describes those of the class. On a real curve, symmetry says what is real.
func (s *site) points(ctx context.Context, isRealCurve bool) ([]located, error) {
	var groups [][]int
	every := make([]int, len(s.roots.Discs))
	mirror := slices.Repeat([]int{-1}, len(every))
	err := s.decide(ctx, func() error {
		if groups = s.groups(); isRealCurve {
			mirror = s.mirror()
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	first, isRealValue, isRealPoint := []int{}, []bool{}, []bool{}
	for i, j := range mirror {
		every[i], isRealValue = i, append(isRealValue, i == j)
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
		slices.SortStableFunc(group, func(i, j int) int {
			return cmp.Or(realFirst(values[i].Real, values[j].Real), byPlace(values[i], values[j]))
		})
		points[k] = located{Point{Invariants: s.Invariants, Real: true, Isolated: isRealPoint[k] && !values[group[0]].Real}, s, group}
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
			points[k].Coordinates, points[k].Real = append(points[k].Coordinates, number), points[k].Real && number.Real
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
