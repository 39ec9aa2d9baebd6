package minors

import (
	"slices"

	"example.com/lacuna/core/internal/modular"
)

// Vector is a polynomial in t modulo p, kept in a [Store].
type Vector struct {
	// start is the cell of the constant term. It is 0 only in the zero value, which is not stored.
	start int
	// Degree is −1 for the zero polynomial.
	Degree int
}

// IsStored reports whether v is other than the zero value.
func (v Vector) IsStored() bool { return v.start != 0 }

// Store keeps vectors in one array, with a margin of zeros around each. So a product with a
// power of t is the same cells, read from further left, and any number of such multiples can
// be added up in registers, a block of columns at a time. With [modular.Batch] in its place, families
// of degrees (8, 11) take a fifth longer in WebAssembly.
type Store struct {
	p      modular.Prime
	cells  []uint32
	margin int
	// terms is the memory for the latest linear combination.
	terms []term
}

// term is a factor times the vector that starts at a cell.
type term struct {
	factor uint64
	start  int
}

const (
	// block is how many columns are summed at once. Go's WebAssembly back end pays for
	// every loop iteration and every bounds check.
	block = 8
	// room is how many products of residues below 2²⁸ a sum can take, with a block more to come.
	room = 240
)

// allocate returns a new vector of zeros, with cells up to the given degree.
func (s *Store) allocate(degree int) Vector {
	used := len(s.cells)
	start := max(used, s.margin)
	end := start + degree + 1 + s.margin
	s.cells = slices.Grow(s.cells, end-used)[:end]
	clear(s.cells[used:])
	return Vector{start, degree}
}

// coefficients returns the cells of v, which are valid until the next vector is made.
func (s *Store) coefficients(v Vector) []uint32 { return s.cells[v.start : v.start+v.Degree+1] }

// Put stores a polynomial.
func (s *Store) Put(f []uint32) Vector {
	v := s.allocate(len(f) - 1)
	copy(s.coefficients(v), f)
	return v
}

// Product stores v·f.
func (s *Store) Product(v Vector, f []uint32) Vector {
	product := s.allocate(v.Degree + len(f) - 1)
	s.setProduct(v, f)
	s.write(product.start, product.Degree)
	return product
}

// setProduct makes the terms those of v·f.
func (s *Store) setProduct(v Vector, f []uint32) {
	terms := s.terms[:0]
	for d, c := range f {
		if c != 0 {
			terms = append(terms, term{uint64(c), v.start - d})
		}
	}
	s.terms = terms
}

// write puts the sum of the terms into the vector at start, in all blocks that reach down to the given degree.
func (s *Store) write(start, degree int) {
	var sums [block]uint64
	p := uint64(s.p)
	for column := 0; column <= degree; column += block {
		s.sum(&sums, column)
		*(*[block]uint32)(s.cells[start+column:]) = [block]uint32{
			uint32(sums[0] % p), uint32(sums[1] % p), uint32(sums[2] % p), uint32(sums[3] % p),
			uint32(sums[4] % p), uint32(sums[5] % p), uint32(sums[6] % p), uint32(sums[7] % p),
		}
	}
}

// sum adds up the terms in the block that starts at a column. Nearly all the time is spent here.
func (s *Store) sum(sums *[block]uint64, column int) {
	var s0, s1, s2, s3, s4, s5, s6, s7 uint64
	cells, terms := s.cells, s.terms
	for {
		for _, t := range terms[:min(len(terms), room)] {
			row := (*[block]uint32)(cells[t.start+column : t.start+column+block])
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
		terms = terms[room:]
		p := uint64(s.p)
		s0, s1, s2, s3, s4, s5, s6, s7 = s0%p, s1%p, s2%p, s3%p, s4%p, s5%p, s6%p, s7%p
	}
	sums[0], sums[1], sums[2], sums[3], sums[4], sums[5], sums[6], sums[7] = s0, s1, s2, s3, s4, s5, s6, s7
}
