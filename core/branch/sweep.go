package branch

import (
	"cmp"
	"context"
	"slices"

	"example.com/lacuna/core/internal/progress"
)

// The sweep is Gaussian elimination on all products of a module generator and a
// monomial in the algebra's generators, one order at a time.
//
// Products are ranked, first by their own order. The row of a product is that
// product minus lower-ranked ones. Of the rows that begin at one order, the
// lowest-ranked stays as the pivot, and the others lose their first term to it
// and move up. That keeps the numbers as small as minors.
//
// The ranking respects multiplication, so a generator times the row of a divisor
// is a row of the product, and one that has already done the divisor's moving. A
// row is therefore made only when the rows of all its divisors are pivots: until
// then it lies above the sweep. A row that passes the conductor takes all its
// multiples with it.

// row is the row of one product.
type row[Coefficient any] struct {
	exponents []int
	generator int
	// nominal is the order of the product itself, and order that of the row.
	nominal, order int
	isPivot        bool
	// divisors[i] and multiples[i] are the rows of the product over and times factor i.
	divisors, multiples []*row[Coefficient]
	// via is the factor whose divisor the row was made from, or −1 for a generator.
	via    int
	series *deferred[Coefficient]
}

func compareRanks[C any](a, b *row[C]) int {
	return cmp.Or(a.nominal-b.nominal, a.generator-b.generator, slices.Compare(b.exponents, a.exponents))
}

type sweep[Coefficient any] struct {
	ring[Coefficient]
	problem
	values  []series[Coefficient] // of the factors
	waiting map[int][]*row[Coefficient]
	pivots  map[int]*row[Coefficient]
	// horizon is the least order from which nothing is known of some row.
	horizon int
	// surplus counts the rows that are no pivots although the sweep has reached
	// their nominal order. Those whose nominal order lies ahead are in due.
	surplus int
	due     map[int]int
	column  int
}

func newSweep[C any](numbers arithmetic[C], q problem, depth, bound int) *sweep[C] {
	s := &sweep[C]{
		ring: ring[C]{numbers, depth, bound}, problem: q, horizon: q.horizon, column: -1,
		waiting: map[int][]*row[C]{}, pivots: map[int]*row[C]{}, due: map[int]int{},
	}
	s.values = make([]series[C], len(q.factors))
	for i, f := range q.factors {
		if !f.IsZero() {
			s.values[i] = s.read(f)
		}
	}
	for i, f := range q.generators {
		if !f.IsZero() {
			r := s.newRow(make([]int, len(q.factors)), i, f.Order())
			r.series = &deferred[C]{value: s.read(f)}
			s.admit(r)
		}
	}
	return s
}

func (s *sweep[C]) newRow(exponents []int, generator, nominal int) *row[C] {
	n := len(exponents)
	links := make([]*row[C], 2*n)
	return &row[C]{exponents: exponents, generator: generator, nominal: nominal, order: nominal, divisors: links[:n], multiples: links[n:], via: -1}
}

func (s *sweep[C]) admit(r *row[C]) {
	s.due[max(r.nominal, s.column+1)]++
	s.wait(r)
}

func (s *sweep[C]) wait(r *row[C]) {
	if r.order < s.bound {
		s.waiting[r.order] = append(s.waiting[r.order], r)
	}
}

// advance settles the next order, and reports whether it has a pivot.
func (s *sweep[C]) advance(ctx context.Context) (bool, error) {
	s.column++
	rows := s.waiting[s.column]
	s.surplus += s.due[s.column]
	delete(s.waiting, s.column)
	delete(s.due, s.column)
	if len(rows) == 0 {
		return false, nil
	}
	pivot := slices.MinFunc(rows, compareRanks)
	for _, r := range rows {
		if err := progress.Report(ctx, "sweeping the orders", s.column, s.bound%unbounded); err != nil {
			return false, err
		}
		if r != pivot {
			s.move(r, pivot)
		}
	}
	pivot.isPivot, s.pivots[s.column] = true, pivot
	s.surplus--
	for i, f := range s.factors {
		if !f.IsZero() {
			s.multiply(pivot, i)
		}
	}
	return true, nil
}

func (s *sweep[C]) move(r, pivot *row[C]) {
	rest := s.without(s.force(r.series), s.force(pivot.series))
	if len(rest.terms) == 0 {
		s.horizon, r.series = min(s.horizon, rest.known), nil
		return
	}
	s.shrink(rest.terms)
	r.series.value, r.order = rest, rest.order
	s.wait(r)
}

// multiply makes the row of a new pivot's product times factor i, if that pivot was
// the last of its divisors. It starts from the divisor that leads highest.
func (s *sweep[C]) multiply(pivot *row[C], i int) {
	divisor := func(j int) *row[C] {
		if j == i {
			return pivot
		}
		return pivot.divisors[j].multiples[i]
	}
	for j, e := range pivot.exponents {
		if e > 0 && (divisor(j) == nil || !divisor(j).isPivot) {
			return
		}
	}
	r := s.newRow(slices.Clone(pivot.exponents), pivot.generator, pivot.nominal+s.values[i].order)
	r.exponents[i]++
	for j, e := range r.exponents {
		if e == 0 {
			continue
		}
		r.divisors[j] = divisor(j)
		r.divisors[j].multiples[j] = r
		order := r.divisors[j].order + s.values[j].order
		if r.via < 0 || cmp.Or(order-r.order, len(s.values[r.via].terms)-len(s.values[j].terms)) > 0 {
			r.via, r.order = j, order
		}
	}
	r.series = &deferred[C]{s.values[r.via], r.divisors[r.via].series}
	s.admit(r)
}

// forget frees the terms of the pivot at an order, once no new row can start from it.
func (s *sweep[C]) forget(order int) {
	if r := s.pivots[order]; r != nil {
		r.series = nil
		delete(s.pivots, order)
	}
}
