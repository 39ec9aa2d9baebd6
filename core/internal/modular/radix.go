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

// NewRadix takes a nonconstant x, and makes it monic.
func NewRadix(p Prime, x []uint32) Radix {
	r := Radix{P: p, X: p.Monic(x), M: len(x) - 1}
	for d, c := range x[:r.M] {
		if c != 0 {
			r.support = append(r.support, d)
		}
	}
	return r
}

// AddLower adds c times the terms of x below the leading one, shifted up by offset.
//
// Tuned: a sparse x goes term by term, which saves about a twentieth on a deep cusp.
func (r *Radix) AddLower(s *Sum, offset int, c uint32) {
	if 3*len(r.support) > r.M {
		s.Add(offset, c, r.X[:r.M])
		return
	}
	s.Spend(1)
	for _, d := range r.support {
		s.Cells[offset+d] += uint64(c) * uint64(r.X[d])
	}
}

// Expand rewrites f in base x, by repeated division.
func (r Radix) Expand(f []uint32) []uint32 {
	s := NewSum(r.P)
	s.Load(f)
	for low := 0; low+r.M < len(f); low += r.M {
		for d := len(f) - 1; d >= low+r.M; d-- {
			if c := s.At(d); c != 0 {
				r.AddLower(s, d-r.M, r.P.Neg(c))
			}
		}
	}
	return s.Result()
}

// Contract undoes [Radix.Expand], by Horner's rule. Each round adds the upper part, times the lower
// terms of x, one digit further down.
func (r Radix) Contract(v []uint32) []uint32 {
	s := NewSum(r.P)
	s.Load(v)
	var upper []uint32
	for low := (len(v)-1)/r.M*r.M - r.M; low >= 0 && len(r.support) > 0; low -= r.M {
		upper = upper[:0]
		for _, cell := range s.Cells[low+r.M:] {
			upper = append(upper, uint32(cell%uint64(r.P)))
		}
		for _, d := range r.support {
			s.Add(low+d, r.X[d], upper)
		}
	}
	return s.Result()
}

// timesT returns t·v, using tᵐ = x − (the lower terms of x).
func (r Radix) timesT(v []uint32) []uint32 {
	s := NewSum(r.P)
	s.Load(slices.Concat([]uint32{0}, v))
	for top := r.M - 1; top < len(v); top += r.M {
		if v[top] != 0 {
			r.AddLower(s, top+1-r.M, r.P.Neg(v[top]))
		}
	}
	return s.Result()
}

// Multiplier holds f·tʳ in base x for each r < m. They span f·K[t] over K[x].
type Multiplier [][]uint32

// Multiplier returns that of the nonzero f.
func (r Radix) Multiplier(f []uint32) Multiplier {
	rows := Multiplier{r.Expand(f)}
	for len(rows) < r.M {
		rows = append(rows, r.timesT(rows[len(rows)-1]))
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
