package family

import (
	"context"

	"example.com/lacuna/core/internal/factoring"
	"example.com/lacuna/core/poly"
)

// Factors returns monic polynomials whose product is the outcome's condition. They are
// irreducible over ℚ, unless factoring proved too hard. The generic outcome has none.
func (o Outcome) Factors(ctx context.Context) ([]poly.Poly, error) {
	if o.Condition.Degree() < 1 {
		return nil, nil
	}
	factors, _, err := factoring.Factor(ctx, o.Condition)
	return factors, err
}
