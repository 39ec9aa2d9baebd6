package modular

import (
	"context"
	"math/bits"
	"slices"
)

// Trim drops leading zeros.
func Trim(f []uint32) []uint32 {
	for len(f) > 0 && f[len(f)-1] == 0 {
		f = f[:len(f)-1]
	}
	return f
}

// Scale multiplies f by c in place.
func (p Prime) Scale(f []uint32, c uint32) {
	// Tuned: by Shoup's method this ratio gives each quotient by p to within 1, without a
	// division. That saves a tenth of a pass in basis's BenchmarkLadder.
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
	s := NewSum(p)
	s.Reset(len(f) + len(g) - 1)
	s.AddProduct(f, g)
	return s.Result()
}

// AddProduct adds f·g.
func (s *Sum) AddProduct(f, g []uint32) {
	if len(f) > len(g) {
		f, g = g, f
	}
	for i, c := range f {
		if c != 0 {
			s.Add(i, c, g)
		}
	}
}

// DivMod returns the quotient and remainder of f by the nonzero polynomial g.
func (p Prime) DivMod(f, g []uint32) (q, r []uint32) {
	n := len(g) - 1
	if len(f) <= n {
		return nil, f
	}
	s := NewSum(p)
	s.Load(f)
	q = make([]uint32, len(f)-n)
	s.divide(q, g, 0, len(q))
	return q, Trim(s.Residues(nil, n))
}

// LongDivMod is [Prime.DivMod] for polynomials so long that it must heed a context.
func (p Prime) LongDivMod(ctx context.Context, f, g []uint32) (q, r []uint32, err error) {
	const termsPerLook = 1024
	n := len(g) - 1
	if len(f) <= n {
		return nil, f, nil
	}
	s := NewSum(p)
	s.Load(f)
	q = make([]uint32, len(f)-n)
	for to := len(q); to > 0; to -= termsPerLook {
		if err := ctx.Err(); err != nil {
			return nil, nil, err
		}
		s.divide(q, g, max(to-termsPerLook, 0), to)
	}
	return q, Trim(s.Residues(nil, n)), nil
}

// divide takes the steps of a long division by g that give the quotient's terms of degree from ≤ i < to.
// It writes those to q, unless that is nil. After the last step the low cells hold the remainder.
func (s *Sum) divide(q, g []uint32, from, to int) {
	n := len(g) - 1
	inverse := s.p.Inv(g[n])
	for i := to - 1; i >= from; i-- {
		c := s.p.Mul(s.At(i+n), inverse)
		if c != 0 {
			s.Add(i, s.p.Neg(c), g[:n])
		}
		if q != nil {
			q[i] = c
		}
	}
}

// GCD returns the monic greatest common divisor of f and g, not both zero.
func (p Prime) GCD(f, g []uint32) []uint32 {
	f, g, s := slices.Clone(f), slices.Clone(g), NewSum(p)
	for len(g) > 0 {
		if len(f) >= len(g) {
			s.Load(f)
			s.divide(nil, g, 0, len(f)-len(g)+1)
			f = Trim(s.Residues(f[:0], len(g)-1))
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

// Derivative returns f′.
func (p Prime) Derivative(f []uint32) []uint32 {
	derivative := make([]uint32, len(f)-1)
	for i := range derivative {
		derivative[i] = p.Mul(f[i+1], uint32(i+1))
	}
	return Trim(derivative)
}

// Difference returns f − g.
func (p Prime) Difference(f, g []uint32) []uint32 {
	difference := slices.Concat(f, make([]uint32, max(len(g)-len(f), 0)))
	for i, c := range g {
		difference[i] = p.Sub(difference[i], c)
	}
	return Trim(difference)
}

// InverseMod returns 1/f modulo a polynomial that is coprime to it.
func (p Prime) InverseMod(f, modulus []uint32) []uint32 {
	r0, r1, s0, s1 := modulus, f, []uint32{}, []uint32{1}
	for len(r1) > 1 {
		quotient, rest := p.DivMod(r0, r1)
		r0, r1, s0, s1 = r1, rest, s1, p.Difference(s0, p.Product(quotient, s1))
	}
	p.Scale(s1, p.Inv(r1[0]))
	return s1
}

// MulMod returns f·g modulo a polynomial.
func (p Prime) MulMod(f, g, modulus []uint32) []uint32 {
	_, rest := p.DivMod(p.Product(f, g), modulus)
	return rest
}

func (p Prime) powMod(f []uint32, n uint32, modulus []uint32) []uint32 {
	result := []uint32{1}
	for bit := bits.Len32(n) - 1; bit >= 0; bit-- {
		if result = p.MulMod(result, result, modulus); n>>bit&1 == 1 {
			result = p.MulMod(result, f, modulus)
		}
	}
	return result
}

// Shifted returns v behind so many zeros, as a new slice. For a polynomial that is tᵇʸ·v.
func Shifted(v []uint32, by int) []uint32 { return append(make([]uint32, by, by+len(v)), v...) }

// Padded returns v with zeros at its end, up to a length that is at least its own.
func Padded(v []uint32, length int) []uint32 { return append(v, make([]uint32, length-len(v))...) }
