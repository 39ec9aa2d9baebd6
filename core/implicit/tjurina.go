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
// The colength of (f_x, f_y) in A is at most that modulo a prime. So an ideal over
// K that holds both, and has the same degrees as the one modulo p, is equal to it.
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
	colength := 0
	solve := func(ctx context.Context, at modular.Place) ([][]uint32, error) {
		ideal, ok, err := c.jacobianAt(ctx, at)
		if !ok {
			return nil, err
		}
		if colength = ideal.Colength(); colength == 0 {
			return [][]uint32{}, nil
		}
		return ideal.Rows(), nil
	}
	prove := func(table []poly.Poly) (bool, error) {
		timesY := func(v poly.Poly) poly.Poly { return a.timesRoot(0, v) }
		if ok, err := a.spansAll(ctx, table, []poly.Poly{a.fx, a.fy}, poly.Poly.Primitive); !ok {
			return false, err
		}
		return a.spansAll(ctx, table, table, timesY)
	}
	if err := lifting.Recover(ctx, "the Tjurina number", c.field, solve, prove); err != nil {
		return 0, err
	}
	c.tjurina = &colength
	return colength, nil
}

// jacobianAt returns the ideal (f_x, f_y) over 𝔽_p, and false if a denominator or a leading coefficient vanishes there.
func (c *Curve) jacobianAt(ctx context.Context, at modular.Place) (closure.Jacobian, bool, error) {
	if known, ok := c.jacobian[at]; ok {
		return known, true, nil
	}
	a := c.ring
	d, ok := at.Images([]poly.Poly{a.fx, a.fy, a.fxx, a.fxy, a.fyy})
	if !ok {
		return closure.Jacobian{}, false, nil
	}
	image := closure.PlaneRing{P: at.Prime, Apery: a.apery, Factor: a.factor, FX: d[0], FY: d[1], FXX: d[2], FXY: d[3], FYY: d[4]}
	for _, products := range a.times {
		rows, ok := at.Images(products)
		if !ok {
			return closure.Jacobian{}, false, nil
		}
		image.Times = append(image.Times, rows)
	}
	ideal, err := image.Jacobian(ctx)
	if err == nil && c.jacobian == nil {
		c.jacobian = map[modular.Place]closure.Jacobian{at: ideal}
	}
	return ideal, err == nil, err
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
