package family

import (
	"context"

	"example.com/lacuna/core/internal/progress"
	"example.com/lacuna/core/poly"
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

// minors lists those of a path. The pivot of a row that keeps its degree is left out, as it
// is the one before times leading coefficients of the generators.
func (steps path) minors(ctx context.Context, curve []vector) (minors []minor, _ error) {
	if len(steps) == 0 {
		return nil, nil
	}
	rows := steps.estimates(curve)
	taken := make([]bool, steps[len(steps)-1].degree+1)
	orders := assignment{costs: entries(rows, len(taken), absent, func(e estimate) int { return e.order })}
	degrees := assignment{costs: entries(rows, len(taken), absent, func(e estimate) int { return -e.degree })}
	sizes := newHadamard(steps, entries(rows, len(taken), magnitude{}, func(e estimate) magnitude { return e.size.times(e.size) }))
	for i, s := range steps {
		if err := progress.Report(ctx, "bounding the minors", i, len(steps)); err != nil {
			return nil, err
		}
		orders.offer(i)
		degrees.offer(i)
		for d := s.degree; d >= max(s.pivot, 0) && s.pivot < s.degree; d-- {
			if taken[d] {
				continue
			}
			m := minor{isPivot: d == s.pivot}
			if low := orders.with(d); low < absent/2 {
				m.low, m.length, m.bits = low, -degrees.with(d)-low+1, sizes.bits(i, d)
			}
			minors = append(minors, m)
		}
		if s.pivot != dependent {
			taken[s.pivot] = true
			orders.accept(s.pivot)
			degrees.accept(s.pivot)
			sizes.accept(i, s.pivot)
		}
	}
	return minors, nil
}

// estimate bounds a polynomial in ℤ[a]: its order from below, and from above its degree
// and the sum of the absolute values of its coefficients. The zero value stands for zero.
type estimate struct {
	order, degree int
	size          magnitude
}

func estimateOf(c poly.Poly) estimate {
	e := estimate{order: c.Order(), degree: c.Degree()}
	numerators, _ := c.Fraction()
	for _, n := range numerators {
		e.size = e.size.plus(magnitudeOf(n))
	}
	return e
}

func (e *estimate) addProduct(f, g estimate) {
	if f.size.isZero() || g.size.isZero() {
		return
	}
	order, degree := f.order+g.order, f.degree+g.degree
	if !e.size.isZero() {
		order, degree = min(order, e.order), max(degree, e.degree)
	}
	*e = estimate{order, degree, e.size.plus(f.size.times(g.size))}
}

// estimates returns those of the entries of the path's rows.
func (steps path) estimates(curve []vector) [][]estimate {
	of := func(v vector) (row []estimate) {
		for _, c := range v {
			row = append(row, estimateOf(c))
		}
		return row
	}
	generators, rows := make([][]estimate, len(curve)), make([][]estimate, len(steps))
	for i, v := range curve {
		generators[i] = of(v)
	}
	for i, s := range steps {
		switch s.parent {
		case one:
			rows[i] = of(vector{poly.Q.Power(0)})
		case derivative:
			rows[i] = of(curve[s.by].derivative())
		default:
			rows[i] = make([]estimate, s.degree+1)
			for k, factor := range generators[s.by] {
				for d, e := range rows[s.parent] {
					rows[i][k+d].addProduct(factor, e)
				}
			}
		}
	}
	return rows
}

// entries returns a matrix with one measure of each estimate.
func entries[Measure any](rows [][]estimate, width int, ofZero Measure, measure func(estimate) Measure) [][]Measure {
	matrix := make([][]Measure, len(rows))
	for i, row := range rows {
		matrix[i] = make([]Measure, width)
		for d := range width {
			if matrix[i][d] = ofZero; d < len(row) && !row[d].size.isZero() {
				matrix[i][d] = measure(row[d])
			}
		}
	}
	return matrix
}
