// Package core analyzes polynomial curves: the semigroup of degrees, canonical
// bases of the algebra, of a module and of the differentials, and the invariants
// of plane curves. Every result is exact and proved.
//
// [Analyze] turns a [Request] into a [Report], as the lacuna command does. [Open]
// gives the same results one at a time, as the objects of the packages below.
package core
