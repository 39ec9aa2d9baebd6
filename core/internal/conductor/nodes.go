package conductor

import (
	"context"
	"iter"

	"example.com/lacuna/core/internal/modular"
)

// PrimesForNodes yields the few primes that suit [BeyondNodes] with degrees m and n.
func PrimesForNodes(m, n int) iter.Seq[modular.Prime] {
	return modular.TransformPrimes(modular.SpectrumSize(m*n + 1))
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
func BeyondNodes(ctx context.Context, p modular.Prime, x, y []uint32) ([]uint32, error) {
	size := modular.SpectrumSize((len(x)-1)*(len(y)-1) + 1)
	if int(p)%size != 1 || p > modular.Ceiling {
		return nil, nil
	}
	const comparing = "comparing the singular points"
	tr := modular.NewTransform(p, size)
	c, err := byFibres(ctx, tr, x, y)
	if err != nil || len(c) == 0 {
		return nil, err
	}
	repeated, err := tr.FastGCD(ctx, comparing, c, p.Derivative(c))
	if err != nil || len(repeated) == 1 {
		return repeated, err
	}
	distinct, _, err := p.LongDivMod(ctx, c, repeated)
	if err != nil {
		return nil, err
	}
	_, distinct, err = p.LongDivMod(ctx, distinct, repeated)
	if err != nil {
		return nil, err
	}
	once, err := tr.FastGCD(ctx, comparing, repeated, distinct)
	return p.Product(p.Product(repeated, once), p.GCD(p.Derivative(x), p.Derivative(y))), err
}
