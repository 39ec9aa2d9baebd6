package core

import (
	"context"
	"errors"
	"math/big"

	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/branch"
	"example.com/lacuna/core/poly"
)

// Branch is the counterpart of an [Analysis] for orders at one value t₀ of t. In its
// polynomials, t stands for t − t₀. Its methods compute each part once, and need
// nothing of the whole curve.
//
// If all orders share a factor, they return a [*branch.ImproperError]. If an O(tⁿ)
// hides terms that the orders may depend on, they return an [*Error].
type Branch struct {
	// Centre is t₀ as a constant. At is the same, or nil if it is irrational.
	At     *big.Rat
	Centre poly.Poly
	// Curve holds fᵢ(t + t₀) − fᵢ(t₀), and ModuleGenerators holds Fᵢ(t + t₀).
	Curve, ModuleGenerators []poly.Poly

	analysis              *Analysis
	algebra               *branch.Algebra
	module, differentials *branch.Module
}

type branchCache = *Branch

// Branch returns the branch at [Analysis.At], or an [*Error] if there is no such value.
func (a *Analysis) Branch(ctx context.Context) (*Branch, error) {
	centre, ok := a.Centre()
	if !ok {
		return nil, refusal(CodeEmpty, "at", "The request names no value of t for a branch.")
	}
	if a.branch != nil {
		return a.branch, nil
	}
	if err := a.Parametrize(ctx); err != nil {
		return nil, err
	}
	b := &Branch{At: a.At(), Centre: centre, analysis: a}
	for i, f := range a.Curve {
		f, err := b.shift(ctx, f)
		if err != nil {
			return nil, err
		}
		if a.precision[i] > 0 {
			f = f.Truncate(a.precision[i])
		}
		b.Curve = append(b.Curve, f.Sub(f.Truncate(1)))
	}
	for _, f := range a.ModuleGenerators {
		f, err := b.shift(ctx, f)
		if err != nil {
			return nil, err
		}
		b.ModuleGenerators = append(b.ModuleGenerators, f)
	}
	a.branch = b
	return b, nil
}

// Shift returns f(t + t₀).
func (b *Branch) Shift(f poly.Poly) poly.Poly {
	shifted, _ := b.shift(context.Background(), f) // only the context can fail
	return shifted
}

// shift takes Horner's rule step by step over a number field, where it can take seconds.
func (b *Branch) shift(ctx context.Context, f poly.Poly) (poly.Poly, error) {
	if b.At != nil {
		return f.Translate(b.At), ctx.Err()
	}
	inner, shifted := b.Centre.Add(poly.Q.Power(1)), f.Field().Zero()
	for d := f.Degree(); d >= 0 && ctx.Err() == nil; d-- {
		shifted = shifted.Mul(inner).Add(f.Coeff(d).Poly())
	}
	return shifted, ctx.Err()
}

// Algebra returns A = K[[curve]].
func (b *Branch) Algebra(ctx context.Context) (_ *branch.Algebra, err error) {
	if b.algebra == nil {
		b.algebra, err = branch.NewTruncatedAlgebra(ctx, b.Curve, b.analysis.precision)
	}
	return b.algebra, refuseIfShort(err)
}

// Module returns the module of the request, or [basis.ErrEmpty] if it has none.
func (b *Branch) Module(ctx context.Context) (*branch.Module, error) {
	algebra, err := b.Algebra(ctx)
	if err == nil && b.module == nil {
		b.module, err = algebra.Module(ctx, b.ModuleGenerators...)
	}
	return b.module, refuseIfShort(err)
}

// Differentials returns Ω, or [basis.ErrCharacteristic] over 𝔽_p.
func (b *Branch) Differentials(ctx context.Context) (*branch.Module, error) {
	algebra, err := b.Algebra(ctx)
	if err == nil && b.differentials == nil {
		b.differentials, err = algebra.Differentials(ctx)
	}
	return b.differentials, refuseIfShort(err)
}

// Plane returns the invariants of a plane branch. It reports false over 𝔽_p, and
// for a curve that is not given by two polynomials.
func (b *Branch) Plane(ctx context.Context) (branch.Plane, bool, error) {
	omega, err := b.Differentials(ctx)
	if errors.Is(err, basis.ErrCharacteristic) {
		return branch.Plane{}, false, nil
	} else if err != nil {
		return branch.Plane{}, false, err
	}
	plane, ok := branch.NewPlane(omega)
	return plane, ok, nil
}

func refuseIfShort(err error) error {
	if short, ok := errors.AsType[*branch.PrecisionError](err); ok {
		return refusal(CodeAmbiguous, "curve", short.Error())
	}
	return err
}
