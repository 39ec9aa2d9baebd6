package implicit

import (
	"context"
	"errors"
	"slices"

	"example.com/lacuna/core/internal/lifting"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// MaxMilnor is the largest μ for which the integral closure is built. The memory
// grows with its square, and the time with its cube.
const MaxMilnor = 2000

// ErrField is returned for a singular curve over a number field in which too few
// primes split. That takes a degree of 8 or more.
var ErrField = lifting.ErrRarelySplit

// ErrTooLarge is returned by [Curve.Normalize] past [MaxMilnor], unless the curve is
// smooth, a binomial, or nodal and of positive genus.
var ErrTooLarge = errors.New("implicit: the Milnor number is too large for the genus")

// Normalization describes the smooth model of a curve.
type Normalization struct {
	// Genus is the geometric genus.
	Genus int
	// Curve is nil unless that is 0. Then it holds a proper parametrization
	// x(t), y(t) with small coefficients, which has been checked in the equation.
	Curve []poly.Poly
}

// Normalize finds the integral closure of A, whose gaps number the genus.
//
// Modulo a prime the genus can only fall. So it is proved by showing over K that
// the closure has all the degrees that it has modulo p: by a parametrization, by
// the Tjurina number if the curve is smooth or nodal, and else by integral elements.
func (c *Curve) Normalize(ctx context.Context) (_ Normalization, err error) {
	if c.normal != nil {
		return *c.normal, nil
	}
	n := &normalizer{Curve: c}
	switch {
	case c.sequence[0] == 1:
		n.result.Curve = smaller(ctx, c.field, c.typedPoint(poly.Q.Power(1), poly.Q.Zero()))
	case c.isBinomial():
		n.result.Curve = smaller(ctx, c.field, c.typedPoint(binomial(c.sequence[0], c.sequence[1], c.f[0].Neg().LeadScalar())))
	default:
		if _, err = c.coordinateRing(ctx); err == nil {
			err = lifting.Recover(ctx, "the genus", c.field, n.solve, func(lifted []poly.Poly) (bool, error) { return n.prove(ctx, lifted) })
		}
	}
	if err == nil {
		err = ctx.Err()
	}
	if err != nil {
		return Normalization{}, err
	}
	c.normal = &n.result
	return n.result, nil
}

// binomial parametrizes yᵐ = c·xⁿ by (cᵃ·tᵐ, cᵇ·tⁿ), where bm − an = 1.
func binomial(m, n int, c poly.Poly) (x, y poly.Poly) {
	a := 0
	for (a*n+1)%m != 0 {
		a++
	}
	return c.Pow(a).Shift(m), c.Pow((a*n + 1) / m).Shift(n)
}

// normalizer holds, in result, what the latest and lowest prime suggests.
type normalizer struct {
	*Curve
	result Normalization
	lowest modular.Prime
}

func (n *normalizer) solve(ctx context.Context, at modular.Place) ([][]uint32, error) {
	n.lowest = at.Prime
	ideal, ok, err := n.jacobianAt(ctx, at)
	if !ok {
		return nil, err
	}
	proved := [][]uint32{}
	if n.result.Genus = n.Milnor() / 2; ideal.Colength() == 0 {
		return proved, nil
	}
	nodal, err := ideal.IsNodal(ctx)
	if err != nil {
		return nil, err
	}
	// Nodes modulo p are nodes over K if the Tjurina number is the same, and each costs 1.
	if n.result.Genus -= ideal.Colength(); nodal && n.result.Genus > 0 {
		if tjurina, err := n.Tjurina(ctx); err != nil || tjurina == ideal.Colength() {
			return proved, err
		}
		return nil, nil
	}
	if n.Milnor() > MaxMilnor {
		return nil, ErrTooLarge
	}
	normal, err := ideal.Normalize(ctx, nodal)
	if err != nil {
		return nil, err
	}
	if n.result.Genus = normal.Genus(); n.result.Genus == 0 {
		return n.canonical(at.Prime, normal.InT(n.sequence...)), nil
	}
	// The constant keeps this apart from a parametrization when m is 2.
	return append(normal.Numerators(), []uint32{1}), nil
}

// canonical takes x and the roots as polynomials in any t, and returns x and y in
// the one t for which x has no second term, and a fixed product of degree 1 is monic.
func (n *normalizer) canonical(p modular.Prime, roots [][]uint32) [][]uint32 {
	m, scale := n.sequence[0], uint32(1)
	for k, exponent := range n.ring.Standard(1) {
		lead := roots[k][n.sequence[k]]
		if exponent > 0 {
			lead = p.Inv(lead)
		}
		scale = p.Mul(scale, p.Pow(lead, max(exponent, -exponent)))
	}
	shift := p.Neg(p.Mul(roots[0][m-1], p.Inv(p.Mul(uint32(m), roots[0][m]))))
	for i, f := range roots[:2] {
		roots[i] = f[len(f)-1:]
		for _, c := range slices.Backward(f[:len(f)-1]) {
			roots[i] = p.Product(roots[i], []uint32{shift, scale})
			roots[i][0] = p.Add(roots[i][0], c)
		}
	}
	return roots[:2]
}

func (n *normalizer) prove(ctx context.Context, lifted []poly.Poly) (bool, error) {
	if n.result.Genus > 0 {
		return n.areIntegral(ctx, lifted[:n.ring.m])
	}
	if !n.vanishesModuloPrime(lifted) {
		return false, nil
	}
	// The degree of x is that of f in y, so a parametrization that satisfies f is proper.
	n.result.Curve = smaller(ctx, n.field, n.typedPoint(lifted[0], lifted[1]))
	return n.equation.Substitute(n.result.Curve...).IsZero(), ctx.Err()
}

// vanishesModuloPrime rejects nearly every wrong lift, at the cost of one value.
func (n *normalizer) vanishesModuloPrime(xy []poly.Poly) bool {
	var p modular.Place
	for p = range modular.Places(n.field) {
		if p.Prime < n.lowest {
			break
		}
	}
	images, ok := p.Images(slices.Concat(xy, n.f))
	if !ok {
		return true
	}
	var inY []uint32
	for _, coefficient := range images[2:] {
		inY = append(inY, p.At(coefficient, p.At(images[0], 2)))
	}
	return p.At(inY, p.At(images[1], 2)) == 0
}

// areIntegral proves that the closure has the degrees of table/f_y. An element that
// maps a lattice into itself is integral, and only those degrees need one that
// do not follow from Γ and the ones before.
func (n *normalizer) areIntegral(ctx context.Context, table []poly.Poly) (bool, error) {
	a, timesFY := n.ring, n.ring.multiplier(n.ring.fy)
	scaled := make([]poly.Poly, a.m)
	for _, row := range table {
		if err := ctx.Err(); err != nil {
			return false, err
		}
		scaled[(row.Degree()+a.fy.Degree())%a.m] = timesFY(row)
	}
	degrees := n.Sequence()
	for _, row := range slices.SortedStableFunc(slices.Values(table), func(f, g poly.Poly) int { return f.Degree() - g.Degree() }) {
		degree := row.Degree() - a.fy.Degree()
		if semigroup.NewMonoid(degrees...).Contains(degree) {
			continue
		}
		if ok, err := a.spansAll(ctx, scaled, table, a.multiplier(row)); !ok {
			return false, err
		}
		degrees = append(degrees, degree)
	}
	return true, nil
}
