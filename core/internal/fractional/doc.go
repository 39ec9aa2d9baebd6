// Package fractional computes with the fractional ideals of an algebra A ⊆ K[t]: the finitely
// generated A-submodules M ≠ 0 of K(t). The degree of p/q is deg p − deg q, so d(M) is a
// relative ideal of Γ, and may have negative elements. As leading terms can be cancelled
// only finitely often in a set of degrees that is bounded below,
//
//	M ⊆ N and d(M) = d(N) imply M = N.                                  (1)
//
// M + N and M·N come from generators, and package basis proves their degrees. M ∩ N and
// M : N come from those two by duality.
//
// # Duality
//
// Expand f ∈ K(t) in descending powers of t, and let Res f be the coefficient of 1/t. Put
//
//	M* = {f ∈ K(t) : Res(fg) = 0 for all g ∈ M}.
//
// This is an A-module, and A* is Rosenlicht's module of regular differentials. We claim
//
//	d(M*) = {n : −1 − n ∉ d(M)}.                                        (2)
//
// If deg f + deg g = −1, then Res(fg) is the product of the leading coefficients. That gives ⊆.
// For ⊇, dual.go builds an element of each such degree. By (2), M** has the degrees of M, and
// it holds M. So M** = M by (1). The definition gives (M + N)* = M* ∩ N* and (M·N)* = M* : N.
// With M* in place of M, and N* in place of N in the first,
//
//	M ∩ N = (M* + N*)*   and   M : N = (M*·N)*.                         (3)
//
// By (2) the degrees of the outer dual cost nothing. Its elements are found only if a further
// operation needs them. All of this holds over any field.
//
// A [Ring] and its modules remember what they have computed, so they must not be used from
// two goroutines at once.
package fractional
