package relations

import (
	"context"

	"example.com/lacuna/core/internal/lifting"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/poly"
)

// groebner returns the reduced Gröbner basis, in ascending order.
//
// Its image is the basis modulo p, and the check is that each lifted relation holds. That
// is enough. Monomials that are independent modulo a prime are so before reduction, so every
// standard monomial modulo p is one over K. Every other monomial is a multiple of the leading one
// of a lifted relation. So both ideals have the same standard monomials, and the lift is the basis.
func groebner(ctx context.Context, polynomials []poly.Poly) ([]poly.Multi, error) {
	field := polynomials[0].Field()
	imageAt := func(ctx context.Context, at modular.Place) (image, [][]uint32, error) {
		reduced, ok := at.Images(polynomials)
		if !ok {
			return image{}, nil, lifting.ErrUnlucky
		}
		found, err := relate(ctx, at.Prime, reduced)
		return found, found.rows, err
	}
	if p := field.Characteristic(); p != 0 {
		found, rows, err := imageAt(ctx, modular.Place{Prime: modular.Prime(p)})
		var basis []poly.Multi
		for i, row := range rows {
			basis = append(basis, found.relation(i, modular.Poly(field, row)))
		}
		return basis, err
	}
	check := func(ctx context.Context, found image, rows []poly.Poly) ([]poly.Multi, bool, error) {
		basis := make([]poly.Multi, len(rows))
		for i, row := range rows {
			basis[i] = found.relation(i, row)
			if err := ctx.Err(); err != nil || !basis[i].Substitute(polynomials...).IsZero() {
				return nil, false, err
			}
		}
		return basis, true, nil
	}
	return lifting.Recover(ctx, lifting.Recovery[image, []poly.Multi]{Stage: "the relations", Field: field, Image: imageAt, Prove: check})
}

// relation returns the i-th one, given its row as a polynomial.
func (r image) relation(i int, row poly.Poly) poly.Multi {
	terms := row.Terms()
	terms[0].Exponents = r.leading[i]
	for k := 1; k < len(terms); k++ {
		terms[k].Exponents = r.standard[terms[k].Exponents[0]]
	}
	return terms
}
