package implicit

import (
	"context"
	"slices"

	"example.com/lacuna/core/implicit/internal/closure"
	"example.com/lacuna/core/internal/bivariate"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// Curve is a plane curve with one place at infinity. It remembers what it has
// computed, so it must not be used from two goroutines at once.
type Curve struct {
	equation poly.Multi
	field    poly.Field
	// moves lead to the working coordinates, in which f and its roots g₁, …, g_h are written.
	moves    []move
	f        bivariate.Poly
	roots    []bivariate.Poly
	sequence []int
	gamma    semigroup.Semigroup

	ring *ring
	// jacobian holds that of the first place, where both the genus and ν start.
	jacobian map[modular.Place]closure.Jacobian
	tjurina  *int
	normal   *Normalization
}

// move exchanges x and y, or makes y + shear(x) the new y.
type move struct {
	swap  bool
	shear poly.Poly
}

// Sequence returns the Abhyankar–Moh sequence (r₀, …, r_h), with r₀ < r₁ and r₀ no divisor of r₁.
func (c *Curve) Sequence() []int { return slices.Clone(c.sequence) }

// Semigroup returns Γ, the degrees of the polynomial functions on the curve.
func (c *Curve) Semigroup() semigroup.Semigroup { return c.gamma }

// Milnor returns μ, for all fibres of the equation together. It is the conductor of Γ.
func (c *Curve) Milnor() int { return c.gamma.Conductor() }

// typed takes a polynomial from the working coordinates to those of the equation.
func (c *Curve) typed(ctx context.Context, g bivariate.Poly) (_ poly.Multi, err error) {
	for _, m := range slices.Backward(c.moves) {
		if m.swap {
			g = g.Transposed()
		} else if g, err = g.Sheared(ctx, m.shear); err != nil {
			return nil, err
		}
	}
	return g.Terms(), nil
}

// typedPoint does the same for a parametrization.
func (c *Curve) typedPoint(x, y poly.Poly) []poly.Poly {
	for _, m := range slices.Backward(c.moves) {
		if m.swap {
			x, y = y, x
		} else {
			y = y.Sub(m.shear.Compose(x))
		}
	}
	return []poly.Poly{x, y}
}

// isBinomial reports whether f is yᵐ − c·xⁿ, whose invariants need no computing.
func (c *Curve) isBinomial() bool { return len(c.f.Terms()) == 2 }
