package basis

import (
	"context"

	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// keyPolynomials returns a basis of ℚ[x, y], whose degrees are the
// Abhyankar–Moh sequence r₀, r₁, …, r_h. Both x and y must be nonconstant.
//
// Each key is what remains of the eₖ-th power of the one before, once its
// leading terms are cancelled by products of the earlier keys. It has the degree
// of the next approximate root, so no equation is needed. The keys end when the
// gcd of their degrees reaches the index.
func keyPolynomials(ctx context.Context, x, y poly.Poly) ([]poly.Poly, error) {
	keys, next := []poly.Poly{x.Monic()}, y
	for d := x.Degree(); d > 1; {
		rest, err := reducer(cheapMonomials(keys).ofDegree).leading(ctx, next)
		if err != nil || rest.IsZero() {
			return keys, err
		}
		if rest = rest.Monic(); len(keys) == 1 && rest.Degree() < d {
			keys[0], next, d = rest, keys[0], rest.Degree()
			continue
		}
		keys = append(keys, rest)
		lower := semigroup.GCD(d, rest.Degree())
		if lower > 1 {
			next = rest.Pow(d / lower)
		}
		d = lower
	}
	return keys, nil
}

// coprimeElements returns elements of an algebra of index 1 over ℚ whose degrees
// have gcd 1. Pairs that share their first generator are enough: by Engström's
// theorem, the index of the whole is the gcd of their indices.
func coprimeElements(ctx context.Context, generators []poly.Poly) ([]poly.Poly, error) {
	elements := generators[:len(generators):len(generators)]
	for _, f := range generators[1:] {
		if semigroup.GCD(poly.Degrees(elements)...) == 1 {
			break
		}
		keys, err := keyPolynomials(ctx, generators[0], f)
		if err != nil {
			return nil, err
		}
		elements = append(elements, keys...)
	}
	return elements, nil
}
