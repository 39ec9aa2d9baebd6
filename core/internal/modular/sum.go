package modular

import "slices"

// sum is a vector to which multiples of rows are added. Nearly all the time of
// the fast algorithms is spent here, so it puts off the division by p for as
// long as 64 bits allow.
type sum struct {
	p     Prime
	cells []uint64
	room  int
}

func newSum(p Prime) *sum { return &sum{p: p} }

// reset makes the sum a zero vector of the given length.
func (s *sum) reset(length int) {
	if cap(s.cells) < length {
		s.cells = make([]uint64, length, length+length/2)
	}
	s.cells = s.cells[:length]
	clear(s.cells)
	s.room = s.p.room()
}

// load makes the sum a copy of v.
func (s *sum) load(v []uint32) {
	s.reset(len(v))
	for i, c := range v {
		s.cells[i] = uint64(c)
	}
}

func (s *sum) at(i int) uint32 { return uint32(s.cells[i] % uint64(s.p)) }

// spend makes sure that every cell can take count more products.
func (s *sum) spend(count int) {
	if s.room < count {
		for i := range s.cells {
			s.cells[i] %= uint64(s.p)
		}
		s.room = s.p.room()
	}
	s.room -= count
}

// add adds c·row, shifted up by offset.
func (s *sum) add(offset int, c uint32, row []uint32) {
	s.spend(1)
	addMultiple(s.cells[offset:offset+len(row)], uint64(c), row)
}

// residues appends the first length cells, reduced, to out.
func (s *sum) residues(out []uint32, length int) []uint32 {
	p, from := uint64(s.p), len(out)
	out = slices.Grow(out, length)[:from+length]
	for i, cell := range s.cells[:length] {
		if cell >= p { // a sparse curve leaves most cells alone
			cell %= p
		}
		out[from+i] = uint32(cell)
	}
	return out
}

// result returns the whole sum, reduced, as a new slice.
func (s *sum) result() []uint32 {
	return s.residues(make([]uint32, 0, len(s.cells)), len(s.cells))
}

// addMultiple is unrolled over array pointers: Go's WebAssembly back end pays
// for every loop iteration and every bounds check.
func addMultiple(cells []uint64, c uint64, row []uint32) {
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
