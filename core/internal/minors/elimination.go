package minors

import "example.com/lacuna/core/internal/modular"

// Elimination evaluates the minors of a profile, for a matrix modulo p that need not have it.
//
// That is what [modular.Echelon] cannot do: the pivots are prescribed, so a cleared row may
// have entries above its pivot. There are two kinds of independent rows.
//
//   - A triangular row has no entry above its pivot. These clear their columns in one sweep from the top.
//   - A skew row is the first that has such an entry, or a later one that is not leading. It is zero in
//     the pivot columns of all triangular rows, and of the skew rows before it. So after the sweep,
//     the skew rows clear their columns in their own order.
//
// A matrix that has the profile has no skew rows.
type Elimination struct {
	Store
	// monic stores leading row i, divided by its leading coefficient. Most are never needed.
	monic func(i int) Vector

	rows []state
	// All leading rows before the row fetched are stored.
	fetched int
	// triangular[d] is the row with the pivot d, if it is triangular and stored.
	triangular []pivotRow
	skew       []pivotRow
	values     []Value
}

// Value is that of a minor.
type Value struct {
	Position
	Residue uint32
}

// pivotRow clears a column, in which it has the entry 1/inverse.
type pivotRow struct {
	Vector
	column  int
	inverse uint32
}

// state is a row that has been added, and what [Elimination.Truncate] needs to return to it.
type state struct {
	Row
	// determinant is the latest pivot minor, those of leading rows included.
	determinant  uint32
	skew, values int
}

// Highest stands for the pivot that a row really has, where none is prescribed.
const Highest = -2

// NewElimination returns one without rows. Vectors will be multiplied by polynomials of at most the
// given degree. The function monic is called with the number of a leading row, once that is needed.
func NewElimination(p modular.Prime, factorDegree int, monic func(i int) Vector) *Elimination {
	return &Elimination{Store: Store{p: p, margin: factorDegree + block}, monic: monic}
}

// Reset forgets all rows and all vectors.
func (e *Elimination) Reset() {
	e.Truncate(0)
	e.cells = e.cells[:0]
}

// Truncate takes back all rows but the first n. Vectors stay valid.
func (e *Elimination) Truncate(n int) {
	for _, row := range e.rows[n:] {
		if row.Pivot != Dependent {
			e.triangular[row.Pivot] = pivotRow{}
		}
	}
	e.rows = e.rows[:n]
	e.fetched = min(e.fetched, n)
	last := e.last()
	e.skew = e.skew[:last.skew]
	e.values = e.values[:last.values]
}

var noRow = state{Row: Row{Degree: -1}, determinant: 1}

func (e *Elimination) last() *state {
	if len(e.rows) == 0 {
		return &noRow
	}
	return &e.rows[len(e.rows)-1]
}

// Degree returns that of the last row, or −1. A row of a higher degree is leading.
func (e *Elimination) Degree() int { return e.last().Degree }

// Values returns the minors of the rows so far that are not zero.
func (e *Elimination) Values() []Value { return e.values }

// AddLeading adds a leading row, with a nonzero leading coefficient.
func (e *Elimination) AddLeading(degree int, lead uint32) {
	for len(e.triangular) <= degree {
		e.triangular = append(e.triangular, pivotRow{})
	}
	e.push(Row{degree, degree}, e.p.Mul(e.last().determinant, lead))
}

func (e *Elimination) push(row Row, determinant uint32) {
	e.rows = append(e.rows, state{row, determinant, len(e.skew), len(e.values)})
}

// Add adds a row of the same degree as the last. Modulo the independent rows so far, it is scale·v·f.
// It returns the cleared v·f. With the pivot [Highest], the degree of that becomes the pivot.
// Add reports false, and adds nothing, if the pivot minor is zero.
func (e *Elimination) Add(scale uint32, v Vector, f []uint32, pivot int) (Vector, bool) {
	cleared := e.clear(v, f, pivot)
	entries := e.coefficients(cleared)
	if pivot == Highest {
		pivot = cleared.Degree
	}
	if pivot > cleared.Degree || pivot != Dependent && entries[pivot] == 0 {
		return Vector{}, false
	}

	// By Schur's formula, Δ(i, d) is factor·entries[d].
	i, determinant := len(e.rows), e.last().determinant
	factor := e.p.Mul(determinant, scale)
	for d := cleared.Degree; d >= max(pivot, 0); d-- {
		if entries[d] != 0 {
			e.values = append(e.values, Value{Position{i, d}, e.p.Mul(factor, entries[d])})
		}
	}
	if pivot != Dependent {
		determinant = e.p.Mul(factor, entries[pivot])
		row := pivotRow{cleared, pivot, e.p.Inv(entries[pivot])}
		if cleared.Degree == pivot && len(e.skew) == 0 {
			e.triangular[pivot] = row
		} else {
			e.skew = append(e.skew, row)
		}
	}
	e.push(Row{e.Degree(), pivot}, determinant)
	return cleared, true
}

// clear returns v·f, cleared in all pivot columns. If that is going to be a triangular row,
// the columns below its pivot do not matter, and are left as they come.
func (e *Elimination) clear(v Vector, f []uint32, pivot int) Vector {
	degree := v.Degree + len(f) - 1
	e.fetchUpTo(degree)
	width := degree
	for _, row := range e.skew {
		width = max(width, row.Degree)
	}
	result := e.allocate(width)
	e.setProduct(v, f)

	top := -1
	for column := degree - degree%block; column >= 0; column -= block {
		top = max(top, e.sweep(result.start, column, min(column+block-1, degree)))
		if top >= 0 && top == pivot && len(e.skew) == 0 {
			e.write(result.start, column-1)
			return Vector{result.start, top}
		}
	}
	if len(e.skew) > 0 {
		e.clearSkew(result)
		top = len(modular.Trim(e.coefficients(result))) - 1
	}
	return Vector{result.start, top}
}

// fetchUpTo stores the leading rows up to a degree.
func (e *Elimination) fetchUpTo(degree int) {
	for ; e.fetched < len(e.rows) && e.rows[e.fetched].Degree <= degree; e.fetched++ {
		if row := e.rows[e.fetched].Row; row.IsLeading() {
			e.triangular[row.Pivot] = pivotRow{e.monic(e.fetched), row.Pivot, 1}
		}
	}
}

// sweep clears the sum of the terms in one block, from the column high down to low, by adding
// triangular rows to the terms. It writes what is left into the vector at start, and returns
// the highest column of that, or −1.
func (e *Elimination) sweep(start, low, high int) int {
	var sums [block]uint64
	e.sum(&sums, low)
	p, terms, top := uint64(e.p), e.terms, -1
	for d := high; d >= low; d-- {
		entry := sums[d&(block-1)] % p
		if entry == 0 {
			continue
		}
		by := &e.triangular[d]
		if !by.IsStored() {
			e.cells[start+d] = uint32(entry)
			top = max(top, d)
			continue
		}
		factor := p - entry
		if by.inverse != 1 {
			factor = factor * uint64(by.inverse) % p
		}
		terms = append(terms, term{factor, by.start})
		// The last column of the block is never read again.
		row := (*[block]uint32)(e.cells[by.start+low:])
		sums[0] += factor * uint64(row[0])
		sums[1] += factor * uint64(row[1])
		sums[2] += factor * uint64(row[2])
		sums[3] += factor * uint64(row[3])
		sums[4] += factor * uint64(row[4])
		sums[5] += factor * uint64(row[5])
		sums[6] += factor * uint64(row[6])
	}
	e.terms = terms
	return top
}

// clearSkew clears v in the columns of the skew rows.
func (e *Elimination) clearSkew(v Vector) {
	for _, by := range e.skew {
		entry := e.cells[v.start+by.column]
		if entry == 0 {
			continue
		}
		factor := e.p.Mul(e.p.Neg(entry), by.inverse)
		e.terms = append(e.terms[:0], term{1, v.start}, term{uint64(factor), by.start})
		e.write(v.start, by.Degree)
	}
}
