package basis

import (
	"context"

	"example.com/lacuna/core/poly"
)

// solvePlainly is the table algorithm in the field's own arithmetic: slow, as its
// coefficients swell, but short enough to trust. See modular.Table for the method.
func solvePlainly(ctx context.Context, q problem) (echelon, error) {
	m, powers := q.algebra[0].Degree(), newMonomials(q.algebra[:1])
	rows := make([]poly.Poly, m)
	shiftedRow := reducer(func(degree int) (poly.Poly, bool) {
		row := rows[degree%m]
		if row.IsZero() {
			return row, false
		}
		power, ok := powers.ofDegree(degree - row.Degree())
		return power.Mul(row), ok
	})
	for queue := byDegree(q.generators); len(queue) > 0; queue = byDegree(queue[1:]) {
		for f, first := queue[0], true; !f.IsZero(); first = false {
			rest, err := shiftedRow.leading(ctx, f)
			if err != nil {
				return echelon{}, err
			}
			if rest.IsZero() {
				break
			}
			if rest = rest.Monic(); first {
				queue = append(queue, mapped(q.algebra[1:], rest.Mul)...)
			}
			f, rows[rest.Degree()%m] = rows[rest.Degree()%m], rest
		}
	}
	return listed(rows), nil
}
