package branch

import (
	"slices"

	"example.com/lacuna/core/poly"
)

// algebraics is the arithmetic of a number field, on constants.
type algebraics struct{ field poly.Field }

func scalars(f poly.Poly, from, to int) []poly.Poly {
	terms := make([]poly.Poly, to-from)
	for i := range terms {
		terms[i] = f.Scalar(from + i)
	}
	return terms
}

func (algebraics) image(f poly.Poly) []poly.Poly { return scalars(f, f.Order(), f.Degree()+1) }

func (k algebraics) quotient(terms []poly.Poly, divisor poly.Poly) poly.Poly {
	return k.field.Polynomial(terms...).Mul(divisor.Inverse())
}

func (algebraics) isZero(c poly.Poly) bool { return c.IsZero() }

func (k algebraics) padded(terms []poly.Poly, length int) []poly.Poly {
	return append(terms, slices.Repeat([]poly.Poly{k.field.Zero()}, max(length-len(terms), 0))...)
}

func (k algebraics) product(f, g []poly.Poly, length int) []poly.Poly {
	return scalars(k.field.Polynomial(f...).Mul(k.field.Polynomial(g...)), 0, length)
}

func (algebraics) cancel(f []poly.Poly, at int, g []poly.Poly) {
	c := f[at].Mul(g[0].Inverse())
	for i, b := range g {
		f[at+i] = f[at+i].Sub(b.Mul(c))
	}
}

// shrink has nothing to do, as cancel scales nothing.
func (algebraics) shrink([]poly.Poly) {}
