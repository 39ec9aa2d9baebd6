// Package family finds, for a curve with one parameter a, the generic semigroup
// and non-exact degrees, and every complex value of a at which either differs.
//
// The degrees of A and of Ω are the pivots of Gaussian elimination on monomials in the
// generators. Which course that takes is decided by minors, polynomials in ℤ[a] of bounded
// degree and size, so their values at enough points modulo enough primes determine them.
// Every special value is a root of one such minor or of a leading coefficient, and the
// course at each of those roots is proved by the minors of its own. path.go and sieve.go have the argument.
// For high degrees, tables.go tries the table algorithm over ℚ[a] first.
package family
