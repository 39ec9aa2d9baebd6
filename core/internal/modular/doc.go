// Package modular holds the word-size half of the fast algorithms: arithmetic
// modulo one prime, the table algorithm over that prime, and the lifting of
// images modulo many primes to ℤ or ℚ. It proves nothing by itself; its
// callers state the bounds that turn a lift into a proof.
//
// A polynomial here is a []uint32 of residues, constant first, with no leading zero.
package modular
