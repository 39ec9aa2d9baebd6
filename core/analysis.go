package core

import (
	"context"
	"errors"
	"math/big"

	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/curve"
	"example.com/lacuna/core/internal/fractional"
	"example.com/lacuna/core/parse"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/relations"
)

// Analysis is a request that has been read. Its methods compute each part once,
// when it is first asked for, so it must not be used from two goroutines at once.
// If the index is above 1, those that need Γ return a [*basis.ImproperError].
type Analysis struct {
	Field poly.Field
	// Curve and ModuleGenerators hold the polynomials in the order given.
	// For an equation or a sequence, Curve is nil until [Analysis.Parametrize] sets it.
	Curve, ModuleGenerators []poly.Poly
	// Notices says how the input was interpreted.
	Notices []string

	request Request
	reading parse.Reading
	options parse.Options
	// standIns are the values given to the free parameters that have none in the request.
	standIns Parameters

	// at is the value of t for the branch, or nil.
	at *big.Rat
	// precision holds, for each polynomial of the curve, the n of its O((t − at)ⁿ), or 0.
	precision []int

	// statements holds the conditions, if the request gives the curve by them.
	statements []parse.Statement

	given  givenEquation
	ideal  *relations.Ideal
	points pointsCache
	branch branchCache

	algebra               *basis.Algebra
	module, differentials *basis.Module
	ring                  *fractional.Ring
}

// Algebra returns A = K[curve].
func (a *Analysis) Algebra(ctx context.Context) (_ *basis.Algebra, err error) {
	if err = a.Parametrize(ctx); err == nil && a.algebra == nil {
		a.algebra, err = basis.NewAlgebra(ctx, a.Curve...)
	}
	if err != nil {
		a.algebra = nil
	}
	return a.algebra, err
}

// Module returns the module of the request, or [basis.ErrEmpty] if it has none.
func (a *Analysis) Module(ctx context.Context) (*basis.Module, error) {
	algebra, err := a.Algebra(ctx)
	if err == nil && a.module == nil {
		a.module, err = algebra.Module(ctx, a.ModuleGenerators...)
	}
	return a.module, err
}

// Differentials returns Ω, or [basis.ErrCharacteristic] over 𝔽_p.
func (a *Analysis) Differentials(ctx context.Context) (*basis.Module, error) {
	algebra, err := a.Algebra(ctx)
	if err == nil && a.differentials == nil {
		a.differentials, err = algebra.Differentials(ctx)
	}
	return a.differentials, err
}

// Plane returns the plane curve. It reports false over 𝔽_p, and for a curve
// that is not given by two polynomials.
func (a *Analysis) Plane(ctx context.Context) (*curve.Plane, bool, error) {
	if a.Field.Characteristic() != 0 {
		return nil, false, nil
	}
	differentials, err := a.Differentials(ctx)
	if err != nil {
		return nil, false, err
	}
	plane, ok := curve.NewPlane(a.algebra, differentials)
	return plane, ok, nil
}

// Equation returns the irreducible equation of a plane curve in (x, y), whatever
// the index. It reports false where [Analysis.Plane] does for index 1.
func (a *Analysis) Equation(ctx context.Context) (poly.Multi, bool, error) {
	if a.Field.Characteristic() != 0 {
		return nil, false, nil
	}
	if a.given.f != nil {
		f, err := a.monicEquation(ctx)
		return f, err == nil, err
	}
	_, err := a.Algebra(ctx)
	if improper, ok := errors.AsType[*basis.ImproperError](err); ok {
		return curve.Equation(ctx, improper.Proper)
	} else if err != nil {
		return nil, false, err
	}
	return curve.Equation(ctx, a.Curve)
}
