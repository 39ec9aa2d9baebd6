package disc

import (
	"context"
	"math"
	"math/big"
	"math/bits"
	"slices"

	"example.com/lacuna/core/poly"
)

// Polynomial is one over ℚ or a number field, made ready for evaluation.
type Polynomial struct {
	// coefficients holds those of the numerator, each off by at most 2^doubt.
	coefficients []dyadic
	doubt        int
	denominator  *big.Int
	// irrational holds, by degree, the coefficients that are not exact, as polynomials in the generator.
	irrational map[int]*Polynomial
	generator  Root
}

// embedding holds the generator of one number field, once that is needed.
type embedding struct{ generator Root }

// Polynomial prepares f for evaluation. All irrational ones must lie over the same field.
func (r *embedding) Polynomial(ctx context.Context, f poly.Poly) (_ *Polynomial, err error) {
	if f.IsRational() {
		return rational(f), nil
	}
	if r.generator == (Root{}) {
		if r.generator, err = Generator(ctx, f.Field()); err != nil {
			return nil, err
		}
	}
	_, denominator := f.Flatten().Fraction()
	numerator := f.Scale(new(big.Rat).SetInt(denominator))
	p := &Polynomial{make([]dyadic, f.Degree()+1), zeroSize, denominator, map[int]*Polynomial{}, r.generator}
	for d := range p.coefficients {
		c := numerator.Coeff(d)
		if exact, ok := c.Rat(); ok {
			p.coefficients[d] = integer(exact.Num())
			continue
		}
		// Sizes are read off the centres, so each needs its leading digits.
		near, err := r.generator.Value(ctx, c.Coordinates(), 60)
		if err != nil {
			return nil, err
		}
		p.coefficients[d], p.irrational[d], p.doubt = near.centre, rational(c.Coordinates()), max(p.doubt, near.radius)
	}
	return p, nil
}

func rational(f poly.Poly) *Polynomial {
	numerators, denominator := f.Fraction()
	p := &Polynomial{coefficients: make([]dyadic, len(numerators)), doubt: zeroSize, denominator: denominator}
	for d, c := range numerators {
		p.coefficients[d] = integer(c)
	}
	return p
}

// sharpen makes the coefficients off by at most 2^accuracy.
func (f *Polynomial) sharpen(accuracy int) {
	for f.irrational != nil && f.doubt > accuracy {
		f.doubt = zeroSize
		for d, c := range f.irrational {
			near := c.On(f.generator.Disc())
			f.coefficients[d], f.doubt = near.centre, max(f.doubt, near.radius)
		}
		if f.doubt <= accuracy {
			return
		}
		if err := f.generator.Refine(context.Background()); err != nil {
			panic(err) // without a context, only a broken invariant makes it fail
		}
	}
}

// numeratorAt is off by at most 2^accuracy. It is Horner's rule in integers.
//
// An error in the step for tʲ grows by |z|ʲ, so that step is rounded to a unit of at most
// 2^last/|z|ʲ. Two shifts lose under 2√2 units, and the coefficient is off by at most one.
// So each step adds less than 4·2^last to the error of the result.
func (f *Polynomial) numeratorAt(z dyadic, accuracy int) dyadic {
	if z.size() == zeroSize {
		f.sharpen(accuracy)
		return f.coefficients[0]
	}
	log, last := z.log(), accuracy-2-bits.Len(uint(len(f.coefficients)))
	f.sharpen(last - max(0, int(math.Ceil(float64(len(f.coefficients)-1)*log))))
	var re, im, a, b, c big.Int
	unit := 0
	for j, coefficient := range slices.Backward(f.coefficients) {
		next := last - int(math.Ceil(float64(j)*log))
		by := unit + z.exp - next
		c.Sub(a.Mul(&re, z.re), b.Mul(&im, z.im))
		a.Add(a.Mul(&re, z.im), b.Mul(&im, z.re))
		if shift(&im, &a, by); coefficient.im.Sign() != 0 {
			im.Add(&im, shift(&b, coefficient.im, coefficient.exp-next))
		}
		re.Add(shift(&a, &c, by), shift(&b, coefficient.re, coefficient.exp-next))
		unit = next
	}
	return dyadic{&re, &im, unit}
}

// On returns a disc that holds the value of the nonzero f at the number in d.
// Its radius shrinks with that of d.
func (f *Polynomial) On(d Disc) Disc {
	// No point of the disc is farther from 0 than 2^reach, as log₂(2ᵃ + 2ᵇ) < max(a, b) + 2·2^−|a−b|.
	// So each |cₖ·zᵏ⁻¹| is at most 2^slope there. The sizes have a factor √2 to spare, for the
	// rounding of these sums and for the 2⁻⁶⁰ by which an irrational coefficient is off.
	reach, slope := float64(d.radius+1), math.Inf(-1)
	if d.centre.size() != zeroSize {
		log := d.centre.log()
		reach = max(log, float64(d.radius)) + 2*math.Exp2(-math.Abs(log-float64(d.radius)))
	}
	for k, c := range f.coefficients[min(1, len(f.coefficients)-1):] {
		if size := c.size(); size != zeroSize {
			slope = max(slope, float64(size)+float64(k)*reach)
		}
	}
	// For the degree n, the derivative is at most n²·2^slope.
	radius := d.radius + int(math.Ceil(slope)) + 2*bits.Len(uint(len(f.coefficients)-1))
	// Evaluating and dividing each add half of that radius.
	value := f.numeratorAt(d.centre, radius-1)
	if f.denominator.BitLen() > 1 {
		radius -= f.denominator.BitLen() - 1
		value = value.over(integer(f.denominator), radius-3)
	}
	return newDisc(value, radius+1)
}

// Image is [Polynomial.On] for a nonconstant f over ℚ.
func (d Disc) Image(f poly.Poly) Disc { return rational(f).On(d) }
