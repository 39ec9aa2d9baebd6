package macaulay

import (
	"cmp"
	"context"
	"errors"
	"math"
	"slices"

	"example.com/lacuna/core/internal/minors"
	"example.com/lacuna/core/internal/progress"
)

// ErrTooLarge says that a matrix has more entries than were allowed.
var ErrTooLarge = errors.New("macaulay: the matrix is too large")

// Find returns the curve's own trace for a module. The letters are those of the proof of theorem 1.
func (c *Member) Find(ctx context.Context, module Module, maxEntries int) (Trace, error) {
	c.truncate(0)
	e := newEnumeration(c.Degrees(), module)
	for !e.isFinished() {
		next := e.pop()
		if len(e.taken)*next.Degree > maxEntries {
			return nil, ErrTooLarge
		}
		if err := progress.Report(ctx, "solving one member, row", len(e.taken), 0); err != nil {
			return nil, err
		}
		next.parent, next.f = e.bestParent(next)
		c.take(next.Step) // the highest entry of a row is not zero
		next.Pivot = c.rows[len(c.rows)-1].Pivot
		e.record(next)
	}
	trace := make(Trace, len(e.taken))
	for i, taken := range e.taken {
		trace[i] = taken.Step
	}
	return trace, nil
}

// monomial is a row with its exponents.
type monomial struct {
	Step
	// The row is the product of the powers fᵢ^exponents[i], and for Ω of the derivative of the generator base.
	base      int
	exponents []int
}

// compare is the monomial order.
func (u monomial) compare(v monomial) int {
	return cmp.Or(u.Degree-v.Degree, u.base-v.base, slices.Compare(u.exponents[1:], v.exponents[1:]))
}

func (u monomial) divides(v monomial) bool {
	return u.base == v.base && slices.EqualFunc(u.exponents, v.exponents, func(i, j int) bool { return i <= j })
}

// enumeration lists the rows of a matrix in order, without those that theorem 1 leaves out.
//
// Each monomial is queued once, as the product of an earlier one with its own first generator.
// So all that descends from x·r in the queue is the xᵏ·r.
type enumeration struct {
	degrees []int
	// lastDegree is that of the last rows, by (e).
	lastDegree int

	// queue is in order. It holds no multiple of a dependent row.
	queue, taken, dependent []monomial
	// highest[k] is the highest pivot that is k modulo m, and lowPivots counts those below m.
	highest   []int
	lowPivots int
}

func newEnumeration(degrees []int, module Module) *enumeration {
	m := degrees[0]
	e := &enumeration{degrees: degrees, lastDegree: math.MaxInt, highest: make([]int, m)}
	noPowers := make([]int, len(degrees))
	if module == Algebra {
		e.queue = []monomial{{newStep(0, one, 0), 0, noPowers}}
		return e
	}
	for i, degree := range degrees {
		e.queue = append(e.queue, monomial{newStep(degree-1, derivative, i), i, noPowers})
	}
	if len(degrees) == 2 {
		e.lastDegree = m*degrees[1] - 2
	}
	return e
}

func newStep(degree, parent, f int) Step {
	return Step{minors.Row{Degree: degree, Pivot: minors.Highest}, parent, f}
}

func (e *enumeration) isFinished() bool {
	m := e.degrees[0]
	if e.lowPivots == m { // (c)
		return true
	}
	if !slices.ContainsFunc(e.queue, e.isUndecided) { // (d)
		return true
	}
	return e.queue[0].Degree > e.lastDegree // (e)
}

// isUndecided reports whether a queued row is other than x·r for an r with the highest pivot in its class.
func (e *enumeration) isUndecided(u monomial) bool {
	if u.parent < 0 || u.f > 0 {
		return true
	}
	pivot := e.taken[u.parent].Pivot
	return pivot < e.highest[pivot%e.degrees[0]]
}

func (e *enumeration) pop() monomial {
	next := e.queue[0]
	e.queue = e.queue[1:]
	return next
}

// record takes a row whose pivot has been found, and queues its multiples.
func (e *enumeration) record(u monomial) {
	e.taken = append(e.taken, u)
	if u.Pivot == minors.Dependent { // (a)
		e.dependent = append(e.dependent, u)
		e.queue = slices.DeleteFunc(e.queue, u.divides)
		return
	}
	m := e.degrees[0]
	e.highest[u.Pivot%m] = max(e.highest[u.Pivot%m], u.Pivot)
	if u.Pivot < m {
		e.lowPivots++
	}
	for i, degree := range e.degrees {
		product := monomial{newStep(u.Degree+degree, len(e.taken)-1, i), u.base, slices.Clone(u.exponents)}
		product.exponents[i]++
		e.push(product)
		if u.exponents[i] > 0 {
			break // a later generator would not be the first of its product
		}
	}
}

func (e *enumeration) push(u monomial) {
	if u.f > 0 && u.exponents[u.f] >= e.degrees[0] { // (b)
		return
	}
	if slices.ContainsFunc(e.dependent, func(v monomial) bool { return v.divides(u) }) { // (a)
		return
	}
	position, _ := slices.BinarySearchFunc(e.queue, u, monomial.compare)
	e.queue = slices.Insert(e.queue, position, u)
}

// bestParent writes u as an earlier row times one generator. Any such row would do. It takes the one
// whose degree has fallen furthest, as [Member.factors] then has the shortest product.
func (e *enumeration) bestParent(u monomial) (parent, f int) {
	parent, f = u.parent, u.f
	if parent < 0 {
		return parent, f
	}
	fall := func(i int) int { return e.taken[i].Degree - e.taken[i].Pivot }
	for i, v := range e.taken {
		if fall(i) <= fall(parent) || !v.divides(u) {
			continue
		}
		// The quotient is a single generator if it holds one of its whole degree.
		for k, degree := range e.degrees {
			if v.exponents[k] < u.exponents[k] && v.Degree+degree == u.Degree {
				parent, f = i, k
			}
		}
	}
	return parent, f
}
