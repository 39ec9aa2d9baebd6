package modular

// Batch adds multiples of rows to a sum four at a time, which saves three in four
// of the loads and stores of its cells. The sum is complete only after flush.
type Batch struct {
	*Sum
	waiting [4]multiple
	count   int
}

// multiple is c·row, shifted up by offset.
type multiple struct {
	offset int
	c      uint64
	row    []uint32
}

// shortRow is the length below which a row is not worth holding back.
const shortRow = 24

// Add is [Sum.Add], but may keep the row until the next flush.
func (b *Batch) Add(offset int, c uint32, row []uint32) {
	if len(row) < shortRow {
		b.Flush()
		b.Sum.Add(offset, c, row)
		return
	}
	if b.count == 0 {
		b.Spend(len(b.waiting))
	}
	b.waiting[b.count] = multiple{offset, uint64(c), row}
	if b.count++; b.count == len(b.waiting) {
		b.addWaiting()
	}
}

// At returns a cell as it will be after flush.
func (b *Batch) At(i int) uint32 {
	cell := b.Cells[i]
	for k := range b.count {
		if w := &b.waiting[k]; uint(i-w.offset) < uint(len(w.row)) {
			cell += w.c * uint64(w.row[i-w.offset])
		}
	}
	return uint32(cell % uint64(b.p))
}

// Flush adds the rows that are waiting.
func (b *Batch) Flush() {
	for _, w := range b.waiting[:b.count] {
		AddMultiple(b.Cells[w.offset:], w.c, w.row)
	}
	b.count = 0
}

// addWaiting adds the rows together where all four overlap, and singly elsewhere.
func (b *Batch) addWaiting() {
	from, to := 0, len(b.Cells)
	for _, w := range &b.waiting {
		from, to = max(from, w.offset), min(to, w.offset+len(w.row))
	}
	if to <= from {
		b.Flush()
		return
	}
	to -= (to - from) % 4
	var shared [4]multiple
	for k, w := range &b.waiting {
		if from > w.offset {
			AddMultiple(b.Cells[w.offset:], w.c, w.row[:from-w.offset])
		}
		AddMultiple(b.Cells[to:], w.c, w.row[to-w.offset:])
		shared[k] = multiple{c: w.c, row: w.row[from-w.offset : to-w.offset]}
	}
	addFour(b.Cells[from:to], &shared)
	b.count = 0
}

// addFour needs a length that 4 divides. It is unrolled as addMultiple is.
func addFour(cells []uint64, four *[4]multiple) {
	n, c0, c1, c2, c3 := len(cells), four[0].c, four[1].c, four[2].c, four[3].c
	r0, r1, r2, r3 := four[0].row[:n:n], four[1].row[:n:n], four[2].row[:n:n], four[3].row[:n:n]
	cells = cells[:n:n]
	for i := 0; i < n-3; i += 4 {
		to := (*[4]uint64)(cells[i : i+4])
		a, b, c, d := (*[4]uint32)(r0[i:i+4]), (*[4]uint32)(r1[i:i+4]), (*[4]uint32)(r2[i:i+4]), (*[4]uint32)(r3[i:i+4])
		to[0] += c0*uint64(a[0]) + c1*uint64(b[0]) + c2*uint64(c[0]) + c3*uint64(d[0])
		to[1] += c0*uint64(a[1]) + c1*uint64(b[1]) + c2*uint64(c[1]) + c3*uint64(d[1])
		to[2] += c0*uint64(a[2]) + c1*uint64(b[2]) + c2*uint64(c[2]) + c3*uint64(d[2])
		to[3] += c0*uint64(a[3]) + c1*uint64(b[3]) + c2*uint64(c[3]) + c3*uint64(d[3])
	}
}

// Combine adds Σ weights[i]·rows[i], shifted up by offset.
func (s *Sum) Combine(offset int, weights []uint32, rows [][]uint32) {
	b := Batch{Sum: s}
	for i, c := range weights {
		if c != 0 {
			b.Add(offset, c, rows[i])
		}
	}
	b.Flush()
}
