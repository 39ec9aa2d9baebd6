package implicit

import (
	"context"

	"example.com/lacuna/core/implicit/internal/closure"
	"example.com/lacuna/core/internal/lifting"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/progress"
	"example.com/lacuna/core/poly"
)

// Tjurina returns ν, the dimension of K[x, y]/(f, f_x, f_y).
//
// That is the colength of the ideal I = (f_x, f_y) in A. Its image is the reduced basis of I modulo p,
// over 𝔽_p[x]. The colength can only rise modulo p, so nothing is left to prove if it is 0 there.
// Otherwise the lift spans a K[x]-module N with the colength of the image. The check is that N
// holds f_x and f_y, and is closed under y. Then I ⊆ N, and the colengths make them equal.
func (c *Curve) Tjurina(ctx context.Context) (int, error) {
	if c.Milnor() == 0 || c.isBinomial() {
		return c.Milnor(), nil
	}
	if c.tjurina != nil {
		return *c.tjurina, nil
	}
	a, err := c.coordinateRing(ctx)
	if err != nil {
		return 0, err
	}
	colength, err := lifting.Recover(ctx, lifting.Recovery[int, int]{
		Stage: "the Tjurina number",
		Field: c.field,
		Image: func(ctx context.Context, at modular.Place) (int, [][]uint32, error) {
			ideal, err := c.jacobianAt(ctx, at)
			if err != nil || ideal.Colength() == 0 {
				return 0, nil, err
			}
			return ideal.Colength(), ideal.Rows(), nil
		},
		Prove: func(ctx context.Context, colength int, table []poly.Poly) (int, bool, error) {
			if colength == 0 {
				return 0, true, nil
			}
			ok, err := a.holdsJacobian(ctx, table)
			return colength, ok, err
		},
	})
	if err != nil {
		return 0, err
	}
	c.tjurina = &colength
	return colength, nil
}

// jacobianAt returns the ideal (f_x, f_y) over 𝔽_p. The place is unlucky if a denominator or a
// leading coefficient vanishes there.
func (c *Curve) jacobianAt(ctx context.Context, at modular.Place) (closure.Jacobian, error) {
	if known, ok := c.jacobian[at]; ok {
		return known, nil
	}
	a := c.ring
	d, ok := at.Images([]poly.Poly{a.fx, a.fy, a.fxx, a.fxy, a.fyy})
	if !ok {
		return closure.Jacobian{}, lifting.ErrUnlucky
	}
	image := closure.PlaneRing{P: at.Prime, Apery: a.apery, Factor: a.factor, FX: d[0], FY: d[1], FXX: d[2], FXY: d[3], FYY: d[4]}
	for _, products := range a.times {
		rows, ok := at.Images(products)
		if !ok {
			return closure.Jacobian{}, lifting.ErrUnlucky
		}
		image.Times = append(image.Times, rows)
	}
	ideal, err := image.Jacobian(ctx)
	if err == nil && c.jacobian == nil {
		c.jacobian = map[modular.Place]closure.Jacobian{at: ideal}
	}
	return ideal, err
}

// holdsJacobian reports whether a table spans an ideal that holds f_x and f_y.
func (a *ring) holdsJacobian(ctx context.Context, table []poly.Poly) (bool, error) {
	ok, err := a.spansAll(ctx, table, []poly.Poly{a.fx, a.fy}, poly.Poly.Primitive)
	if !ok {
		return false, err
	}
	timesY := func(v poly.Poly) poly.Poly { return a.timesRoot(0, v) }
	return a.spansAll(ctx, table, table, timesY)
}

// spansAll reports whether a table spans the image of each element.
func (a *ring) spansAll(ctx context.Context, table, elements []poly.Poly, image func(poly.Poly) poly.Poly) (bool, error) {
	for i, v := range elements {
		if err := progress.Report(ctx, "checking the proof", i, len(elements)); err != nil {
			return false, err
		}
		if ok, err := a.spans(ctx, table, image(v)); !ok {
			return false, err
		}
	}
	return true, nil
}
