package singular

import (
	"context"
	"iter"
	"slices"

	"example.com/lacuna/core/internal/factoring"
	"example.com/lacuna/core/internal/lifting"
	"example.com/lacuna/core/internal/symmetric"
	"example.com/lacuna/core/poly"
)

// cover returns a polynomial that vanishes at every singular value of t, and perhaps
// at others. It reports whether that is the conductor of a plane model of the curve.
func (l *Locus) cover(ctx context.Context) (poly.Poly, bool, error) {
	x := l.moving[0]
	switch {
	case l.nonExact() == 0: // there are no loops, so every singular point is a cusp
		f, err := l.ramification(ctx)
		return f, false, err
	case !l.plane && l.genus() < x.Degree():
		f, err := l.annihilator(ctx)
		return f, false, err
	}
	// A singular point stays singular in every proper projection.
	var first poly.Poly
	for slope := range slopes(l.field(), 1) {
		y := linearForm(l.moving[1:], slope)
		if y.Degree() < 1 {
			continue
		}
		c, err := conductorOf(ctx, x, y)
		switch {
		case err != nil || c.Degree() == 2*l.genus():
			return c, true, err
		case first.IsZero():
			first = c
		case !c.IsZero():
			common, err := factoring.GCD(ctx, first, c)
			return common, false, err
		}
	}
	return poly.Poly{}, false, lifting.ErrUnlucky
}

// ramification returns the gcd of the derivatives. Its order at a value of t is
// one less than the multiplicity of that branch.
func (l *Locus) ramification(ctx context.Context) (common poly.Poly, err error) {
	common = l.field().Zero()
	for _, f := range l.moving {
		if common, err = factoring.GCD(ctx, f.Derivative(), common); err != nil {
			break
		}
	}
	return common, err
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
		eigenvalues, err := factoring.Distinct(ctx, symmetric.FromSums(l.field(), sums))
		if err != nil {
			return poly.Poly{}, err
		}
		if common, err = factoring.GCD(ctx, eigenvalues.Compose(f), common); err != nil {
			return poly.Poly{}, err
		}
	}
	return common, nil
}

// linearForm returns Σ slopeⁱ·fᵢ.
func linearForm(polynomials []poly.Poly, slope int64) poly.Poly {
	form := polynomials[0].Field().Zero()
	for _, f := range slices.Backward(polynomials) {
		form = f.Add(form.Times(poly.Q.Int(slope)))
	}
	return form
}

// slopes yields the integers from the given one on, while they differ in k. Only finitely many
// fail for any purpose. If 𝔽_p has no others, p is unlucky.
func slopes(k poly.Field, from int64) iter.Seq[int64] {
	return func(yield func(int64) bool) {
		for slope, p := from, k.Characteristic(); p == 0 || slope < p; slope++ {
			if !yield(slope) {
				return
			}
		}
	}
}
