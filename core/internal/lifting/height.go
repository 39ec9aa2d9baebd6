package lifting

import (
	"math/big"

	"example.com/lacuna/core/poly"
)

// Norm1 returns the sum of the absolute values of the numerators of f over its common
// denominator. Over a number field, those of all coordinates count.
func Norm1(f poly.Poly) *big.Int {
	numerators, _ := f.Flatten().Fraction()
	var total, size big.Int
	for _, c := range numerators {
		total.Add(&total, size.Abs(c))
	}
	return &total
}

// Norm2 returns the least integer above the Euclidean length of the same numerators. By Hadamard's
// inequality, a determinant is at most the product of the lengths of its rows.
func Norm2(f poly.Poly) *big.Int {
	numerators, _ := f.Flatten().Fraction()
	var squares, square big.Int
	for _, c := range numerators {
		squares.Add(&squares, square.Mul(c, c))
	}
	return squares.Add(squares.Sqrt(&squares), big.NewInt(1))
}
