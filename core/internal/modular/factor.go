package modular

import (
	"context"
	"math/rand/v2"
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
		rows = append(rows, p.MulMod(rows[len(rows)-1], step, modulus))
	}
	return frobenius{p, rows, rand.New(rand.NewPCG(1, 2))}
}

func (fr frobenius) apply(g []uint32) []uint32 {
	s := NewSum(fr.p)
	s.Reset(len(fr.rows))
	for k, c := range g {
		s.Add(0, c, fr.rows[k])
	}
	return Trim(s.Result())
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
			norm, conjugate = p.MulMod(norm, conjugate, f), fr.apply(conjugate)
		}
		part := p.GCD(f, p.Difference(p.powMod(norm, uint32(p)/2, f), []uint32{1}))
		if len(part) > 1 && len(part) < len(f) {
			rest, _ := p.DivMod(f, part)
			return append(fr.split(part, degree), fr.split(rest, degree)...)
		}
	}
	return [][]uint32{f}
}
