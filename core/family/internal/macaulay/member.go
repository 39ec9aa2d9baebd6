package macaulay

import (
	"slices"

	"example.com/lacuna/core/internal/minors"
	"example.com/lacuna/core/internal/modular"
)

// Member is one curve modulo a prime, and the elimination on its matrix so far. It keeps its
// memory from one curve to the next.
type Member struct {
	p modular.Prime
	// The generator fᵢ is leads[i]·monic[i].
	monic [][]uint32
	leads []uint32

	elimination *minors.Elimination
	rows        []row
}

// row is a step that has been taken.
type row struct {
	Step
	// The row is lead·monomial. The monomial is stored only once it is needed.
	lead     uint32
	monomial minors.Vector
	// cleared is what elimination has left of the monomial, unless the row is leading.
	cleared minors.Vector
	// spansAll says that the independent rows up to this one span all monomials up to it. It fails
	// from the first row that should be dependent and is not, on the trace of another curve.
	spansAll bool
}

// NewMember makes room for curves with the given degrees, which ascend from 1 or more and are below p.
func NewMember(p modular.Prime, degrees []int) *Member {
	c := &Member{p: p, leads: make([]uint32, len(degrees))}
	for _, degree := range degrees {
		c.monic = append(c.monic, make([]uint32, degree+1))
	}
	c.elimination = minors.NewElimination(p, slices.Max(degrees), c.monomial)
	return c
}

// Set starts on a curve. It reports false, and leaves none, if a leading coefficient is zero.
func (c *Member) Set(curve [][]uint32) bool {
	c.rows = c.rows[:0]
	c.elimination.Reset()
	for i, f := range curve {
		lead := f[len(f)-1]
		if lead == 0 {
			return false
		}
		c.leads[i] = lead
		copy(c.monic[i], f)
		if lead != 1 {
			c.p.Scale(c.monic[i], c.p.Inv(lead))
		}
	}
	return true
}

// Degrees returns those of the generators.
func (c *Member) Degrees() []int {
	degrees := make([]int, len(c.monic))
	for i, f := range c.monic {
		degrees[i] = len(f) - 1
	}
	return degrees
}

// Follow returns the nonzero minors of a trace, which may be that of another curve. They are valid until
// the next call. It reports false if a pivot minor is zero. The steps that the trace shares with the last
// one are not taken again.
func (c *Member) Follow(trace Trace) ([]minors.Value, bool) {
	shared := 0
	for shared < min(len(trace), len(c.rows)) && trace[shared] == c.rows[shared].Step {
		shared++
	}
	c.truncate(shared)
	for _, step := range trace[shared:] {
		if !c.take(step) {
			return nil, false
		}
	}
	return c.elimination.Values(), true
}

func (c *Member) truncate(rows int) {
	c.rows = c.rows[:rows]
	c.elimination.Truncate(rows)
}

// take adds one row, whose pivot may be [minors.Highest]. It reports false if its pivot minor is zero.
func (c *Member) take(step Step) bool {
	i := len(c.rows)
	c.rows = append(c.rows, row{Step: step, lead: c.lead(step), spansAll: i == 0 || c.rows[i-1].spansAll})
	r := &c.rows[i]
	if step.Degree > c.elimination.Degree() {
		r.Pivot = step.Degree
		c.elimination.AddLeading(step.Degree, r.lead)
		return true
	}

	v, f := c.factors(i)
	cleared, ok := c.elimination.Add(r.lead, v, f, step.Pivot)
	if !ok {
		c.rows = c.rows[:i]
		return false
	}
	r.cleared = cleared
	if step.Pivot == minors.Highest {
		r.Pivot = cleared.Degree
	}
	if r.Pivot == minors.Dependent && cleared.Degree >= 0 {
		r.spansAll = false
	}
	return true
}

// lead returns the leading coefficient of a step's row.
func (c *Member) lead(step Step) uint32 {
	switch step.parent {
	case one:
		return 1
	case derivative:
		return c.p.Mul(c.leads[step.f], uint32(step.Degree+1))
	}
	return c.p.Mul(c.leads[step.f], c.rows[step.parent].lead)
}

var constantOne = []uint32{1}

// factors returns v and f whose product is the monomial of row i, modulo the independent rows before.
//
// The cleared parent differs from the parent by earlier monomials, whose products with f come before
// row i. So it serves as well, as long as the independent rows span those. It is far shorter.
func (c *Member) factors(i int) (v minors.Vector, f []uint32) {
	r := &c.rows[i]
	if r.parent < 0 {
		return c.monomial(i), constantOne
	}
	parent := &c.rows[r.parent]
	if r.spansAll && !parent.IsLeading() {
		return parent.cleared, c.monic[r.f]
	}
	return c.monomial(r.parent), c.monic[r.f]
}

// monomial returns row i, made monic.
func (c *Member) monomial(i int) minors.Vector {
	r := &c.rows[i]
	if r.monomial.IsStored() {
		return r.monomial
	}
	switch r.parent {
	case one:
		r.monomial = c.elimination.Put(constantOne)
	case derivative:
		byT := c.p.Derivative(c.monic[r.f])
		c.p.Scale(byT, c.p.Inv(byT[r.Degree]))
		r.monomial = c.elimination.Put(byT)
	default:
		r.monomial = c.elimination.Product(c.monomial(r.parent), c.monic[r.f])
	}
	return r.monomial
}
