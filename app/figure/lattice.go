package figure

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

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

func (l Lattice) status(ideal semigroup.Ideal) Status {
	switch {
	case ideal.Equal(l.Own):
		return Realized
	case l.Status == nil:
		return NotFound
	}
	return l.Status(ideal)
}

func statusShapes(status Status, at point, radius float64) []shape {
	switch r := 0.7 * radius; status {
	case Realized:
		return []shape{box(solidGreen, at, 1.8*radius, 1.8*radius, radius/4)}
	case RuledOut:
		return []shape{disc(paperText, at, radius), segments(quietLine, []point{{at.x - r, at.y - r}, {at.x + r, at.y + r}, {at.x - r, at.y + r}, {at.x + r, at.y - r}})}
	default:
		return []shape{disc(hollow, at, radius)}
	}
}

func (l Lattice) node(v *vertex, radius, target float64) group {
	status := l.status(v.ideal)
	node := group{
		attributes: []attribute{{"data-generators", Key(v.ideal.Generators())}, {"data-status", string(status)}},
		tooltip:    l.Label(v.ideal, 12),
		shapes:     []shape{box(invisible, v.at, target, target, target/2)},
	}
	if v.ideal.Equal(l.Own) {
		node.attributes = append(node.attributes, attribute{"aria-current", "true"})
		node.shapes = append(node.shapes, disc(solidOrange, v.at, radius+2))
	} else {
		node.shapes = append(node.shapes, statusShapes(status, v.at, radius)...)
	}
	if l.InFamily != nil && l.InFamily(v.ideal) {
		node.attributes = append(node.attributes, attribute{"data-family", "true"})
		node.shapes = append(node.shapes, diamond(v.at, 1.4*radius+4))
	}
	if l.Selected != nil && v.ideal.Equal(*l.Selected) {
		node.attributes = append(node.attributes, attribute{"data-selected", "true"})
		node.shapes = append(node.shapes, disc(violetRing, v.at, radius+5))
	}
	return node
}

func diamond(at point, r float64) shape {
	return path(greenRing, point{at.x, at.y - r}, point{at.x + r, at.y}, point{at.x, at.y + r}, point{at.x - r, at.y}, point{at.x, at.y - r})
}

// caption labels a vertex as far as there is room: by name, or by how it differs from the centre.
func (l Lattice) caption(v *vertex, h *hasse, named bool, radius, stride float64) []shape {
	look, right := inkText, point{v.at.x + radius + 11, v.at.y}
	if v.ideal.Equal(l.Own) {
		look = orangeText
	}
	switch centre := l.centre(); {
	case named:
		text := l.Label(v.ideal, 5)
		size := math.Floor(min(17, (latticeWidth/2-math.Abs(v.at.x-latticeWidth/2)-radius-12)/(0.9*textWidth(text, 1))))
		if v.place < 0 {
			return []shape{label(look, point{v.at.x - radius - 11, v.at.y}, size, end, text)}
		}
		return []shape{label(look, right, size, start, text)}
	case v.rank == 0 || v.ideal.Colength() == 0:
		return []shape{label(look, right, 17, start, l.Label(v.ideal, 0))}
	case !h.whole && !v.ideal.Equal(centre):
		changes := slices.Concat(signed("+", v.ideal, centre), signed("−", centre, v.ideal))
		var lines []shape
		for i, change := range changes {
			at := point{v.at.x + radius + 5, v.at.y + 12*(float64(i)-float64(len(changes)-1)/2)}
			width := textWidth(change, 12)
			if width > stride-2*radius-8 {
				return nil // the tooltip still names it
			}
			lines = append(lines, box(paperText, point{at.x + width/2, at.y}, width+2, 12, 2), label(quietText, at, 12, start, change))
		}
		return lines
	}
	return nil
}

func signed(sign string, ideal, other semigroup.Ideal) []string {
	var numbers []int
	m := ideal.Semigroup().Multiplicity()
	for class := range m {
		for n := ideal.Least(class); n < other.Least(class); n += m {
			numbers = append(numbers, n)
		}
	}
	slices.Sort(numbers)
	texts := make([]string, len(numbers))
	for i, n := range numbers {
		texts[i] = sign + strconv.Itoa(n)
	}
	return texts
}

func (l Lattice) keys(h *hasse) []key {
	keys := []key{{strings.ToLower(l.OwnName[:1]) + l.OwnName[1:], func(at point) []shape { return []shape{disc(solidOrange, at, 6.5)} }}}
	vertices := slices.Concat(h.layers...)
	for _, entry := range []struct {
		status Status
		text   string
	}{{Realized, "realized"}, {NotFound, "not found so far"}, {RuledOut, "ruled out"}} {
		if l.Status != nil && slices.ContainsFunc(vertices, func(v *vertex) bool { return !v.ideal.Equal(l.Own) && l.Status(v.ideal) == entry.status }) {
			keys = append(keys, key{entry.text, func(at point) []shape { return statusShapes(entry.status, at, 6) }})
		}
	}
	if l.InFamily != nil {
		keys = append(keys, key{"in the family", func(at point) []shape { return []shape{diamond(at, 7)} }})
	}
	if l.Selected != nil {
		keys = append(keys, key{"selected", func(at point) []shape { return []shape{disc(violetRing, at, 6)} }})
	}
	if !h.whole {
		keys = append(keys, key{"covers not drawn", func(at point) []shape {
			return []shape{path(dottedLine, point{at.x - 3, at.y - 7}, point{at.x + 3, at.y + 7})}
		}})
	}
	return keys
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
