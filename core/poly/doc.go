// Package poly provides exact polynomials over ℚ, the prime fields 𝔽_p and number fields.
//
// A [Poly] is a polynomial in one variable, printed as t. A [Multi] is a
// polynomial in several, used to write one Poly in terms of others. Both are
// immutable: no operation changes its receiver or its arguments, so values
// may be shared between goroutines.
//
// Rational scalars are *big.Rat in every field. Over 𝔽_p one is read modulo p, and
// coefficients come back as the integers 0…p−1. Any number of a field is a constant
// Poly, as [Poly.Scalar] returns it; the methods that return a *big.Rat panic where
// it would be irrational. The operands of an operation must lie over the same field,
// or one over a number field and the other over a field that it was built on, such as ℚ.
package poly
