package fractional

import (
	"context"
	"math/big"

	"example.com/lacuna/core/internal/progress"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// The elements of a dual.
//
// As (f·N)* = (1/f)·N*, we need only a primitive N. Let c generate the conductor A : K[t]. Then
//
//	c·K[t] = c·K[t]·N ⊆ A·N = N ⊆ K[t].
//
// A polynomial has no residue, so N* holds tⁿ for each n ≥ 0. The other degrees in (2) are
// −1 − γ, for a natural number γ outside d(N). Let λ be the linear form on K[t] that vanishes
// on N, is 1 at t^γ, and is 0 at the other powers whose degrees N lacks. It is 0 below the
// degree γ, and an element of N of degree k gives λ(tᵏ) from the values before. The series
//
//	F = Σ λ(tᵏ)·t^(−1−k)
//
// has the degree −1 − γ, and Res(Fg) = λ(g) for every polynomial g. Now λ vanishes on c·K[t], so
// cF has no negative power. It is a polynomial, and the terms of F with k < deg c determine it.
// So F = cF/c lies in N*. One element for each minimal generator of d(N*) is a basis, by (1).

// dualDegrees is (2). The set is K − d(M) for the canonical ideal K, moved down by the conductor of Γ.
func (r *Ring) dualDegrees(degrees semigroup.Ideal) semigroup.Ideal {
	return r.gamma.Canonical().Difference(degrees).Shift(-r.gamma.Conductor())
}

// moduleWithDual returns s*.
func (r *Ring) moduleWithDual(s scaled) *Module {
	return &Module{ring: r, degrees: r.dualDegrees(r.module(s).degrees), dual: &s}
}

func (m *Module) elements(ctx context.Context) (scaled, error) {
	if m.own != nil {
		return *m.own, nil
	}
	return m.ring.dual(ctx, *m.dual)
}

func (m *Module) dualElements(ctx context.Context) (scaled, error) {
	if m.dual != nil {
		return *m.dual, nil
	}
	return m.ring.dual(ctx, *m.own)
}

// dual returns s*.
func (r *Ring) dual(ctx context.Context, s scaled) (scaled, error) {
	if s.isEverything() {
		return scaled{s.factor.inverse(), s.primitive}, nil
	}
	if s.dual == nil {
		dual, err := r.dualOfPrimitive(ctx, s.primitive)
		if err != nil {
			return scaled{}, err
		}
		s.dual = &dual
	}
	factor, err := r.times(ctx, s.dual.factor, s.factor.inverse())
	return scaled{factor, s.dual.primitive}, err
}

func (r *Ring) dualOfPrimitive(ctx context.Context, n *primitive) (scaled, error) {
	if err := r.findConductor(ctx); err != nil {
		return scaled{}, err
	}
	c := r.conductor
	rows, err := r.rows(ctx, n, c.Degree())
	if err != nil {
		return scaled{}, err
	}
	var numerators []poly.Poly
	for _, degree := range r.dualDegrees(n.degrees).Generators() {
		if degree >= 0 {
			numerators = append(numerators, c.Shift(degree))
			continue
		}
		series, err := r.series(ctx, rows, -1-degree)
		if err != nil {
			return scaled{}, err
		}
		numerators = append(numerators, c.Mul(series).Quo(r.field.Power(c.Degree())))
	}
	common, dual, err := r.withoutCommonFactor(ctx, numerators)
	if err != nil {
		return scaled{}, err
	}
	factor, err := r.quotient(ctx, common, c)
	return scaled{factor, dual}, err
}

// rows returns an element of N for each degree below end, and zero where N has none.
func (r *Ring) rows(ctx context.Context, n *primitive, end int) ([]poly.Poly, error) {
	rows := make([]poly.Poly, end)
	for _, f := range n.basis {
		if f.Degree() < end {
			rows[f.Degree()] = f
		}
	}
	for k := range rows {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		for _, f := range r.canonical {
			if below := k - f.Degree(); rows[k].IsZero() && n.degrees.Contains(below) {
				rows[k] = rows[below].Mul(f)
			}
		}
	}
	return rows, nil
}

// series returns the polynomial part of tᴰ·F for the gap γ, where D is the number of rows.
func (r *Ring) series(ctx context.Context, rows []poly.Poly, gap int) (poly.Poly, error) {
	last := len(rows) - 1
	series := r.field.Power(last - gap)
	for k := gap + 1; k <= last; k++ {
		if rows[k].IsZero() {
			continue
		}
		if err := progress.Report(ctx, "finding the dual module", k, last); err != nil {
			return poly.Poly{}, err
		}
		// This is λ of the row without its leading term, which λ(tᵏ) must cancel.
		lower := coefficientOfProduct(r.field, rows[k], series, last)
		series = series.SubTimes(lower.Quo(rows[k].LeadCoeff()), r.field.Power(last-k))
	}
	return series, nil
}

// coefficientOfProduct returns that of t^degree in f·g, without the others.
func coefficientOfProduct(k poly.Field, f, g poly.Poly, degree int) poly.Number {
	fs, fDenominator := f.Flatten().Fraction()
	gs, gDenominator := g.Flatten().Fraction()
	// Entry d·n + j of a flat polynomial belongs to tᵈ·aʲ, for the generator a of k.
	n := k.Degree()
	sums, product := make([]*big.Int, 2*n-1), new(big.Int)
	for j := range sums {
		sums[j] = new(big.Int)
	}
	for i, left := range fs {
		from := (degree - i/n) * n
		for j := 0; j < n && 0 <= from && from+j < len(gs); j++ {
			sums[i%n+j].Add(sums[i%n+j], product.Mul(left, gs[from+j]))
		}
	}
	denominator := new(big.Int).Mul(fDenominator, gDenominator)
	if !k.IsExtension() {
		return k.Fraction(sums, denominator).Coeff(0)
	}
	return poly.Q.Fraction(sums, denominator).Eval(k.Generator().Coeff(0))
}
