package modular

import "slices"

// Trim drops leading zeros.
func Trim(f []uint32) []uint32 {
	for len(f) > 0 && f[len(f)-1] == 0 {
		f = f[:len(f)-1]
	}
	return f
}

// Scale multiplies f by c in place.
func (p Prime) Scale(f []uint32, c uint32) {
	// Shoup's method: this ratio gives each quotient by p to within 1, without a division.
	c %= uint32(p)
	ratio := uint64(c) << 32 / uint64(p)
	for i, a := range f {
		f[i] = below(a*c-uint32(uint64(a)*ratio>>32)*uint32(p), uint32(p))
	}
}

// Monic returns a monic copy of the nonzero polynomial f.
func (p Prime) Monic(f []uint32) []uint32 {
	monic := slices.Clone(f)
	p.Scale(monic, p.Inv(f[len(f)-1]))
	return monic
}

// Product returns f·g.
func (p Prime) Product(f, g []uint32) []uint32 {
	if len(f) == 0 || len(g) == 0 {
		return nil
	}
	s := newSum(p)
	s.reset(len(f) + len(g) - 1)
	s.addProduct(f, g)
	return s.result()
}

func (s *sum) addProduct(f, g []uint32) {
	if len(f) > len(g) {
		f, g = g, f
	}
	for i, c := range f {
		if c != 0 {
			s.add(i, c, g)
		}
	}
}

// DivMod returns the quotient and remainder of f by the nonzero polynomial g.
func (p Prime) DivMod(f, g []uint32) (q, r []uint32) {
	n := len(g) - 1
	if len(f) <= n {
		return nil, f
	}
	s := newSum(p)
	s.load(f)
	q = make([]uint32, len(f)-n)
	s.divide(q, g)
	return q, Trim(s.residues(nil, n))
}

// divide leaves the remainder by g in the low cells, and the quotient in q unless that is nil.
func (s *sum) divide(q, g []uint32) {
	n := len(g) - 1
	inverse := s.p.Inv(g[n])
	for i := len(s.cells) - n - 1; i >= 0; i-- {
		c := s.p.Mul(s.at(i+n), inverse)
		if c != 0 {
			s.add(i, s.p.Neg(c), g[:n])
		}
		if q != nil {
			q[i] = c
		}
	}
}

// GCD returns the monic greatest common divisor of f and g, not both zero.
func (p Prime) GCD(f, g []uint32) []uint32 {
	f, g, s := slices.Clone(f), slices.Clone(g), newSum(p)
	for len(g) > 0 {
		if len(f) >= len(g) {
			s.load(f)
			s.divide(nil, g)
			f = Trim(s.residues(f[:0], len(g)-1))
		}
		f, g = g, f
	}
	return p.Monic(f)
}

// At returns f(a).
func (p Prime) At(f []uint32, a uint32) uint32 {
	var value uint64
	for _, c := range slices.Backward(f) {
		value = (value*uint64(a) + uint64(c)) % uint64(p)
	}
	return uint32(value)
}
