package modular

import "slices"

// frame writes polynomials in base x, for a monic x of degree m: entry k·m + r
// is the coefficient of xᵏ·tʳ. Degrees and leading coefficients stay what they
// are, and multiplying by x becomes a shift by m.
type frame struct {
	p Prime
	x []uint32
	m int
}

func newFrame(p Prime, x []uint32) frame { return frame{p, p.Monic(x), len(x) - 1} }

// expand rewrites f in base x, by repeated division.
func (fr frame) expand(f []uint32) []uint32 {
	s := newSum(fr.p)
	s.load(f)
	for low := 0; low+fr.m < len(f); low += fr.m {
		for d := len(f) - 1; d >= low+fr.m; d-- {
			if c := s.at(d); c != 0 {
				s.add(d-fr.m, fr.p.Neg(c), fr.x[:fr.m])
			}
		}
	}
	return s.result()
}

// contract undoes expand, step by step.
func (fr frame) contract(v []uint32) []uint32 {
	s := newSum(fr.p)
	s.load(v)
	for low := (len(v) - 1) / fr.m * fr.m; low >= 0; low -= fr.m {
		for d := low + fr.m; d < len(v); d++ {
			if c := s.at(d); c != 0 {
				s.add(d-fr.m, c, fr.x[:fr.m])
			}
		}
	}
	return s.result()
}

// timesT returns t·v, using tᵐ = x − (the lower terms of x).
func (fr frame) timesT(v []uint32) []uint32 {
	s := newSum(fr.p)
	s.load(slices.Concat([]uint32{0}, v))
	for top := fr.m - 1; top < len(v); top += fr.m {
		if v[top] != 0 {
			s.add(top+1-fr.m, fr.p.Neg(v[top]), fr.x[:fr.m])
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
		for r, c := range v[low:min(low+len(rows), len(v))] {
			if c != 0 {
				s.add(low, c, rows[r])
			}
		}
	}
}
