// Package table is the table algorithm in exact arithmetic, for any ring of
// coefficients that can eliminate a term: a field, a number field, or the
// functions of a parameter. Package modtable is its tuned twin for word-size primes.
//
// Let x have degree m. A module over K[x] inside K[t] has a basis with one row for
// each class of degrees modulo m that occurs. A polynomial is inserted by cancelling
// its terms with xᵏ times the rows. What is left displaces the row of its class,
// which is inserted in turn. Whatever enlarges the table is multiplied by the other
// generators of the algebra, lowest degree first.
package table

import "slices"

// Polynomial is a polynomial in t that never changes. Its zero value must be zero.
type Polynomial interface {
	// Degree is −1 for zero.
	Degree() int
	Has(degree int) bool
}

// Ring does the arithmetic. A result may be off by any unit.
type Ring[P Polynomial] interface {
	Mul(f, g P) P
	// Eliminate combines f with g, whose leading coefficient is a unit, to remove
	// f's term of g's degree.
	Eliminate(f, g P) P
	// Simplify makes the coefficients small again, after some eliminations.
	Simplify(f P) P
	// Row returns f with a unit as its leading coefficient, or zero. A ring with
	// zero divisors may drop terms here that it decides to be zero.
	Row(f P) P
}

// Table is a module in the making. Its rows are kept reduced against each other,
// which holds their entries to the size of minors.
type Table[P Polynomial] struct {
	x           P
	multipliers []P
	// rows[r][k] is xᵏ times the row of class r, as far as it has been needed.
	rows  [][]P
	queue []product[P]
	// displaced is a row that has lost its place, and is inserted next.
	displaced P
	// added is the first row that the product under way has placed.
	added P
}

// product is an element of the module that is not yet formed. By is zero for the row itself.
type product[P Polynomial] struct{ row, by P }

func (p product[P]) size() int { return p.row.Degree() + p.by.Degree() }

func isZero[P Polynomial](f P) bool { return f.Degree() < 0 }

// New starts the module that generators span over an algebra. The algebra's
// generators are nonconstant, and the first is x, with a unit as leading coefficient.
func New[P Polynomial](algebra, generators []P) Table[P] {
	t := Table[P]{x: algebra[0], multipliers: algebra[1:], rows: make([][]P, algebra[0].Degree())}
	for _, f := range generators {
		t.queue = append(t.queue, product[P]{row: f})
	}
	return t
}

// Finish takes all remaining steps.
func (t *Table[P]) Finish(ring Ring[P], pause func() error) (err error) {
	for err == nil && !t.IsDone() {
		err = t.Step(ring, pause)
	}
	return err
}

// Step inserts one polynomial into a table that is not done. It calls pause often,
// and gives up if that fails.
func (t *Table[P]) Step(ring Ring[P], pause func() error) error {
	f, err := t.reduce(ring, t.next(ring), true, pause)
	if err != nil {
		return err
	}
	if f = ring.Row(f); !isZero(f) {
		err = t.place(ring, f, pause)
	}
	if isZero(t.displaced) && !isZero(t.added) {
		t.enqueueMultiples()
	}
	return err
}

func (t *Table[P]) next(ring Ring[P]) (f P) {
	if !isZero(t.displaced) {
		f, t.displaced = t.displaced, f
		return f
	}
	slices.SortStableFunc(t.queue, func(a, b product[P]) int { return a.size() - b.size() })
	lowest := t.queue[0]
	if t.queue = t.queue[1:]; isZero(lowest.by) {
		return lowest.row
	}
	return ring.Mul(lowest.row, lowest.by)
}

func (t *Table[P]) place(ring Ring[P], row P, pause func() error) error {
	class := row.Degree() % len(t.rows)
	if t.rows[class] != nil {
		t.displaced = t.rows[class][0]
	}
	if t.rows[class] = []P{row}; isZero(t.added) {
		t.added = row
	}
	if t.isEverything() {
		return nil
	}
	for other, multiples := range t.rows {
		if multiples != nil && multiples[0].Degree() > row.Degree() {
			reduced, err := t.reduce(ring, multiples[0], false, pause)
			if err != nil {
				return err
			}
			t.rows[other] = []P{reduced}
		}
	}
	return nil
}

func (t *Table[P]) enqueueMultiples() {
	var zero P
	fresh := []P{t.added}
	if t.added = zero; t.IsFull() {
		// The rows are now far lower than what was queued, and stand for all of it.
		t.queue, fresh = slices.DeleteFunc(t.queue, func(p product[P]) bool { return !isZero(p.by) }), t.Rows()
	}
	for _, row := range fresh {
		for _, by := range t.multipliers {
			t.queue = append(t.queue, product[P]{row, by})
		}
	}
}

// reduce removes the terms of f that a shifted row reaches, the leading one only if asked.
func (t *Table[P]) reduce(ring Ring[P], f P, leading bool, pause func() error) (P, error) {
	top, changed := f.Degree(), leading
	if !leading {
		top--
	}
	for d := top; d >= 0; d-- {
		if !f.Has(d) {
			continue
		}
		if err := pause(); err != nil {
			return f, err
		}
		if row, ok := t.shiftedRow(ring, d); ok {
			f, changed = ring.Eliminate(f, row), true
		}
	}
	if changed {
		f = ring.Simplify(f)
	}
	return f, nil
}

func (t *Table[P]) shiftedRow(ring Ring[P], degree int) (row P, ok bool) {
	m := len(t.rows)
	multiples := &t.rows[degree%m]
	if *multiples == nil || (*multiples)[0].Degree() > degree {
		return row, false
	}
	k := (degree - (*multiples)[0].Degree()) / m
	for len(*multiples) <= k {
		*multiples = append(*multiples, ring.Mul((*multiples)[len(*multiples)-1], t.x))
	}
	return (*multiples)[k], true
}

// Rows returns the row of each class that has one, in the order of the classes.
func (t *Table[P]) Rows() (rows []P) {
	for _, multiples := range t.rows {
		if multiples != nil {
			rows = append(rows, multiples[0])
		}
	}
	return rows
}

// Degrees returns those of the [Table.Rows].
func (t *Table[P]) Degrees() (degrees []int) {
	for _, row := range t.Rows() {
		degrees = append(degrees, row.Degree())
	}
	return degrees
}

// IsFull reports whether every class has a row.
func (t *Table[P]) IsFull() bool {
	return !slices.ContainsFunc(t.rows, func(multiples []P) bool { return multiples == nil })
}

func (t *Table[P]) isEverything() bool { return t.IsFull() && slices.Max(t.Degrees()) < len(t.rows) }

// IsDone reports whether the rows span the whole module.
func (t *Table[P]) IsDone() bool {
	return t.isEverything() || isZero(t.displaced) && len(t.queue) == 0
}
