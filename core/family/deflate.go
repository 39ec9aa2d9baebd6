package family

import (
	"example.com/lacuna/core/internal/bivariate"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// Deflation: the family as one in b = aⁿ.
//
// Let a generator have the degree D in t, and let aᴷ be the lowest power in its leading coefficient.
// Give its term t^d·aᵏ the offset (D − d, K − k). The offsets of all terms of all generators span a
// lattice in ℤ², with a Hermite basis (g, h), (0, n). So each offset is j·(g, h) − l·(0, n), where
//
//	j = (D − d)/g,     l = (k − K + jh)/n.
//
// For a ≠ 0, put t·a^(−h/g) for t, and divide the generator by a^(K − Dh/g), with any choice of the
// g-th root. That keeps the outcome, and the term becomes t^d·bˡ. A sparse family often has a large n,
// and its conditions then have that much less degree. If n = 0, no parameter is left.

// deflated returns that family and n, or 1 if no parameter is left.
func (fs generators) deflated() (generators, int) {
	var offsets lattice
	for _, f := range fs {
		for d, coefficient := range f {
			for _, term := range coefficient.Terms() {
				offsets.add(f.Degree()-d, f.Lead().Order()-term.Exponents[0])
			}
		}
	}
	if offsets.n == 1 {
		return fs, 1
	}
	// Where g or n is 0, so is all that is divided by it.
	offsets.g = max(offsets.g, 1)
	offsets.n = max(offsets.n, 1)
	deflated := make(generators, len(fs))
	for i, f := range fs {
		deflated[i] = offsets.deflate(f)
	}
	return deflated, offsets.n
}

// lattice has the basis (g, h), (0, n). The zero value is the zero lattice.
type lattice struct{ g, h, n int }

// add enlarges the lattice by (u, v), for u ≥ 0, by Euclid's algorithm on the first coordinates.
func (b *lattice) add(u, v int) {
	for u != 0 {
		q := b.g / u
		b.g, u = u, b.g-q*u
		b.h, v = v, b.h-q*v
	}
	b.n = semigroup.GCD(b.n, max(v, -v))
	if b.n > 0 {
		b.h %= b.n
	}
}

// deflate returns a generator in b, times the power of b that leaves no negative exponent.
func (b lattice) deflate(f bivariate.Poly) bivariate.Poly {
	l := func(d, k int) int {
		j := (f.Degree() - d) / b.g
		return (k - f.Lead().Order() + j*b.h) / b.n
	}
	lowest := 0
	for d, coefficient := range f {
		if !coefficient.IsZero() {
			lowest = min(lowest, l(d, coefficient.Order()))
		}
	}
	deflated := make(bivariate.Poly, len(f))
	for d, coefficient := range f {
		for _, term := range coefficient.Terms() {
			power := poly.Q.Power(l(d, term.Exponents[0]) - lowest)
			deflated[d] = deflated[d].Add(power.Times(term.Coeff()))
		}
	}
	return deflated
}
