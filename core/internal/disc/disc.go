// Package disc encloses complex numbers in discs: the roots of a polynomial over ℚ or a
// number field, and the values of other polynomials there. It also orders real roots.
//
// What a disc says is proved. Centres are exact dyadic numbers, and discs are compared exactly.
// Floating point proposes places for the roots (approximate.go), and computes the weights
// that bound their distance from those places, with the error bound written out in node.go.
//
// Lengths are given by their logarithms to base 2, and so have no limit to their range.
package disc

import "math/big"

// Disc holds a number that is at most 2^radius from its centre.
type Disc struct {
	centre dyadic
	radius int
	box    box
}

// newDisc drops the digits far below the radius, which only cost time. That moves the centre by
// less than an eighth of the radius, which is then doubled.
func newDisc(centre dyadic, radius int) Disc {
	centre, radius = centre.at(radius-4), radius+1
	return Disc{centre, radius, newBox(centre, radius)}
}

// Conjugate returns the mirror image of d in the real axis.
func (d Disc) Conjugate() Disc {
	d.centre.im, d.box = new(big.Int).Neg(d.centre.im), d.box.conjugate()
	return d
}

// Meets reports false only if the numbers differ. If they do differ, it reports
// false once both discs are small enough.
func (d *Disc) Meets(other *Disc) bool { return !d.box.misses(&other.box) && d.isNear(other) }

// isNear reports false only if the centres are more than twice the larger radius apart.
func (d *Disc) isNear(other *Disc) bool {
	return d.centre.minus(other.centre).size()-2 <= max(d.radius, other.radius)+1
}

// MeetsAxis reports false only if the number is not real.
func (d Disc) MeetsAxis() bool {
	return d.centre.im.Sign() == 0 || d.centre.im.BitLen()-1+d.centre.exp <= d.radius
}

// Holds reports false only if the number is not c.
func (d Disc) Holds(c *big.Rat) bool {
	// The shift and the division each lose less than a unit of 2^(radius−4).
	scaled := shift(new(big.Int), c.Num(), 4-d.radius)
	point := newDisc(dyadic{scaled.Quo(scaled, c.Denom()), new(big.Int), d.radius - 4}, d.radius-2)
	return d.Meets(&point)
}

// Fraction returns the only multiple of 1/denominator that the number can be. It
// reports false if the disc is too large to tell.
func (d Disc) Fraction(denominator *big.Int) (*big.Rat, bool) {
	if d.radius+denominator.BitLen() > -2 {
		return nil, false
	}
	return new(big.Rat).SetFrac(nearest(new(big.Int).Mul(d.centre.re, denominator), d.centre.exp), denominator), true
}

// nearest rounds n·2^exp to an integer, in place.
func nearest(n *big.Int, exp int) *big.Int {
	shift(n, n, exp+1)
	return n.Rsh(n.Add(n, big.NewInt(1)), 1)
}
