package zeros

import (
	"context"
	"math"
	"math/big"
	"math/rand/v2"

	"example.com/lacuna/core/internal/bivariate"
	"example.com/lacuna/core/internal/lifting"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/poly"
)

// maxResultantWork limits the multiplications modulo primes for one resultant.
const maxResultantWork = 1e11

// resultant eliminates y from polynomials with integer coefficients and the degrees m ≥ 1 and n in y.
// For n ≤ 0 it returns g, which has the same roots.
// Its size is bounded by Hadamard's inequality for the Sylvester matrix on the circle |x| = 1.
func resultant(ctx context.Context, f, g bivariate.Poly) (poly.Poly, error) {
	m, n := f.Degree(), g.Degree()
	if n < 1 {
		return g.Transposed().AtX(poly.Q.Int(0)), nil
	}
	order := -weightBound(f, g, func(c poly.Poly) int { return -c.Order() })
	length := weightBound(f, g, poly.Poly.Degree) - order + 1
	if length < 1 {
		return poly.Poly{}, nil
	}
	bits := (n*rowBits(f)+m*rowBits(g))/2 + 1
	if float64(bits)/28*float64(length)*float64(length+4*m*n) > maxResultantWork {
		return poly.Poly{}, ErrTooHard
	}
	coefficients, err := lifting.ToBound(ctx, lifting.Bounded{
		Stage: "finding special points", Length: length, Bits: bits,
		Image: func(ctx context.Context, p modular.Prime) ([]uint32, error) {
			return resultantModulo(ctx, p, Reduce(p, f), Reduce(p, g), order, length)
		},
	})
	if err != nil {
		return poly.Poly{}, err
	}
	return poly.Q.Fraction(coefficients, big.NewInt(1)).Shift(order), nil
}

// rowBits returns b with Σ ‖fₖ‖₁² < 2ᵇ, over the coefficients fₖ of the powers of y.
func rowBits(f bivariate.Poly) int {
	sum := new(big.Int)
	for _, c := range f {
		norm := lifting.Norm1(c)
		sum.Add(sum, new(big.Int).Mul(norm, norm))
	}
	return sum.BitLen()
}

// weightBound bounds the degree of the resultant, or minus its order. Give y any weight w, and let
// f and g have the highest weights F and G. The resultant is isobaric, so it has at most n·F + m·G − m·n·w.
func weightBound(f, g bivariate.Poly, measure func(poly.Poly) int) int {
	const steps, reach = 60, 8 // w = numerator/steps, between ±reach
	highest := func(f bivariate.Poly, numerator int) int {
		weight := math.MinInt
		for k, c := range f {
			if !c.IsZero() {
				weight = max(weight, steps*measure(c)+k*numerator)
			}
		}
		return weight
	}
	m, n, least := f.Degree(), g.Degree(), math.MaxInt
	for w := -reach * steps; w <= reach*steps; w++ {
		least = min(least, n*highest(f, w)+m*highest(g, w)-m*n*w)
	}
	return least / steps // rounding a negative bound up only weakens it
}

func resultantModulo(ctx context.Context, p modular.Prime, f, g Image, order, length int) ([]uint32, error) {
	q := Arbitrary(p, 0)
	points, distinct := modular.NewProgression(p, q, length)
	if !distinct {
		return nil, lifting.ErrUnlucky
	}
	values, powers := make([]uint32, length), make([]uint32, max(f.width(), g.width()))
	u, v := make([]uint32, len(f)), make([]uint32, len(g))
	x := uint32(1)
	for i := range values {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		x = p.Mul(x, q)
		powers[0] = 1
		for k := 1; k < len(powers); k++ {
			powers[k] = p.Mul(powers[k-1], x)
		}
		for k, c := range f {
			u[k] = p.Dot(c, powers)
		}
		for k, c := range g {
			v[k] = p.Dot(c, powers)
		}
		if u[len(u)-1] == 0 || v[len(v)-1] == 0 {
			return nil, lifting.ErrUnlucky
		}
		values[i] = euclid(p, u, v)
	}
	return points.Interpolate(values, order), nil
}

// euclid returns the resultant of nonzero polynomials, which it overwrites. For the remainder r of f by g,
// Res(f, g) = (−1)^(deg f·deg g)·lead(g)^(deg f − deg r)·Res(g, r).
func euclid(p modular.Prime, f, g []uint32) uint32 {
	result, arithmetic := uint32(1), modular.NewMontgomery(p)
	for len(g) > 1 {
		m, n := len(f)-1, len(g)-1
		negInverse := p.Neg(p.Inv(g[n]))
		for k := m - n; k >= 0; k-- {
			arithmetic.AddMultiple(f[k:], f[k:], p.Mul(f[k+n], negInverse), g)
		}
		r := modular.Trim(f)
		if len(r) == 0 {
			return 0
		}
		result = p.Mul(result, p.Pow(g[n], len(f)-len(r)))
		if m*n%2 == 1 {
			result = p.Neg(result)
		}
		f, g = g, r
	}
	return p.Mul(result, p.Pow(g[0], len(f)-1))
}

// Arbitrary returns the n-th of some nonzero residues that are unlikely to be special in any way.
func Arbitrary(p modular.Prime, n uint64) uint32 {
	return 1 + rand.New(rand.NewPCG(uint64(p), n)).Uint32N(uint32(p)-1)
}

// Image is a polynomial modulo a prime, laid out as a [bivariate.Poly]. It may have leading zeros.
type Image [][]uint32

// Reduce takes a polynomial with integer coefficients.
func Reduce(p modular.Prime, f bivariate.Poly) Image {
	image := make(Image, len(f))
	for k, c := range f {
		integers, _ := c.Fraction()
		image[k] = p.Ints(integers)
	}
	return image
}

func (f Image) width() int {
	width := 1
	for _, c := range f {
		width = max(width, len(c))
	}
	return width
}

// At returns the value at a point.
func (f Image) At(p modular.Prime, at Point) uint32 {
	var value uint32
	for k := len(f) - 1; k >= 0; k-- {
		value = p.Add(p.Mul(value, at.Y), p.At(f[k], at.X))
	}
	return value
}

func (f Image) atX(p modular.Prime, x uint32) []uint32 {
	values := make([]uint32, len(f))
	for k, c := range f {
		values[k] = p.At(c, x)
	}
	return values
}
