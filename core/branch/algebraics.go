package branch

import (
	"slices"

	"example.com/lacuna/core/poly"
)

// algebraics is the arithmetic of a number field.
type algebraics struct{ field poly.Field }

func coefficients(f poly.Poly, from, to int) []poly.Number {
	terms := make([]poly.Number, to-from)
	for i := range terms {
		terms[i] = f.Coeff(from + i)
	}
	return terms
}

func (algebraics) image(f poly.Poly) []poly.Number { return coefficients(f, f.Order(), f.Degree()+1) }

func (k algebraics) quotient(terms []poly.Number, divisor poly.Number) poly.Poly {
	return k.field.FromCoeffs(terms...).Times(divisor.Inv())
}

func (algebraics) isZero(c poly.Number) bool { return c.IsZero() }

func (k algebraics) padded(terms []poly.Number, length int) []poly.Number {
	return append(terms, slices.Repeat([]poly.Number{k.field.Int(0)}, max(length-len(terms), 0))...)
}

func (k algebraics) product(f, g []poly.Number, length int) []poly.Number {
	return coefficients(k.field.FromCoeffs(f...).Mul(k.field.FromCoeffs(g...)), 0, length)
}

func (algebraics) cancel(f []poly.Number, at int, g []poly.Number) {
	c := f[at].Quo(g[0])
	for i, b := range g {
		f[at+i] = f[at+i].Sub(b.Mul(c))
	}
}

// shrink has nothing to do, as cancel scales nothing.
func (algebraics) shrink([]poly.Number) {}
