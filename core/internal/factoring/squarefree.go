package factoring

import (
	"context"

	"example.com/lacuna/core/poly"
)

// Distinct returns the monic polynomial that has each root of the nonzero f once.
// The characteristic must be 0, or above the degree.
func Distinct(ctx context.Context, f poly.Poly) (poly.Poly, error) {
	repeated, err := GCD(ctx, f, f.Derivative())
	if err != nil {
		return poly.Poly{}, err
	}
	return f.Quo(repeated).Monic(), nil
}

// Squarefree returns monic polynomials, of which entry i has the roots that the
// nonzero f has with multiplicity i + 1. There is at least one entry. This is Musser's algorithm.
func Squarefree(ctx context.Context, f poly.Poly) ([]poly.Poly, error) {
	repeated, err := GCD(ctx, f, f.Derivative())
	if err != nil {
		return nil, err
	}
	atLeast := f.Quo(repeated).Monic()
	var layers []poly.Poly
	for {
		more, err := GCD(ctx, atLeast, repeated)
		if err != nil {
			return nil, err
		}
		layers = append(layers, atLeast.Quo(more))
		if more.Degree() < 1 {
			return layers, nil
		}
		atLeast, repeated = more, repeated.Quo(more)
	}
}
