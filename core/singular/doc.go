// Package singular finds the singular points over ℂ of a polynomial curve, in the
// plane or in space.
//
// Their kinds come from exact algebra. Their places come from discs that are proved
// to hold one value of t each, and that shrink until every question is decided.
// See docs/singularities.md for the method and its proofs.
package singular
