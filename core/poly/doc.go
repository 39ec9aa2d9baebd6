// Package poly provides exact polynomials over ℚ, the prime fields 𝔽_p and number fields.
//
// A [Poly] is a polynomial in one variable, printed as t. A [Multi] is a
// polynomial in several, used to write one Poly in terms of others. Both are
// immutable: no operation changes its receiver or its arguments, so values
// may be shared between goroutines.
//
// A [Number] is an element of any of these fields, as [Poly.Coeff] and [Poly.Eval] return it.
// Code that uses numbers need not ask which kind of field it has.
//
// Where all numbers are rational, a *big.Rat serves too. Over 𝔽_p one is read modulo p, and
// coefficients come back as the integers 0…p−1. The methods that return a *big.Rat panic
// where it would be irrational. [Poly.Scalar] and its kin hold a number as a constant Poly.
//
// The operands of an operation must lie over the same field, or one over a number field
// and the other over a field that it was built on, such as ℚ.
package poly
