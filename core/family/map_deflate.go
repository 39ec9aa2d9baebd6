package family

import (
	"context"
	"slices"

	"example.com/lacuna/core/internal/bivariate"
	"example.com/lacuna/core/internal/zeros"
	"example.com/lacuna/core/poly"
)

// Deflation of a net, as in deflate.go: the family as one in u = aᵐ and v = aᶜbⁿ.
//
// Give the term t^d·aⁱbʲ of a generator the offset (d, j, i), less that of the generator's first term. The offsets span
// a lattice in ℤ³, with a Hermite basis w, (0, n, c), (0, 0, m). For ab ≠ 0, scale t so that the monomial of w becomes a
// power of t alone, and divide each generator by a number. That keeps the outcome, and a term whose offset has the
// coordinates (·, l, k) in the basis becomes t^d·uᵏvˡ. A weighted-homogeneous family lacks u or v.

// deflation is that basis. A row that the lattice lacks is zero.
type deflation [3][3]int

func offsetsOf(f []bivariate.Poly) (offsets [][3]int, coefficients []poly.Number) {
	var first [3]int
	for d, coefficient := range slices.Backward(f) {
		for _, term := range coefficient.Terms() {
			if offsets == nil {
				first = [3]int{d, term.Exponents[1], term.Exponents[0]}
			}
			offsets = append(offsets, minusMultiple([3]int{d, term.Exponents[1], term.Exponents[0]}, 1, first))
			coefficients = append(coefficients, term.Coeff())
		}
	}
	return offsets, coefficients
}

func minusMultiple(v [3]int, q int, w [3]int) [3]int {
	return [3]int{v[0] - q*w[0], v[1] - q*w[1], v[2] - q*w[2]}
}

// newDeflation takes generators whose leading coefficients are not zero.
func newDeflation(fs net) deflation {
	var basis deflation
	for _, f := range fs {
		offsets, _ := offsetsOf(f)
		for _, offset := range offsets {
			basis.add(offset)
		}
	}
	if m := basis[2][2]; m > 0 { // the least |c| keeps the degrees in u low
		c := (basis[1][2]%m + m) % m
		if 2*c > m {
			c -= m
		}
		basis[1][2] = c
	}
	return basis
}

// add enlarges the lattice, by Euclid's algorithm on one coordinate after another.
func (b *deflation) add(v [3]int) {
	for i := range b {
		for v[i] != 0 {
			b[i], v = v, minusMultiple(b[i], b[i][i]/v[i], v)
		}
		if b[i][i] < 0 {
			b[i] = minusMultiple([3]int{}, 1, b[i])
		}
	}
}

// coordinates returns those of an offset.
func (b deflation) coordinates(v [3]int) (in [3]int) {
	for i, row := range b {
		if row[i] != 0 {
			in[i] = v[i] / row[i]
			v = minusMultiple(v, in[i], row)
		}
	}
	return in
}

// deflate returns the generators in u and v, each times the monomial that leaves no negative exponent.
func (b deflation) deflate(fs net) net {
	deflated := make(net, len(fs))
	for i, f := range fs {
		offsets, coefficients := offsetsOf(f)
		var lowestU, lowestV int
		for _, offset := range offsets {
			in := b.coordinates(offset)
			lowestU, lowestV = min(lowestU, in[2]), min(lowestV, in[1])
		}
		deflated[i] = make([]bivariate.Poly, len(f))
		for n, offset := range offsets {
			in, d := b.coordinates(offset), len(f)-1+offset[0]
			term := coefficients[n].Term(in[2]-lowestU, in[1]-lowestV)
			deflated[i][d] = deflated[i][d].Add(bivariate.FromTerms(poly.Multi{term}))
		}
	}
	return deflated
}

// exponents returns m, c and n. Any exponent serves for a parameter that does not occur.
func (b deflation) exponents() (m, c, n int) { return max(b[2][2], 1), b[1][2], max(b[1][1], 1) }

// inflate returns f(aᵐ, aᶜbⁿ), times the power of a that leaves the lowest exponent 0.
func (b deflation) inflate(f bivariate.Poly) bivariate.Poly {
	m, c, n := b.exponents()
	terms := f.Terms()
	inA := func(term poly.Term) int { return m*term.Exponents[0] + c*term.Exponents[1] }
	lowest := inA(slices.MinFunc(terms, func(s, t poly.Term) int { return inA(s) - inA(t) }))
	for i, term := range terms {
		terms[i] = term.With(inA(term)-lowest, n*term.Exponents[1])
	}
	return bivariate.FromTerms(terms)
}

// maxSplitPoints is the number of points up to which a preimage is split into orbits.
// So few points come from an orbit with two equations.
const maxSplitPoints = 6

// preimage returns the pairs (a, b) above a curve or an orbit that lies on no axis. Those above a large orbit stay
// one set. That need not be irreducible, but scalings of t and conjugations take each of its members to every other.
func (b deflation) preimage(ctx context.Context, z zeros.Locus) ([]zeros.Locus, error) {
	m, _, n := b.exponents()
	whole := zeros.Locus{Count: z.Count * m * n}
	for _, f := range z.Equations {
		whole.Equations = append(whole.Equations, b.inflate(f))
	}
	switch {
	case whole.Count > maxSplitPoints:
		return []zeros.Locus{whole}, nil
	case whole.Count > 0:
		return zeros.Orbits(ctx, whole.Equations...) // two equations give no orbit too many
	}
	factors, err := zeros.Factors(ctx, whole.Equations[0])
	curves := make([]zeros.Locus, len(factors))
	for i, factor := range factors {
		curves[i] = zeros.Curve(factor)
	}
	return curves, err
}
