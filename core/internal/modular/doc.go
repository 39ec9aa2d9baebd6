// Package modular holds the word-size half of the fast algorithms: arithmetic
// modulo one prime, the table algorithm over that prime, and the lifting of
// images modulo many primes to ℤ or ℚ. It proves nothing by itself; its
// callers state the bounds that turn a lift into a proof.
//
// A [Table] is kept in base x, where multiplying by x is a shift, and its sums put off the
// division by p. [BeyondNodes] finds the conductor of a large plane curve one fibre of x at a
// time, and takes gcds by number-theoretic transforms, in far fewer operations than a table needs.
// [Lift] joins many primes, and [Span.SolveExactly] lifts one linear system from a single prime.
//
// A polynomial here is a []uint32 of residues, constant first, with no leading zero.
package modular
