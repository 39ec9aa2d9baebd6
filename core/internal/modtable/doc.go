// Package modtable computes with submodules of free modules over 𝔽_p[x]. It is the twin of
// package table, tuned for word-size primes: a [Table] is kept in base x, where
// multiplying by x is a shift, and its sums put off the division by p.
package modtable
