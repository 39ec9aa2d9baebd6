package modular

import (
	"context"
	"math/big"

	"example.com/lacuna/core/internal/progress"
	"example.com/lacuna/core/poly"
)

// Formula is a vector of determinants, or sums of their terms, in the coefficients of some
// polynomials over a number field. It has integer coefficients, so it can be computed for
// any value of a modulo any prime.
type Formula struct {
	// Inputs have integer coordinates, and Rows[i] rows of the matrix come from the i-th. The
	// entries of such a row have at most Spread times the size of all its coordinates, plus 1.
	Inputs []poly.Poly
	Rows   []int
	Spread int
	Length int
	// Image returns at most Length numbers.
	Image func(ctx context.Context, p Prime, inputs [][]uint32) ([]uint32, error)
}

// bounds returns the degree in a, and log₂ of the sum of all coefficients' sizes, before
// the minimal polynomial is used.
func (f Formula) bounds() (degree, bits int) {
	for i, input := range f.Inputs {
		numerators, _ := input.Flatten().Fraction()
		size, top := big.NewInt(1), 0
		for index, c := range numerators {
			if c.Sign() != 0 {
				size, top = size.Add(size, new(big.Int).Abs(c)), max(top, index%input.Field().Degree())
			}
		}
		degree, bits = degree+f.Rows[i]*top, bits+f.Rows[i]*size.Mul(size, big.NewInt(int64(f.Spread))).BitLen()
	}
	return degree, bits
}

// Evaluate returns the vector as the coefficients of a polynomial, with proof. For the
// primitive minimal polynomial m with leading coefficient c, each factor c·a lets integer
// coordinates grow by at most twice the height of m. So the number of primes is known.
func (f Formula) Evaluate(ctx context.Context, stage string) (poly.Poly, error) {
	k := f.Inputs[0].Field()
	minimal := k.Minimal().Primitive()
	degree, needed := f.bounds()
	needed += degree*(minimal.Height()+1) + 1
	scale := new(big.Int).Exp(minimal.Lead().Num(), big.NewInt(int64(degree)), nil)
	splits, quiet := degree >= k.Degree() && SplitsOften(k), progress.With(ctx, func(string, int, int) {})
	var lift Lift
	for p := range Primes() {
		if err := progress.Report(ctx, stage, lift.Bits(), needed); err != nil {
			return poly.Poly{}, err
		}
		sample, ok := f.sample(p, splits, degree)
		vectors := make([][]uint32, len(sample.Places))
		for i := 0; ok && i < len(vectors); i++ {
			var images [][]uint32
			if images, ok = sample.Places[i].Images(f.Inputs); ok {
				vector, err := f.Image(quiet, p, images)
				if err != nil {
					return poly.Poly{}, err
				}
				vectors[i] = append(vector, make([]uint32, f.Length-len(vector))...)
			}
		}
		if !ok {
			continue
		}
		image := sample.Interpolate(vectors)
		p.Scale(image, p.Int(scale))
		if lift.Add(p, image); lift.Bits() > needed {
			break
		}
	}
	return k.Unflatten(poly.Q.Fraction(lift.Integers().Numerators(0, f.Length*k.Degree()), scale)), nil
}

// sample returns the roots if the prime splits, or else values at which no degree falls.
func (f Formula) sample(p Prime, splits bool, degree int) (Sample, bool) {
	k := f.Inputs[0].Field()
	if splits {
		return p.Split(k)
	}
	var values []uint32
	for value := range uint32(degree + 1 + len(f.Inputs)*k.Degree()) {
		if _, ok := (Place{p, value}).Images(f.Inputs); ok && len(values) <= degree {
			values = append(values, value)
		}
	}
	if _, ok := p.Image(k.Minimal()); !ok || len(values) <= degree {
		return Sample{}, false
	}
	return newSample(p, k, values), true
}
