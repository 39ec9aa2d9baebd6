// Package zeros splits the common zeros of polynomials in ℚ[x, y] into parts that are irreducible
// over ℚ: curves, by gcds and factors, and sets of conjugate points, by resultants.
package zeros
