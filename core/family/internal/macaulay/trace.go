package macaulay

import (
	"context"

	"example.com/lacuna/core/internal/bivariate"
	"example.com/lacuna/core/internal/minors"
	"example.com/lacuna/core/poly"
)

// Module is A or Ω.
type Module int

// The modules.
const (
	Algebra Module = iota
	Differentials
)

// Step says how a row is made, and what elimination does with it.
type Step struct {
	minors.Row
	// The row is the earlier row parent times the generator f. Or else parent is [one] or [derivative].
	parent, f int
}

// The rows without a parent: 1, and the derivative of the generator f.
const (
	one        = -1
	derivative = -2
)

// Trace is the course of the elimination, row by row.
type Trace []Step

// Profile returns the degree and the pivot of each row.
func (trace Trace) Profile() minors.Profile {
	profile := make(minors.Profile, len(trace))
	for i, step := range trace {
		profile[i] = step.Row
	}
	return profile
}

// Bounds bounds the minors of the trace for a curve in ℤ[a][t], whose degrees in t are those of the trace's.
func (trace Trace) Bounds(ctx context.Context, curve []bivariate.Poly) ([]minors.Bound, error) {
	generators := make([][]minors.Estimate, len(curve))
	for i, f := range curve {
		generators[i] = minors.Estimates(f)
	}
	matrix := make([][]minors.Estimate, len(trace))
	for i, step := range trace {
		switch step.parent {
		case one:
			matrix[i] = minors.Estimates(bivariate.Of(poly.Q.Power(0)))
		case derivative:
			_, byT := curve[step.f].Derivatives()
			matrix[i] = minors.Estimates(byT)
		default:
			matrix[i] = minors.EstimateProduct(generators[step.f], matrix[step.parent])
		}
	}
	return minors.Bounds(ctx, trace.Profile(), matrix)
}

// Cost estimates the multiplications that [Member.Follow] takes.
func (trace Trace) Cost() int {
	const perColumn = 20
	total := 0
	for _, step := range trace {
		if !step.IsLeading() {
			total += perColumn * step.Degree
		}
	}
	return total
}
