package family

import (
	"slices"

	"example.com/lacuna/core/internal/modular"
)

// board does Gaussian elimination on the rows of a [path], for one member modulo a prime.
type board struct {
	p modular.Prime
	// curve[i][d] is the coefficient of t^d in the i-th generator, a polynomial in a.
	curve [][][]uint32
	// member holds the generators at the current value, and inverses those of their leading coefficients.
	member   [][]uint32
	inverses []uint32

	// cells holds all rows, with margin zeros on both sides of each.
	cells  []uint32
	margin int
	placed []placement
	// pivots[d] is the row of degree d, if there is one.
	pivots []pivot
	// late holds the rows that have terms above their pivots, and all rows after the
	// first of those. They occur only on a path that is not the member's own.
	late []pivot
	// values holds the minors of the steps so far, in the order of [path.minors].
	values []uint32
	terms  []term
}

// pivot is a row that clears a column. The zero value stands for none.
type pivot struct {
	at, column, degree int
	inverse            uint32
}

// placement is a step that has been taken, and the state of the board after it.
type placement struct {
	step
	// at is where the row starts before any reduction, and inverse that of its leading coefficient.
	at                  int
	inverse             uint32
	determinant         uint32
	cells, late, values int
}

func newBoard(p modular.Prime, curve []vector) *board {
	b := &board{p: p, margin: len(curve[len(curve)-1]) + block}
	for _, v := range curve {
		image := make([][]uint32, len(v))
		for d, c := range v {
			numerators, _ := c.Fraction()
			for _, n := range numerators {
				image[d] = append(image[d], p.Int(n))
			}
		}
		b.curve, b.member = append(b.curve, image), append(b.member, make([]uint32, len(v)))
	}
	b.inverses = make([]uint32, len(curve))
	return b
}

// moveTo clears the board for the member at a. It reports false if a generator loses its degree there.
func (b *board) moveTo(a uint32) bool {
	b.keep(0)
	for i, f := range b.member {
		for d, c := range b.curve[i] {
			f[d] = b.p.At(c, a)
		}
		if f[len(f)-1] == 0 {
			return false
		}
		b.inverses[i] = b.p.Inv(f[len(f)-1])
	}
	return true
}

// keep takes back all steps but the first ones.
func (b *board) keep(steps int) {
	for _, undone := range b.placed[steps:] {
		if undone.pivot != dependent {
			b.pivots[undone.pivot] = pivot{}
		}
	}
	b.placed = b.placed[:steps]
	last := b.last()
	b.cells, b.late, b.values = b.cells[:last.cells], b.late[:last.late], b.values[:last.values]
}

func (b *board) last() placement {
	if len(b.placed) == 0 {
		return placement{determinant: 1}
	}
	return b.placed[len(b.placed)-1]
}

// follow leaves the minors of a path in b.values. It reports false if a pivot is zero.
// The steps that the path shares with the one before are not taken again.
func (b *board) follow(steps []step) bool {
	shared := 0
	for shared < min(len(steps), len(b.placed)) && steps[shared] == b.placed[shared].step {
		shared++
	}
	b.keep(shared)
	for _, s := range steps[shared:] {
		if !b.take(s) {
			return false
		}
	}
	return true
}

// take reduces one more row, and appends its minors. If the step's pivot is unknown, it is found.
func (b *board) take(s step) bool {
	for len(b.pivots) <= s.degree {
		b.pivots = append(b.pivots, pivot{})
	}
	now := placement{determinant: b.last().determinant}
	now.at, now.inverse = b.form(s)
	row := pivot{at: now.at, column: s.degree, degree: s.degree, inverse: now.inverse}
	if b.pivots[s.degree].at == 0 && len(b.late) == 0 && (s.pivot == unknown || s.pivot == s.degree) {
		s.pivot = s.degree
		b.pivots[s.pivot] = row
	} else {
		row.at = b.reduced(now.at, s.degree)
		if s.pivot == unknown {
			s.pivot = len(modular.Trim(b.cells[row.at:][:s.degree+1])) - 1
		}
		if !b.place(row, s.pivot, now.determinant) {
			return false
		}
	}
	if s.pivot != dependent {
		if now.determinant = b.p.Mul(now.determinant, b.cells[row.at+s.pivot]); s.pivot < s.degree {
			b.values = append(b.values, now.determinant)
		}
	}
	now.step, now.cells, now.late, now.values = s, len(b.cells), len(b.late), len(b.values)
	b.placed = append(b.placed, now)
	return true
}

// place appends the minors for the free columns above the given one, and makes the row its pivot.
func (b *board) place(row pivot, column int, determinant uint32) bool {
	entries, isLate := b.cells[row.at:][:row.degree+1], len(b.late) > 0
	if column != dependent && entries[column] == 0 {
		return false
	}
	for d := row.degree; d > column; d-- {
		if b.pivots[d].at == 0 && !slices.ContainsFunc(b.late, func(other pivot) bool { return other.column == d }) {
			b.values, isLate = append(b.values, b.p.Mul(determinant, entries[d])), isLate || entries[d] != 0
		}
	}
	if column == dependent {
		return true
	}
	if row.column, row.inverse = column, b.p.Inv(entries[column]); isLate {
		b.late = append(b.late, row)
	} else {
		b.pivots[column] = row
	}
	return true
}
