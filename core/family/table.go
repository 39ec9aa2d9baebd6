package family

import (
	"context"
	"slices"

	"example.com/lacuna/core/internal/progress"
)

// table is the table algorithm of package basis, over a stratum. Its rows are
// kept reduced against each other, which holds their entries to the size of minors.
type table struct {
	*stratum
	stage string
	x     vector
	// rows[r][k] is xᵏ times the row of class r, as far as it has been needed.
	rows   [][]vector
	placed int
}

// close inserts the generators, and closes the table under the multipliers. It
// stops early once enough reports true.
func (t *table) close(ctx context.Context, generators, multipliers []vector, enough func() bool) error {
	type product struct{ row, by vector }
	var queue []product
	one := vector{t.x.lead().Pow(0)}
	for _, g := range generators {
		queue = append(queue, product{g, one})
	}
	for len(queue) > 0 && !enough() {
		slices.SortStableFunc(queue, func(p, q product) int { return len(p.row) + len(p.by) - len(q.row) - len(q.by) })
		added, err := t.insert(ctx, queue[0].row.mul(queue[0].by))
		if queue = queue[1:]; err != nil {
			return err
		}
		if added == nil {
			continue
		}
		fresh := []vector{added}
		if t.isFull() {
			// The rows are now far lower than what was queued, and stand for all of it.
			queue = slices.DeleteFunc(queue, func(p product) bool { return len(p.by) > 1 })
			fresh = nil
			for _, multiples := range t.rows {
				fresh = append(fresh, multiples[0])
			}
		}
		for _, row := range fresh {
			for _, by := range multipliers {
				queue = append(queue, product{row, by})
			}
		}
	}
	return nil
}

// insert returns the first row that it placed, or nil if the table held v already.
func (t *table) insert(ctx context.Context, v vector) (first vector, err error) {
	for v != nil && !t.isEverything() {
		if v, err = t.reduce(ctx, t.simplify(v), len(v)); err != nil {
			return nil, err
		}
		if v = t.withTrueDegree(v); len(v) == 0 {
			break
		}
		row, class := t.asRow(v), v.degree()%len(t.rows)
		if v = nil; t.rows[class] != nil {
			v = t.rows[class][0]
		}
		t.rows[class] = []vector{row}
		if t.placed++; first == nil {
			first = row
		}
		for other, multiples := range t.rows {
			if multiples != nil && len(multiples[0]) > len(row) {
				reduced, err := t.reduce(ctx, multiples[0], multiples[0].degree())
				if err != nil {
					return nil, err
				}
				t.rows[other] = []vector{reduced}
			}
		}
	}
	return first, nil
}

// reduce removes the terms of v below top that a shifted row reaches.
func (t *table) reduce(ctx context.Context, v vector, top int) (vector, error) {
	for d := top - 1; d >= 0; d-- {
		if d >= len(v) || v[d].IsZero() {
			continue
		}
		if err := progress.Report(ctx, t.stage, t.placed, 0); err != nil {
			return nil, err
		}
		if row := t.shiftedRow(d); row != nil {
			v = t.simplify(v.eliminate(row))
		}
	}
	return v, nil
}

func (t *table) shiftedRow(degree int) vector {
	m := len(t.rows)
	multiples := &t.rows[degree%m]
	if *multiples == nil || (*multiples)[0].degree() > degree {
		return nil
	}
	k := (degree - (*multiples)[0].degree()) / m
	for len(*multiples) <= k {
		*multiples = append(*multiples, (*multiples)[len(*multiples)-1].mul(t.x))
	}
	return (*multiples)[k]
}

func (t *table) degrees() []int {
	var degrees []int
	for _, multiples := range t.rows {
		if multiples != nil {
			degrees = append(degrees, multiples[0].degree())
		}
	}
	return degrees
}

func (t *table) isFull() bool { return len(t.degrees()) == len(t.rows) }

func (t *table) isEverything() bool { return t.isFull() && slices.Max(t.degrees()) < len(t.rows) }
