// Package branch is the local counterpart of package basis. It studies a complete
// algebra A = K[[f₁,…,f_s]] ⊂ K[[t]] and its modules M = F₁A + … + F_rA by the
// orders of their elements at t = 0, over ℚ or 𝔽_p.
//
// Γ is the semigroup of orders of A, and the orders of M are an ideal of Γ. M holds
// every series whose order is at least the conductor of that ideal. A canonical
// basis has one element for each minimal generator, monic in its lowest term and
// with no other term at an order of M. So it consists of polynomials, and is unique.
//
// The orders come from Gaussian elimination on the products of the generators,
// which carries only as many terms as the cancellations use up. The same count of
// known terms tells whether generators that end in O(tⁿ) determine an answer.
//
// An [Algebra] and its modules remember what they have computed, so they must
// not be used from two goroutines at once.
package branch
