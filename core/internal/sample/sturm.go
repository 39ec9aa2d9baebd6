package sample

import (
	"math/big"
	"slices"

	"example.com/lacuna/core/poly"
)

// Sturm counts the roots in (low, high] of a squarefree f over ℚ, by Sturm's theorem.
// It is the slow second opinion on what is real.
func Sturm(f poly.Poly, low, high *big.Rat) int {
	chain := []poly.Poly{f}
	for next := f.Derivative(); !next.IsZero(); next = chain[len(chain)-2].Rem(next).Neg() {
		chain = append(chain, next)
	}
	changes := func(at *big.Rat) int {
		var signs []int
		for _, g := range chain {
			if sign := g.At(at).Sign(); sign != 0 {
				signs = append(signs, sign)
			}
		}
		return len(slices.Compact(signs))
	}
	return changes(low) - changes(high)
}
