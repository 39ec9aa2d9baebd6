// Package family finds, for a curve with one parameter a, the generic semigroup
// and non-exact degrees, and every complex value of a at which either differs.
// For two parameters it finds the walls and the special points of their plane.
//
// # Notation
//
// A family is a list f₁, …, f_s in ℤ[a][t], by ascending degree in t. The first is x, of degree m.
// L, in ℤ[a], is the product of their leading coefficients.
//
// Putting a value for a gives a member, with its algebra A and its module Ω. The value may
// lie in ℂ or in 𝔽_p. The generic member is the family itself, over ℚ(a). The outcome of a
// member is the gcd of its degrees and, if that is 1, Γ and d(Ω). A value is special if
// its outcome is not the generic one. A set of values is given as the roots of a squarefree
// polynomial over ℚ.
//
// The degrees of A and of Ω are the pivots of Gaussian elimination on their Macaulay
// matrices. The course that it takes is a trace (package macaulay). A member with L ≠ 0 has a given
// trace exactly if its vanishing minors are zero there, and its pivot minors are not
// (package minors). These minors lie in ℤ[a]. The values that have one pair of traces, for A and
// for Ω, are a stratum. D is the product of the last pivot minors of the generic traces.
//
// # The argument
//
//   - Theorem 1 (package macaulay). The traces determine the outcome.
//   - Theorem 2 (generic.go). Every special value is a root of D·L.
//   - Theorem 3 (special.go). A value is not special if its reduction modulo a prime looks generic.
//   - Theorem 4 (resultant.go). A minor that is zero at enough roots of an irreducible f modulo
//     primes is zero at its complex roots.
//   - Theorem 5 (tables.go). The table algorithm over ℚ[a] finds every special value too.
//
// Members modulo primes only propose traces. What is returned is proved from the minors, so
// an unlucky prime can only delay the answer.
//
// Before all this, solve.go sets one value apart, and makes the family smaller at all others, with
// lower.go and deflate.go. It then moves that value to 0, so the other files deal with a ≠ 0.
//
// # Two parameters
//
// The files whose names begin with map use the same traces, with minors in ℤ[a, b].
//
//   - Theorem 6 (map_proofs.go). The minors give the outcome on nearly all of the plane or of a curve, and say where it may differ.
//   - Theorem 7 (map_proofs.go). Enough reductions give the outcome at a point.
package family
