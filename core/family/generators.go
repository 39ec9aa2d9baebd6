package family

import (
	"context"
	"errors"
	"slices"

	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/internal/bivariate"
	"example.com/lacuna/core/poly"
)

// generators are the f₁, …, f_s of a family. Entry d of each is the coefficient of t^d, a polynomial in a.
type generators []bivariate.Poly

// newGenerators takes each polynomial as its coefficients of a⁰, a¹, ….
func newGenerators(curve [][]poly.Poly) generators {
	var list []bivariate.Poly
	for _, byPower := range curve {
		list = append(list, bivariate.Of(byPower...).Transposed())
	}
	return normalized(list)
}

// normalized returns generators of the same algebra at every value. They are not constant, have no
// constant term, have coprime integer coefficients, and ascend in degree.
func normalized(list []bivariate.Poly) generators {
	var fs generators
	for _, f := range list {
		if f.Degree() > 0 {
			f = slices.Clone(f)
			f[0] = poly.Q.Zero()
			fs = append(fs, f.Integral())
		}
	}
	slices.SortStableFunc(fs, func(f, g bivariate.Poly) int { return f.Degree() - g.Degree() })
	return fs
}

// with returns the generators with f in place of the i-th.
func (fs generators) with(i int, f bivariate.Poly) generators {
	list := slices.Clone(fs)
	list[i] = f
	return normalized(list)
}

func (fs generators) degrees() []int {
	degrees := make([]int, len(fs))
	for i, f := range fs {
		degrees[i] = f.Degree()
	}
	return degrees
}

func (fs generators) leads() []poly.Poly {
	leads := make([]poly.Poly, len(fs))
	for i, f := range fs {
		leads[i] = f.Lead()
	}
	return leads
}

// leadProduct returns L.
func (fs generators) leadProduct() poly.Poly {
	l := poly.Q.Power(0)
	for _, lead := range fs.leads() {
		l = l.Mul(lead)
	}
	return l
}

func (fs generators) hasParameter() bool {
	return slices.ContainsFunc(fs, func(f bivariate.Poly) bool {
		inA, _ := f.Degrees()
		return inA > 0
	})
}

// outcomeAt returns that of a rational value, by the algorithm for one curve.
func (fs generators) outcomeAt(ctx context.Context, value poly.Number) (Outcome, error) {
	curve := make([]poly.Poly, len(fs))
	for i, f := range fs {
		curve[i] = f.AtX(value)
	}
	algebra, err := basis.NewAlgebra(ctx, curve...)
	if improper, ok := errors.AsType[*basis.ImproperError](err); ok {
		return Outcome{Index: improper.Index}, nil
	}
	if errors.Is(err, basis.ErrEmpty) {
		return Outcome{}, nil
	}
	if err != nil {
		return Outcome{}, err
	}
	omega, err := algebra.Differentials(ctx)
	if err != nil {
		return Outcome{}, err
	}
	return Outcome{Index: 1, Differentials: omega.Degrees()}, nil
}

// rootOfLinear returns that of a polynomial of degree 1.
func rootOfLinear(f poly.Poly) poly.Number { return f.Coeff(0).Quo(f.Coeff(1)).Neg() }
