package singular

import (
	"context"
	"math/big"
	"slices"

	"example.com/lacuna/core/internal/conductor"
	"example.com/lacuna/core/internal/lifting"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/progress"
	"example.com/lacuna/core/internal/roots"
	"example.com/lacuna/core/internal/symmetric"
	"example.com/lacuna/core/poly"
)

const findingValues = "finding the singular values of t"

// conductorOf returns the monic generator of the conductor of K[x, y] in K[t], or zero
// if the pair is improper. Its roots are the values of t at singular points, and its
// order at one is twice the δ of that branch plus its intersections with the others.
//
// It is a resultant, so Hadamard's bound says how many primes prove it.
func conductorOf(ctx context.Context, x, y poly.Poly) (poly.Poly, error) {
	field := x.Field()
	pair := []poly.Poly{x, y}
	for i, f := range pair {
		// Over a number field, a monic multiple would have longer numbers.
		pair[i] = field.Unflatten(f.Sub(f.Truncate(1)).Flatten().Primitive())
	}
	if p := modular.Prime(field.Characteristic()); p != 0 {
		images, _ := p.Images(pair)
		image, err := conductor.Modulo(ctx, p, images[0], images[1])
		return modular.Poly(field, image).Monic(), err
	}
	m, n := x.Degree()-1, y.Degree()-1
	if !pair[0].IsRational() || !pair[1].IsRational() {
		c, err := lifting.Formula{
			Inputs: pair, Rows: []int{n, m}, Spread: max(m, n) + 1, Length: m*n + 1,
			Image: func(ctx context.Context, p modular.Prime, images [][]uint32) ([]uint32, error) {
				return conductor.Modulo(ctx, p, images[0], images[1])
			},
		}.Evaluate(ctx, findingValues)
		return c.Monic(), err
	}
	needed := (n*squaredRowBits(pair[0])+m*squaredRowBits(pair[1]))/2 + 2
	var lift lifting.CRT
	quiet := progress.With(ctx, func(string, int, int) {})
	for p := range modular.Primes() {
		if err := progress.Report(ctx, findingValues, lift.Bits(), needed); err != nil {
			return poly.Poly{}, err
		}
		images, ok := p.Images(pair)
		if !ok {
			continue
		}
		image, err := conductor.Modulo(quiet, p, images[0], images[1])
		if err != nil {
			return poly.Poly{}, err
		}
		if lift.Add(p, append(image, make([]uint32, m*n+1-len(image))...)); lift.Bits() > needed {
			break
		}
	}
	return field.Fraction(lift.Integers().Numerators(0, m*n+1), big.NewInt(1)).Monic(), nil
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

// ramification returns the gcd of the derivatives. Its order at a value of t is
// one less than the multiplicity of that branch.
func (l *Locus) ramification() poly.Poly {
	common := l.field().Zero()
	for _, f := range l.moving {
		common = roots.GCD(f.Derivative(), common)
	}
	return common
}

// cover returns a polynomial that vanishes at every singular value of t, and perhaps
// at others. It reports whether that is the conductor of a plane model of the curve.
func (l *Locus) cover(ctx context.Context) (poly.Poly, bool, error) {
	x, genus := l.moving[0], l.algebra.Semigroup().Genus()
	switch {
	case l.nonExact() == 0: // there are no loops, so every singular point is a cusp
		return l.ramification(), false, nil
	case !l.plane && genus < x.Degree():
		f, err := l.annihilator(ctx)
		return f, false, err
	}
	var first poly.Poly
	for slope := int64(1); ; slope++ {
		y := linearForm(l.moving[1:], slope)
		if y.Degree() < 1 {
			continue
		}
		c, err := conductorOf(ctx, x, y)
		switch {
		case err != nil || c.Degree() == 2*genus:
			return c, true, err
		case first.IsZero():
			first = c
		case !c.IsZero():
			return roots.GCD(first, c), false, nil
		}
	}
}

// annihilator covers a curve of small genus. The eigenvalues of a coordinate on
// K[t]/A are its values at the singular points.
func (l *Locus) annihilator(ctx context.Context) (poly.Poly, error) {
	quotient, common := l.overAlgebra(), l.field().Zero()
	for _, f := range l.moving {
		sums, err := quotient.traces(ctx, f, len(quotient.gaps)+1)
		if err != nil {
			return poly.Poly{}, err
		}
		common = roots.GCD(roots.Distinct(symmetric.FromSums(l.field(), sums)).Compose(f), common)
	}
	return common, nil
}

// linearForm returns Σ slopeⁱ·fᵢ.
func linearForm(polynomials []poly.Poly, slope int64) poly.Poly {
	form := polynomials[0].Field().Zero()
	for _, f := range slices.Backward(polynomials) {
		form = f.AddScaled(big.NewRat(slope, 1), form)
	}
	return form
}
