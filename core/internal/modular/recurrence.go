package modular

import (
	"context"
	"slices"
)

// Recurrence returns the least monic q with Σ q[i]·terms[j+i] = 0 for all j,
// by the algorithm of Berlekamp and Massey.
func (p Prime) Recurrence(ctx context.Context, terms []uint32) ([]uint32, error) {
	backward := slices.Clone(terms)
	slices.Reverse(backward)
	current, previous, next := []uint32{1}, []uint32{1}, NewSum(p)
	order, gap, inverse := 0, 1, uint32(1)
	for n := range terms {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if miss := p.Dot(current[:min(len(current), n+1)], backward[len(terms)-1-n:]); miss != 0 {
			next.Load(append(current, make([]uint32, max(len(previous)+gap-len(current), 0))...))
			next.Add(gap, p.Neg(p.Mul(miss, inverse)), previous)
			if 2*order <= n {
				order, previous, inverse, gap = n+1-order, current, p.Inv(miss), 0
			}
			current = Trim(next.Result())
		}
		gap++
	}
	q := make([]uint32, order+1)
	copy(q, current)
	slices.Reverse(q)
	return q, nil
}
