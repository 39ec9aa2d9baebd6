package curve

import (
	"context"
	"math/big"
	"slices"

	"example.com/lacuna/core/internal/lifting"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/series"
	"example.com/lacuna/core/poly"
)

// Equation returns the irreducible f(x, y) with f(x(t), y(t)) = 0, monic in y.
// For a vertical line, which has no y, it is monic in x.
func (c *Plane) Equation(ctx context.Context) (poly.Multi, error) {
	f, err := equation(ctx, c.x, c.y)
	return f.terms(), err
}

// Equation is [Plane.Equation] for a proper parametrization in characteristic 0, without its
// invariants. It reports false where [NewPlane] does.
func Equation(ctx context.Context, proper []poly.Poly) (poly.Multi, bool, error) {
	at, ok := coordinates(proper)
	if !ok {
		return nil, false, nil
	}
	f, err := equation(ctx, proper[at[0]], proper[at[1]])
	return f.terms(), err == nil, err
}

// equation returns f with x as its inner variable and y as its outer one.
func equation(ctx context.Context, x, y poly.Poly) (bivariate, error) {
	switch {
	case y.Degree() < 1:
		return bivariate{y.Neg(), poly.Q.Power(0)}, nil
	case x.Degree() < 1:
		return bivariate{poly.Q.Power(1).Sub(x)}, nil
	}
	low, high := x, y
	if y.Degree() < x.Degree() {
		low, high = y, x
	}
	f, err := resultant(ctx, low, high)
	if err != nil {
		return nil, err
	}
	if y.Degree() < x.Degree() {
		f = f.transposed()
	}
	return f.scale(f[len(f)-1].LeadScalar().Inverse()), nil
}

// resultant returns a multiple of Res_t(x(t) − X, Y − y(t)), with X inner and Y outer.
// For the integer numerators of x and y it has integer coefficients, which
// Hadamard's bound limits. So a known number of primes gives them with proof.
func resultant(ctx context.Context, x, y poly.Poly) (bivariate, error) {
	if !x.IsRational() || !y.IsRational() {
		return resultantOverExtension(ctx, x, y)
	}
	xNum, xDen := x.Fraction()
	yNum, yDen := y.Fraction()
	m, n, one := x.Degree(), y.Degree(), big.NewInt(1)
	numerators := []poly.Poly{poly.Q.Fraction(xNum, one), poly.Q.Fraction(yNum, one)}
	needed := n*rowBits(xNum) + m*rowBits(yNum) + 1

	var lift lifting.CRT
	starts := resultantLayout(m, n)
	for p := range modular.Primes() {
		images, ok := p.Images(numerators)
		if !ok {
			continue
		}
		image, err := resultantModulo(ctx, p, images)
		if err != nil {
			return nil, err
		}
		if lift.Add(p, image); lift.Bits() > needed {
			break
		}
	}

	f, integers, yScale := make(bivariate, m+1), lift.Integers(), big.NewInt(1)
	for power := range f {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		coefficients, scale := integers.Numerators(starts[m-power], starts[m-power+1]), new(big.Int).Set(yScale)
		for _, c := range coefficients {
			c.Mul(c, scale)
			scale.Mul(scale, xDen)
		}
		f[power] = poly.Q.Fraction(coefficients, one)
		yScale.Mul(yScale, yDen)
	}
	return f, nil
}

// resultantLayout says where the coefficient of Y^(m−k) starts in an image, for each k.
func resultantLayout(m, n int) []int {
	starts := make([]int, m+2)
	for k := range m + 1 {
		starts[k+1] = starts[k] + k*n/m + 1
	}
	return starts
}

func resultantModulo(ctx context.Context, p modular.Prime, pair [][]uint32) ([]uint32, error) {
	x, y := pair[0], pair[1]
	coefficients, err := modular.CharacteristicPolynomial(ctx, p, x, y)
	slices.Reverse(coefficients)
	image := slices.Concat(coefficients...)
	p.Scale(image, p.Pow(x[len(x)-1], len(y)-1))
	return image, err
}

func resultantOverExtension(ctx context.Context, x, y poly.Poly) (bivariate, error) {
	k := x.Add(y).Field()
	x, y = k.Embed(x), k.Embed(y)
	denominator := func(f poly.Poly) *big.Rat {
		_, d := f.Flatten().Fraction()
		return new(big.Rat).SetInt(d)
	}
	m, n, xDen, yDen := x.Degree(), y.Degree(), denominator(x), denominator(y)
	starts := resultantLayout(m, n)
	all, err := lifting.Formula{
		Inputs: []poly.Poly{x.Scale(xDen), y.Scale(yDen)}, Rows: []int{n, m}, Spread: 1, Length: starts[m+1], Image: resultantModulo,
	}.Evaluate(ctx, "finding the equation")
	f, yScale := make(bivariate, m+1), big.NewRat(1, 1)
	for power := range f {
		var coefficients []poly.Poly
		for i, scale := starts[m-power], new(big.Rat).Set(yScale); i < starts[m-power+1]; i++ {
			coefficients = append(coefficients, all.Scalar(i).Scale(scale))
			scale.Mul(scale, xDen)
		}
		f[power] = k.Polynomial(coefficients...)
		yScale.Mul(yScale, yDen)
	}
	return f, err
}

// rowBits bounds log₂ of the length of a row of Sylvester's matrix, where the
// constant term also carries a variable of absolute value 1.
func rowBits(coefficients []*big.Int) int {
	squares := new(big.Int)
	for _, c := range coefficients {
		squares.Add(squares, new(big.Int).Mul(c, c))
	}
	return squares.Add(squares.Sqrt(squares), big.NewInt(2)).BitLen()
}

// ApproximateRoots returns gₖ = App(f, dₖ) for k = 1, …, h, as polynomials in the
// prepared coordinates (Y, X), in that order. The degree of gₖ in t is rₖ.
func (c *Plane) ApproximateRoots(ctx context.Context) ([]poly.Multi, error) {
	prepared := c.Prepare()
	f, err := equation(ctx, prepared.Y, prepared.X)
	if err != nil {
		return nil, err
	}
	slices.Reverse(f)
	var roots []poly.Multi
	for _, d := range c.Arrangement().D[:c.H()] {
		root, err := series.Power(ctx, f, big.NewRat(1, int64(d)), c.Sequence[0]/d+1)
		if err != nil {
			return nil, err
		}
		slices.Reverse(root)
		roots = append(roots, bivariate(root).terms())
	}
	return roots, nil
}
