package figure

import (
	"slices"

	"example.com/lacuna/core/semigroup"
)

const (
	// mostWhole is the size up to which a lattice is drawn whole.
	mostWhole = 100
	// A neighbourhood reaches this many ranks each way, with this many ideals in a rank.
	reach, breadth = 2, 5
	// Impossible ideals drown the rest if there are this many, and this many for each other one.
	leastFolded, foldedForEach = 20, 3
)

// everyIdeal lists a lattice that is small enough to be drawn whole.
func (l Lattice) everyIdeal() ([]semigroup.Ideal, bool) {
	// A lattice has more ideals than ranks, so a tall one is not worth a try.
	if l.Bottom.Colength() > 30 {
		return nil, false
	}
	return l.Bottom.OverIdeals().Around(l.Bottom, mostWhole)
}

// sift separates the impossible ideals from the rest, if they drown it.
func (l Lattice) sift(ideals []semigroup.Ideal) (rest, impossible []semigroup.Ideal) {
	for _, ideal := range ideals {
		if l.status(ideal) == RuledOut {
			impossible = append(impossible, ideal)
		} else if rest = append(rest, ideal); foldedForEach*len(rest) > len(ideals)-len(rest) {
			return ideals, nil
		}
	}
	if len(impossible) < leastFolded {
		return ideals, nil
	}
	return rest, impossible
}

// Foldable returns how many impossible ideals are folded away, unless the lattice is Unfolded.
func (l Lattice) Foldable() int {
	ideals, whole := l.everyIdeal()
	if !whole {
		return 0
	}
	_, impossible := l.sift(ideals)
	return len(impossible)
}

// drawn returns the diagram of what is shown.
func (l Lattice) drawn() *hasse {
	order := newRankOrder(l.Bottom)
	ideals, whole := l.everyIdeal()
	if !whole {
		ideals = l.window()
		h := newHasse(l.Bottom.OverIdeals(), ideals)
		h.centre = h.find(ideals[0])
		h.lineUp(order)
		return h
	}
	var folded []semigroup.Ideal
	if !l.Unfolded {
		ideals, folded = l.sift(ideals)
	}
	h := newHasse(l.Bottom.OverIdeals(), ideals)
	if h.whole, h.folded = true, folded; folded != nil {
		h.bridge()
		slices.SortStableFunc(folded, order.compare)
		slices.SortStableFunc(folded, func(a, b semigroup.Ideal) int { return b.Colength() - a.Colength() })
	}
	h.untangle()
	return h
}

// window returns the neighbourhood that is drawn of a large lattice, with its centre first.
// It stays where it is for as long as it holds the selected ideal, so a click moves nothing.
func (l Lattice) window() []semigroup.Ideal {
	for _, centre := range []*semigroup.Ideal{l.Centre, &l.Own} {
		if centre == nil {
			continue
		}
		ideals := neighbourhood(l.Bottom, *centre)
		if l.Selected == nil || l.isEnd(*l.Selected) || slices.ContainsFunc(ideals, l.Selected.Equal) {
			return ideals
		}
	}
	return neighbourhood(l.Bottom, *l.Selected)
}

// isEnd reports whether an ideal is the bottom or ℕ, which are drawn with every neighbourhood.
func (l Lattice) isEnd(ideal semigroup.Ideal) bool {
	return ideal.Colength() == 0 || ideal.Equal(l.Bottom)
}

// Middle returns the ideal whose neighbourhood is drawn, and false for a lattice that is drawn whole.
func (l Lattice) Middle() (semigroup.Ideal, bool) {
	if _, whole := l.everyIdeal(); whole {
		return semigroup.Ideal{}, false
	}
	return l.window()[0], true
}

// neighbourhood returns centre and the ideals nearest to it, a few in each rank.
func neighbourhood(bottom, centre semigroup.Ideal) []semigroup.Ideal {
	lattice, order := bottom.OverIdeals(), newRankOrder(bottom)
	ideals, offsets := []semigroup.Ideal{centre}, []int{0}
	taken := map[int]int{0: 1}
	hasRoom := func(offset int) bool { return taken[offset] < breadth && max(offset, -offset) <= reach }
	take := func(ideal semigroup.Ideal, offset int) {
		if hasRoom(offset) && !slices.ContainsFunc(ideals, ideal.Equal) {
			ideals, offsets = append(ideals, ideal), append(offsets, offset)
			taken[offset]++
		}
	}
	// The covers come first, and then what closes a diamond with two of them: those draw well.
	var covers [2][]semigroup.Ideal
	for side, elements := range [][]int{lattice.Below(centre), lattice.Above(centre)} {
		for _, n := range elements[:min(len(elements), breadth)] {
			covers[side] = append(covers[side], lattice.Step(centre, n))
			take(covers[side][len(covers[side])-1], 2*side-1)
		}
		slices.SortStableFunc(covers[side], order.compare)
	}
	for i := 1; i < len(covers[0]); i++ {
		take(covers[0][i-1].Intersection(covers[0][i]), -2)
	}
	for i := 1; i < len(covers[1]); i++ {
		take(covers[1][i-1].Union(covers[1][i]), 2)
	}
	// Beside the centre stand the ideals that ← and → lead to.
	outermost := [2]semigroup.Ideal{centre, centre}
	for turn := 0; turn < 2*breadth && hasRoom(0); turn++ {
		side := turn % 2
		outermost[side], _ = order.next(outermost[side], 2*side-1) // at an end it stays, and is not taken twice
		take(outermost[side], 0)
	}
	for next := 0; next < len(ideals); next++ {
		for side, elements := range []func(semigroup.Ideal) []int{lattice.Below, lattice.Above} {
			if offset := offsets[next] + 2*side - 1; hasRoom(offset) {
				for _, n := range elements(ideals[next]) {
					if hasRoom(offset) {
						take(lattice.Step(ideals[next], n), offset)
					}
				}
			}
		}
	}
	return ideals
}
