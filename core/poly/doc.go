// Package poly provides exact polynomials over ℚ and the prime fields 𝔽_p.
//
// A [Poly] is a polynomial in one variable, printed as t. A [Multi] is a
// polynomial in several, used to write one Poly in terms of others. Both are
// immutable: no operation changes its receiver or its arguments, so values
// may be shared between goroutines.
//
// Scalars are *big.Rat in every field. Over 𝔽_p a scalar is read modulo p, and
// coefficients come back as the integers 0…p−1. The operands of an operation
// must lie over the same field.
package poly
