package modular

import (
	"context"
	"math/bits"
	"math/rand/v2"
	"slices"
)

// Factors returns the monic irreducible factors of a squarefree f, lowest first, for an odd p,
// by the algorithm of Cantor and Zassenhaus.
func Factors(ctx context.Context, p Prime, f []uint32) ([][]uint32, error) {
	rest, power := p.Monic(f), []uint32{0, 1}
	fr := newFrobenius(p, rest)
	var factors [][]uint32
	for degree := 1; 2*degree < len(rest); degree++ {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		power = fr.apply(power)
		if part := p.GCD(rest, p.Difference(power, []uint32{0, 1})); len(part) > 1 {
			factors = append(factors, fr.split(part, degree)...)
			rest, _ = p.DivMod(rest, part)
		}
	}
	if len(rest) > 1 {
		factors = append(factors, rest)
	}
	return factors, nil
}

// frobenius is the map g ↦ gᵖ modulo a polynomial. Row k is the image of tᵏ.
type frobenius struct {
	p      Prime
	rows   [][]uint32
	random *rand.Rand
}

func newFrobenius(p Prime, modulus []uint32) frobenius {
	rows, step := [][]uint32{{1}}, p.powMod([]uint32{0, 1}, uint32(p), modulus)
	for len(rows) < len(modulus)-1 {
		rows = append(rows, p.mulMod(rows[len(rows)-1], step, modulus))
	}
	return frobenius{p, rows, rand.New(rand.NewPCG(1, 2))}
}

func (fr frobenius) apply(g []uint32) []uint32 {
	s := newSum(fr.p)
	s.reset(len(fr.rows))
	for k, c := range g {
		s.add(0, c, fr.rows[k])
	}
	return Trim(s.result())
}

// split factors a product of irreducibles of one degree. The norm of a random
// polynomial is a square modulo about half of them.
func (fr frobenius) split(f []uint32, degree int) [][]uint32 {
	for p := fr.p; len(f)-1 > degree; {
		conjugate, norm := make([]uint32, len(f)-1), []uint32{1}
		for i := range conjugate {
			conjugate[i] = fr.random.Uint32N(uint32(p))
		}
		for range degree {
			norm, conjugate = p.mulMod(norm, conjugate, f), fr.apply(conjugate)
		}
		part := p.GCD(f, p.Difference(p.powMod(norm, uint32(p)/2, f), []uint32{1}))
		if len(part) > 1 && len(part) < len(f) {
			rest, _ := p.DivMod(f, part)
			return append(fr.split(part, degree), fr.split(rest, degree)...)
		}
	}
	return [][]uint32{f}
}

func (p Prime) powMod(f []uint32, n uint32, modulus []uint32) []uint32 {
	result := []uint32{1}
	for bit := bits.Len32(n) - 1; bit >= 0; bit-- {
		if result = p.mulMod(result, result, modulus); n>>bit&1 == 1 {
			result = p.mulMod(result, f, modulus)
		}
	}
	return result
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
