package family

import (
	"math/big"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/poly"
)

// leastSum tries every permutation.
func leastSum(costs [][]int, rows, columns []int) int {
	if len(rows) == 0 {
		return 0
	}
	var sums []int
	for k, column := range columns {
		sums = append(sums, costs[rows[0]][column]+leastSum(costs, rows[1:], slices.Concat(columns[:k], columns[k+1:])))
	}
	return slices.Min(sums)
}

func TestAssignmentIsTheLeastSum(t *testing.T) {
	const size = 6
	sample.Check(t, func(r *rapid.T) {
		costs := rapid.SliceOfN(rapid.SliceOfN(rapid.SampledFrom([]int{absent, absent, -7, -2, 0, 1, 3, 8}), size, size), size, size).Draw(r, "costs")
		a := assignment{costs: costs}
		var rows, columns []int
		for row, column := range rapid.Permutation([]int{0, 1, 2, 3, 4, 5}).Draw(r, "columns") {
			a.offer(row)
			sample.Equal(r, "sum", a.with(column), leastSum(costs, append(rows, row), append(columns, column)))
			if rapid.IntRange(0, 4).Draw(r, "skip") > 0 {
				a.accept(column)
				rows, columns = append(rows, row), append(columns, column)
			}
		}
	})
}

func TestMagnitudesRoundUp(t *testing.T) {
	exactly := func(m magnitude) *big.Rat {
		value, _ := new(big.Float).SetMantExp(new(big.Float).SetUint64(m.mantissa), m.exponent).Rat(nil)
		return value
	}
	sample.Check(t, func(r *rapid.T) {
		check := func(what string, got magnitude, want *big.Rat) {
			if share := new(big.Rat).Quo(exactly(got), want); share.Cmp(big.NewRat(1, 1)) < 0 || share.Cmp(big.NewRat(100001, 100000)) > 0 {
				r.Fatalf("%s is %v times the true value", what, share)
			}
		}
		a, b := big.NewInt(rapid.Int64Min(1).Draw(r, "a")), big.NewInt(rapid.Int64Max(-1).Draw(r, "b"))
		m, n := magnitudeOf(a.Mul(a, a)), magnitudeOf(b)
		check("a", m, new(big.Rat).SetInt(a))
		check("|b|", n, new(big.Rat).SetInt(b.Neg(b)))
		check("the sum", m.plus(n), new(big.Rat).Add(exactly(m), exactly(n)))
		check("the product", m.times(n), new(big.Rat).Mul(exactly(m), exactly(n)))
		check("the inverse", m.inverse(), new(big.Rat).Inv(exactly(m)))
	})
}

// Too low a bound on a degree or a size would show at a prime and a point that the sheet has not seen.
func TestMinorsHoldAtAFreshPrime(t *testing.T) {
	const p, elsewhere = modular.Prime(100_000_007), 123456
	for _, texts := range [][]string{
		{"t^4-3t^3+9t, 5t^2", "2t^7-8t^5+t^2, t^7-t"},
		{"t^4+t^2, t^3", "t^6+t^3, 0, 1000t^5"},
		{"t^3, t^2", "t^7+t^4, t^5", "t^8-t^2"},
		{"t^5+t^4", "t^6, t^4"},
	} {
		var curve []vector
		for _, text := range texts {
			curve = append(curve, newVector(sample.Read(text)))
		}
		// The plans of special members lead all others astray.
		for _, a := range []uint32{elsewhere, 0, 1} {
			b := newBoard(p, curve)
			b.moveTo(a)
			for _, s := range sample.Must(fill(t.Context(), curve, sample.Must(b.plan(t.Context())), nil))[0].sheets {
				b.moveTo(elsewhere)
				sample.Equal(t, "followed", b.follow(s.steps), true)
				for j, m := range s.minors {
					image, _ := p.Image(s.exact(j).Mul(poly.Q.Power(m.low)))
					sample.Equal(t, texts[0], p.At(image, elsewhere), b.values[j])
				}
			}
		}
	}
}
