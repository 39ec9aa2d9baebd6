package figure

import (
	"math"
	"slices"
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
	// Selected is the reader's choice, if any.
	Selected *semigroup.Ideal
	// Centre may be nil. A large lattice shows the first of the neighbourhoods of Centre, Own and Selected that holds Selected.
	Centre *semigroup.Ideal
	// Unfolded keeps the impossible ideals in their places, however many they are.
	Unfolded bool
	// Count is the number of ideals in words, such as "3978" or "at least 10".
	Count string
	// Pinned is the ideal of a pinned curve with the same Γ, if any.
	Pinned *semigroup.Ideal
	// Status and InFamily may be nil.
	Status   func(semigroup.Ideal) Status
	InFamily func(semigroup.Ideal) bool
}

func (l Lattice) isSelected(ideal semigroup.Ideal) bool {
	return l.Selected != nil && ideal.Equal(*l.Selected)
}

// ownName is OwnName within a sentence.
func (l Lattice) ownName() string {
	first := min(len(l.OwnName), 1)
	return strings.ToLower(l.OwnName[:first]) + l.OwnName[first:]
}

// current is the ideal that the reader is at.
func (l Lattice) current() semigroup.Ideal {
	if l.Selected != nil {
		return *l.Selected
	}
	return l.Own
}

// Label names an ideal as the paper does, by what it adds or what it lacks. If both are more
// than limit numbers, it gives the generators. Nothing is left out, so no two ideals share a name.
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
	generators := ideal.Generators()
	return "Γ + {" + List(generators, len(generators)) + "}"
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

// Move returns the ideal that an arrow key leads to from the current one: up or down
// an edge, or to the next of the same rank, and from its last to its first.
func (l Lattice) Move(right, up int) semigroup.Ideal {
	from, h, lattice := l.current(), l.drawn(), l.Bottom.OverIdeals()
	v := h.find(from)
	if up != 0 {
		if to := v.nearest(up); to != nil {
			return to.ideal
		}
		// The way leads on out of a neighbourhood, or among the folded ideals.
		if numbers := [][]int{lattice.Below(from), nil, lattice.Above(from)}[up+1]; len(numbers) > 0 {
			return lattice.Step(from, numbers[len(numbers)/2])
		}
	}
	switch {
	case right == 0:
		return from
	case v == nil || !h.whole:
		return newRankOrder(l.Bottom).round(from, right)
	}
	layer := h.layers[slices.IndexFunc(h.layers, func(layer []*vertex) bool { return layer[0].rank == v.rank })]
	return layer[(slices.Index(layer, v)+right+len(layer))%len(layer)].ideal
}

// nearest follows the steepest edge up, or for −1 down. It returns nil if there is none, or no vertex.
func (v *vertex) nearest(up int) *vertex {
	if v == nil {
		return nil
	}
	ends := [][]*vertex{v.below, nil, v.above}[up+1]
	if len(ends) == 0 {
		return nil
	}
	distance := func(w *vertex) int { return int(2 * math.Abs(w.place-v.place)) }
	return slices.MinFunc(ends, func(a, b *vertex) int { return distance(a) - distance(b) })
}
