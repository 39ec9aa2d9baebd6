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
	// step counts from 1. A row that keeps its degree is not written until it is needed, and at is 0 until then.
	step, at, column, degree int
	inverse                  uint32
}

// placement is a step that has been taken, and the state of the board after it.
type placement struct {
	step
	// monomial is where the row starts, once it is written, and lead is its leading coefficient.
	monomial      int
	lead, inverse uint32
	// reduced is where the row starts after reduction, if it had one, and top is its degree then.
	reduced, top int
	// astray says that some row so far was to be dependent, and was not.
	astray bool
	// free is the highest column so far without a pivot in [board.pivots].
	free                int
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
	for i := steps; i < len(b.placed); i++ {
		if column := b.placed[i].pivot; column != dependent {
			b.pivots[column] = pivot{}
		}
	}
	b.placed = b.placed[:steps]
	last := b.last()
	b.cells, b.late, b.values = b.cells[:last.cells], b.late[:last.late], b.values[:last.values]
	for i := range b.placed {
		if kept := &b.placed[i]; kept.monomial >= last.cells {
			if kept.monomial = 0; kept.reduced == 0 {
				b.pivots[kept.pivot].at = 0
			}
		}
	}
}

var emptyBoard = placement{step: step{degree: -1}, free: -1, determinant: 1}

func (b *board) last() *placement {
	if len(b.placed) == 0 {
		return &emptyBoard
	}
	return &b.placed[len(b.placed)-1]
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
	b.placed = slices.Grow(b.placed, 1)
	before := b.last()
	b.placed = b.placed[:len(b.placed)+1]
	now := b.last()
	now.step, now.monomial, now.reduced, now.astray, now.determinant = s, 0, 0, before.astray, before.determinant
	now.lead, now.inverse = b.leadOf(s)
	if b.pivots[s.degree].step == 0 && len(b.late) == 0 && (s.pivot == unknown || s.pivot == s.degree) {
		now.pivot, now.determinant = s.degree, b.p.Mul(now.determinant, now.lead)
		b.pivots[s.degree] = pivot{len(b.placed), 0, s.degree, s.degree, now.inverse}
	} else if !b.fall(now, before) {
		b.placed = b.placed[:len(b.placed)-1]
		return false
	}
	now.free = b.freeFrom(s.degree, before)
	now.cells, now.late, now.values = len(b.cells), len(b.late), len(b.values)
	return true
}

// leadOf returns the leading coefficient of a step's row, and its inverse.
func (b *board) leadOf(s step) (lead, inverse uint32) {
	f := b.member[s.by]
	switch s.parent {
	case one:
		return 1, 1
	case derivative:
		lead = b.p.Mul(f[len(f)-1], uint32(len(f)-1))
		return lead, b.p.Inv(lead)
	}
	parent := &b.placed[s.parent]
	if f[len(f)-1] == 1 {
		return parent.lead, parent.inverse
	}
	return b.p.Mul(parent.lead, f[len(f)-1]), b.p.Mul(parent.inverse, b.inverses[s.by])
}

// freeFrom returns the highest column up to d without a pivot in b.pivots, or −1.
func (b *board) freeFrom(d int, before *placement) int {
	for ; d >= 0; d-- {
		if d <= before.degree && d > before.free {
			d = before.free
		}
		if d < 0 || b.pivots[d].step == 0 {
			break
		}
	}
	return d
}

// fall reduces the last row, and appends its minors: for the free columns above its pivot, and for that.
func (b *board) fall(now, before *placement) bool {
	now.reduced, now.top = b.reduced(now)
	entries := b.cells[now.reduced:][:now.degree+1]
	if now.pivot == unknown {
		now.pivot = now.top
	}
	if now.pivot != dependent && entries[now.pivot] == 0 {
		return false
	}
	for d := b.freeFrom(now.degree, before); d > now.pivot; d = b.freeFrom(d-1, before) {
		if !slices.ContainsFunc(b.late, func(other pivot) bool { return other.column == d }) {
			b.values = append(b.values, b.p.Mul(now.determinant, entries[d]))
		}
	}
	if now.pivot == dependent {
		now.astray = now.astray || now.top >= 0
		return true
	}
	if now.determinant = b.p.Mul(now.determinant, entries[now.pivot]); now.pivot < now.degree {
		b.values = append(b.values, now.determinant)
	}
	row := pivot{len(b.placed), now.reduced, now.pivot, now.top, b.p.Inv(entries[now.pivot])}
	if len(b.late) > 0 || now.top > now.pivot {
		b.late = append(b.late, row)
	} else {
		b.pivots[now.pivot] = row
	}
	return true
}
