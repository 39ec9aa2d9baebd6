package figure

import (
	"cmp"
	"slices"

	"example.com/lacuna/app/internal/scene"
	"example.com/lacuna/core/semigroup"
)

// hasse is a layered drawing of some ideals and the covers between them.
type hasse struct {
	// layers runs from the lowest rank up, each from left to right.
	layers [][]*vertex
	whole  bool
	size   int
}

type vertex struct {
	ideal        semigroup.Ideal
	rank         int
	above, below []*vertex
	// place is the horizontal position, in units of the distance between neighbours.
	place float64
	at    scene.Point
	// name stands beside the vertex, and note below it.
	name, note string
	// pinned is set for the centre of a neighbourhood, which stays in the middle of its layer.
	pinned bool
}

const (
	// mostWhole is the size up to which a lattice is drawn whole.
	mostWhole = 100
	// A neighbourhood reaches this many ranks each way, with this many ideals in a rank.
	reach, breadth = 2, 5
)

func newHasse(lattice semigroup.Lattice, centre semigroup.Ideal) *hasse {
	// A lattice has more ideals than ranks, so a tall one is not worth a try.
	var ideals []semigroup.Ideal
	whole := false
	if lattice.Bottom().Colength() <= 30 {
		ideals, whole = lattice.Around(lattice.Bottom(), mostWhole)
	}
	if !whole {
		ideals = neighbourhood(lattice, centre)
	}
	h := &hasse{whole: whole, size: len(ideals)}
	const usualCovers = 4
	vertices, all, covers := make([]*vertex, len(ideals)), make([]vertex, len(ideals)), make([][2][usualCovers]*vertex, len(ideals))
	for i, ideal := range ideals {
		all[i] = vertex{ideal: ideal, rank: lattice.Rank(ideal), pinned: !whole && i == 0, above: covers[i][0][:0], below: covers[i][1][:0]}
		vertices[i] = &all[i]
	}
	slices.SortStableFunc(vertices, func(a, b *vertex) int { return a.rank - b.rank })
	for _, v := range vertices {
		level := v.rank - vertices[0].rank
		if level == len(h.layers) {
			h.layers = append(h.layers, nil)
		}
		h.layers[level] = append(h.layers[level], v)
		for i := 0; level > 0 && i < len(h.layers[level-1]); i++ {
			if lower := h.layers[level-1][i]; v.ideal.Includes(lower.ideal) {
				v.below, lower.above = append(v.below, lower), append(lower.above, v)
			}
		}
	}
	h.untangle()
	return h
}

// neighbourhood returns centre and the ideals nearest to it, a few in each rank.
func neighbourhood(lattice semigroup.Lattice, centre semigroup.Ideal) []semigroup.Ideal {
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
	}
	for i := 1; i < len(covers[0]); i++ {
		take(covers[0][i-1].Intersection(covers[0][i]), -2)
	}
	for i := 1; i < len(covers[1]); i++ {
		take(covers[1][i-1].Union(covers[1][i]), 2)
	}
	for i := range min(len(covers[0]), len(covers[1])) {
		if n := added(covers[1][i], centre); i != breadth/2 && slices.Contains(lattice.Above(covers[0][i]), n) {
			take(lattice.Step(covers[0][i], n), 0)
		}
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

// added returns the one number by which a cover exceeds the ideal below it.
func added(upper, lower semigroup.Ideal) int {
	class := 0
	for upper.Least(class) == lower.Least(class) {
		class++
	}
	return upper.Least(class)
}

// untangle sorts each layer by the mean place of its neighbours, sweeping up and
// down, and then swaps neighbours for as long as that removes crossings.
func (h *hasse) untangle() {
	for _, layer := range h.layers {
		spread(layer)
	}
	for sweep := range 5 {
		for i := range h.layers {
			layer, side := h.layers[i], func(v *vertex) []*vertex { return v.below }
			if sweep%2 == 1 {
				layer, side = h.layers[len(h.layers)-1-i], func(v *vertex) []*vertex { return v.above }
			}
			for _, v := range layer {
				if neighbours := side(v); len(neighbours) > 0 {
					v.place = 0
					for _, w := range neighbours {
						v.place += w.place / float64(len(neighbours))
					}
				}
			}
			slices.SortStableFunc(layer, func(a, b *vertex) int { return cmp.Compare(a.place, b.place) })
			spread(layer)
		}
	}
	for improved := true; improved; {
		improved = false
		for _, layer := range h.layers {
			for i := range len(layer) - 1 {
				if !layer[i].pinned && !layer[i+1].pinned && crossings(layer[i+1], layer[i]) < crossings(layer[i], layer[i+1]) {
					layer[i], layer[i+1], improved = layer[i+1], layer[i], true
					spread(layer)
				}
			}
		}
	}
}

func spread(layer []*vertex) {
	if i := slices.IndexFunc(layer, func(v *vertex) bool { return v.pinned }); i >= 0 {
		pinned := layer[i]
		copy(layer, slices.Insert(slices.Delete(slices.Clone(layer), i, i+1), len(layer)/2, pinned))
	}
	for i, v := range layer {
		v.place = float64(i) - float64(len(layer)-1)/2
	}
}

// crossings counts those between the edges of two vertices, in this order.
func crossings(left, right *vertex) int {
	count := 0
	for _, sides := range [][2][]*vertex{{left.above, right.above}, {left.below, right.below}} {
		for _, a := range sides[0] {
			for _, b := range sides[1] {
				if a.place > b.place {
					count++
				}
			}
		}
	}
	return count
}

func (h *hasse) widest() int {
	return len(slices.MaxFunc(h.layers, func(a, b []*vertex) int { return len(a) - len(b) }))
}
