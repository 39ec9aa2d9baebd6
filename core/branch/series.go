package branch

import (
	"slices"

	"example.com/lacuna/core/poly"
)

// unbounded stands for infinity among orders, and leaves room to add two of them.
const unbounded = 1 << 29

// given is a series as the caller knows it: a polynomial plus O(t^known).
type given struct {
	poly.Poly
	known int
}

// arithmetic computes on lists of coefficients, lowest first. A list matters only
// up to a nonzero factor, so that ℚ needs no fractions.
type arithmetic[Coefficient any] interface {
	// image returns the coefficients of f from its order on.
	image(f poly.Poly) []Coefficient
	// quotient returns the polynomial terms/divisor.
	quotient(terms []Coefficient, divisor Coefficient) poly.Poly
	isZero(Coefficient) bool
	// padded appends zeros up to the given length.
	padded(terms []Coefficient, length int) []Coefficient
	// product returns the first terms of f·g, in a new list.
	product(f, g []Coefficient, length int) []Coefficient
	// cancel combines f with t^at·g, which is no longer, to make f[at] zero. It overwrites f.
	cancel(f []Coefficient, at int, g []Coefficient)
	// shrink removes a common factor from f.
	shrink(f []Coefficient)
}

// series is t^order·(terms[0] + terms[1]·t + …) + O(t^known), up to a factor. Its
// first term is not zero. If it has none, nothing nonzero is known of it.
type series[Coefficient any] struct {
	order, known int
	terms        []Coefficient
}

// ring computes on series, and forgets what lies too far up to matter.
type ring[Coefficient any] struct {
	arithmetic[Coefficient]
	// depth is the number of terms that a series keeps, and bound the order from which it keeps none.
	depth, bound int
}

// room returns how many of its length terms s may keep, and lowers s.known to match.
func (r *ring[C]) room(s *series[C], length int) int {
	if most := max(min(r.depth, r.bound-s.order, s.known-s.order), 0); length > most {
		s.known = min(s.known, s.order+most)
		return most
	}
	return length
}

func (r *ring[C]) read(f given) series[C] {
	s := series[C]{f.Order(), f.known, r.image(f.Poly)}
	s.terms = s.terms[:r.room(&s, len(s.terms))]
	return s
}

func (r *ring[C]) times(f, g series[C]) series[C] {
	s := series[C]{order: f.order + g.order, known: min(f.known+g.order, f.order+g.known, unbounded)}
	length := r.room(&s, len(f.terms)+len(g.terms)-1)
	s.terms = r.product(f.terms[:min(length, len(f.terms))], g.terms[:min(length, len(g.terms))], length)
	return s
}

// without returns f without its term at g's order. It overwrites f's terms.
func (r *ring[C]) without(f, g series[C]) series[C] {
	at := g.order - f.order
	f.known = min(f.known, g.known)
	length := r.room(&f, max(len(f.terms), at+len(g.terms)))
	f.terms = r.padded(f.terms, length)[:length]
	r.cancel(f.terms, at, g.terms[:min(len(g.terms), length-at)])
	first := slices.IndexFunc(f.terms, func(c C) bool { return !r.isZero(c) })
	if first < 0 {
		return series[C]{known: f.known}
	}
	for r.isZero(f.terms[length-1]) {
		length--
	}
	return series[C]{f.order + first, f.known, f.terms[first:length]}
}

// deferred is a series whose terms are worked out only if they are needed. Most
// rows never meet another, and then their order is all that counts.
type deferred[Coefficient any] struct {
	value  series[Coefficient]
	parent *deferred[Coefficient] // if set, the series is parent times value
}

func (r *ring[C]) force(d *deferred[C]) series[C] {
	if d.parent != nil {
		d.value, d.parent = r.times(r.force(d.parent), d.value), nil
	}
	return d.value
}
