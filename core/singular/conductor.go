package singular

import (
	"context"
	"math/big"
	"slices"

	"example.com/lacuna/core/internal/conductor"
	"example.com/lacuna/core/internal/lifting"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/poly"
)

const findingValues = "finding the singular values of t"

// conductorOf returns the monic generator of the conductor of K[x, y] in K[t], or zero
// if the pair is improper. Its roots are the values of t at singular points, and its
// order at one is twice the δ of that branch plus its intersections with the others.
//
// It is the resultant in s of X = (x(s) − x(t))/(s − t) and Y = (y(s) − y(t))/(s − t), of degrees
// m and n. That is a determinant with n rows from X and m from Y, and of degree at most mn in t.
// So it is its own image modulo any prime that keeps the degrees, and only its size needs a bound.
func conductorOf(ctx context.Context, x, y poly.Poly) (poly.Poly, error) {
	field := x.Field()
	pair := []poly.Poly{x, y}
	for i, f := range pair {
		// Over a number field, a monic multiple would have longer numbers.
		pair[i] = field.Unflatten(f.Sub(f.Truncate(1)).Flatten().Primitive())
	}
	m, n := x.Degree()-1, y.Degree()-1
	if p := modular.Prime(field.Characteristic()); p != 0 {
		images, _ := p.Images(pair)
		image, err := conductor.Modulo(ctx, p, images[0], images[1])
		return modular.Poly(field, image).Monic(), err
	}
	image := func(ctx context.Context, p modular.Prime, images [][]uint32) ([]uint32, error) {
		if int(p) <= max(m, n)+1 {
			return nil, lifting.ErrUnlucky
		}
		return conductor.Modulo(ctx, p, images[0], images[1])
	}
	if !pair[0].IsRational() || !pair[1].IsRational() {
		formula := lifting.Formula{Inputs: pair, Rows: []int{n, m}, Spread: max(m, n) + 1, Length: m*n + 1, Image: image}
		c, err := formula.Evaluate(ctx, findingValues)
		return c.Monic(), err
	}
	// Hadamard's inequality bounds the resultant on |t| = 1, and so, by Cauchy's, its coefficients.
	coefficients, err := lifting.ToBound(ctx, lifting.Bounded{
		Stage:  findingValues,
		Length: m*n + 1,
		Bits:   (n*squaredRowBits(pair[0])+m*squaredRowBits(pair[1]))/2 + 1,
		Image: func(ctx context.Context, p modular.Prime) ([]uint32, error) {
			images, ok := p.Images(pair)
			if !ok {
				return nil, lifting.ErrUnlucky
			}
			return image(ctx, p, images)
		},
	})
	if err != nil {
		return poly.Poly{}, err
	}
	return field.Fraction(coefficients, big.NewInt(1)).Monic(), nil
}

// squaredRowBits bounds log₂ of the squared length of (f(s) − f(t))/(s − t), as a
// vector of coefficients in s, for |t| = 1.
func squaredRowBits(f poly.Poly) int {
	coefficients, _ := f.Fraction()
	var tail, squares, term big.Int
	for _, c := range slices.Backward(coefficients[1:]) {
		tail.Add(&tail, term.Abs(c))
		squares.Add(&squares, term.Mul(&tail, &tail))
	}
	return squares.BitLen()
}
