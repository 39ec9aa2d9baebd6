package fractional

import (
	"context"

	"example.com/lacuna/core/internal/lifting"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/poly"
)

// The conductor.
//
// A polynomial c has c·K[t] ⊆ A exactly if cF is a polynomial for each series F of A*, as in
// dual.go. It is enough to take generators of A*, whose gaps γ are the pseudo-Frobenius numbers.
// So the least c is the least common multiple of their denominators. Its degree is at most twice
// the genus g (Serre, Algebraic Groups and Class Fields, IV.11). So 4g terms of F determine its
// denominator, and the algorithm of Berlekamp and Massey finds it.
//
// Over 𝔽_p that is the whole method. In characteristic 0 we lift c from its images, and check
// that A holds c·tⁱ for each i below the multiplicity m. These span c·K[t] over K[x], for an
// x ∈ A of degree m. The duals need no more than that c·K[t] ⊆ A.

// findConductor sets r.canonical and r.conductor. Γ must have a gap.
func (r *Ring) findConductor(ctx context.Context) error {
	if !r.conductor.IsZero() {
		return nil
	}
	if r.gamma.Genus() > MaxGenus {
		return ErrGenus
	}
	canonical, err := r.algebra.Basis(ctx)
	if err != nil {
		return err
	}
	r.canonical = r.integral(canonical)
	if p := r.field.Characteristic(); p != 0 {
		image, err := r.conductorAt(ctx, modular.Place{Prime: modular.Prime(p)})
		if err == nil {
			r.conductor = modular.Poly(r.field, image)
		}
		return err
	}
	r.conductor, err = lifting.Recover(ctx, lifting.Recovery[struct{}, poly.Poly]{
		Stage: "finding the conductor",
		Field: r.field,
		Image: func(ctx context.Context, at modular.Place) (struct{}, [][]uint32, error) {
			image, err := r.conductorAt(ctx, at)
			return struct{}{}, [][]uint32{image}, err
		},
		Prove: func(ctx context.Context, _ struct{}, candidate []poly.Poly) (poly.Poly, bool, error) {
			c := candidate[0].Primitive()
			ok, err := r.holdsMultiples(ctx, c)
			if !ok {
				return poly.Poly{}, false, err
			}
			return c, true, nil
		},
	})
	return err
}

// holdsMultiples reports whether c·K[t] ⊆ A.
func (r *Ring) holdsMultiples(ctx context.Context, c poly.Poly) (bool, error) {
	for i := range r.gamma.Multiplicity() {
		remainder, err := r.algebra.Remainder(ctx, c.Shift(i))
		if err != nil || !remainder.IsZero() {
			return false, err
		}
	}
	return true, nil
}

// conductorAt returns the monic c of the algebra's image at a place.
func (r *Ring) conductorAt(ctx context.Context, at modular.Place) ([]uint32, error) {
	generators, ok := at.Images(r.canonical)
	if !ok {
		return nil, lifting.ErrUnlucky
	}
	p := at.Prime
	rows := make([][]uint32, 4*r.gamma.Genus())
	rows[0] = []uint32{1}
	for k := range rows {
		for _, f := range generators {
			if below := k - (len(f) - 1); rows[k] == nil && r.gamma.Contains(below) {
				rows[k] = p.Monic(p.Product(rows[below], f))
			}
		}
	}
	c := []uint32{1}
	for _, gap := range r.gamma.PseudoFrobenius() {
		values := make([]uint32, len(rows))
		values[gap] = 1
		for k := gap + 1; k < len(rows); k++ {
			if rows[k] != nil {
				values[k] = p.Neg(p.Dot(rows[k][:k], values))
			}
		}
		denominator, err := p.Recurrence(ctx, values)
		if err != nil {
			return nil, err
		}
		further, _ := p.DivMod(denominator, p.GCD(c, denominator))
		c = p.Product(c, further)
	}
	return c, nil
}
