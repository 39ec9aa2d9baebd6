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
	// name stands beside the vertex, and step below it.
	name, step string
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
	vertices := make([]*vertex, len(ideals))
	for i, ideal := range ideals {
		vertices[i] = &vertex{ideal: ideal, rank: lattice.Rank(ideal)}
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

// neighbourhood returns the ideals nearest to centre, a few in each rank.
func neighbourhood(lattice semigroup.Lattice, centre semigroup.Ideal) []semigroup.Ideal {
	ideals, offsets := []semigroup.Ideal{centre}, []int{0}
	taken := map[int]int{0: 1}
	for next := 0; next < len(ideals); next++ {
		for direction, elements := range [][]int{lattice.Below(ideals[next]), lattice.Above(ideals[next])} {
			offset := offsets[next] + 2*direction - 1
			for _, n := range elements {
				if taken[offset] == breadth || max(offset, -offset) > reach {
					break
				}
				if ideal := lattice.Step(ideals[next], n); !slices.ContainsFunc(ideals, ideal.Equal) {
					ideals, offsets = append(ideals, ideal), append(offsets, offset)
					taken[offset]++
				}
			}
		}
	}
	return ideals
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
				if crossings(layer[i+1], layer[i]) < crossings(layer[i], layer[i+1]) {
					layer[i], layer[i+1], improved = layer[i+1], layer[i], true
					spread(layer)
				}
			}
		}
	}
}

func spread(layer []*vertex) {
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
