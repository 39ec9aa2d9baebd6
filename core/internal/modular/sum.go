package modular

import "slices"

// Sum is a vector to which multiples of rows are added. Nearly all the time of
// the fast algorithms is spent here, so it puts off the division by p for as
// long as 64 bits allow.
type Sum struct {
	p Prime
	// Cells are not reduced. Whoever adds products to them calls [Sum.Spend] first.
	Cells []uint64
	// room is how many more products each can take.
	room int
}

// NewSum returns an empty one.
func NewSum(p Prime) *Sum { return &Sum{p: p} }

// Reset makes the sum a zero vector of the given length.
func (s *Sum) Reset(length int) {
	if cap(s.Cells) < length {
		s.Cells = make([]uint64, length, length+length/2)
	}
	s.Cells = s.Cells[:length]
	clear(s.Cells)
	s.room = s.p.Room()
}

// Load makes the sum a copy of v.
func (s *Sum) Load(v []uint32) {
	s.Reset(len(v))
	for i, c := range v {
		s.Cells[i] = uint64(c)
	}
}

// At returns a cell, reduced.
func (s *Sum) At(i int) uint32 { return uint32(s.Cells[i] % uint64(s.p)) }

// Spend makes sure that every cell can take count more products.
func (s *Sum) Spend(count int) {
	if s.room < count {
		for i := range s.Cells {
			s.Cells[i] %= uint64(s.p)
		}
		s.room = s.p.Room()
	}
	s.room -= count
}

// Add adds c·row, shifted up by offset.
func (s *Sum) Add(offset int, c uint32, row []uint32) {
	s.Spend(1)
	AddMultiple(s.Cells[offset:offset+len(row)], uint64(c), row)
}

// Combine adds Σ weights[i]·rows[i], shifted up by offset.
func (s *Sum) Combine(offset int, weights []uint32, rows [][]uint32) {
	for i, c := range weights {
		if c != 0 {
			s.Add(offset, c, rows[i])
		}
	}
}

// Residues appends the first length cells, reduced, to out.
func (s *Sum) Residues(out []uint32, length int) []uint32 {
	p, from := uint64(s.p), len(out)
	out = slices.Grow(out, length)[:from+length]
	for i, cell := range s.Cells[:length] {
		if cell >= p { // sparse rows leave most cells alone
			cell %= p
		}
		out[from+i] = uint32(cell)
	}
	return out
}

// Result returns the whole sum, reduced, as a new slice.
func (s *Sum) Result() []uint32 {
	return s.Residues(make([]uint32, 0, len(s.Cells)), len(s.Cells))
}

// AddMultiple adds c·row to the cells, and leaves overflow to its caller.
//
// Tuned: it is unrolled over array pointers, as Go's WebAssembly back end pays for every
// iteration and every bounds check. There a plain loop doubles the time of a dense curve of degree 53.
func AddMultiple(cells []uint64, c uint64, row []uint32) {
	i := 0
	for ; i+8 <= len(row); i += 8 {
		to, from := (*[8]uint64)(cells[i:i+8]), (*[8]uint32)(row[i:i+8])
		to[0] += c * uint64(from[0])
		to[1] += c * uint64(from[1])
		to[2] += c * uint64(from[2])
		to[3] += c * uint64(from[3])
		to[4] += c * uint64(from[4])
		to[5] += c * uint64(from[5])
		to[6] += c * uint64(from[6])
		to[7] += c * uint64(from[7])
	}
	for ; i < len(row); i++ {
		cells[i] += c * uint64(row[i])
	}
}
