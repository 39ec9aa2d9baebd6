package figure

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"example.com/lacuna/core/semigroup"
)

// Status is what is known of the curves that have an ideal.
type Status string

// The statuses, as data-status gives them.
const (
	NotFound Status = "not-found"
	Realized Status = "realized"
	RuledOut Status = "ruled-out"
)

// Lattice is the figure of the over-ideals of an ideal.
type Lattice struct {
	// Bottom is the least ideal, and Name is its letter.
	Bottom semigroup.Ideal
	Name   string
	// Own is the ideal of the curve or the module, and OwnName says which.
	Own     semigroup.Ideal
	OwnName string
	// Selected is the reader's choice, if any. A large lattice is centred on it.
	Selected *semigroup.Ideal
	// Count is the number of ideals in words, such as "3978" or "at least 10".
	Count string
	// Status and InFamily may be nil.
	Status   func(semigroup.Ideal) Status
	InFamily func(semigroup.Ideal) bool
}

const latticeWidth, latticeHeight = 340, 400

func (l Lattice) centre() semigroup.Ideal {
	if l.Selected != nil {
		return *l.Selected
	}
	return l.Own
}

// Label names an ideal as the paper does, listing at most limit of its extra elements.
func (l Lattice) Label(ideal semigroup.Ideal, limit int) string {
	extra := l.Bottom.Colength() - ideal.Colength()
	switch {
	case ideal.Colength() == 0:
		return "ℕ"
	case extra == 0:
		return l.Name
	case extra <= limit:
		return l.Name + " ∪ {" + List(ideal.Minus(l.Bottom), limit) + "}"
	case ideal.Colength() <= limit:
		return "ℕ − {" + List(l.Bottom.Semigroup().Naturals().Minus(ideal), limit) + "}"
	}
	return l.Name + " and " + strconv.Itoa(extra) + " more"
}

// Scene draws a small lattice whole, and of a large one the part near its centre.
func (l Lattice) Scene() Scene {
	lattice := l.Bottom.OverIdeals()
	h := newHasse(lattice, l.centre())
	s := Scene{Width: latticeWidth, Title: "Over-ideals of " + l.Name}
	s.Description = fmt.Sprintf("There are %s, ordered by inclusion. %s is %s.", l.Count, l.OwnName, l.Label(l.Own, 12))

	// Names fit beside the vertices when no layer has more than two.
	named := h.whole && h.widest() <= 2 && len(h.layers) <= 12
	top, bottom, stride := 22.0, 22.0, min(62, (latticeWidth-30)/float64(h.widest()))
	lowest, highest := h.layers[0][0], h.layers[len(h.layers)-1][0]
	if named || !h.whole {
		stride = min(100, (latticeWidth-30)/float64(h.widest()))
	}
	middleX := latticeWidth / 2.0
	if !h.whole {
		middleX -= 14 // labels stand to the right
	}
	if highest.ideal.Colength() > 0 {
		top += 50
	}
	if lowest.rank > 0 {
		bottom += 50
	}
	rise := min(92, (latticeHeight-top-bottom)/float64(max(len(h.layers)-1, 1)))
	s.Height = top + bottom + rise*float64(len(h.layers)-1)
	var covers, central []point
	for level, layer := range h.layers {
		for _, v := range layer {
			v.at = point{math.Round(middleX + v.place*stride), math.Round(s.Height - bottom - rise*float64(level))}
			for _, lower := range v.below {
				if centre := l.centre(); !h.whole && (v.ideal.Equal(centre) || lower.ideal.Equal(centre)) {
					central = append(central, lower.at, v.at)
				} else {
					covers = append(covers, lower.at, v.at)
				}
			}
		}
	}
	s.add(segments(ruleLine, covers), segments(quietLine, central))
	if !h.whole {
		l.addRest(&s, h, lattice)
	}
	radius := math.Round(min(8, rise/4.5, stride/4.5))
	for _, layer := range h.layers {
		for _, v := range layer {
			node := l.node(v, radius, min(rise, stride, 48))
			node.shapes = append(node.shapes, l.caption(v, h, named, radius, stride)...)
			s.groups = append(s.groups, node)
		}
	}
	if !h.whole {
		s.add(label(quietText, point{latticeWidth / 2, s.Height + 6}, 13, middle, fmt.Sprintf("%d ideals shown, of %s", h.size, l.Count)))
		s.Height += 16
	}
	s.addLegend(l.keys(h))
	return s
}

// addRest shows where a neighbourhood goes on: covers not drawn, and the far ends.
func (l Lattice) addRest(s *Scene, h *hasse, lattice semigroup.Lattice) {
	var stubs []point
	for _, layer := range h.layers {
		for _, v := range layer {
			if len(lattice.Above(v.ideal)) > len(v.above) {
				stubs = append(stubs, v.at, point{v.at.x - 9, v.at.y - 20})
			}
			if len(lattice.Below(v.ideal)) > len(v.below) {
				stubs = append(stubs, v.at, point{v.at.x - 9, v.at.y + 20})
			}
		}
	}
	s.add(segments(dottedLine, stubs))
	far := func(ideal semigroup.Ideal, y float64, levels int, direction string) {
		if levels == 0 {
			return
		}
		v := &vertex{ideal: ideal, at: point{latticeWidth / 2, y}}
		node := l.node(v, 7, 30)
		node.shapes = append(node.shapes, label(inkText, point{v.at.x - 16, y}, 17, end, l.Label(ideal, 0)),
			label(quietText, point{v.at.x + 16, y}, 13, start, fmt.Sprintf("%d more %s", levels, direction)))
		s.groups = append(s.groups, node)
	}
	far(l.Bottom, s.Height-20, h.layers[0][0].rank, "down")
	far(l.Bottom.Semigroup().Naturals(), 16, h.layers[len(h.layers)-1][0].ideal.Colength(), "up")
}

// Move returns the ideal that an arrow key leads to from the centre: up or down a
// cover, or to the next one drawn in the same layer.
func (l Lattice) Move(right, up int) semigroup.Ideal {
	centre := l.centre()
	for _, layer := range newHasse(l.Bottom.OverIdeals(), centre).layers {
		i := slices.IndexFunc(layer, func(v *vertex) bool { return v.ideal.Equal(centre) })
		if i < 0 {
			continue
		}
		covers := [][]*vertex{layer[i].below, nil, layer[i].above}[up+1]
		if len(covers) == 0 {
			return layer[(i+right+len(layer))%len(layer)].ideal
		}
		distance := func(v *vertex) int { return int(2 * math.Abs(v.place-layer[i].place)) }
		return slices.MinFunc(covers, func(a, b *vertex) int { return distance(a) - distance(b) }).ideal
	}
	return centre
}
