// Package numberfield builds number fields inside ℂ, for package poly.
//
// A field starts from a minimal polynomial ([New]) or from ℚ, and grows by roots
// ([Root], [RootOfUnity], [RootOf]). Each step returns a number, as a constant polynomial, whose
// Field is the old one if that holds it and otherwise a larger one. Arithmetic takes
// operands from both. Which complex number is meant, and whether it is real, is
// decided by certified enclosures.
package numberfield
