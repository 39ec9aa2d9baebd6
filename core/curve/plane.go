package curve

import (
	"slices"

	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// NonExact returns the degrees of a module of differentials that no derivative has.
func NonExact(differentials *basis.Module) []int {
	degrees := differentials.Degrees()
	return degrees.Minus(degrees.Semigroup().Exact())
}

// Plane is a properly parametrized plane curve over ℚ or a number field.
type Plane struct {
	// Coordinates holds the positions of x and y among the algebra's generators.
	Coordinates [2]int
	// Sequence is the Abhyankar–Moh sequence (r₀, …, r_h).
	Sequence []int
	// NonExact holds the non-exact degrees in ascending order.
	NonExact []int
	// Milnor is μ, for all fibres of the equation together, and Tjurina is ν.
	Milnor, Tjurina int

	x, y    poly.Poly
	gamma   semigroup.Semigroup
	algebra *basis.Algebra
	omega   *basis.Module
}

// NewPlane returns the plane curve of an algebra with these differentials. It
// reports false unless there are two generators, or two nonconstant ones.
func NewPlane(algebra *basis.Algebra, differentials *basis.Module) (*Plane, bool) {
	generators := algebra.Generators()
	at, ok := coordinates(generators)
	if !ok {
		return nil, false
	}
	c := &Plane{
		Coordinates: at, Sequence: algebra.Sequence(), NonExact: NonExact(differentials),
		x: generators[at[0]], y: generators[at[1]], gamma: algebra.Semigroup(), algebra: algebra, omega: differentials,
	}
	c.Milnor = c.gamma.Conductor()
	c.Tjurina = c.Milnor - len(c.NonExact)
	return c, true
}

// coordinates finds x and y: the two generators, or the two nonconstant ones.
func coordinates(generators []poly.Poly) ([2]int, bool) {
	var at []int
	for i, f := range generators {
		if f.Degree() > 0 || len(generators) == 2 {
			at = append(at, i)
		}
	}
	if len(at) != 2 {
		return [2]int{}, false
	}
	return [2]int(at), true
}

// H returns the number h of characteristic pairs, which is 0 for a line.
func (c *Plane) H() int { return len(c.Sequence) - 1 }

// NonExactBound returns 2^(h−1): a curve that has non-exact degrees has at least so many.
func (c *Plane) NonExactBound() int { return 1 << max(c.H()-1, 0) }

// Case is a place in the paper's classification of curves with μ − ν = 1 or 2.
type Case struct {
	// Item is 1 for μ = ν + 1; for μ = ν + 2 it is 2 if h = 1, and 3 if h = 2.
	Item int
	// Shape is the entry of that item's list, such as "(m, n) = (2, 2p + 1)".
	Shape string
}

// Classify returns the curve's case, and false if μ − ν is neither 1 nor 2.
func (c *Plane) Classify() (Case, bool) {
	r, ne := c.Sequence, len(c.NonExact)
	if ne != 1 && ne != 2 {
		return Case{}, false
	}
	type entry struct {
		shape string
		fits  bool
	}
	m, n, item := r[0], r[1], ne+c.H()-1
	entries := []entry{
		{"(m, n) = (2, 2p + 1)", m == 2},
		{"(m, n) = (3, 4)", m == 3 && n == 4},
		{"(m, n) = (3, 5)", m == 3 && n == 5},
		{"(m, n) = (4, 5)", ne == 2 && m == 4 && n == 5},
		{"(m, n) = (4, 7)", ne == 2 && m == 4 && n == 7}, // the paper's list lacks it, by a slip in one inequality
		{"(m, n) = (3, n) with gcd(3, n) = 1", ne == 2 && m == 3},
	}
	if c.H() == 2 {
		entries = []entry{
			{"(m, n, r₂) = (4, 6, 2p + 1) with p ≤ 5", m == 4 && n == 6 && r[2] <= 11},
			{"(m, n, r₂) = (4, 4p + 2, 2q + 1) with 2q + 1 < 8p + 4", m == 4 && r[2] < 2*n},
			{"(m, n, r₂) = (6, 8, 2p + 1) with p ≤ 11", m == 6 && n == 8 && r[2] <= 23},
			{"(m, n, r₂) = (6, 10, 2p + 1) with p ≤ 14", m == 6 && n == 10 && r[2] <= 29},
		}
	}
	i := slices.IndexFunc(entries, func(e entry) bool { return e.fits })
	if i < 0 {
		return Case{}, false
	}
	return Case{item, entries[i].shape}, true
}

// Arrangement returns the sequence with its dᵢ and eᵢ. Γ is free for it.
func (c *Plane) Arrangement() semigroup.Arrangement {
	arrangement, _ := semigroup.Arrange(c.Sequence...) // it generates Γ, so its gcd is 1
	return arrangement
}
