package modular

import "slices"

// frame writes polynomials in base x, for a monic x of degree m: entry k·m + r
// is the coefficient of xᵏ·tʳ. Degrees and leading coefficients stay what they
// are, and multiplying by x becomes a shift by m.
type frame struct {
	p Prime
	x []uint32
	m int
	// support lists the degrees of the lower terms of x.
	support []int
}

func newFrame(p Prime, x []uint32) frame {
	fr := frame{p: p, x: p.Monic(x), m: len(x) - 1}
	for d, c := range x[:fr.m] {
		if c != 0 {
			fr.support = append(fr.support, d)
		}
	}
	return fr
}

// addLower adds c times the terms of x below the leading one, shifted up by offset.
func (fr *frame) addLower(s *sum, offset int, c uint32) {
	if 3*len(fr.support) > fr.m {
		s.add(offset, c, fr.x[:fr.m])
		return
	}
	s.spend(1)
	for _, d := range fr.support {
		s.cells[offset+d] += uint64(c) * uint64(fr.x[d])
	}
}

// expand rewrites f in base x, by repeated division.
func (fr frame) expand(f []uint32) []uint32 {
	s := newSum(fr.p)
	s.load(f)
	for low := 0; low+fr.m < len(f); low += fr.m {
		for d := len(f) - 1; d >= low+fr.m; d-- {
			if c := s.at(d); c != 0 {
				fr.addLower(s, d-fr.m, fr.p.Neg(c))
			}
		}
	}
	return s.result()
}

// contract undoes expand, by Horner's rule. Each round adds the upper part, times the lower
// terms of x, one digit further down.
func (fr frame) contract(v []uint32) []uint32 {
	s := newSum(fr.p)
	s.load(v)
	var upper []uint32
	for low := (len(v)-1)/fr.m*fr.m - fr.m; low >= 0 && len(fr.support) > 0; low -= fr.m {
		upper = upper[:0]
		for _, cell := range s.cells[low+fr.m:] {
			upper = append(upper, uint32(cell%uint64(fr.p)))
		}
		work := batch{sum: s}
		for _, d := range fr.support {
			work.add(low+d, fr.x[d], upper)
		}
		work.flush()
	}
	return s.result()
}

// timesT returns t·v, using tᵐ = x − (the lower terms of x).
func (fr frame) timesT(v []uint32) []uint32 {
	s := newSum(fr.p)
	s.load(slices.Concat([]uint32{0}, v))
	for top := fr.m - 1; top < len(v); top += fr.m {
		if v[top] != 0 {
			fr.addLower(s, top+1-fr.m, fr.p.Neg(v[top]))
		}
	}
	return s.result()
}

// multiplier holds f·tʳ in base x for each r < m. They span f·K[t] over K[x].
type multiplier [][]uint32

func (fr frame) multiplier(f []uint32) multiplier {
	rows := multiplier{fr.expand(f)}
	for r := 1; r < fr.m; r++ {
		rows = append(rows, fr.timesT(rows[r-1]))
	}
	return rows
}

// apply sets s to f·v.
func (rows multiplier) apply(s *sum, v []uint32) {
	s.reset(len(v) + len(rows[0]) - 1)
	for low := 0; low < len(v); low += len(rows) {
		s.combine(low, v[low:min(low+len(rows), len(v))], rows)
	}
}
