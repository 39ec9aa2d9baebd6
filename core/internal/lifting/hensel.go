package lifting

import (
	"context"
	"math/big"
	"slices"

	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/progress"
	"example.com/lacuna/core/poly"
)

// Hensel lifts the coprime monic factors of f modulo p, which divides neither the denominator nor
// the leading coefficient of f. It returns them modulo a power of p above 2^bits, and that power.
//
// This is linear Hensel lifting, with all its arithmetic on words. If the factors gᵢ are right
// modulo pᵏ, their product misses f by pᵏ·e. Digit k of gᵢ is then e/(f/gᵢ) modulo gᵢ and p.
func Hensel(ctx context.Context, p modular.Prime, f poly.Poly, factors [][]uint32, bits int) ([]poly.Poly, *big.Int, error) {
	modulus, count := big.NewInt(int64(p)), 1
	for ; modulus.BitLen() <= bits; count++ {
		modulus.Mul(modulus, big.NewInt(int64(p)))
	}
	target := monicDigits(p, f, modulus, count)
	// products[i] is that of the factors up to i.
	lifted, products := make([]digits, len(factors)), make([]*longProduct, len(factors))
	inverses := make([][]uint32, len(factors))
	for i, factor := range factors {
		others, _ := p.DivMod(target[0], factor)
		lifted[i], inverses[i] = digits{factor}, p.InverseMod(others, factor)
		products[i] = &longProduct{p: p, left: &digits{{1}}, right: &lifted[i]}
		if i > 0 {
			products[i].left = &products[i-1].digits
		}
		products[i].begin()
		products[i].complete()
	}
	for k := 1; k < count; k++ {
		if err := progress.Report(ctx, "factoring", k, count); err != nil {
			return nil, nil, err
		}
		for i, product := range products {
			lifted[i] = append(lifted[i], nil)
			product.begin()
			product.complete()
		}
		miss := p.Difference(target[k], products[len(products)-1].digits[k])
		for i, factor := range factors {
			_, part := p.DivMod(miss, factor)
			_, lifted[i][k] = p.DivMod(p.Product(part, inverses[i]), factor)
			products[i].complete()
		}
	}
	results := make([]poly.Poly, len(factors))
	for i, d := range lifted {
		results[i] = d.whole(p)
	}
	return results, modulus, nil
}

// digits is the polynomial Σ pᵏ·digits[k].
type digits [][]uint32

// monicDigits returns those of the monic multiple of f modulo a power of p.
func monicDigits(p modular.Prime, f poly.Poly, modulus *big.Int, count int) digits {
	coefficients, _ := f.Fraction()
	inverse, base := new(big.Int).ModInverse(coefficients[f.Degree()], modulus), big.NewInt(int64(p))
	result := make(digits, count)
	var rest, digit big.Int
	for _, c := range coefficients {
		rest.Mod(rest.Mul(c, inverse), modulus)
		for k := range result {
			rest.QuoRem(&rest, base, &digit)
			result[k] = append(result[k], uint32(digit.Uint64()))
		}
	}
	return result
}

func (d digits) whole(p modular.Prime) poly.Poly {
	coefficients, base := make([]*big.Int, len(d[0])), big.NewInt(int64(p))
	var word big.Int
	for i := range coefficients {
		c := new(big.Int)
		for _, digit := range slices.Backward(d) {
			c.Mul(c, base)
			if i < len(digit) {
				c.Add(c, word.SetUint64(uint64(digit[i])))
			}
		}
		coefficients[i] = c
	}
	return poly.Q.Fraction(coefficients, big.NewInt(1))
}

// longProduct multiplies two polynomials while their digits are still being found.
type longProduct struct {
	p           modular.Prime
	left, right *digits
	digits      digits
	// inner holds the terms of the newest digit that the operands' newest digits have no part in, and all holds all.
	inner, all wideVector
}

// wideVector is the vector cells + p·carries, whose cells have taken so many products.
type wideVector struct {
	cells, carries []uint64
	taken          int
}

// begin starts the next digit.
func (lp *longProduct) begin() {
	left, right, k := *lp.left, *lp.right, len(lp.digits)
	length := len(left[0]) + len(right[0]) - 1
	lp.inner, lp.digits = wideVector{make([]uint64, length), make([]uint64, length), 0}, append(lp.digits, nil)
	copy(lp.inner.cells, lp.all.carries)
	lp.inner.carry(lp.p)
	for j := 1; j < min(k, len(left)); j++ {
		lp.inner.addProduct(lp.p, left[j], right[k-j])
	}
}

// complete sets the newest digit, from the operands' as they are now.
func (lp *longProduct) complete() {
	left, right, k := *lp.left, *lp.right, len(lp.digits)-1
	lp.all = wideVector{slices.Clone(lp.inner.cells), slices.Clone(lp.inner.carries), lp.inner.taken}
	lp.all.addProduct(lp.p, left[0], right[k])
	if 0 < k && k < len(left) {
		lp.all.addProduct(lp.p, left[k], right[0])
	}
	lp.all.carry(lp.p)
	lp.digits[k] = make([]uint32, len(lp.all.cells))
	for i, c := range lp.all.cells {
		lp.digits[k][i] = uint32(c)
	}
}

func (c *wideVector) addProduct(p modular.Prime, f, g []uint32) {
	if len(f) > len(g) {
		f, g = g, f
	}
	room := p.Room()
	for i, factor := range f {
		if c.taken == room {
			c.carry(p)
		}
		modular.AddMultiple(c.cells[i:], uint64(factor), g)
		c.taken++
	}
}

// carry leaves residues in the cells.
func (c *wideVector) carry(p modular.Prime) {
	for i, cell := range c.cells {
		quotient := cell / uint64(p)
		c.cells[i], c.carries[i] = cell-quotient*uint64(p), c.carries[i]+quotient
	}
	c.taken = 0
}
