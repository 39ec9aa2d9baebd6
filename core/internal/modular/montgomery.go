package modular

// Montgomery multiplies modulo an odd prime below Ceiling without dividing
// (Montgomery, "Modular multiplication without trial division", Math. Comp. 44, 1985).
type Montgomery struct {
	p uint64
	// negInverse is −1/p modulo 2³².
	negInverse uint32
}

// NewMontgomery prepares the arithmetic modulo p.
func NewMontgomery(p Prime) Montgomery {
	inverse := uint32(p)
	for range 4 { // each of Newton's steps doubles the right bits, from three
		inverse *= 2 - uint32(p)*inverse
	}
	return Montgomery{uint64(p), -inverse}
}

// factor returns c·2³², which is what times takes for c.
func (m Montgomery) factor(c uint32) uint32 { return uint32(uint64(c) << 32 % m.p) }

// times returns a number below 2p that is congruent to a·c. Any a will do.
func (m Montgomery) times(a, factor uint32) uint32 { return m.shrink(uint64(a) * uint64(factor)) }

// shrink returns a number congruent to n/2³², which is below 2p if n is below 2³²·p.
func (m Montgomery) shrink(n uint64) uint32 {
	return uint32((n + uint64(uint32(n)*m.negInverse)*m.p) >> 32)
}

// below subtracts bound from an a below twice that, if it can.
func below(a, bound uint32) uint32 { return min(a, a-bound) }

// AddMultiple sets to[i] = base[i] + c·row[i] for each entry of row.
func (m Montgomery) AddMultiple(to, base []uint32, c uint32, row []uint32) {
	factor, p := m.factor(c), uint32(m.p)
	to, base = to[:len(row)], base[:len(row)]
	for i, a := range row {
		to[i] = below(below(m.times(a, factor), p)+base[i], p)
	}
}
