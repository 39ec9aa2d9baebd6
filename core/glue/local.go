package glue

import (
	"context"

	"example.com/lacuna/core/poly"
)

// AtPoint returns the δ conditions that the algebra K[curve] satisfies at one singular point, given
// all its values of t. Those of all singular points define the algebra. Each starts with its highest
// term, which has the coefficient 1 and occurs in no other. The field k has characteristic 0.
//
// The conductor of the point has degree at most 2δ, and each of the r values is a root of it. So no
// condition takes an order above 2δ − r, and they are the relations between those derivatives on K[curve].
func AtPoint(ctx context.Context, k poly.Field, curve []poly.Poly, values []poly.Number, delta int) ([]Condition, error) {
	orders := 2*delta - len(values) + 1
	h := k.Power(0)
	for _, value := range values {
		h = h.Mul(k.FromCoeffs(value.Neg(), k.Int(1)).Pow(orders))
	}
	derivatives, err := spanModulo(ctx, k, curve, h)
	if err != nil {
		return nil, err
	}
	var jets []Term
	var columns echelon
	var conditions []Condition
	for order := 0; order < orders && len(conditions) < delta; order++ {
		for _, value := range values {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			column := make([]poly.Number, len(derivatives))
			for i, f := range derivatives {
				column[i] = f.Eval(value)
			}
			jets = append(jets, Term{At: value, Order: order})
			if relation, isDependent := columns.add(k, k.FromCoeffs(column...)); isDependent {
				conditions = append(conditions, weighted(jets, relation))
			}
		}
		for i, f := range derivatives {
			derivatives[i] = f.Derivative()
		}
	}
	return conditions, nil
}

// spanModulo returns a basis of K[curve] modulo h, as a vector space.
func spanModulo(ctx context.Context, k poly.Field, curve []poly.Poly, h poly.Poly) (span []poly.Poly, err error) {
	var found echelon
	for candidates := []poly.Poly{k.Power(0)}; len(candidates) > 0; candidates = candidates[1:] {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		f := candidates[0]
		if _, isDependent := found.add(k, f); isDependent {
			continue
		}
		span = append(span, f)
		for _, x := range curve {
			candidates = append(candidates, k.Embed(x).Mul(f).Rem(h))
		}
	}
	return span, nil
}

// weighted returns Σ cᵢ·jets[i] for weights Σ cᵢ·tⁱ, the last term first.
func weighted(jets []Term, weights poly.Poly) (c Condition) {
	for i := weights.Degree(); i >= 0; i-- {
		if weights.Has(i) {
			c = append(c, Term{weights.Coeff(i), jets[i].At, jets[i].Order})
		}
	}
	return c
}
