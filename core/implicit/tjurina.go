package implicit

import (
	"context"

	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/progress"
	"example.com/lacuna/core/poly"
)

// Tjurina returns ν, the dimension of ℚ[x, y]/(f, f_x, f_y).
//
// The colength of (f_x, f_y) in A is at most that modulo a prime. So an ideal over
// ℚ that holds both, and has the same degrees as the one modulo p, is equal to it.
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
	solve := func(ctx context.Context, p modular.Prime) ([][]uint32, error) {
		image, ok := a.modulo(p)
		if !ok {
			return nil, nil
		}
		ideal, err := image.Jacobian(ctx)
		if colength = ideal.Colength(); err != nil || colength == 0 {
			return [][]uint32{}, err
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
	if err := modular.Recover(ctx, "the Tjurina number", solve, prove); err != nil {
		return 0, err
	}
	c.tjurina = &colength
	return colength, nil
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
