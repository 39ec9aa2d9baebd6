// Package atlas says which over-ideals of the exact degrees are d(Ω) of some curve
// with a given semigroup, in the plane or in space, over ℂ. An ideal occurs, with a
// curve; is impossible, with a reason; or is open.
//
// [Lookup] computes nothing. It applies the rules that hold for every semigroup, and
// reads the generated file atlas.txt. [Search] looks for curves outside that file.
// docs/atlas.md has the methods and the proofs.
package atlas
