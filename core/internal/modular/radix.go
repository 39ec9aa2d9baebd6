package modular

import "slices"

// Radix writes polynomials in base x, for a monic x of degree m: entry k·m + r
// is the coefficient of xᵏ·tʳ. Degrees and leading coefficients stay what they
// are, and multiplying by x becomes a shift by m.
type Radix struct {
	P Prime
	X []uint32
	M int
	// support lists the degrees of the lower terms of x.
	support []int
}

func NewRadix(p Prime, x []uint32) Radix {
	fr := Radix{P: p, X: p.Monic(x), M: len(x) - 1}
	for d, c := range x[:fr.M] {
		if c != 0 {
			fr.support = append(fr.support, d)
		}
	}
	return fr
}

// AddLower adds c times the terms of x below the leading one, shifted up by offset.
func (fr *Radix) AddLower(s *Sum, offset int, c uint32) {
	if 3*len(fr.support) > fr.M {
		s.Add(offset, c, fr.X[:fr.M])
		return
	}
	s.Spend(1)
	for _, d := range fr.support {
		s.Cells[offset+d] += uint64(c) * uint64(fr.X[d])
	}
}

// Expand rewrites f in base x, by repeated division.
func (fr Radix) Expand(f []uint32) []uint32 {
	s := NewSum(fr.P)
	s.Load(f)
	for low := 0; low+fr.M < len(f); low += fr.M {
		for d := len(f) - 1; d >= low+fr.M; d-- {
			if c := s.At(d); c != 0 {
				fr.AddLower(s, d-fr.M, fr.P.Neg(c))
			}
		}
	}
	return s.Result()
}

// Contract undoes expand, by Horner's rule. Each round adds the upper part, times the lower
// terms of x, one digit further down.
func (fr Radix) Contract(v []uint32) []uint32 {
	s := NewSum(fr.P)
	s.Load(v)
	var upper []uint32
	for low := (len(v)-1)/fr.M*fr.M - fr.M; low >= 0 && len(fr.support) > 0; low -= fr.M {
		upper = upper[:0]
		for _, cell := range s.Cells[low+fr.M:] {
			upper = append(upper, uint32(cell%uint64(fr.P)))
		}
		work := Batch{Sum: s}
		for _, d := range fr.support {
			work.Add(low+d, fr.X[d], upper)
		}
		work.Flush()
	}
	return s.Result()
}

// timesT returns t·v, using tᵐ = x − (the lower terms of x).
func (fr Radix) timesT(v []uint32) []uint32 {
	s := NewSum(fr.P)
	s.Load(slices.Concat([]uint32{0}, v))
	for top := fr.M - 1; top < len(v); top += fr.M {
		if v[top] != 0 {
			fr.AddLower(s, top+1-fr.M, fr.P.Neg(v[top]))
		}
	}
	return s.Result()
}

// Multiplier holds f·tʳ in base x for each r < m. They span f·K[t] over K[x].
type Multiplier [][]uint32

func (fr Radix) Multiplier(f []uint32) Multiplier {
	rows := Multiplier{fr.Expand(f)}
	for r := 1; r < fr.M; r++ {
		rows = append(rows, fr.timesT(rows[r-1]))
	}
	return rows
}

// Apply sets s to f·v.
func (rows Multiplier) Apply(s *Sum, v []uint32) {
	s.Reset(len(v) + len(rows[0]) - 1)
	for low := 0; low < len(v); low += len(rows) {
		s.Combine(low, v[low:min(low+len(rows), len(v))], rows)
	}
}
