package curve

import (
	"context"
	"math/big"
	"slices"

	"example.com/lacuna/core/internal/bivariate"
	"example.com/lacuna/core/internal/lifting"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/poly"
)

// The equation of a curve x(t), y(t) of degrees m ≤ n, modulo primes, with proof.
//
// Write x = u/d and y = v/e, where u and v have integer coefficients, and let
//
//	R(X, Y) = ±Res_t(u(t) − X, Y − v(t)).
//
// The equation is R(dX, eY). R is the determinant of Sylvester's matrix, which has n rows of
// coefficients of u and m of v. So it commutes with reduction modulo any prime that keeps both
// degrees. There it is lc(u)ⁿ times the characteristic polynomial of v over 𝔽_p[u].
//
// By Cauchy's estimate, no coefficient of R is above its maximum on |X| = |Y| = 1. By
// Hadamard's inequality that is at most
//
//	(‖u‖₂ + 1)ⁿ·(‖v‖₂ + 1)ᵐ.
//
// Over a number field, [lifting.Formula] bounds the coordinates instead.

const findingEquation = "finding the equation"

// resultant returns a multiple of the equation, for 1 ≤ deg x ≤ deg y.
func resultant(ctx context.Context, x, y poly.Poly) (bivariate.Poly, error) {
	if x.IsRational() && y.IsRational() {
		x, y = x.Rational(), y.Rational()
	}
	k := poly.FieldOf(x, y)
	u, d := cleared(k.Embed(x))
	v, e := cleared(k.Embed(y))
	coordinates, err := liftResultant(ctx, u, v)
	if err != nil {
		return nil, err
	}
	m, n := x.Degree(), y.Degree()
	f, yScale := make(bivariate.Poly, m+1), big.NewInt(1)
	for power := range f {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		var inX []*big.Int
		scale := new(big.Int).Set(yScale)
		for range termsInX(m, n, power) {
			for _, c := range coordinates[:k.Degree()] {
				inX = append(inX, new(big.Int).Mul(c, scale))
			}
			coordinates = coordinates[k.Degree():]
			scale.Mul(scale, d)
		}
		f[power] = k.Unflatten(poly.Q.Fraction(inX, big.NewInt(1)))
		yScale.Mul(yScale, e)
	}
	return f, nil
}

// cleared returns f times its denominator, and that denominator.
func cleared(f poly.Poly) (poly.Poly, *big.Int) {
	numerators, denominator := f.Flatten().Fraction()
	return f.Field().Unflatten(poly.Q.Fraction(numerators, big.NewInt(1))), denominator
}

// termsInX is the number of coefficients that R can have at a power of Y.
func termsInX(m, n, power int) int { return (m-power)*n/m + 1 }

// liftResultant returns the integer coordinates of a multiple of R: those of 1, X, X², …, then of Y, XY, ….
func liftResultant(ctx context.Context, u, v poly.Poly) ([]*big.Int, error) {
	m, n, pair := u.Degree(), v.Degree(), []poly.Poly{u, v}
	length := 0
	for power := range m + 1 {
		length += termsInX(m, n, power)
	}
	if k := u.Field(); k.IsExtension() {
		formula := lifting.Formula{Inputs: pair, Rows: []int{n, m}, Spread: 1, Length: length, Image: resultantModulo}
		r, err := formula.Evaluate(ctx, findingEquation)
		coordinates, _ := r.Flatten().Fraction()
		return append(coordinates, slices.Repeat([]*big.Int{new(big.Int)}, length*k.Degree()-len(coordinates))...), err
	}
	// Tuned: the formula would serve ℚ too, but BenchmarkEquation would take up to a quarter longer.
	// A norm below 2ᵇ is at most 2ᵇ with the 1 added.
	bits := n*lifting.Norm2(u).BitLen() + m*lifting.Norm2(v).BitLen() + 1
	return lifting.ToBound(ctx, lifting.Bounded{
		Stage: findingEquation, Length: length, Bits: bits,
		Image: func(ctx context.Context, p modular.Prime) ([]uint32, error) {
			images, ok := p.Images(pair)
			if !ok {
				return nil, lifting.ErrUnlucky
			}
			return resultantModulo(ctx, p, images)
		},
	})
}

// resultantModulo returns the coefficients of R, from the images of u and v.
func resultantModulo(ctx context.Context, p modular.Prime, pair [][]uint32) ([]uint32, error) {
	u, v := pair[0], pair[1]
	m, n := len(u)-1, len(v)-1
	if int(p) <= m { // Newton's identities divide by 1, …, m
		return nil, lifting.ErrUnlucky
	}
	coefficients, err := modular.CharacteristicPolynomial(ctx, findingEquation, p, u, v)
	image := slices.Concat(coefficients...)
	p.Scale(image, p.Pow(u[m], n))
	return image, err
}
