package family

import (
	"context"
	"slices"

	"example.com/lacuna/core/internal/factoring"
	"example.com/lacuna/core/poly"
)

// coprimeBasis returns coprime squarefree polynomials with the nonzero roots of the given ones, which are not zero.
// Each of those has one multiplicity at all roots of a piece. This is factor refinement (Bach, Driscoll and Shallit, 1993).
func coprimeBasis(ctx context.Context, polynomials []poly.Poly) ([]poly.Poly, error) {
	var pieces []poly.Poly
	for _, f := range polynomials {
		numerators, denominator := f.Fraction()
		f = poly.Q.Fraction(numerators[f.Order():], denominator)
		if isConstant(f) {
			continue
		}
		layers, err := factoring.Squarefree(ctx, f)
		if err != nil {
			return nil, err
		}
		for _, layer := range slices.DeleteFunc(layers, isConstant) {
			pieces, err = refine(ctx, pieces, layer)
			if err != nil {
				return nil, err
			}
		}
	}
	return pieces, nil
}

// refine adds the roots of a squarefree f to a coprime basis, and splits the pieces that it meets.
func refine(ctx context.Context, pieces []poly.Poly, f poly.Poly) ([]poly.Poly, error) {
	var refined []poly.Poly
	for _, piece := range pieces {
		common, err := factoring.GCD(ctx, f, piece)
		if err != nil {
			return nil, err
		}
		refined = append(refined, common, piece.Quo(common))
		f = f.Quo(common)
	}
	return slices.DeleteFunc(append(refined, f), isConstant), nil
}

func isConstant(f poly.Poly) bool { return f.Degree() < 1 }
