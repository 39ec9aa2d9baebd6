package figure

import (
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

// Formula is [Lattice.Label] as a formula: of many extra elements it lists the first and the last.
func (l Lattice) Formula(ideal semigroup.Ideal, limit int) string {
	if extra := l.Bottom.Colength() - ideal.Colength(); min(extra, ideal.Colength()) > limit {
		return l.Name + " ∪ {" + List(ideal.Minus(l.Bottom), max(limit, 3)) + "}"
	}
	return l.Label(ideal, limit)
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

// count returns Count as a label, in which a raised digit is a superscript.
func (l Lattice) count() string {
	const raised = "⁰¹²³⁴⁵⁶⁷⁸⁹"
	base := strings.TrimRight(l.Count, raised)
	if base == l.Count {
		return base
	}
	return base + "$^{" + strings.Map(func(c rune) rune { return '0' + rune(slices.Index([]rune(raised), c)) }, l.Count[len(base):]) + "}$"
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
