// Package curve holds what the differentials of a polynomial curve say about it,
// and the invariants of plane curves from section 6 of the paper by Abbas, Assi
// and García-Sánchez. Everything here needs characteristic 0.
//
// A plane curve is given as (x, y), in any order of degrees. The paper's
// statements are about its prepared coordinates (X, Y): both monic, with
// deg X = n > deg Y = m, and m no divisor of n. [Plane.Prepare] gets there by
// automorphisms of the plane, which change neither Γ nor the non-exact degrees.
package curve
