// Package glue passes between algebras of polynomials and the linear conditions that
// define them, such as f(1) = f(−1) and f′(0) = 0.
//
// Conditions on the values and derivatives at finitely many α define a subspace V of K[t].
// It holds the ideal of h = ∏ (t − α)^(e + 1), where e is the highest order taken at α, so
// every question about V is one of linear algebra below the degree of h.
// docs/conditions.md has the proofs.
package glue
