package modular

import (
	"context"
	"math/rand/v2"

	"example.com/lacuna/core/internal/progress"
)

// Tails is the reduced echelon form of a module of finite colength. For each
// degree d of the module, exactly one element is t^d plus terms at gaps.
type Tails struct {
	table *Table
	// Gaps lists the degrees that the module misses, in ascending order.
	Gaps []int
	// Rows[d][i] is that element's coefficient at Gaps[i], for the gaps below
	// d. It is nil when d is a gap, and never nil otherwise.
	Rows [][]uint32
}

// Tails returns an echelon form with no degree yet. The table must be full.
func (t *Table) Tails() *Tails { return &Tails{table: t} }

// Extend computes the echelon form up to the given degree.
func (e *Tails) Extend(ctx context.Context, bound int) error {
	t := e.table
	element, tail := newSum(t.p), newSum(t.p)
	var lower []uint32
	for d := len(e.Rows); d <= bound; d++ {
		if err := progress.Report(ctx, "reducing the basis", d, bound); err != nil {
			return err
		}
		switch least := len(t.rows[d%t.m]) - 1; {
		case d < least:
			e.Gaps, e.Rows = append(e.Gaps, d), append(e.Rows, nil)
			continue
		case d == least:
			element.load(t.Row(d))
		default:
			element.reset(d + 1)
			element.add(d-t.m, 1, t.x)
			for i, c := range e.Rows[d-t.m] {
				if c != 0 {
					element.add(e.Gaps[i], c, t.x)
				}
			}
		}
		lower = element.residues(lower[:0], d)
		tail.reset(len(e.Gaps))
		for i, gap := range e.Gaps {
			tail.cells[i] = uint64(lower[gap])
		}
		for k, c := range lower {
			if c != 0 && e.Rows[k] != nil {
				tail.add(0, t.p.Neg(c), e.Rows[k])
			}
		}
		e.Rows = append(e.Rows, tail.result())
	}
	return nil
}

// GuessIdeal returns what is very likely the monic q of least degree with
// q·𝔽_p[t] inside the module, or nil if the rows so far are too few to tell.
// Any linear form that vanishes on the module takes values on 1, t, t², … that
// satisfy the recurrence q, and a random one satisfies no shorter recurrence.
func (e *Tails) GuessIdeal() []uint32 {
	p := e.table.p
	random := rand.New(rand.NewPCG(uint64(p), 0))
	values := make([]uint32, len(e.Rows))
	for d, row := range e.Rows {
		if row == nil {
			values[d] = random.Uint32N(uint32(p))
		}
		for i, c := range row {
			values[d] = p.Sub(values[d], p.Mul(c, values[e.Gaps[i]]))
		}
	}
	if q := p.recurrence(values); 2*len(q) < len(values) {
		return q
	}
	return nil
}
