package modular

import (
	"math/bits"
)

// Transform multiplies long polynomials through their values at roots of unity: the NTT.
// A spectrum holds those values, as numbers below 8p, in an order of its own.
type Transform struct {
	Prime
	montgomery Montgomery
	// A block k of a spectrum in the making is a remainder modulo some z² − roots[k]².
	// It splits into the blocks 2k and 2k + 1. Both tables hold Montgomery factors.
	roots, inverses []uint32
}

// SpectrumSize returns the least power of two that holds so many coefficients.
func SpectrumSize(length int) int { return 1 << bits.Len(uint(max(length, 4)-1)) }

// NewTransform prepares spectra up to a size that divides p − 1.
func NewTransform(p Prime, size int) *Transform {
	nonSquare := uint32(2)
	for p.Pow(nonSquare, int(p/2)) == 1 {
		nonSquare++
	}
	m := NewMontgomery(p)
	table := func(generator uint32) []uint32 {
		roots := append(make([]uint32, 0, size/2), m.factor(1))
		for order := 4; order <= size; order *= 2 {
			step := m.factor(p.Pow(generator, int(p-1)/order))
			for _, root := range roots {
				roots = append(roots, below(m.times(root, step), uint32(p)))
			}
		}
		return roots
	}
	return &Transform{p, m, table(nonSquare), table(p.Inv(nonSquare))}
}

// spectrum returns that of f modulo t^size − 1.
func (tr *Transform) spectrum(f []uint32, size int) []uint32 {
	v := make([]uint32, size)
	for i, c := range f[copy(v, f):] {
		v[i&(size-1)] = tr.Add(v[i&(size-1)], c)
	}
	block := size
	if bits.TrailingZeros(uint(size))%2 == 1 {
		block /= 2
		halve(v[:block], v[block:], uint32(tr.Prime))
	}
	for ; block >= 4; block /= 4 {
		tr.split(v, block/4)
	}
	return v
}

// halve is the step for z² − 1, in either direction. The numbers in high are below bound.
func halve(low, high []uint32, bound uint32) {
	for i, b := range high {
		low[i], high[i] = low[i]+b, low[i]+bound-b
	}
}

// split cuts each block into four quarters of the given length.
func (tr *Transform) split(v []uint32, quarter int) {
	m, twice := tr.montgomery, 2*uint32(tr.Prime)
	for k, start := 0, 0; start < len(v); k, start = k+1, start+4*quarter {
		w, w0, w1 := tr.roots[k], tr.roots[2*k], tr.roots[2*k+1]
		for i := start; i < start+quarter; i++ {
			a, b, c, d := &v[i], &v[i+quarter], &v[i+2*quarter], &v[i+3*quarter]
			first, wc, wd := below(*a, 2*twice), m.times(*c, w), m.times(*d, w)
			low, high := first+wc, first+twice-wc
			left, right := m.times(*b+wd, w0), m.times(*b+twice-wd, w1)
			*a, *b, *c, *d = low+left, low+twice-left, high+right, high+twice-right
		}
	}
}

// join undoes split, but for a factor 4. It takes and leaves numbers below 4p.
func (tr *Transform) join(v []uint32, quarter int) {
	m, bound := tr.montgomery, 4*uint32(tr.Prime)
	for k, start := 0, 0; start < len(v); k, start = k+1, start+4*quarter {
		w, w0, w1 := tr.inverses[k], tr.inverses[2*k], tr.inverses[2*k+1]
		for i := start; i < start+quarter; i++ {
			a, b, c, d := &v[i], &v[i+quarter], &v[i+2*quarter], &v[i+3*quarter]
			low, high := below(*a+*b, bound), below(*c+*d, bound)
			left, right := m.times(*a+bound-*b, w0), m.times(*c+bound-*d, w1)
			*a, *b, *c, *d = below(low+high, bound), left+right, m.times(low+bound-high, w), m.times(left+bound-right, w)
		}
	}
}

// crossed returns the polynomial a·b + c·d modulo t^size − 1, from the four spectra.
func (tr *Transform) crossed(a, b, c, d []uint32) []uint32 {
	m, p, size := tr.montgomery, uint32(tr.Prime), len(a)
	v := make([]uint32, size)
	for i := range v {
		// The sum is below 128p² < 8p·2³², so it shrinks to below 9p.
		v[i] = below(below(m.shrink(uint64(a[i])*uint64(b[i])+uint64(c[i])*uint64(d[i])), 8*p), 4*p)
	}
	quarter := 1
	for ; 4*quarter <= size; quarter *= 4 {
		tr.join(v, quarter)
	}
	if quarter < size {
		halve(v[:quarter], v[quarter:], 4*p)
	}
	scale := m.factor(m.factor(tr.Inv(uint32(size))))
	for i, value := range v {
		v[i] = below(m.times(value, scale), p)
	}
	return Trim(v)
}

// Fraction is a quotient of two polynomials.
type Fraction struct{ Numerator, Denominator []uint32 }

// SumOfFractions returns the sum of proper fractions over the product of their denominators.
func (tr *Transform) SumOfFractions(fractions []Fraction) Fraction {
	if len(fractions) == 1 {
		return fractions[0]
	}
	half := len(fractions) / 2
	f, g := tr.SumOfFractions(fractions[:half]), tr.SumOfFractions(fractions[half:])
	size := SpectrumSize(len(f.Denominator) + len(g.Denominator) - 1)
	under, other, zero := tr.spectrum(f.Denominator, size), tr.spectrum(g.Denominator, size), make([]uint32, size)
	return Fraction{
		tr.crossed(tr.spectrum(f.Numerator, size), other, tr.spectrum(g.Numerator, size), under),
		tr.crossed(under, other, zero, zero),
	}
}
