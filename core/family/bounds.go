package family

import (
	"math"
	"math/big"
	"slices"
)

// minor is a determinant on a path: that of the independent rows before some step and
// the step's own row, in their pivots' columns and one more. It is a polynomial in ℤ[a].
//
// A member whose generators keep their degrees takes the path if, and only if, it is
// a root of no pivot and of all other minors, which are called its conditions.
type minor struct {
	isPivot bool
	// Its terms have degrees from low to low + length − 1, and it is below 2^bits where |a| = 1.
	low, length, bits int
}

// gauge bounds a size of the minors by the sum of the sizes of their rows, less that of
// their columns. That is the plain bound after t is scaled. All sizes are in units of 1/unit.
type gauge struct {
	generators, derivatives []int
	column, unit            int
}

// sizes returns the bound for a minor at each step, before its last column is taken off.
func (g gauge) sizes(steps path) []int64 {
	rows, sizes, before := make([]int64, len(steps)), make([]int64, len(steps)), int64(0)
	for i, s := range steps {
		if s.parent == derivative {
			rows[i] = int64(g.derivatives[s.by])
		} else if s.parent != one {
			rows[i] = rows[s.parent] + int64(g.generators[s.by])
		}
		if sizes[i] = before + rows[i]; s.pivot != dependent {
			before = sizes[i] - int64(g.column*s.pivot)
		}
	}
	return sizes
}

// least returns the best of the gauges' bounds for the minor at a step and a column, rounded down.
func least(gauges []gauge, steps path) func(step, column int) int {
	sizes := make([][]int64, len(gauges))
	for i, g := range gauges {
		sizes[i] = g.sizes(steps)
	}
	return func(step, column int) int {
		best := math.MaxInt32
		for i, g := range gauges {
			best = min(best, floorDiv(int(sizes[i][step])-g.column*column, g.unit))
		}
		return best
	}
}

func floorDiv(a, b int) int { return (a - (a%b+b)%b) / b }

// minors lists those of a path. The pivot of a row that keeps its degree is left out, as it
// is the one before times leading coefficients of the generators.
func (steps path) minors(curve []vector) (minors []minor) {
	if len(steps) == 0 {
		return nil
	}
	high, low := least(degreeGauges(curve, 1), steps), least(degreeGauges(curve, -1), steps)
	bits := least([]gauge{bestHeightGauge(curve, steps)}, steps)
	taken := make([]bool, steps[len(steps)-1].degree+1)
	for i, s := range steps {
		for d := s.degree; d >= max(s.pivot, 0) && s.pivot < s.degree; d-- {
			if !taken[d] {
				from := max(-low(i, d), 0)
				minors = append(minors, minor{d == s.pivot, from, max(high(i, d)-from+1, 0), max(bits(i, d)+1, 0)})
			}
		}
		if s.pivot != dependent {
			taken[s.pivot] = true
		}
	}
	return minors
}

func newGauge(curve []vector, column, unit int, size func(vector) int) gauge {
	g := gauge{column: column, unit: unit}
	for _, v := range curve {
		g.generators, g.derivatives = append(g.generators, size(v)), append(g.derivatives, size(v.derivative()))
	}
	return g
}

// degreeGauges bound the degree in a for sign 1, and minus the order for sign −1.
// The best slopes are those of the generators' Newton polygons.
func degreeGauges(curve []vector, sign int) []gauge {
	extreme := func(v vector, d int) int { return max(sign*v[d].Degree(), sign*v[d].Order()) }
	slopes := [][2]int{{0, 1}}
	for _, v := range curve {
		for from := v.Degree(); ; {
			best, next := [2]int{}, -1
			for d := range from {
				if slope := [2]int{extreme(v, d) - extreme(v, from), from - d}; v.Has(d) && (next < 0 || slope[0]*best[1] > best[0]*slope[1]) {
					best, next = slope, d
				}
			}
			if from = next; from < 0 {
				break
			}
			slopes = append(slopes, best)
		}
	}
	var gauges []gauge
	for _, slope := range slopes {
		gauges = append(gauges, newGauge(curve, slope[0], slope[1], func(v vector) int {
			size := math.MinInt32
			for d := range v {
				if v.Has(d) {
					size = max(size, slope[1]*extreme(v, d)+slope[0]*d)
				}
			}
			return size
		}))
	}
	return gauges
}

// bestHeightGauge bounds the bits by Hadamard's inequality, at the scale of t that suits the last step.
func bestHeightGauge(curve []vector, steps path) gauge {
	size := func(scale int) int {
		return least([]gauge{heightGauge(curve, scale)}, steps)(len(steps)-1, max(steps[len(steps)-1].pivot, 0))
	}
	scale, best := 0, size(0)
	for stride := 16; stride > 0; stride /= 2 {
		for _, move := range []int{stride, -stride} {
			for tries := 0; tries < 16; tries++ {
				next := size(scale + move)
				if next >= best {
					break
				}
				scale, best = scale+move, next
			}
		}
	}
	return heightGauge(curve, scale)
}

// heightGauge puts 2^(scale/4)·t for t. A row's length is at most the product of the
// sums of the absolute values of its factors' coefficients.
func heightGauge(curve []vector, scale int) gauge {
	const unit, precision = 64, 10
	fourthRoots := [4]int64{1024, 1218, 1449, 1723} // 2^(precision + i/4), rounded up
	return newGauge(curve, scale*unit/4, unit, func(v vector) int {
		norm, lowest := new(big.Int), min(floorDiv(scale*v.Degree(), 4), 0)
		for d, c := range v {
			numerators, _ := c.Fraction()
			for _, n := range slices.DeleteFunc(numerators, func(n *big.Int) bool { return n.Sign() == 0 }) {
				size := new(big.Int).Mul(n, big.NewInt(fourthRoots[scale*d&3]))
				norm.Add(norm, size.Lsh(size.Abs(size), uint(floorDiv(scale*d, 4)-lowest)))
			}
		}
		dropped := max(norm.BitLen()-precision, 0)
		norm.Add(norm.Rsh(norm, uint(dropped)), big.NewInt(1))
		return norm.Exp(norm, big.NewInt(unit), nil).BitLen() + unit*(dropped+lowest-precision)
	})
}
