package modular

import (
	"context"
	"math/rand/v2"
	"slices"
)

// GuessIdeal returns what is very likely the monic q of least degree with q·𝔽_p[t] inside
// the module, or nil if that degree is above maxDegree. The table must be full.
// Any linear form that vanishes on the module takes values on 1, t, t², … that
// satisfy the recurrence q, and a random one satisfies no shorter recurrence.
func (t *Table) GuessIdeal(ctx context.Context, maxDegree int) ([]uint32, error) {
	// No shorter q can have its multiples among the degrees of the module.
	for degree := slices.Max(t.Degrees()) - t.m + 1; degree <= maxDegree; {
		degree = min(2*degree+2, maxDegree)
		q, err := t.p.recurrence(ctx, t.randomForm(2*degree+t.m+2))
		if err != nil || len(q) <= degree+1 {
			return q, err
		}
		degree++
	}
	return nil, nil
}

// randomForm returns the values on the first powers of t of a linear form that vanishes on the module.
func (t *Table) randomForm(length int) []uint32 {
	p, random := t.p, rand.New(rand.NewPCG(uint64(t.p), 0))
	values := make([]uint32, length)
	for d := range values {
		if row := t.rows[d%t.m]; len(row) > d+1 {
			values[d] = random.Uint32N(uint32(p))
		} else {
			values[d] = p.Neg(p.dot(row[:len(row)-1], values[d+1-len(row):]))
		}
	}
	// Those are its values on xᵏ·tʳ. Each round trades one factor x for powers of t.
	for low := (length - 1) / t.m * t.m; low >= 0; low -= t.m {
		for d := low + t.m; d < length; d++ {
			values[d] = p.Sub(values[d], p.dot(t.x[:t.m], values[d-t.m:]))
		}
	}
	return values
}

// recurrence returns the least monic q with Σ q[i]·terms[j+i] = 0 for all j,
// by the algorithm of Berlekamp and Massey.
func (p Prime) recurrence(ctx context.Context, terms []uint32) ([]uint32, error) {
	backward := slices.Clone(terms)
	slices.Reverse(backward)
	current, previous, next := []uint32{1}, []uint32{1}, newSum(p)
	order, gap, inverse := 0, 1, uint32(1)
	for n := range terms {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if miss := p.dot(current[:min(len(current), n+1)], backward[len(terms)-1-n:]); miss != 0 {
			next.load(append(current, make([]uint32, max(len(previous)+gap-len(current), 0))...))
			next.add(gap, p.Neg(p.Mul(miss, inverse)), previous)
			if 2*order <= n {
				order, previous, inverse, gap = n+1-order, current, p.Inv(miss), 0
			}
			current = Trim(next.result())
		}
		gap++
	}
	q := make([]uint32, order+1)
	copy(q, current)
	slices.Reverse(q)
	return q, nil
}
