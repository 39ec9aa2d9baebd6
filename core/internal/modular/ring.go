package modular

import (
	"errors"
	"slices"

	"example.com/lacuna/core/poly"
)

// Ring is a number field modulo any prime: 𝔽_p[a] over the minimal polynomial. It serves
// package table where primes that split are rare.
type Ring struct {
	p       Prime
	minimal []uint32
	work    *Sum
	err     error
}

// ErrZeroDivisor says that a leading coefficient was no unit, so the prime is of no use.
var ErrZeroDivisor = errors.New("modular: a zero divisor")

// Ring reports false if p divides the denominator of the minimal polynomial.
func (p Prime) Ring(k poly.Field) (*Ring, bool) {
	minimal, ok := p.Image(k.Minimal())
	return &Ring{p: p, minimal: minimal, work: NewSum(p)}, ok
}

// Err returns [ErrZeroDivisor] once the results mean nothing.
func (r *Ring) Err() error { return r.err }

// RingPoly is a polynomial over a [Ring]. Nil is zero.
type RingPoly struct {
	// Flat has the coefficient of tᵈ·aʲ at d·n + j, for whole coefficients.
	Flat []uint32
	n    int
	// turns holds Flat times 1, a, a², …, once the polynomial has been a factor.
	turns [][]uint32
}

// Degree is −1 for zero.
func (f *RingPoly) Degree() int {
	if f == nil {
		return -1
	}
	return len(f.Flat)/f.n - 1
}

// Has reports whether f has a term of the given degree.
func (f *RingPoly) Has(degree int) bool { return degree <= f.Degree() && len(Trim(f.at(degree))) > 0 }

func (f *RingPoly) at(degree int) []uint32 { return f.Flat[degree*f.n : (degree+1)*f.n] }

func (r *Ring) trimmed(flat []uint32) *RingPoly {
	n, length := len(r.minimal)-1, len(Trim(flat))
	if length == 0 {
		return nil
	}
	return &RingPoly{Flat: flat[:(length+n-1)/n*n], n: n}
}

// Monics returns the images of nonzero polynomials made monic, and false if one has none.
func (r *Ring) Monics(polynomials []poly.Poly) ([]*RingPoly, bool) {
	images := make([]*RingPoly, len(polynomials))
	for i, f := range polynomials {
		flat, ok := r.p.flatImage(f)
		if images[i] = r.Row(r.trimmed(flat)); !ok || images[i].Degree() != f.Degree() {
			return nil, false
		}
	}
	return images, true
}

func (r *Ring) turnsOf(f *RingPoly) [][]uint32 {
	for last := f.Flat; len(f.turns) < f.n; {
		f.turns = append(f.turns, last)
		r.work.Load(slices.Concat([]uint32{0}, last[:len(last)-1]))
		for low := 0; low < len(last); low += f.n {
			r.work.Cells[low] = 0
			r.work.Add(low, r.p.Neg(last[low+f.n-1]), r.minimal[:f.n])
		}
		last = r.work.Result()
	}
	return f.turns
}

// Mul returns f·g, for nonzero factors.
func (r *Ring) Mul(f, g *RingPoly) *RingPoly {
	turns := r.turnsOf(g)
	r.work.Reset(len(f.Flat) + len(g.Flat) - f.n)
	for i, c := range f.Flat {
		if c != 0 {
			r.work.Add(i-i%f.n, c, turns[i%f.n])
		}
	}
	return r.trimmed(r.work.Result())
}

// Eliminate removes f's term of the monic g's degree.
func (r *Ring) Eliminate(f, g *RingPoly) *RingPoly { return r.subtract(f, g, 0) }

func (r *Ring) subtract(f, g *RingPoly, shift int) *RingPoly {
	turns := r.turnsOf(g)
	r.work.Load(f.Flat)
	for j, c := range f.at(g.Degree() + shift) {
		r.work.Add(shift*f.n, r.p.Neg(c), turns[j])
	}
	return r.trimmed(r.work.Result())
}

// Simplify returns f.
func (r *Ring) Simplify(f *RingPoly) *RingPoly { return f }

// Row makes f monic. If that is impossible it returns zero, and sets [Ring.Err].
func (r *Ring) Row(f *RingPoly) *RingPoly {
	if f == nil {
		return nil
	}
	lead := Trim(f.at(f.Degree()))
	if len(r.p.GCD(r.minimal, lead)) > 1 {
		r.err = ErrZeroDivisor
		return nil
	}
	inverse := make([]uint32, f.n)
	copy(inverse, r.p.InverseMod(lead, r.minimal))
	return r.Mul(f, r.trimmed(inverse))
}

// GCD returns the monic greatest common divisor of monic polynomials, unless it sets [Ring.Err].
func (r *Ring) GCD(f, g *RingPoly) *RingPoly {
	for g != nil {
		for f.Degree() >= g.Degree() {
			f = r.subtract(f, g, f.Degree()-g.Degree())
		}
		f, g = g, r.Row(f)
	}
	return f
}
