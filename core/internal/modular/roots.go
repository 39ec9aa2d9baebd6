package modular

import (
	"context"
	"math/bits"
	"math/rand/v2"
	"slices"
)

// NonzeroRoots returns those of a nonzero f in 𝔽_p, for an odd p.
func NonzeroRoots(ctx context.Context, p Prime, f []uint32) ([]uint32, error) {
	if len(f) < 2 {
		return nil, ctx.Err()
	}
	roots := p.rootsOfLinear(p.linearPart(f))
	return slices.DeleteFunc(roots, func(root uint32) bool { return root == 0 }), ctx.Err()
}

// linearPart returns gcd(f, tᵖ − t), the product of the distinct linear factors of a nonconstant f.
func (p Prime) linearPart(f []uint32) []uint32 {
	power := []uint32{1}
	for bit := bits.Len32(uint32(p)) - 1; bit >= 0; bit-- {
		power = p.Product(power, power)
		if p>>bit&1 == 1 {
			power = slices.Insert(power, 0, 0)
		}
		_, power = p.DivMod(Trim(power), f)
	}
	return p.GCD(f, p.Difference(power, []uint32{0, 1}))
}

// rootsOfLinear returns the roots of a monic product of distinct linear factors, for an odd p.
func (p Prime) rootsOfLinear(f []uint32) (roots []uint32) {
	if len(f) < 2 {
		return nil
	}
	// Modulo such a product, the Frobenius map changes nothing.
	identity := frobenius{p: p, random: rand.New(rand.NewPCG(1, 2))}
	for d := range len(f) - 1 {
		identity.rows = append(identity.rows, Shifted([]uint32{1}, d))
	}
	for _, factor := range identity.split(f, 1) {
		roots = append(roots, p.Neg(factor[0]))
	}
	return roots
}

// quadraticRoots is Cipolla's method for a monic f.
//
// Tuned: with the general method, the small curves of BenchmarkQuadraticLadder take half as long again.
func (p Prime) quadraticRoots(f []uint32) []uint32 {
	middle := p.Neg(p.Mul(f[1], uint32(p+1)/2))
	square := p.Sub(p.Mul(middle, middle), f[0])
	isSquare := func(a uint32) bool { return p.Pow(a, int(p/2)) != uint32(p-1) }
	if square == 0 || !isSquare(square) {
		return nil
	}
	a := uint32(0)
	for isSquare(p.Sub(p.Mul(a, a), square)) {
		a++
	}
	// With w² = a² − square, a square root is x + y·w = (a + w)^((p+1)/2), where y = 0.
	w2, x, y := p.Sub(p.Mul(a, a), square), uint32(1), uint32(0)
	for bit := 30; bit >= 0; bit-- {
		x, y = p.Add(p.Mul(x, x), p.Mul(p.Mul(y, y), w2)), p.Mul(p.Add(x, x), y)
		if (p+1)/2>>bit&1 == 1 {
			x, y = p.Add(p.Mul(x, a), p.Mul(y, w2)), p.Add(x, p.Mul(y, a))
		}
	}
	return []uint32{p.Add(middle, x), p.Sub(middle, x)}
}
