package family

import (
	"slices"

	"example.com/lacuna/core/internal/roots"
	"example.com/lacuna/core/poly"
)

// without returns f without any root that one of the others has.
func without(f poly.Poly, others []poly.Poly) poly.Poly {
	for _, other := range others {
		for common := roots.GCD(f, other); common.Degree() > 0; common = roots.GCD(f, common) {
			f = f.Quo(common)
		}
	}
	return f
}

// refine adds the roots of f to coprime squarefree polynomials, splitting those
// that it meets. Smaller pieces are cheaper to settle.
func refine(coprime []poly.Poly, f poly.Poly) []poly.Poly {
	if f.Degree() < 1 {
		return coprime
	}
	for _, layer := range roots.Squarefree(f) {
		var refined []poly.Poly
		for _, g := range coprime {
			common := roots.GCD(layer, g)
			refined, layer = append(refined, common, g.Quo(common)), layer.Quo(common)
		}
		coprime = slices.DeleteFunc(append(refined, layer), func(g poly.Poly) bool { return g.Degree() < 1 })
	}
	return coprime
}

// nonzeroRoots returns coprime squarefree polynomials with the roots of the nonzero f, except 0.
func nonzeroRoots(f poly.Poly) []poly.Poly {
	numerators, denominator := f.Fraction()
	if f = poly.Q.Fraction(numerators[f.Order():], denominator); f.Degree() < 1 {
		return nil
	}
	return slices.DeleteFunc(roots.Squarefree(f), isConstant)
}

func isConstant(f poly.Poly) bool { return f.Degree() < 1 }
