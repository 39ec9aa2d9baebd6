package modular_test

import (
	"testing"

	"pgregory.net/rapid"

	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/poly"
)

// The vectors are polynomials here, and the oracle cancels their leading terms one by one.
func TestEchelonAgainstCancelling(t *testing.T) {
	sample.Check(t, func(r *rapid.T) {
		p, field := drawField(r)
		echelon, pivots := modular.NewEchelon(p), map[int]poly.Poly{}
		var taken []poly.Poly
		combined := func(weights []uint32) poly.Poly {
			total := field.Zero()
			for i, f := range taken {
				total = total.Add(f.Times(field.Int(int64(weights[i]))))
			}
			return total
		}
		// A common factor makes the rows long, and still dependent.
		common := sample.Polynomial(r, field, 0, 40)
		for _, f := range sample.Polynomials(r, field, 1, 16, 0, 9) {
			f = f.Mul(common)
			rest := f
			for !pivots[rest.Degree()].IsZero() {
				rest, _ = rest.Cancel(pivots[rest.Degree()])
			}
			sample.Equal(r, "end", echelon.End(image(p, f)), rest.Degree())

			floor := rapid.IntRange(0, f.Degree()+1).Draw(r, "floor")
			weights, ok := echelon.Solve(image(p, f)[floor:], floor)
			sample.Equal(r, "solvable", ok, rest.Degree() < floor)
			if ok && f.Sub(combined(weights)).Degree() >= floor {
				r.Fatalf("%v are wrong from %d up", weights, floor)
			}

			relation := echelon.Relation(image(p, f))
			sample.Equal(r, "dependent", relation != nil, rest.IsZero())
			if relation == nil {
				taken, pivots[rest.Degree()] = append(taken, f), rest
				continue
			}
			sample.Equal(r, "relation", combined(relation).Add(f), field.Zero())
			sample.Equal(r, "its end", relation[echelon.Rank():], []uint32{1})
		}
	})
}
