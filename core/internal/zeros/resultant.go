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

// resultant is that of two polynomials in y with integer coefficients, of which f has a positive degree.
// It is x^order times a polynomial with at most length coefficients.
type resultant struct {
	f, g          bivariate.Poly
	order, length int
}

func newResultant(f, g bivariate.Poly) resultant {
	if len(g) == 0 {
		return resultant{}
	}
	order := -weightBound(f, g, func(c poly.Poly) int { return -c.Order() })
	return resultant{f, g, order, weightBound(f, g, poly.Poly.Degree) - order + 1}
}

// exact bounds the coefficients by Hadamard's inequality for the Sylvester matrix on the circle |x| = 1.
func (r resultant) exact(ctx context.Context) (poly.Poly, error) {
	if r.length < 1 {
		return poly.Poly{}, nil
	}
	m, n := r.f.Degree(), r.g.Degree()
	bits := (n*rowBits(r.f)+m*rowBits(r.g))/2 + 1
	if float64(bits)/28*float64(r.length)*float64(r.length+4*m*n) > maxResultantWork {
		return poly.Poly{}, ErrTooHard
	}
	coefficients, err := lifting.ToBound(ctx, lifting.Bounded{Stage: "finding special points", Length: r.length, Bits: bits, Image: r.modulo})
	if err != nil {
		return poly.Poly{}, err
	}
	return poly.Q.Fraction(coefficients, big.NewInt(1)).Shift(r.order), nil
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

// modulo returns the image without its factor x^order.
func (r resultant) modulo(ctx context.Context, p modular.Prime) ([]uint32, error) {
	if r.length < 1 {
		return nil, nil
	}
	f, g, q := Reduce(p, r.f), Reduce(p, r.g), Arbitrary(p, 0)
	points, distinct := modular.NewProgression(p, q, r.length)
	if !distinct {
		return nil, lifting.ErrUnlucky
	}
	values, powers := make([]uint32, r.length), make([]uint32, max(f.width(), g.width()))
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
	return points.Interpolate(values, r.order), nil
}

// euclid returns the resultant of nonzero polynomials, which it overwrites. For the remainder r of f by g,
// Res(f, g) = (−1)^(deg f·deg g)·lead(g)^(deg f − deg r)·Res(g, r).
//
// Tuned: nearly every step lowers the degree by one. It takes lead(g)²·r, which needs no inverse, and keeps the excess.
func euclid(p modular.Prime, f, g []uint32) uint32 {
	result, excess, arithmetic := uint32(1), uint32(1), modular.NewMontgomery(p)
	for len(g) > 1 {
		m, n, lead := len(f)-1, len(g)-1, g[len(g)-1]
		if m == n+1 {
			pseudoRemainder(p, f, g)
			excess = p.Mul(excess, p.Pow(lead, 2*n))
		} else {
			negInverse := p.Neg(p.Inv(lead))
			for k := m - n; k >= 0; k-- {
				arithmetic.AddMultiple(f[k:], f[k:], p.Mul(f[k+n], negInverse), g)
			}
		}
		r := modular.Trim(f)
		if len(r) == 0 {
			return 0
		}
		result = p.Mul(result, p.Pow(lead, len(f)-len(r)))
		if m*n%2 == 1 {
			result = p.Neg(result)
		}
		f, g = g, r
	}
	return p.Mul(p.Mul(result, p.Inv(excess)), p.Pow(g[0], len(f)-1))
}

// pseudoRemainder replaces f by lead(g)²·f − (u·y + v)·g, of a lower degree than g, for deg f = deg g + 1 ≥ 2.
func pseudoRemainder(p modular.Prime, f, g []uint32) {
	n := len(g) - 1
	square := uint64(p.Mul(g[n], g[n]))
	minusU := uint64(p.Neg(p.Mul(g[n], f[n+1])))
	minusV := uint64(p.Sub(p.Mul(f[n+1], g[n-1]), p.Mul(g[n], f[n])))
	var below uint64
	for k, c := range g[:n] {
		f[k] = uint32((square*uint64(f[k]) + minusU*below + minusV*uint64(c)) % uint64(p))
		below = uint64(c)
	}
	f[n], f[n+1] = 0, 0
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
