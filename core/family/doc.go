// Package family finds, for a curve with one parameter a, the generic semigroup
// and non-exact degrees, and every complex value of a at which either differs.
//
// It runs the table algorithm with coefficients in ℚ[a]. The generic run notes
// each polynomial that it assumes is not zero; away from their roots it
// specializes step by step, so the roots are a complete list of candidates. Most
// are accidents of the path taken, and a second run along another path, modulo a
// prime where that is sound, keeps only those that both meet. The rest are settled
// by resuming the run on the roots of each candidate q, splitting q whenever a
// coefficient vanishes on a part of it. The list is proved, and nothing is factored.
package family
