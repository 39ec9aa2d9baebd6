package branch

import (
	"math/big"

	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/poly"
)

// residues is the arithmetic of 𝔽_p.
type residues struct {
	p modular.Prime
	// root stands for the generator of a number field.
	root uint32
}

func (r residues) image(f poly.Poly) []uint32 {
	numerators, _ := f.Flatten().Fraction()
	terms, _ := modular.Place{Prime: r.p, Value: r.root}.Image(f.Field().Unflatten(poly.Q.Fraction(numerators, big.NewInt(1))))
	return terms[f.Order():] // a degree that falls does no harm
}

func (r residues) quotient(terms []uint32, divisor uint32) poly.Poly {
	field, _ := poly.NewField(int64(r.p)) // p is a prime below 2³¹
	return modular.Poly(field, terms).Scale(big.NewRat(1, int64(divisor)))
}

func (residues) isZero(c uint32) bool { return c == 0 }

func (residues) shrink([]uint32) {}

func (residues) padded(terms []uint32, length int) []uint32 {
	return append(terms, make([]uint32, max(length-len(terms), 0))...)
}

func (r residues) product(f, g []uint32, length int) []uint32 { return r.p.Product(f, g)[:length] }

func (r residues) cancel(f []uint32, at int, g []uint32) {
	c, p := uint64(r.p.Neg(r.p.Mul(f[at], r.p.Inv(g[0])))), uint64(r.p)
	for i, b := range g {
		f[at+i] = uint32((uint64(f[at+i]) + c*uint64(b)) % p)
	}
}
