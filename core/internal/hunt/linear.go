package hunt

import (
	"slices"

	"example.com/lacuna/core/internal/modular"
)

func power(degree int) []uint32 {
	f := make([]uint32, degree+1)
	f[degree] = 1
	return f
}

func coefficient(f []uint32, degree int) uint32 {
	if degree < len(f) {
		return f[degree]
	}
	return 0
}

// addScaled returns f + c·g, untrimmed, for g no longer than f. It changes neither.
func addScaled(p modular.Prime, f []uint32, c uint32, g []uint32) []uint32 {
	if c == 0 {
		return f
	}
	sum := slices.Clone(f)
	for i, a := range g {
		sum[i] = p.Add(sum[i], p.Mul(c, a))
	}
	return sum
}

// constantOn returns the value of f at the roots of q, and false if they have none in common.
func constantOn(p modular.Prime, f, q []uint32) (uint32, bool) {
	value, slope := remainder(p, f, q)
	return value, slope == 0
}

// remainder returns f modulo a monic q of degree 1 or 2, as value + slope·t.
func remainder(p modular.Prime, f, q []uint32) (value, slope uint32) {
	if len(q) == 2 {
		return p.At(f, p.Neg(q[0])), 0
	}
	for _, c := range slices.Backward(f) {
		value, slope = p.Sub(c, p.Mul(slope, q[0])), p.Sub(value, p.Mul(slope, q[1]))
	}
	return value, slope
}

// A span is a space of polynomials: entry d is monic of degree d, or nil.
type span [][]uint32

func (s span) values(form func([]uint32) uint32) []uint32 {
	values := make([]uint32, len(s))
	for d, f := range s {
		values[d] = form(f)
	}
	return values
}

func firstNonzero(values []uint32) int {
	return slices.IndexFunc(values, func(c uint32) bool { return c != 0 })
}

// kernel returns the subspace on which a linear form with these values vanishes.
// It lacks the least degree with a nonzero value.
func (s span) kernel(p modular.Prime, values []uint32) span {
	lost := firstNonzero(values)
	if lost < 0 {
		return s
	}
	kernel, scale := slices.Clone(s), p.Neg(p.Inv(values[lost]))
	for d := lost + 1; d < len(s); d++ {
		kernel[d] = addScaled(p, s[d], p.Mul(scale, values[d]), s[lost])
	}
	kernel[lost] = nil
	return kernel
}

// reduce takes from f its terms at the degrees of the span, and returns the multiples taken.
func (s span) reduce(p modular.Prime, f []uint32) (rest, multiples []uint32) {
	rest, multiples = slices.Clone(f), make([]uint32, len(s))
	for d := min(len(f), len(s)) - 1; d >= 0; d-- {
		if s[d] == nil || rest[d] == 0 {
			continue
		}
		multiples[d] = rest[d]
		for i, a := range s[d] {
			rest[i] = p.Sub(rest[i], p.Mul(multiples[d], a))
		}
	}
	return rest, multiples
}

// reduced returns the element of the given degree that has no other term at a degree of the span.
func (s span) reduced(p modular.Prime, degree int) []uint32 {
	f, _ := s[:degree].reduce(p, s[degree])
	return f
}
