package modtable_test

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"example.com/lacuna/core/internal/modtable"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/internal/table"
	"example.com/lacuna/core/poly"
)

func TestTableAgainstTheExactOne(t *testing.T) {
	sample.Check(t, func(r *rapid.T) {
		characteristic := rapid.SampledFrom([]int64{1<<31 - 1, 268435399, 101, 7, 2}).Draw(r, "p")
		p, field := modular.Prime(characteristic), sample.Must(poly.NewField(characteristic))
		algebra, generators := sample.Polynomials(r, field, 1, 3, 2, 9), sample.Polynomials(r, field, 1, 2, 0, 7)
		slices.SortFunc(algebra, func(f, g poly.Poly) int { return f.Degree() - g.Degree() })
		slow := table.New(algebra, generators)
		sample.Must(0, slow.Finish(table.Field{}, t.Context().Err))

		var problem modtable.Problem
		problem.Algebra, _ = p.Images(algebra)
		problem.Generators, _ = p.Images(generators)
		fast := sample.Must(modtable.Solve(t.Context(), p, problem))
		sample.Equal(r, "degrees", slices.DeleteFunc(fast.Degrees(), func(d int) bool { return d < 0 }), slow.Degrees())
		if !fast.IsFull() || fast.IsEverything() {
			return
		}
		// The exact rows are fully reduced, so they are rows of the echelon form.
		tails := sample.Must(fast.Tails(t.Context(), slices.Max(slow.Degrees())))
		for _, row := range slow.Rows() {
			element := make([]uint32, row.Degree()+1)
			element[row.Degree()] = 1
			for i, c := range tails.Dense(row.Degree()) {
				element[tails.Gaps[i]] = c
			}
			sample.Equal(r, "reduced row", modular.Poly(field, element), row)
		}
	})
}
