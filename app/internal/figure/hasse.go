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
	size   int
	// whole says that no ideal is missing but the folded ones. Otherwise this is the neighbourhood of centre.
	whole  bool
	folded []semigroup.Ideal
	centre *vertex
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
}

// newHasse puts some ideals in layers, and joins those that cover one another.
func newHasse(lattice semigroup.Lattice, ideals []semigroup.Ideal) *hasse {
	h := &hasse{size: len(ideals)}
	const usualCovers = 4
	vertices, all, covers := make([]*vertex, len(ideals)), make([]vertex, len(ideals)), make([][2][usualCovers]*vertex, len(ideals))
	for i, ideal := range ideals {
		all[i] = vertex{ideal: ideal, rank: lattice.Rank(ideal), above: covers[i][0][:0], below: covers[i][1][:0]}
		vertices[i] = &all[i]
	}
	slices.SortStableFunc(vertices, func(a, b *vertex) int { return a.rank - b.rank })
	for i, v := range vertices {
		if i == 0 || v.rank > vertices[i-1].rank {
			h.layers = append(h.layers, nil)
		}
		level := len(h.layers) - 1
		h.layers[level] = append(h.layers[level], v)
		for i := 0; level > 0 && i < len(h.layers[level-1]); i++ {
			if lower := h.layers[level-1][i]; v.ideal.Includes(lower.ideal) {
				link(lower, v)
			}
		}
	}
	return h
}

func link(lower, upper *vertex) {
	upper.below, lower.above = append(upper.below, lower), append(lower.above, upper)
}

// bridge joins the ideals that have only folded ones between them.
func (h *hasse) bridge() {
	for level, layer := range h.layers {
		for _, upper := range layer {
			// From the top down, anything between the two is met first, and lies within one that is joined.
			for _, lower := range slices.Backward(slices.Concat(h.layers[:level]...)) {
				if upper.ideal.Includes(lower.ideal) && !slices.ContainsFunc(upper.below, func(v *vertex) bool { return v.ideal.Includes(lower.ideal) }) {
					link(lower, upper)
				}
			}
		}
	}
}

// find returns the vertex of an ideal, or nil.
func (h *hasse) find(ideal semigroup.Ideal) *vertex {
	for _, v := range slices.Concat(h.layers...) {
		if v.ideal.Equal(ideal) {
			return v
		}
	}
	return nil
}

// lineUp sorts each layer as its rank is walked.
func (h *hasse) lineUp(order rankOrder) {
	for _, layer := range h.layers {
		slices.SortStableFunc(layer, func(a, b *vertex) int { return order.compare(a.ideal, b.ideal) })
		spread(layer)
	}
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
