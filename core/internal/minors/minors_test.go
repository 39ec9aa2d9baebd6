package minors

import (
	"math/big"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/poly"
)

// A matrix holds polynomials in a. Each row ends in a nonzero constant.
type matrix [][]poly.Poly

// drawMatrix has few rows, so that determinants can be expanded, but some are wider than a block.
func drawMatrix(t *rapid.T) matrix {
	var rows matrix
	degree := rapid.IntRange(1, 2*block).Draw(t, "degree")
	for range rapid.IntRange(2, 6).Draw(t, "rows") {
		degree += rapid.IntRange(0, 2).Draw(t, "rise") / 2
		row := make([]poly.Poly, degree+1)
		for d := range degree {
			if rapid.Bool().Draw(t, "present") {
				row[d] = sample.Polynomial(t, poly.Q, 0, 2).Primitive().Shift(rapid.IntRange(0, 1).Draw(t, "order"))
			}
		}
		row[degree] = poly.Q.Ints(rapid.Int64Range(1, 3).Draw(t, "lead"))
		rows = append(rows, row)
	}
	return rows
}

// determinant expands along the first row.
func (m matrix) determinant(rows, columns []int) poly.Poly {
	if len(rows) == 0 {
		return poly.Q.Power(0)
	}
	var sum poly.Poly
	for k, column := range slices.Backward(columns) {
		sum = sum.Neg()
		if column < len(m[rows[0]]) {
			rest := m.determinant(rows[1:], slices.Concat(columns[:k], columns[k+1:]))
			sum = sum.Add(m[rows[0]][column].Mul(rest))
		}
	}
	return sum
}

// drawProfile returns any profile without a zero pivot minor, and all its nonzero minors.
func (m matrix) drawProfile(t *rapid.T) (Profile, map[Position]poly.Poly) {
	var profile Profile
	var rows, columns []int
	nonzero := map[Position]poly.Poly{}
	for i, row := range m {
		degree := len(row) - 1
		pivot := degree
		if i > 0 && len(row) == len(m[i-1]) {
			choices := []int{Dependent}
			for d := range row {
				minor := m.determinant(append(rows, i), append(columns, d))
				if !minor.IsZero() {
					nonzero[Position{i, d}] = minor
					choices = append(choices, d)
				}
			}
			slices.Reverse(choices) // the matrix's own pivot is the likeliest
			pivot = rapid.SampledFrom(choices).Draw(t, "pivot")
			for d := range pivot {
				delete(nonzero, Position{i, d})
			}
		}
		profile = append(profile, Row{degree, pivot})
		if pivot != Dependent {
			rows, columns = append(rows, i), append(columns, pivot)
		}
	}
	return profile, nonzero
}

// valuesAt reports false if a pivot minor is zero.
func (m matrix) valuesAt(p modular.Prime, a uint32, profile Profile) ([]Value, bool) {
	images := make([][]uint32, len(m))
	for i, row := range m {
		for _, entry := range row {
			integers, _ := entry.Fraction()
			images[i] = append(images[i], p.At(p.Ints(integers), a))
		}
	}
	var e *Elimination
	e = NewElimination(p, 0, func(i int) Vector { return e.Put(p.Monic(images[i])) })
	for i, row := range profile {
		if row.IsLeading() {
			e.AddLeading(row.Degree, images[i][row.Degree])
		} else if _, ok := e.Add(1, e.Put(images[i]), []uint32{1}, row.Pivot); !ok {
			return nil, false
		}
	}
	return e.Values(), true
}

// The primes are small, so that many are needed and a bound that is too low would show.
func TestInterpolatedMinorsAreTheDeterminants(t *testing.T) {
	sample.Check(t, func(r *rapid.T) {
		m := drawMatrix(r)
		profile, want := m.drawProfile(r)
		var estimates [][]Estimate
		for _, row := range m {
			estimates = append(estimates, Estimates(row))
		}
		in := NewInterpolation(sample.Must(Bounds(t.Context(), profile, estimates)))
		for p := modular.Prime(101); !in.IsComplete(); p += 2 {
			if !big.NewInt(int64(p)).ProbablyPrime(0) {
				continue
			}
			points, ok := modular.NewProgression(p, 7, in.Length)
			if !ok {
				continue
			}
			s := in.NewSample(points)
			for n := 0; n < in.Length && ok; n++ {
				var values []Value
				values, ok = m.valuesAt(p, p.Pow(7, n+1), profile)
				s.Record(n, values)
			}
			if ok {
				in.Add(s)
			}
		}
		for j, b := range in.Bounds {
			got := sample.Must(in.Minor(t.Context(), j)).Shift(b.Order)
			sample.Equal(r, "minor", got.String(), want[b.Position].String())
			delete(want, b.Position)
		}
		sample.Equal(r, "minors without a bound", len(want), 0)
	})
}
