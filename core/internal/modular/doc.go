// Package modular is arithmetic modulo one word-size prime: residues, polynomials, their
// products by number-theoretic transforms, their factors, and Gaussian elimination. It
// also maps ℚ and number fields to 𝔽_p. Package lifting leads back.
//
// A polynomial here is a []uint32 of residues, constant first, with no leading zero.
// The inner loops add to a [Sum], which puts off the division by p.
package modular
