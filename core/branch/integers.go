package branch

import (
	"math/big"

	"example.com/lacuna/core/poly"
)

// integers is the arithmetic of ℚ.
type integers struct{}

func (integers) image(f poly.Poly) []*big.Int {
	numerators, _ := f.Primitive().Fraction()
	terms := numerators[f.Order():]
	for i, c := range terms {
		terms[i] = new(big.Int).Set(c)
	}
	return terms
}

func (integers) quotient(terms []*big.Int, divisor *big.Int) poly.Poly {
	return poly.Q.Fraction(terms, divisor)
}

func (integers) isZero(c *big.Int) bool { return c.Sign() == 0 }

func (integers) padded(terms []*big.Int, length int) []*big.Int {
	zeros := make([]big.Int, max(length-len(terms), 0))
	for i := range zeros {
		terms = append(terms, &zeros[i])
	}
	return terms
}

func (z integers) product(f, g []*big.Int, length int) []*big.Int {
	result := z.padded(make([]*big.Int, 0, length), length)
	if small, ok := asSmall(g); ok {
		limbProduct(result, f, small)
		return result
	}
	var term big.Int
	for j, b := range g {
		if b.Sign() == 0 {
			continue
		}
		for i, a := range f[:min(len(f), length-j)] {
			if a.Sign() != 0 {
				result[i+j].Add(result[i+j], term.Mul(a, b))
			}
		}
	}
	return result
}

func (integers) cancel(f []*big.Int, at int, g []*big.Int) {
	var common, mine, theirs, term big.Int
	common.GCD(nil, nil, f[at], g[0])
	if g[0].Sign() < 0 {
		common.Neg(&common)
	}
	mine.Quo(f[at], &common)
	scaled := theirs.Quo(g[0], &common).BitLen() > 1
	for _, a := range f {
		if scaled && a.Sign() != 0 {
			a.Set(term.Mul(a, &theirs))
		}
	}
	for i, b := range g {
		if b.Sign() != 0 {
			f[at+i].Sub(f[at+i], term.Mul(b, &mine))
		}
	}
}

// shrink divides by a guess at the gcd, and mends the guess where it fails.
func (integers) shrink(f []*big.Int) {
	var content, quotient, rest, sum, excess big.Int
	// Two sums of the terms nearly always have no other common factor.
	for i, c := range f {
		if sum.Add(&sum, c); i%2 == 0 {
			excess.Add(&excess, c)
		}
	}
	content.GCD(nil, nil, &sum, &excess)
	for i := 0; i < len(f) && content.BitLen() > 1; i++ {
		if quotient.QuoRem(f[i], &content, &rest); rest.Sign() != 0 {
			excess.Quo(&content, rest.GCD(nil, nil, &content, &rest))
			for _, done := range f[:i] {
				done.Mul(done, &excess)
			}
			quotient.Quo(f[i], content.Set(&rest))
		}
		f[i].Set(&quotient)
	}
}
