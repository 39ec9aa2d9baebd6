package family

import (
	"slices"

	"example.com/lacuna/core/internal/modular"
)

// block is how many columns are summed at once. Go's WebAssembly back end pays for
// every loop iteration and every bounds check.
const block = 8

// room is how many products of residues below 2²⁸ a sum can take, with a block more to come.
const room = 240

// term is a multiple of the row that starts at a cell.
type term struct {
	factor uint64
	at     int
}

// newRow returns the start of a zero row.
func (b *board) newRow(degree int) int {
	from := len(b.cells)
	at := max(from, b.margin)
	end := at + degree + 1 + b.margin
	b.cells = slices.Grow(b.cells, end-from)[:end]
	clear(b.cells[from:])
	return at
}

// monomial returns the start of a step's row, which it writes if that is still to do.
func (b *board) monomial(of *placement) int {
	if of.monomial != 0 {
		return of.monomial
	}
	parent := 0
	if of.parent >= 0 {
		parent = b.monomial(&b.placed[of.parent])
	}
	of.monomial = b.newRow(of.degree)
	switch of.parent {
	case one:
		b.cells[of.monomial] = 1
	case derivative:
		for d, c := range b.member[of.by][1:] {
			b.cells[of.monomial+d] = b.p.Mul(c, uint32(d+1))
		}
	default:
		b.combine(of.monomial, of.degree, b.product(parent, of.by))
	}
	return of.monomial
}

// product returns the terms of a row times a generator.
func (b *board) product(row, by int) []term {
	terms := b.terms[:0]
	for d, c := range b.member[by] {
		if c != 0 {
			terms = append(terms, term{uint64(c), row - d})
		}
	}
	return terms
}

// equivalent returns the terms and the degree of a row that is the step's own modulo the
// rows before, and writes the pivots up to that degree.
//
// The multiples of the rows before the parent come before this one. So they are in the span,
// unless the board is astray, and the reduced parent serves as well. It is far shorter.
func (b *board) equivalent(of *placement) (terms []term, degree int) {
	var source int
	switch {
	case of.parent < 0:
		source, degree = b.monomial(of), of.degree
	case b.placed[of.parent].reduced == 0 || of.astray:
		source, degree = b.monomial(&b.placed[of.parent]), of.degree
	default:
		source, degree = b.placed[of.parent].reduced, b.placed[of.parent].top+len(b.member[of.by])-1
	}
	for d := range degree + 1 {
		if by := &b.pivots[d]; by.at == 0 && by.step != 0 {
			by.at = b.monomial(&b.placed[by.step-1])
		}
	}
	if of.parent < 0 {
		return append(b.terms[:0], term{1, source}), degree
	}
	return b.product(source, of.by), degree
}

// combine overwrites a row with a sum of terms.
func (b *board) combine(at, degree int, terms []term) {
	var sums [block]uint64
	for from, p := 0, uint64(b.p); from <= degree; from += block {
		b.sum(&sums, terms, from)
		*(*[block]uint32)(b.cells[at+from:]) = [block]uint32{
			uint32(sums[0] % p), uint32(sums[1] % p), uint32(sums[2] % p), uint32(sums[3] % p),
			uint32(sums[4] % p), uint32(sums[5] % p), uint32(sums[6] % p), uint32(sums[7] % p),
		}
	}
	b.terms = terms
}

// sum adds up one block of columns. Nearly all the time is spent here.
func (b *board) sum(sums *[block]uint64, terms []term, from int) {
	var s0, s1, s2, s3, s4, s5, s6, s7 uint64
	for cells := b.cells; ; {
		for _, t := range terms[:min(len(terms), room)] {
			row := (*[block]uint32)(cells[t.at+from : t.at+from+block])
			s0 += t.factor * uint64(row[0])
			s1 += t.factor * uint64(row[1])
			s2 += t.factor * uint64(row[2])
			s3 += t.factor * uint64(row[3])
			s4 += t.factor * uint64(row[4])
			s5 += t.factor * uint64(row[5])
			s6 += t.factor * uint64(row[6])
			s7 += t.factor * uint64(row[7])
		}
		if len(terms) <= room {
			break
		}
		p := uint64(b.p)
		terms, s0, s1, s2, s3, s4, s5, s6, s7 = terms[room:], s0%p, s1%p, s2%p, s3%p, s4%p, s5%p, s6%p, s7%p
	}
	sums[0], sums[1], sums[2], sums[3], sums[4], sums[5], sums[6], sums[7] = s0, s1, s2, s3, s4, s5, s6, s7
}

// reduced returns the start and the degree of a new row: the step's, cleared in the columns of
// all pivots. If its degree is the one expected, then those further down do not matter.
func (b *board) reduced(of *placement) (at, top int) {
	terms, degree := b.equivalent(of)
	at, p := b.newRow(of.degree), uint64(b.p)
	result := b.cells[at:]
	var sums [block]uint64
	top = -1
	for from := degree - degree%block; from >= 0; from -= block {
		b.sum(&sums, terms, from)
		for d := min(from+block-1, degree); d >= from; d-- {
			entry, by := sums[d&(block-1)]%p, &b.pivots[d]
			if by.at == 0 || entry == 0 {
				if result[d] = uint32(entry); entry != 0 {
					top = max(top, d)
				}
				continue
			}
			factor, row := (p-entry)*uint64(by.inverse)%p, (*[block]uint32)(b.cells[by.at+from:])
			terms = append(terms, term{factor, by.at})
			sums[0] += factor * uint64(row[0])
			sums[1] += factor * uint64(row[1])
			sums[2] += factor * uint64(row[2])
			sums[3] += factor * uint64(row[3])
			sums[4] += factor * uint64(row[4])
			sums[5] += factor * uint64(row[5])
			sums[6] += factor * uint64(row[6])
		}
		if top >= 0 && top == of.pivot && len(b.late) == 0 {
			b.combine(at, from-1, terms)
			return at, top
		}
	}
	if b.terms = terms; len(b.late) > 0 {
		b.clearLate(at)
		top = len(modular.Trim(result[:of.degree+1])) - 1
	}
	return at, top
}

// clearLate clears the columns of the late rows. Each of those is zero in the columns of the ones before.
func (b *board) clearLate(at int) {
	for _, by := range b.late {
		if entry := b.cells[at+by.column]; entry != 0 {
			b.combine(at, by.degree, append(b.terms[:0], term{1, at}, term{uint64(b.p.Mul(b.p.Neg(entry), by.inverse)), by.at}))
		}
	}
}
