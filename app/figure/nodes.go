package figure

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"example.com/lacuna/core/semigroup"
)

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
