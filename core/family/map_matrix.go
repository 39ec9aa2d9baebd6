package family

import (
	"math/rand/v2"
	"slices"

	"example.com/lacuna/core/family/internal/macaulay"
	"example.com/lacuna/core/internal/minors"
	"example.com/lacuna/core/internal/modular"
)

// The maximal minors of a Macaulay matrix in its pivot columns are too many to list, and the first alone has
// zeros that the others lack. So we take it and two combinations of the others, each as one determinant:
// the independent rows get one more column of small numbers, and a combination of the dependent rows comes
// below them. Expansion along that column and that row shows it to be a sum of multiples of maximal minors.

const (
	borders = 2
	// maxWeight bounds the numbers of the borders.
	maxWeight = 31
)

// borderedMatrix is such a matrix with its profile, and the elimination at one point after another.
type borderedMatrix struct {
	rows macaulay.Trace
	// weights[i][k] is the entry of an independent row in column k of the border, or
	// the factor of a dependent row in its row k. A leading row has none.
	weights [][borders]uint32
	// leading[d] is the leading row of degree d, or −1. The gaps are the other columns.
	leading []int
	gaps    []int

	p      modular.Prime
	values macaulay.Matrix
	sum    *modular.Sum
	// cleared[i] has the entries of a row that is not leading: those in the gaps, and then those in the border.
	// The rows of the border come last. before[i] is the pivot minor before the row.
	cleared [][]uint32
	before  []uint32
	pivots  []gapPivot
}

// gapPivot is a row that clears the entry at an index of the gaps, which it has as −1/negInverse.
type gapPivot struct {
	row, index int
	negInverse uint32
}

// newBorderedMatrix takes the profile that a member has on the rows.
func newBorderedMatrix(rows macaulay.Trace, p modular.Prime, member *macaulay.Member) *borderedMatrix {
	m := &borderedMatrix{rows: rows, weights: make([][borders]uint32, len(rows))}
	m.leading = slices.Repeat([]int{-1}, rows[len(rows)-1].Degree+1)
	random := rand.New(rand.NewPCG(uint64(p), 0))
	for i, row := range rows {
		if m.leading[row.Degree] < 0 {
			m.leading[row.Degree], rows[i].Pivot = i, row.Degree
			continue
		}
		for k := range borders {
			m.weights[i][k] = 1 + random.Uint32N(maxWeight)
		}
	}
	for d, row := range m.leading {
		if row < 0 {
			m.gaps = append(m.gaps, d)
		}
	}
	m.cleared, m.before = make([][]uint32, len(rows)+borders), make([]uint32, len(rows)+borders)
	m.eliminate(p, member)
	return m
}

// hasBorders reports whether there is more than one maximal minor to speak of.
func (m *borderedMatrix) hasBorders() bool {
	return len(m.pivots) > 0 && slices.ContainsFunc(m.rows, func(s macaulay.Step) bool { return s.Pivot == minors.Dependent })
}

// eliminate finds the minors for a member, and reports false if a pivot minor is zero.
// A row whose pivot is [minors.Highest] gets the one that it has.
func (m *borderedMatrix) eliminate(p modular.Prime, member *macaulay.Member) bool {
	if m.p != p {
		m.p, m.values, m.sum = p, macaulay.Matrix{}, modular.NewSum(p)
	}
	m.values.Fill(m.rows, member)
	m.pivots = m.pivots[:0]
	determinant := uint32(1)
	for i := range m.rows {
		row := &m.rows[i]
		if row.IsLeading() {
			determinant = p.Mul(determinant, m.values.Leads[i])
			continue
		}
		m.before[i] = determinant
		m.sweep(i)
		m.clear(i)
		if row.Pivot == minors.Highest {
			row.Pivot = minors.Dependent
			if top := len(modular.Trim(m.cleared[i][:len(m.gaps)])) - 1; top >= 0 {
				row.Pivot = m.gaps[top]
			}
		}
		if row.Pivot == minors.Dependent {
			continue
		}
		index := slices.Index(m.gaps, row.Pivot)
		entry := m.cleared[i][index]
		if entry == 0 {
			return false
		}
		// The row's own weights are no part of what the earlier rows cleared.
		for k, weight := range m.weights[i] {
			m.cleared[i][len(m.gaps)+k] = p.Add(m.cleared[i][len(m.gaps)+k], weight%uint32(p))
		}
		determinant = p.Mul(determinant, entry)
		m.pivots = append(m.pivots, gapPivot{i, index, p.Neg(p.Inv(entry))})
	}
	for k := range borders {
		m.sum.Reset(len(m.gaps) + borders)
		for i, row := range m.rows {
			if row.Pivot == minors.Dependent {
				m.sum.Add(0, m.weights[i][k]%uint32(p), m.cleared[i])
			}
		}
		m.before[len(m.rows)+k] = determinant
		m.clear(len(m.rows) + k)
	}
	return true
}

// sweep clears row i with the leading rows, and leaves its entries in the gaps as the sum.
func (m *borderedMatrix) sweep(i int) {
	m.sum.Reset(len(m.leading))
	m.sum.Add(0, m.values.Leads[i], m.values.Monic[i])
	for d := m.rows[i].Degree; d >= 0; d-- {
		if by := m.leading[d]; by >= 0 {
			if entry := m.sum.At(d); entry != 0 {
				m.sum.Add(0, m.p.Neg(entry), m.values.Monic[by][:d])
			}
		}
	}
	entries := m.cleared[i][:0]
	for _, d := range m.gaps {
		entries = append(entries, m.sum.At(d))
	}
	m.cleared[i] = append(entries, make([]uint32, borders)...)
	m.sum.Load(m.cleared[i])
}

// clear clears the sum with the other independent rows so far, and keeps it as row i.
func (m *borderedMatrix) clear(i int) {
	for _, by := range m.pivots {
		if entry := m.sum.At(by.index); entry != 0 {
			m.sum.Add(0, m.p.Mul(entry, by.negInverse), m.cleared[by.row])
		}
	}
	m.cleared[i] = m.sum.Residues(m.cleared[i][:0], len(m.gaps)+borders)
}

// minor returns the one that belongs to an entry of a cleared row, by Schur's formula.
func (m *borderedMatrix) minor(row, index int) uint32 {
	return m.p.Mul(m.before[row], m.cleared[row][index])
}
