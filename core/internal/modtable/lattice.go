package modtable

import (
	"slices"

	"example.com/lacuna/core/internal/modular"
)

// Lattice is a submodule of a free module over 𝔽_p[x], in which multiplying by x is a shift by
// the rank. It has one monic row for each class of degrees. Only division allows a row to be nil.
type Lattice struct {
	P    modular.Prime
	Rows [][]uint32
}

// NewLattice takes vectors whose degrees lie in all the classes, once each.
func NewLattice(p modular.Prime, vectors [][]uint32) Lattice {
	l := Lattice{p, make([][]uint32, len(vectors))}
	for _, v := range vectors {
		l.Rows[(len(v)-1)%len(vectors)] = p.Monic(v)
	}
	return l
}

// Degree returns that of the row of a class.
func (l Lattice) Degree(class int) int { return len(l.Rows[class]) - 1 }

// Ascending returns the rows in order of degree.
func (l Lattice) Ascending() [][]uint32 {
	return slices.SortedStableFunc(slices.Values(l.Rows), func(a, b []uint32) int { return len(a) - len(b) })
}

// Divide returns the remainder of v, and a quotient whose entry d is the
// coefficient of the shifted row of degree d.
func (l Lattice) Divide(v []uint32) (quotient, remainder []uint32) {
	s := modular.NewSum(l.P)
	s.Load(v)
	quotient, remainder = make([]uint32, len(v)), make([]uint32, len(v))
	for d, class := len(v)-1, len(v)%len(l.Rows); d >= 0; d-- {
		if class--; class < 0 {
			class = len(l.Rows) - 1
		}
		if s.Cells[d] == 0 {
			continue
		}
		if row := l.Rows[class]; row == nil || len(row) > d+1 {
			remainder[d] = s.At(d)
		} else if quotient[d] = s.At(d); quotient[d] != 0 {
			s.Add(d+1-len(row), l.P.Neg(quotient[d]), row[:len(row)-1])
		}
	}
	return quotient, modular.Trim(remainder)
}

// Remainder returns that of [Lattice.Divide], which is empty for a member.
func (l Lattice) Remainder(v []uint32) []uint32 {
	_, remainder := l.Divide(v)
	return remainder
}

// Reduced returns the rows without lower terms that a row could cancel. They are unique.
func (l Lattice) Reduced() [][]uint32 {
	rows := make([][]uint32, len(l.Rows))
	for class, row := range l.Rows {
		rows[class] = make([]uint32, len(row))
		copy(rows[class], l.Remainder(row[:len(row)-1]))
		rows[class][len(row)-1] = 1
	}
	return rows
}

// Functional extends values at the gaps to the linear form that vanishes on l, in place.
func (l Lattice) Functional(values []uint32) {
	for d := range values {
		if row := l.Rows[d%len(l.Rows)]; len(row) <= d+1 {
			values[d] = l.P.Neg(l.P.Dot(row[:len(row)-1], values[d+1-len(row):]))
		}
	}
}
