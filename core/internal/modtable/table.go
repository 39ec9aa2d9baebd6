package modtable

import (
	"context"
	"slices"

	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/progress"
)

// Table is a submodule of 𝔽_p[t] over 𝔽_p[x], where x has degree m. It holds one
// monic row for each class of degrees modulo m that occurs, of the least degree
// in that class. Such rows are a basis, as their multiples never share a degree.
type Table struct {
	modular.Radix
	rows [][]uint32 // in base x; nil for a class that does not occur
	work *modular.Sum
	// excess is how far the table is from all of 𝔽_p[t]: Σ ⌊degree / m⌋ over its rows.
	excess, filled int
	peak           int
}

// Problem asks for the least module over 𝔽_p[Algebra] that holds Generators.
type Problem struct {
	// Algebra holds nonconstant polynomials, one of least degree first.
	Algebra [][]uint32
	// Generators holds nonzero polynomials.
	Generators [][]uint32
	// Ideal, if set, adds all its multiples to the module. That keeps every
	// degree low, and changes nothing when the module holds them anyway.
	Ideal []uint32
}

// pending is a product that the module must hold, not yet formed.
type pending struct {
	row []uint32
	by  modular.Multiplier // nil for the row itself
}

func (q pending) length() int {
	if q.by == nil {
		return len(q.row)
	}
	return len(q.row) + len(q.by[0]) - 1
}

// Solve runs the table algorithm. Whatever enlarges the table is multiplied by
// each other generator of the algebra and inserted in turn, lowest degree first.
func Solve(ctx context.Context, p modular.Prime, problem Problem) (*Table, error) {
	radix := modular.NewRadix(p, problem.Algebra[0])
	t := &Table{Radix: radix, rows: make([][]uint32, radix.M), work: modular.NewSum(p)}
	if problem.Ideal != nil {
		for _, row := range radix.Multiplier(p.Monic(problem.Ideal)) {
			t.place(row)
		}
	}
	var multipliers []modular.Multiplier
	for _, f := range problem.Algebra[1:] {
		multipliers = append(multipliers, radix.Multiplier(f))
	}
	var queue []pending
	for _, f := range problem.Generators {
		queue = append(queue, pending{row: radix.Expand(f)})
	}
	for len(queue) > 0 && !t.IsEverything() {
		lowest := 0
		for i, q := range queue {
			if q.length() < queue[lowest].length() {
				lowest = i
			}
		}
		if q := queue[lowest]; q.by == nil {
			t.work.Load(q.row)
		} else {
			q.by.Apply(t.work, q.row)
		}
		queue = slices.Delete(queue, lowest, lowest+1)
		added, err := t.insert(ctx)
		if err != nil {
			return nil, err
		}
		if added != nil {
			for _, by := range multipliers {
				queue = append(queue, pending{added, by})
			}
		}
	}
	return t, nil
}

// FromRows returns the table of a module over 𝔽_p[x] alone, from vectors whose degrees lie in all
// the classes, once each. It may be a submodule of any free module in which x is a shift.
func FromRows(p modular.Prime, rows [][]uint32) *Table {
	t := &Table{Radix: modular.Radix{P: p, M: len(rows)}, rows: make([][]uint32, len(rows)), work: modular.NewSum(p)}
	for _, row := range rows {
		t.place(p.Monic(row))
	}
	return t
}

// Insert adds a vector in base x, and its multiples by x. It returns what is left of it once the rows
// have cancelled what they can of its top, made monic. That is nil if the table held it already.
func (t *Table) Insert(ctx context.Context, v []uint32) ([]uint32, error) {
	t.work.Load(v)
	return t.insert(ctx)
}

// Lattice returns the rows as they are now, in base x.
func (t *Table) Lattice() Lattice { return Lattice{t.P, t.rows} }

// Rank returns the number of rows.
func (t *Table) Rank() int { return t.filled }

// insert adds the polynomial in t.work. It cancels the leading term with a
// shifted row until what is left is lower than the row of its class, swaps the
// two, and goes on with the displaced row. It returns the first row that it
// placed, or nil if the table held the polynomial already.
func (t *Table) insert(ctx context.Context) ([]uint32, error) {
	var first, spare []uint32
	for startExcess := t.excess; ; {
		if err := t.report(ctx, startExcess); err != nil {
			return nil, err
		}
		degree := t.reduce()
		if degree < 0 {
			return first, nil
		}
		row := t.work.Residues(slices.Grow(spare[:0], degree+1), degree+1)
		t.P.Scale(row, t.P.Inv(row[degree]))
		if first == nil {
			first = slices.Clone(row)
		}
		if spare = t.place(row); spare == nil || t.IsEverything() {
			return first, nil
		}
		t.work.Load(spare)
	}
}

// reduce cancels leading terms of t.work for as long as it can, and returns the
// degree that is left.
func (t *Table) reduce() int {
	degree := len(t.work.Cells) - 1
	for class := max(degree, 0) % t.M; degree >= 0; degree, class = degree-1, class-1 {
		if class < 0 {
			class += t.M
		}
		if c := t.work.At(degree); c != 0 {
			row := t.rows[class]
			if row == nil || len(row) > degree+1 {
				break
			}
			t.work.Add(degree+1-len(row), t.P.Neg(c), row[:len(row)-1])
		}
	}
	t.work.Cells = t.work.Cells[:degree+1]
	return degree
}

// place puts a monic row in its class, and returns the row that was there.
func (t *Table) place(row []uint32) []uint32 {
	class := (len(row) - 1) % t.M
	displaced := t.rows[class]
	t.rows[class], t.peak = row, max(t.peak, len(row)-1)
	t.excess += (len(row) - 1) / t.M
	if displaced == nil {
		t.filled++
	} else {
		t.excess -= (len(displaced) - 1) / t.M
	}
	return displaced
}

func (t *Table) report(ctx context.Context, startExcess int) error {
	if t.filled < t.M {
		return progress.Report(ctx, "filling the table", t.filled, t.M)
	}
	return progress.Report(ctx, "lowering degrees", max(startExcess-t.excess, 0), startExcess)
}

// IsFull reports whether every class has a row, so that the colength is finite.
func (t *Table) IsFull() bool { return t.filled == t.M }

// IsEverything reports whether the module is all of 𝔽_p[t].
func (t *Table) IsEverything() bool { return t.IsFull() && t.excess == 0 }

// Peak returns the highest degree that a row has had.
func (t *Table) Peak() int { return t.peak }

// Degrees returns the degree of the row of each class, and −1 where there is none.
func (t *Table) Degrees() []int {
	degrees := make([]int, t.M)
	for class, row := range t.rows {
		degrees[class] = len(row) - 1
	}
	return degrees
}

// Row returns the row in the class of the given degree, as a polynomial in t.
func (t *Table) Row(degree int) []uint32 { return t.Contract(t.rows[degree%t.M]) }
