// Package lifting leads from images modulo primes back to ℤ, ℚ or a number field.
//
// A modular method is three things: its image modulo one prime, its bound or its check, and
// the argument that these prove the answer. It hands the first two to a driver:
//
//   - [ToBound] takes images until the product of the primes passes a bound on the answer.
//   - [UntilAccepted] takes images until a check accepts what they lift to.
//
// The drivers choose the primes, set unlucky ones aside, report progress and stop when the
// context ends. [Formula] and [Recover] fit them to polynomials over a number field.
// A method that lifts nothing, or lifts from a single prime as [Hensel] and [System] do, gets
// its prime from [AtLuckyPlace] or [Search]. Tests choose primes with [Prefer], and learn
// from [Watch] which were unlucky.
//
// For the methods, see von zur Gathen and Gerhard, Modern Computer Algebra, chapters 5, 6 and 15.
package lifting
