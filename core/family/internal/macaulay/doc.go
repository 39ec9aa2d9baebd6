// Package macaulay finds the degrees of A and of Ω by Gaussian elimination on a Macaulay matrix.
//
// Let f₁, …, f_s be nonconstant, by ascending degree, and let x = f₁ have the degree m. The rows of
// the matrix for A are the monomials in the fᵢ. Those of the matrix for Ω are their products with
// each fᵢ′. The rows span the module M in question, so the pivots of the whole matrix are d(M).
// The rows come in a monomial order: by degree, then by the derivative that they hold, and then by
// their exponents of f₂, …, f_s. A [Trace] records the course of the elimination on finitely many
// rows, as in Traverso's Gröbner trace algorithms (ISSAC 1988).
//
// Theorem 1. Let a trace be found for one curve. Take any curve with the same degrees over a field of
// characteristic 0, whose matrix has the trace's profile on the trace's rows. For Ω of a plane curve, let
// it be proper. Then d(M) is the set of the pivots plus multiples of m.
//
// The proof is that [Member.Find] leaves out only the following rows, and decides on
// that from the degrees and the pivots alone.
//
// (a) A multiple of a dependent row. The order is monomial, so this is dependent too.
//
// (b) A multiple of fᵢᵐ, for i > 1. K[t] is free of rank m over K[x], so by Cayley–Hamilton fᵢᵐ is
// a sum of monomials xʲfᵢᵏ with k < m. None has a higher degree, so they all come before it.
//
// (c) All further rows, once 0, …, m − 1 are pivots. Then M = K[t].
//
// (d) All further rows, once each is xᵏ·r for some k > 0 and some row r whose pivot is the highest in
// its class modulo m. Modulo the rows before it, such a row is xᵏ times the cleared r. So it brings
// the new pivot km + pivot(r), and nothing else.
//
// (e) For Ω of a proper plane curve (x, y) of degrees m, n ≥ 2, all rows above the degree mn − 2.
// Let μ be the conductor of Γ, and N = μ + m + n − 3. The m degrees up to N are exact, so it is enough to
// show that the other rows span all elements of Ω up to the degree N. That takes two lemmas.
//
// Lemma 1. Each element of Ω of degree at most N is a sum x′g + y′h, with g and h in A, in which
// both terms have a degree of at most N.
//
// Let a linear form on the polynomials up to the degree N vanish on those sums. We extend it to
// one that vanishes on Ω. Write it as h ↦ Res h·L dt, with the residue at infinity and a series L in 1/t.
// A plane curve is Gorenstein, so the linear forms on K[t] that vanish on A are h ↦ Res h·u/c dt, where
// u is in A and c, of degree μ, generates the conductor ideal. Hence there are u and v in A with
//
//	x′L = u/c + O(t^(−μ−n)),     y′L = v/c + O(t^(−μ−m)).
//
// So the polynomial y′u − x′v is O(1/t), which makes it zero. Then u/(c·x′) = v/(c·y′) defines a form that
// vanishes on x′A and on y′A. It is L + O(t^(−N−2)), so it extends the given one.
//
// Lemma 2. Each h in A is a sum of monomials xⁱyʲ of degree at most deg h + (m − 1)(n − 1) − μ.
//
// Let F(x, Y) be the minimal polynomial of y over K(x), and F(x, Y)/(Y − y) = Σ bⱼYʲ. Then h = Σ Tr(h·bⱼ/F_y)·yʲ,
// by Euler's formula for the dual basis. Here deg bⱼ ≤ n(m − 1 − j), and F_y is a constant times c·x′, of degree
// μ + m − 1. A trace raises no degree, as there is one place at infinity.
//
// Together they need rows up to the degree N + (m − 1)(n − 1) − μ = mn − 2.
//
// In characteristic p, (a) to (d) still hold. So a trace gives d(A), and a subset of d(Ω).
//
// Nothing here knows of parameters, but for [Trace.Bounds].
package macaulay
