// Package monomial compares power products, which are lists of exponents of one length.
package monomial

import (
	"cmp"
	"slices"
)

// Order gives each variable a positive weight. Of two monomials of equal weight,
// the one with more of the earlier variables is the smaller.
type Order []int

// Weight returns the weighted degree.
func (o Order) Weight(exponents []int) int {
	weight := 0
	for i, e := range exponents {
		weight += o[i] * e
	}
	return weight
}

// Compare is negative if a is below b, and positive if it is above.
func (o Order) Compare(a, b []int) int {
	return cmp.Or(o.Weight(a)-o.Weight(b), slices.Compare(b, a))
}

// Divides reports whether a divides b.
func Divides(a, b []int) bool {
	for i, e := range a {
		if e > b[i] {
			return false
		}
	}
	return true
}
