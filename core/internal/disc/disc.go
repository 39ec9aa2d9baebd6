// Package disc encloses complex numbers in discs: the roots of a polynomial over ℚ
// or a number field, and the values of other polynomials there. Floating point finds
// the centres. The radii allow for every rounding, so what a disc says is proved.
//
// Lengths are given by their logarithms to base 2, and so have no limit to their range.
package disc

import (
	"math"
	"math/big"
)

// Disc holds a number that is at most 2^radius from its centre.
type Disc struct {
	centre dyadic
	radius int
	// near is at most slack from the number, unless one of them is not finite.
	near  complex128
	slack float64
}

func newDisc(centre dyadic, radius int) Disc {
	// The digits far below the radius only cost time.
	centre, radius = centre.at(radius-4), radius+1
	w := centre.wide()
	near := ldexp(w.m, w.exp)
	return Disc{centre, radius, near, math.Ldexp(1, max(radius+1, -1000)) + taxicab(near)*0x1p-49}
}

// Conjugate returns the mirror image of d in the real axis.
func (d Disc) Conjugate() Disc {
	d.centre.im, d.near = new(big.Int).Neg(d.centre.im), complex(real(d.near), -imag(d.near))
	return d
}

// Meets reports false only if the numbers differ. If they do differ, it reports
// false once both discs are small enough.
func (d *Disc) Meets(other *Disc) bool {
	return !d.beyond(other, 0) && d.centre.minus(other.centre).size()-2 <= max(d.radius, other.radius)+1
}

// beyond is a quick test that the numbers are more than the margin apart.
func (d *Disc) beyond(other *Disc, margin float64) bool {
	reach := d.slack + other.slack + margin
	return math.Abs(real(d.near)-real(other.near)) > reach || math.Abs(imag(d.near)-imag(other.near)) > reach
}

// MeetsAxis reports false only if the number is not real.
func (d Disc) MeetsAxis() bool {
	return d.centre.im.Sign() == 0 || d.centre.im.BitLen()-1+d.centre.exp <= d.radius
}

// Holds reports false only if the number is not c.
func (d Disc) Holds(c *big.Rat) bool {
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
