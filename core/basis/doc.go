// Package basis computes canonical bases of subalgebras A = K[f₁,…,f_s] of K[t]
// and of A-modules M = F₁A + … + F_rA in K[t], over ℚ or 𝔽_p. It follows Abbas,
// Assi and García-Sánchez, "Canonical bases of modules over one dimensional
// K-algebras", arXiv:1703.02825.
//
// Γ = d(A) is the semigroup of degrees of A, and d(M) is an ideal of Γ. A
// canonical basis has one monic element for each minimal generator, in ascending
// degree, with no lower term whose degree lies in Γ, or in d(M). It is unique.
//
// There are two algorithms, which the tests compare. [NewAlgebra] and
// [Algebra.Module] use the fast one: a table of polynomials, modulo primes,
// whose answer is then proved over ℚ. [CompleteAlgebra] and [CompleteModule] are
// the paper's, by S-polynomials and division, and can report every step.
//
// An [Algebra] and its modules remember what they have computed, so they must
// not be used from two goroutines at once.
package basis
