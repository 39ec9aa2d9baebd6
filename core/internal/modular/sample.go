package modular

import (
	"slices"

	"example.com/lacuna/core/poly"
)

// Sample is some values of a modulo one prime. A polynomial in a of a lower degree than
// their number is known from its values there. If they are all roots of the minimal
// polynomial, so is every number of the field.
type Sample struct {
	Places []Place
	// weights[i] is Lagrange's polynomial for the i-th value, modulo the minimal polynomial.
	weights [][]uint32
	n       int
}

// NewSample takes distinct values, at a prime where the minimal polynomial has an image.
func NewSample(p Prime, k poly.Field, values []uint32) Sample {
	minimal, _ := p.Image(k.Minimal())
	s, all := Sample{n: k.Degree()}, []uint32{1}
	for _, value := range values {
		all = p.Product(all, []uint32{p.Neg(value), 1})
	}
	for _, value := range values {
		weight, _ := p.DivMod(all, []uint32{p.Neg(value), 1})
		p.Scale(weight, p.Inv(p.At(weight, value)))
		_, weight = p.DivMod(weight, minimal)
		s.Places, s.weights = append(s.Places, Place{p, value}), append(s.weights, weight)
	}
	return s
}

// Split returns all roots of the minimal polynomial, and false unless it has as many as its degree.
func (p Prime) Split(k poly.Field) (Sample, bool) {
	roots := p.rootsOfMinimal(k, k.Degree())
	if roots == nil {
		return Sample{}, false
	}
	return NewSample(p, k, roots), true
}

// SplitsOften reports whether primes that split are worth looking for. Their share is
// one over the order of the Galois group, and a single one may be luck.
func SplitsOften(k poly.Field) bool {
	const wanted, tries = 3, 100
	if k.Degree() <= 4 {
		return true
	}
	found := 0
	for i := 0; i < tries && found < wanted; i++ {
		if nthPrime(i).rootsOfMinimal(k, k.Degree()) != nil {
			found++
		}
	}
	return found == wanted
}

// Interpolate returns the numbers that have vectors[i] as their values at the i-th
// place, each by its n coordinates.
func (s Sample) Interpolate(vectors [][]uint32) []uint32 {
	length := len(slices.MaxFunc(vectors, func(a, b []uint32) int { return len(a) - len(b) }))
	flat, total := make([]uint32, length*s.n), NewSum(s.Places[0].Prime)
	for j := range s.n {
		total.Reset(length)
		for i, weight := range s.weights {
			if j < len(weight) {
				total.Add(0, weight[j], vectors[i])
			}
		}
		for d := range length {
			flat[d*s.n+j] = total.At(d)
		}
	}
	return flat
}
