package family

import (
	"slices"
	"sort"
)

// table is the table algorithm of package basis, over a stratum. Its rows are
// kept reduced against each other, which holds their entries to the size of minors.
type table struct {
	x           vector
	multipliers []vector
	// rows[r][k] is xᵏ times the row of class r, as far as it has been needed.
	rows  [][]vector
	queue []product
	// displaced is a row that has lost its place, and is inserted next.
	displaced vector
	// added is the first row that the product under way has placed.
	added vector
}

// product is an element of the module that is not yet formed. By is nil for the row itself.
type product struct{ row, by vector }

// newTable starts the module that some vectors generate over an algebra.
func newTable(algebra, generators []vector) table {
	t := table{x: algebra[0], multipliers: algebra[1:], rows: make([][]vector, algebra[0].degree())}
	for _, v := range generators {
		t.queue = append(t.queue, product{row: v})
	}
	return t
}

func (t table) clone() table {
	t.rows, t.queue = slices.Clone(t.rows), slices.Clone(t.queue)
	for class, multiples := range t.rows {
		if multiples != nil {
			t.rows[class] = []vector{multiples[0]}
		}
	}
	return t
}

// step inserts one vector. It calls pause often, and gives up if that fails.
func (t *table) step(s *stratum, pause func() error) error {
	v, err := t.reduce(s, t.next(), true, pause)
	if err != nil {
		return err
	}
	if v = s.withTrueDegree(v); len(v) > 0 {
		err = t.place(s, s.asRow(v), pause)
	}
	if t.displaced == nil && t.added != nil {
		t.enqueueMultiples()
	}
	return err
}

func (t *table) next() (v vector) {
	if t.displaced != nil {
		v, t.displaced = t.displaced, nil
		return v
	}
	size := func(i int) int { return len(t.queue[i].row) + len(t.queue[i].by) }
	sort.SliceStable(t.queue, func(i, j int) bool { return size(i) < size(j) })
	lowest := t.queue[0]
	if t.queue = t.queue[1:]; lowest.by == nil {
		return lowest.row
	}
	return lowest.row.mul(lowest.by)
}

func (t *table) place(s *stratum, row vector, pause func() error) error {
	class := row.degree() % len(t.rows)
	if t.rows[class] != nil {
		t.displaced = t.rows[class][0]
	}
	if t.rows[class] = []vector{row}; t.added == nil {
		t.added = row
	}
	for other, multiples := range t.rows {
		if multiples != nil && len(multiples[0]) > len(row) && !t.isEverything() {
			reduced, err := t.reduce(s, multiples[0], false, pause)
			if err != nil {
				return err
			}
			t.rows[other] = []vector{reduced}
		}
	}
	return nil
}

func (t *table) enqueueMultiples() {
	fresh := []vector{t.added}
	if t.added = nil; t.isFull() {
		// The rows are now far lower than what was queued, and stand for all of it.
		t.queue, fresh = slices.DeleteFunc(t.queue, func(p product) bool { return p.by != nil }), nil
		for _, multiples := range t.rows {
			fresh = append(fresh, multiples[0])
		}
	}
	for _, row := range fresh {
		for _, by := range t.multipliers {
			t.queue = append(t.queue, product{row, by})
		}
	}
}

// reduce removes the terms of v that a shifted row reaches, the leading one only if asked.
func (t *table) reduce(s *stratum, v vector, leading bool, pause func() error) (vector, error) {
	top, changed := v.degree(), leading
	if !leading {
		top--
	}
	for d := top; d >= 0; d-- {
		if d >= len(v) || v[d].IsZero() {
			continue
		}
		if err := pause(); err != nil {
			return nil, err
		}
		if row := t.shiftedRow(d); row != nil {
			if v, changed = v.eliminate(row), true; s.inField {
				v = s.simplify(v)
			}
		}
	}
	if !changed {
		return v, nil
	}
	return s.simplify(v), nil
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

func (t *table) isDone() bool { return t.isEverything() || t.displaced == nil && len(t.queue) == 0 }
