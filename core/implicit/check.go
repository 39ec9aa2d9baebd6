package implicit

import (
	"context"
	"errors"
	"math/big"
	"slices"

	"example.com/lacuna/core/internal/bivariate"
	"example.com/lacuna/core/internal/progress"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// ErrConstant is returned for an equation in which neither variable occurs.
var ErrConstant = errors.New("implicit: the equation is constant")

// Test records the test for one place at infinity. Its polynomials are in the
// variables (x, y) of the equation.
type Test struct {
	// U and V are the coordinates in which the test runs. On a curve that
	// passes, their degrees are r₀ and r₁.
	U, V poly.Multi
	// Changes led from x and y to those coordinates.
	Changes []Change
	// Steps[k−1] is about gₖ, for each k that passed. A line has no steps.
	Steps []Step
	// Failure is nil if the curve has one place at infinity.
	Failure *Failure

	curve *Curve
}

// Change replaces a coordinate whose degree is a multiple of the other's, by
// adding a polynomial in the other. That lowers its degree.
type Change struct {
	Old, New poly.Multi
	From, To int
}

// Step holds gₖ, which is V for k = 1 and App(f, dₖ) after that, with dₖ and its degree rₖ.
type Step struct {
	Root poly.Multi
	D, R int
}

// Curve returns the curve that passed the test, or the [*Failure].
func (t *Test) Curve() (*Curve, error) {
	if t.Failure != nil {
		return nil, t.Failure
	}
	return t.curve, nil
}

// Check decides whether f(x, y) = 0 is a reduced curve with one place at infinity.
// The answer is in the [Test]; an error is [ErrConstant] or the context's.
func Check(ctx context.Context, f poly.Multi) (*Test, error) {
	c := &Curve{equation: f, f: bivariate.FromTerms(f)}
	if n, m := c.f.Degrees(); max(m, n) < 1 {
		return nil, ErrConstant
	}
	for _, term := range f {
		if term.Irrational != nil {
			c.field = term.Irrational.Field()
		}
	}
	failure, err := severalPoints(ctx, c.f.Terms())
	if err != nil {
		return nil, err
	}
	t := &Test{curve: c, Failure: failure}
	err = t.prepare(ctx)
	for err == nil && t.Failure == nil && semigroup.GCD(c.sequence...) > 1 {
		err = t.step(ctx)
	}
	if err == nil {
		t.U, err = c.typed(ctx, bivariate.X())
	}
	if err == nil {
		t.V, err = c.typed(ctx, bivariate.Y())
	}
	if err == nil && t.Failure == nil {
		c.gamma, err = semigroup.New(c.sequence...)
	}
	if err != nil {
		return nil, err
	}
	return t, nil
}

// prepare changes coordinates until f is monic of degree m in y, and has degree n
// in x, where m = 1, or m < n is no divisor of n. One place needs the Newton
// polygon to be the triangle of 1, xⁿ and yᵐ throughout.
func (t *Test) prepare(ctx context.Context) error {
	for c := t.curve; t.Failure == nil; {
		n, m := c.f.Degrees()
		if m == 0 || 0 < n && n < m {
			c.f, c.moves, m, n = c.f.Transposed(), append(c.moves, move{swap: true}), n, m
		}
		c.f, c.sequence = c.f.Monic(), []int{m}
		for j, a := range c.f {
			if a.Degree()*m+j*n > m*n {
				return t.fail(ctx, SeveralRates, bivariate.Y(), 0)
			}
		}
		if n%m != 0 {
			return t.pass(ctx, bivariate.Y(), n)
		}
		if err := t.shear(ctx, c.f[m-1].Scale(big.NewRat(1, int64(m)))); err != nil || m == 1 {
			return err
		}
		if c.f[0].IsZero() {
			return t.failByFactor(ctx, bivariate.Y(), m, len(bivariate.Of(c.f[:m]...)) == 0)
		}
		if lowered, _ := c.f.Degrees(); lowered == n {
			return t.fail(ctx, SeveralLeads, bivariate.Y(), 0)
		}
	}
	return nil
}

// shear makes y + p(x) the new y.
func (t *Test) shear(ctx context.Context, p poly.Poly) error {
	if p.IsZero() {
		return nil
	}
	c := t.curve
	old, err := c.typed(ctx, bivariate.Y())
	if err != nil {
		return err
	}
	change := Change{Old: old}
	change.From, _ = c.f.Degrees()
	if c.f, err = c.f.Sheared(ctx, p.Neg()); err != nil {
		return err
	}
	c.moves = append(c.moves, move{shear: p})
	change.To, _ = c.f.Degrees()
	change.New, err = c.typed(ctx, bivariate.Y())
	t.Changes = append(t.Changes, change)
	return err
}

// step expands f = gᵈ + c₂gᵈ⁻² + … + c_d in the next approximate root g. The earlier
// roots give each cᵢ a degree. With one place, g has the degree r = deg(c_d)/d, and:
//
//   - deg cᵢ < i·b, where b is the degree of the terms that cancel in g;
//   - deg cᵢ ≤ i·r, so that the Newton polygon has one side;
//   - d does not divide r, or that side's polynomial would have distinct roots, as c₁ = 0.
//
// By Abhyankar's criterion, these are also enough once d reaches 1.
func (t *Test) step(ctx context.Context) error {
	c, last := t.curve, t.Steps[len(t.Steps)-1]
	d := semigroup.GCD(last.D, last.R)
	if err := progress.Report(ctx, "approximate root", len(t.Steps)+1, 0); err != nil {
		return err
	}
	root, err := c.f.ApproximateRoot(ctx, d)
	if err != nil {
		return err
	}
	digits, err := c.f.Digits(ctx, root)
	if err != nil {
		return err
	}
	if len(digits[0]) == 0 {
		return t.failByFactor(ctx, root, d, !slices.ContainsFunc(digits[:d], func(c bivariate.Poly) bool { return len(c) > 0 }))
	}
	degrees := make([]int, d+1)
	for i := 2; i <= d; i++ {
		expansion, err := c.expand(ctx, digits[d-i], len(c.roots))
		if err != nil {
			return err
		}
		if degrees[i] = expansion.Degree(); degrees[i] >= i*last.R*last.D/d {
			return t.fail(ctx, SeveralLeads, c.roots[len(c.roots)-1], 0)
		}
	}
	r := degrees[d] / d
	for i, degree := range degrees {
		if degree > i*r {
			return t.fail(ctx, SeveralRates, root, 0)
		}
	}
	if r%d == 0 {
		return t.fail(ctx, SeveralLeads, root, 0)
	}
	return t.pass(ctx, root, r)
}

func (t *Test) pass(ctx context.Context, root bivariate.Poly, r int) error {
	c := t.curve
	typed, err := c.typed(ctx, root)
	t.Steps = append(t.Steps, Step{typed, semigroup.GCD(c.sequence...), r})
	c.roots, c.sequence = append(c.roots, root), append(c.sequence, r)
	return err
}

func (t *Test) fail(ctx context.Context, kind FailureKind, g bivariate.Poly, count int) error {
	typed, err := t.curve.typed(ctx, g)
	t.Failure = &Failure{kind, typed, count}
	return err
}

func (t *Test) failByFactor(ctx context.Context, g bivariate.Poly, d int, isPower bool) error {
	if isPower {
		return t.fail(ctx, Power, g, d)
	}
	return t.fail(ctx, Factor, g, 0)
}
