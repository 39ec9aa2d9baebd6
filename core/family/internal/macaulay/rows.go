package macaulay

import (
	"context"

	"example.com/lacuna/core/internal/bivariate"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/poly"
)

// AllRows returns the rows of a matrix up to a degree, in order and without pivots. It leaves out only
// those of (b). So if two curves have one profile on them, they share each trace that ends by that degree.
func AllRows(degrees []int, module Module, lastDegree int) Trace {
	var rows Trace
	for e := newEnumeration(degrees, module); e.queue[0].Degree <= lastDegree; {
		next := e.pop()
		rows = append(rows, next.Step)
		next.Pivot = next.Degree // so that its multiples are queued
		e.record(next)
	}
	return rows
}

// Matrix holds the rows of a trace for one curve modulo a prime. Row i is Leads[i]·Monic[i].
type Matrix struct {
	Monic [][]uint32
	Leads []uint32
	sum   *modular.Sum
}

// Fill makes the matrix that of a member, and keeps its memory. The trace and the prime must stay the same.
func (m *Matrix) Fill(trace Trace, c *Member) {
	if m.sum == nil {
		*m = Matrix{make([][]uint32, len(trace)), make([]uint32, len(trace)), modular.NewSum(c.p)}
	}
	for i, step := range trace {
		switch step.parent {
		case one:
			m.Monic[i], m.Leads[i] = constantOne, 1
		case derivative:
			m.Monic[i] = c.p.Monic(c.p.Derivative(c.monic[step.f]))
			m.Leads[i] = c.p.Mul(c.leads[step.f], uint32(step.Degree+1))
		default:
			m.sum.Reset(step.Degree + 1)
			for d, coefficient := range c.monic[step.f] {
				if coefficient != 0 {
					m.sum.Add(d, coefficient, m.Monic[step.parent])
				}
			}
			m.Monic[i] = m.sum.Residues(m.Monic[i][:0], step.Degree+1)
			m.Leads[i] = c.p.Mul(c.leads[step.f], m.Leads[step.parent])
		}
	}
}

// Expand returns the rows of the trace for a curve in ℤ[a][t].
func (trace Trace) Expand(ctx context.Context, curve []bivariate.Poly) ([]bivariate.Poly, error) {
	rows := make([]bivariate.Poly, len(trace))
	for i, step := range trace {
		switch step.parent {
		case one:
			rows[i] = bivariate.Of(poly.Q.Power(0))
		case derivative:
			_, rows[i] = curve[step.f].Derivatives()
		default:
			var err error
			if rows[i], err = curve[step.f].Mul(ctx, rows[step.parent]); err != nil {
				return nil, err
			}
		}
	}
	return rows, nil
}
