package core

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"example.com/lacuna/core/implicit"
	"example.com/lacuna/core/poly"
)

// GenusError says that a curve given by an equation has no parametrization.
type GenusError struct {
	// Genus is the geometric genus, which is positive.
	Genus int
}

func (e *GenusError) Error() string {
	return fmt.Sprintf("This curve has geometric genus %d, so no polynomials x(t), y(t) trace it.", e.Genus)
}

// givenEquation is a curve that the request gives by an equation or a sequence.
type givenEquation struct {
	f poly.Multi
	// field is the key of the request that holds it.
	field string
	test  *implicit.Test
	// traced is the parametrization that a sequence came with, or nil.
	traced []poly.Poly
	// isTooLarge says that μ is past the limit for the genus.
	isTooLarge bool
}

// GivenEquation returns f(x, y), the left side minus the right, if the request gives
// an equation or a sequence, and otherwise nil. For such a request,
// [Analysis.Curve] is nil until [Analysis.Parametrize] has set it.
func (a *Analysis) GivenEquation() poly.Multi { return slices.Clone(a.given.f) }

// PlaceTest returns the steps of the test for one place at infinity, whether the
// given equation passes or fails.
func (a *Analysis) PlaceTest(ctx context.Context) (_ *implicit.Test, err error) {
	if a.given.f == nil {
		return nil, refusal(CodeEmpty, "equation", "The request gives no equation.")
	}
	if a.given.test == nil {
		a.given.test, err = implicit.Check(ctx, a.given.f)
	}
	return a.given.test, err
}

// Implicit returns the curve of the given equation, which knows Γ, the sequence and μ
// at once. If the test for one place at infinity fails, an [*Error] says why.
func (a *Analysis) Implicit(ctx context.Context) (*implicit.Curve, error) {
	test, err := a.PlaceTest(ctx)
	if err != nil {
		return nil, err
	}
	c, err := test.Curve()
	if err != nil {
		return nil, refusal(CodeUnsupported, a.given.field, err.Error())
	}
	return c, nil
}

func (a *Analysis) normalization(ctx context.Context) (implicit.Normalization, error) {
	c, err := a.Implicit(ctx)
	if err != nil {
		return implicit.Normalization{}, err
	}
	if a.given.traced != nil {
		return implicit.Normalization{Curve: slices.Clone(a.given.traced)}, nil
	}
	normal, err := c.Normalize(ctx)
	if errors.Is(err, implicit.ErrTooLarge) {
		a.given.isTooLarge = true
		return normal, refusal(CodeLimit, a.given.field, fmt.Sprintf(
			"The curve has μ = %d, and its genus needs the integral closure. That is found up to μ = 2,000, which is the limit.", c.Milnor()))
	}
	return normal, a.limitOfField(err)
}

const needsSplitPrimes = " needs primes that split completely in the number field. Here fewer than one in 20,000 do, which is the limit. Every field of degree up to 7 is within it."

func (a *Analysis) limitOfField(err error) error {
	if errors.Is(err, implicit.ErrField) {
		return refusal(CodeLimit, a.given.field, "The equation of a singular curve"+needsSplitPrimes)
	}
	return err
}

// Parametrize sets [Analysis.Curve] for a given equation of genus 0, and does
// nothing if that is set. For a higher genus it returns a [*GenusError]. Every
// method that needs polynomials in t calls it, and passes its error on.
func (a *Analysis) Parametrize(ctx context.Context) error {
	if a.Curve != nil {
		return nil
	}
	normal, err := a.normalization(ctx)
	if err != nil {
		return err
	}
	if normal.Genus > 0 {
		return &GenusError{normal.Genus}
	}
	a.Curve, a.precision = normal.Curve, make([]int, len(normal.Curve))
	a.embed(a.Curve)
	if err = a.checkShift(); err != nil {
		a.Curve = nil
	}
	return err
}

// GeometricGenus returns the genus of the smooth model, which is 0 for a parametrized curve.
func (a *Analysis) GeometricGenus(ctx context.Context) (int, error) {
	if a.Curve != nil {
		return 0, nil
	}
	normal, err := a.normalization(ctx)
	return normal.Genus, err
}

// Tjurina returns ν for a plane curve of any genus. Once there is a
// parametrization it comes from Ω, which is quicker.
func (a *Analysis) Tjurina(ctx context.Context) (int, error) {
	if a.Curve == nil {
		c, err := a.Implicit(ctx)
		if err != nil {
			return 0, err
		}
		tjurina, err := c.Tjurina(ctx)
		return tjurina, a.limitOfField(err)
	}
	plane, ok, err := a.Plane(ctx)
	if ok {
		return plane.Tjurina, nil
	}
	if err == nil {
		err = refusal(CodeUnsupported, "curve", "The Tjurina number needs a plane curve in characteristic 0.")
	}
	return 0, err
}

// monicEquation returns the given equation, monic as that of a parametrization is.
func (a *Analysis) monicEquation(ctx context.Context) (poly.Multi, error) {
	if _, err := a.Implicit(ctx); err != nil {
		return nil, err
	}
	monic, inverse := a.GivenEquation(), a.given.f[0].Coeff().Inv()
	for i, term := range monic {
		monic[i] = term.Coeff().Mul(inverse).Term(term.Exponents...)
	}
	return monic, nil
}
