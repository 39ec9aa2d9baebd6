// Package basis computes canonical bases of subalgebras A = K[f₁,…,f_s] of K[t]
// and of A-modules M = F₁A + … + F_rA in K[t], over ℚ, 𝔽_p or a number field. It follows
// Abbas, Assi and García-Sánchez, "Canonical bases of modules over one dimensional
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
// # Large curves
//
// A plain pass for degrees m and n takes about (mn)² operations for each prime. Three
// things shorten that, and none of them weakens the proof in prove.go.
//
//   - Ω of a plane curve is everything near a node. So the first pass takes the conductor,
//     drops its simple factors, and works modulo the rest. For a nodal curve that rest is 1,
//     and no table is needed.
//   - Later passes work modulo a polynomial whose multiples all lie in the module, guessed
//     from the first ones. A wrong guess shows in the degrees, and costs one pass.
//   - Only the terms that occur in the echelon form are lifted, and each element may have a
//     denominator of its own. Those of a sparse curve are far shorter than the common one.
//
// What stays costly is a deep singular point. The colength of Ω is then in the hundreds, and
// its basis can have coefficients of thousands of digits, and so needs hundreds of primes.
//
// A witness, or an expression in the generators, keeps no history of the table. Elimination
// modulo one prime picks the products, and that one linear system is solved p-adically.
//
// # Concurrency
//
// An [Algebra] and its modules remember what they have computed, so they must
// not be used from two goroutines at once.
package basis
