package implicit

import (
	"context"
	"slices"

	"example.com/lacuna/core/internal/lifting"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// The genus, modulo primes, with proof.
//
// Let B be the integral closure of A. The geometric genus g is the number of gaps of its degrees. Let
// g_p be that of the curve modulo p, which has the same Γ. B reduces into the closure there, so
//
//	g_p ≤ g.                                                            (1)
//
// What is lifted, and what proves g ≤ g_p, depends on the curve modulo p.
//
//   - If it is smooth, then g_p = μ/2, the number of gaps of A itself. Nothing is lifted.
//   - If it has k nodes and no other singular point, then g_p = μ/2 − k. If ν = k too, every
//     singular point modulo p comes from one over K, which can only be a node. Nothing is lifted.
//   - If g_p = 0, then x and y are lifted as polynomials in t, and put into the equation.
//   - Otherwise the basis of f_y·B ⊆ A is lifted, and its elements over f_y are shown to be integral.

// reduction is what one place says of the curve.
type reduction struct {
	genus int
	// nodes is k, in the second case above.
	nodes int
}

// normalizer is the modular method above.
type normalizer struct {
	*Curve
	// used lists the primes of the images.
	used []modular.Prime
}

func (c *Curve) liftClosure(ctx context.Context) (Normalization, error) {
	if _, err := c.coordinateRing(ctx); err != nil {
		return Normalization{}, err
	}
	n := &normalizer{Curve: c}
	return lifting.Recover(ctx, lifting.Recovery[reduction, Normalization]{Stage: "the genus", Field: c.field, Image: n.image, Prove: n.prove})
}

func (n *normalizer) image(ctx context.Context, at modular.Place) (reduction, [][]uint32, error) {
	// Radicals need p above the colength of the Jacobian ideal, which is at most the degree of f_y.
	if int(at.Prime) <= n.ring.fy.Degree() {
		return reduction{}, nil, lifting.ErrUnlucky
	}
	n.used = append(n.used, at.Prime)
	ideal, err := n.jacobianAt(ctx, at)
	if err != nil {
		return reduction{}, nil, err
	}
	gaps, colength := n.Milnor()/2, ideal.Colength()
	if colength == 0 {
		return reduction{genus: gaps}, nil, nil
	}
	nodal, err := ideal.IsNodal(ctx)
	switch {
	case err != nil:
		return reduction{}, nil, err
	case nodal && colength < gaps:
		return reduction{genus: gaps - colength, nodes: colength}, nil, nil
	case n.Milnor() > MaxMilnor:
		return reduction{}, nil, ErrTooLarge
	}
	normal, err := ideal.Normalize(ctx, nodal)
	if err != nil {
		return reduction{}, nil, err
	}
	if normal.Genus() == 0 {
		return reduction{}, n.canonical(at.Prime, normal.InT(n.sequence...)), nil
	}
	// The constant keeps the shape apart from that of a parametrization when m is 2.
	return reduction{genus: normal.Genus()}, append(normal.Numerators(), []uint32{1}), nil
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

func (n *normalizer) prove(ctx context.Context, r reduction, lifted []poly.Poly) (Normalization, bool, error) {
	result := Normalization{Genus: r.genus}
	switch {
	case r.genus == 0:
		return n.parametrize(ctx, lifted[0], lifted[1])
	case r.nodes > 0:
		tjurina, err := n.Tjurina(ctx)
		return result, tjurina == r.nodes, err
	case len(lifted) > 0:
		ok, err := n.areIntegral(ctx, lifted[:n.ring.m])
		return result, ok, err
	}
	return result, true, nil
}

// parametrize checks x(t) and y(t) in the equation. The degree of x is that of f in y, so a
// parametrization that satisfies f is proper.
func (n *normalizer) parametrize(ctx context.Context, x, y poly.Poly) (Normalization, bool, error) {
	plausible, err := n.vanishesAtOnePoint(ctx, x, y)
	if !plausible {
		return Normalization{}, false, err
	}
	curve := smaller(ctx, n.field, n.typedPoint(x, y))
	return Normalization{Curve: curve}, n.equation.Substitute(curve...).IsZero(), ctx.Err()
}

// vanishesAtOnePoint rejects nearly every wrong lift, by the value at t = 2 modulo a fresh prime.
func (n *normalizer) vanishesAtOnePoint(ctx context.Context, x, y poly.Poly) (vanishes bool, err error) {
	err = lifting.Search(ctx, func(p modular.Prime) (bool, error) {
		if slices.Contains(n.used, p) {
			return false, nil
		}
		at, ok := p.Place(n.field)
		if !ok {
			return false, nil
		}
		images, ok := at.Images(append([]poly.Poly{x, y}, n.f...))
		if !ok {
			return false, nil
		}
		x0, y0 := p.At(images[0], 2), p.At(images[1], 2)
		var inY []uint32
		for _, coefficient := range images[2:] {
			inY = append(inY, p.At(coefficient, x0))
		}
		vanishes = p.At(inY, y0) == 0
		return true, nil
	})
	return vanishes, err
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
