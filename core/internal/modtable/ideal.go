package modtable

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
	for degree := slices.Max(t.Degrees()) - t.M + 1; degree <= maxDegree; {
		degree = min(2*degree+2, maxDegree)
		q, err := t.P.Recurrence(ctx, t.randomForm(2*degree+t.M+2))
		if err != nil || len(q) <= degree+1 {
			return q, err
		}
		degree++
	}
	return nil, nil
}

// randomForm returns the values on the first powers of t of a linear form that vanishes on the module.
func (t *Table) randomForm(length int) []uint32 {
	p, random := t.P, rand.New(rand.NewPCG(uint64(t.P), 0))
	values := make([]uint32, length)
	for d := range values {
		if row := t.rows[d%t.M]; len(row) > d+1 {
			values[d] = random.Uint32N(uint32(p))
		} else {
			values[d] = p.Neg(p.Dot(row[:len(row)-1], values[d+1-len(row):]))
		}
	}
	// Those are its values on xᵏ·tʳ. Each round trades one factor x for powers of t.
	for low := (length - 1) / t.M * t.M; low >= 0; low -= t.M {
		for d := low + t.M; d < length; d++ {
			values[d] = p.Sub(values[d], p.Dot(t.X[:t.M], values[d-t.M:]))
		}
	}
	return values
}
