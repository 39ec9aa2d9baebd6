package lifting

import (
	"context"
	"math/big"

	"example.com/lacuna/core/internal/modular"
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
	// Image returns at most Length numbers, or [ErrUnlucky].
	Image func(ctx context.Context, p modular.Prime, inputs [][]uint32) ([]uint32, error)
}

// bounds returns the degree in a, and log₂ of the sum of all coefficients' sizes, before
// the minimal polynomial is used.
func (f Formula) bounds() (degree, bits int) {
	for i, input := range f.Inputs {
		size := Norm1(input)
		size.Add(size, big.NewInt(1))
		size.Mul(size, big.NewInt(int64(f.Spread)))
		degree += f.Rows[i] * degreeInGenerator(input)
		bits += f.Rows[i] * size.BitLen()
	}
	return degree, bits
}

// degreeInGenerator returns the highest power of a in a coefficient of f.
func degreeInGenerator(f poly.Poly) (degree int) {
	coordinates := f.Flatten()
	for i := range coordinates.Degree() + 1 {
		if coordinates.Has(i) {
			degree = max(degree, i%f.Field().Degree())
		}
	}
	return degree
}

// Evaluate returns the vector as the coefficients of a polynomial, with proof.
//
// Let the primitive minimal polynomial m have the leading coefficient c. Each factor c·a keeps
// integer coordinates integers, and lets them grow by at most twice the height of m. So the vector
// times c to its degree in a has integer coordinates, with a known bound.
func (f Formula) Evaluate(ctx context.Context, stage string) (poly.Poly, error) {
	k := f.Inputs[0].Field()
	minimal := k.Minimal().Primitive()
	degree, bits := f.bounds()
	scale := new(big.Int).Exp(minimal.Lead().Num(), big.NewInt(int64(degree)), nil)
	atRoots := degree >= k.Degree() && modular.SplitsOften(k)
	coordinates, err := ToBound(ctx, Bounded{
		Stage:  stage,
		Length: f.Length * k.Degree(),
		Bits:   bits + degree*(minimal.Height()+1) + 1,
		Image: func(ctx context.Context, p modular.Prime) ([]uint32, error) {
			sample, ok := f.sample(p, atRoots, degree)
			if !ok {
				return nil, ErrUnlucky
			}
			image, err := f.interpolate(ctx, sample)
			p.Scale(image, p.Int(scale))
			return image, err
		},
	})
	if err != nil {
		return poly.Poly{}, err
	}
	return k.Unflatten(poly.Q.Fraction(coordinates, scale)), nil
}

// sample returns enough values of a to determine the vector: all roots of the minimal
// polynomial, or else one more than its degree in a, at which no input loses its degree.
//
// Tuned: without the roots, BenchmarkEquation/quadratic takes seven times as long.
func (f Formula) sample(p modular.Prime, atRoots bool, degree int) (modular.Sample, bool) {
	k := f.Inputs[0].Field()
	if atRoots {
		return p.Split(k)
	}
	if _, ok := p.Image(k.Minimal()); !ok {
		return modular.Sample{}, false
	}
	// A leading coefficient that is not zero modulo p has fewer roots than the field's degree.
	var values []uint32
	for value := range uint32(min(degree+1+len(f.Inputs)*k.Degree(), int(p))) {
		if _, ok := (modular.Place{Prime: p, Value: value}).Images(f.Inputs); ok {
			values = append(values, value)
		}
		if len(values) > degree {
			return modular.NewSample(p, k, values), true
		}
	}
	return modular.Sample{}, false
}

// interpolate returns the coordinates of the vector modulo the sample's prime.
func (f Formula) interpolate(ctx context.Context, sample modular.Sample) ([]uint32, error) {
	vectors := make([][]uint32, len(sample.Places))
	for i, at := range sample.Places {
		inputs, ok := at.Images(f.Inputs)
		if !ok {
			return nil, ErrUnlucky
		}
		vector, err := f.Image(ctx, at.Prime, inputs)
		if err != nil {
			return nil, err
		}
		vectors[i] = vector
	}
	return sample.Interpolate(vectors), nil
}
