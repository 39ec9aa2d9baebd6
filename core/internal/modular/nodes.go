package modular

import (
	"context"
	"iter"

	"example.com/lacuna/core/poly"
)

// PlacesForNodes yields places at the few primes that suit [BeyondNodes] with degrees m
// and n, and then at the other given primes.
func PlacesForNodes(k poly.Field, m, n int, others iter.Seq[Prime]) iter.Seq[Place] {
	return PlacesAmong(k, func(yield func(Prime) bool) {
		for p := range transformPrimes(spectrumSize(m*n + 1)) {
			if !yield(p) {
				return
			}
		}
		others(yield)
	})
}

// BeyondNodes returns a q whose multiples all lie in Ω = (x′, y′)·𝔽_p[x, y], and
// which is 1 if the curve has only nodes. It needs 2 ≤ deg x ≤ deg y, and returns nil
// if the pair is improper or the prime does not suit.
//
// The multiples of the conductor c lie in A = 𝔽_p[x, y], so those of c·gcd(x′, y′) lie in Ω.
// The order of c at a value of t is twice the δ of that branch, plus its intersection
// numbers with the other branches through its point. So a simple root belongs to a node,
// where the two tangents (x′, y′) are independent and Ω is everything. As 𝔽_p[t]/Ω is the sum
// of its parts at the points, the simple factors of c can go. What stays is gcd(c, g²),
// for g = gcd(c, c′).
func BeyondNodes(ctx context.Context, p Prime, x, y []uint32) ([]uint32, error) {
	size := spectrumSize((len(x)-1)*(len(y)-1) + 1)
	if int(p)%size != 1 || p > primeCeiling {
		return nil, nil
	}
	tr := newTransform(p, size)
	c, err := tr.conductor(ctx, x, y)
	if err != nil || len(c) == 0 {
		return nil, err
	}
	repeated, err := tr.gcd(ctx, c, p.Derivative(c))
	if err != nil || len(repeated) == 1 {
		return repeated, err
	}
	distinct, _ := p.DivMod(c, repeated)
	_, distinct = p.DivMod(distinct, repeated)
	once, err := tr.gcd(ctx, repeated, distinct)
	return p.Product(p.Product(repeated, once), p.GCD(p.Derivative(x), p.Derivative(y))), err
}
