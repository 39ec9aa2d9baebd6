package modtable

import (
	"context"
	"slices"

	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/progress"
)

// Tails is the reduced echelon form of a module of finite colength. For each
// degree d of the module, exactly one element is t^d plus terms at gaps.
type Tails struct {
	table *Table
	// Gaps lists the degrees that the module misses, in ascending order.
	Gaps []int
	// Rows[d] holds those terms, and is empty when d is a gap.
	Rows []Tail
}

// Tail holds the coefficients at Gaps[From], Gaps[From+1], …, with no zero at either
// end. Near a deep singular point that is a narrow band.
type Tail struct {
	From   int
	Values []uint32
}

// Tails returns the echelon form up to the given degree. The table must be full.
func (t *Table) Tails(ctx context.Context, bound int) (*Tails, error) {
	e := &Tails{table: t, Rows: make([]Tail, 0, bound+1)}
	element, tail := modular.NewSum(t.P), modular.NewSum(t.P)
	var lower []uint32
	for d := range bound + 1 {
		if err := progress.Report(ctx, "reducing the basis", d, bound); err != nil {
			return nil, err
		}
		switch least := len(t.rows[d%t.M]) - 1; {
		case d < least:
			e.Gaps, e.Rows = append(e.Gaps, d), append(e.Rows, Tail{})
		case d == least:
			e.Rows = append(e.Rows, e.reduce(tail, t.Row(d)[:d]))
		default:
			e.timesX(element, d-t.M)
			lower = element.Residues(lower[:0], len(element.Cells)-1)
			e.Rows = append(e.Rows, e.reduce(tail, lower))
		}
	}
	return e, nil
}

// Dense returns the coefficients of the element of degree d at all gaps below d.
func (e *Tails) Dense(d int) []uint32 {
	count, _ := slices.BinarySearch(e.Gaps, d)
	dense := make([]uint32, count)
	copy(dense[e.Rows[d].From:], e.Rows[d].Values)
	return dense
}

// timesX sets s to x times the element of degree d, from the degree of its lowest term up.
func (e *Tails) timesX(s *modular.Sum, d int) {
	t, tail, low := e.table, e.Rows[d], d
	if len(tail.Values) > 0 {
		low = e.Gaps[tail.From]
	}
	s.Reset(d + t.M + 1 - low)
	for i, c := range tail.Values {
		s.Cells[e.Gaps[tail.From+i]+t.M-low] = uint64(c)
	}
	s.Add(d-low, 1, t.X)
	for i, c := range tail.Values {
		if c != 0 {
			t.AddLower(s, e.Gaps[tail.From+i]-low, c)
		}
	}
}

// reduce returns the tail of the next element, from its terms just below the leading one.
func (e *Tails) reduce(s *modular.Sum, lower []uint32) Tail {
	first := slices.IndexFunc(lower, func(c uint32) bool { return c != 0 })
	if first < 0 {
		return Tail{}
	}
	lower = lower[first:]
	low := len(e.Rows) - len(lower)
	firstGap, _ := slices.BinarySearch(e.Gaps, low)
	from, rows := firstGap, e.Rows[low:]
	for _, row := range rows {
		if len(row.Values) > 0 {
			from = min(from, row.From)
		}
	}
	s.Reset(len(e.Gaps) - from)
	for i, gap := range e.Gaps[firstGap:] {
		s.Cells[firstGap-from+i] = uint64(lower[gap-low])
	}
	for k, c := range lower {
		if c != 0 && len(rows[k].Values) > 0 {
			s.Add(rows[k].From-from, e.table.P.Neg(c), rows[k].Values)
		}
	}
	values := modular.Trim(s.Result())
	for len(values) > 0 && values[0] == 0 {
		from, values = from+1, values[1:]
	}
	return Tail{from, values}
}
