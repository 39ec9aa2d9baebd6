package minors

import (
	"math/big"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"example.com/lacuna/core/internal/sample"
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
		costs := rapid.SliceOfN(rapid.SliceOfN(rapid.SampledFrom([]int{forbidden, forbidden, -7, -2, 0, 1, 3, 8}), size, size), size, size).Draw(r, "costs")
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
