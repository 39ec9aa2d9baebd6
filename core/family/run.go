package family

import (
	"context"
	"slices"

	"example.com/lacuna/core/internal/progress"
	"example.com/lacuna/core/internal/table"
	"example.com/lacuna/core/semigroup"
)

// run finds the outcome on a stratum: first Γ from a table for the algebra, if the
// generators do not tell it, and then d(Ω). It can be copied between steps.
type run struct {
	*stratum
	// generators starts with the one that the tables are built on.
	generators []vector
	// degrees holds those found in the algebra.
	degrees []int
	table   table.Table[vector]
	inOmega bool
}

// newRun builds on the generator of least degree, or on the next for another path.
func newRun(s *stratum, curve []vector, otherPath bool) run {
	r := run{stratum: s}
	for _, v := range curve {
		if len(v) == 0 {
			continue
		}
		// The constant term plays no part.
		if v = s.Row(slices.Concat(vector{{}}, v[1:]).trimmed()); len(v) > 0 {
			r.generators, r.degrees = append(r.generators, v), append(r.degrees, v.Degree())
		}
	}
	slices.SortStableFunc(r.generators, func(v, w vector) int { return len(v) - len(w) })
	if otherPath && len(r.generators) > 1 {
		r.generators[0], r.generators[1] = r.generators[1], r.generators[0]
	}
	if len(r.generators) > 0 {
		r.table = table.New(r.generators, []vector{{r.generators[0].lead().Pow(0)}})
	}
	return r
}

// on returns a copy that goes on over another stratum, for which all so far must hold.
func (r run) on(s *stratum) run {
	r.stratum, r.table = s, r.table.Clone()
	return r
}

// knowsGamma uses that the first powers of a second generator are a basis over the first.
func (r *run) knowsGamma() bool {
	plane := len(r.generators) <= 2
	return r.table.IsDone() || plane && (r.table.IsFull() || semigroup.GCD(r.degrees...) == 1)
}

// finish runs to the end, and calls before ahead of each step.
func (r run) finish(ctx context.Context, stage string, before func(run)) (Outcome, error) {
	if len(r.generators) == 0 {
		return Outcome{}, nil
	}
	for steps := 0; !r.inOmega || !r.table.IsDone(); steps++ {
		if !r.inOmega && r.knowsGamma() {
			r.degrees = slices.Concat(r.degrees, slices.DeleteFunc(r.table.Degrees(), func(d int) bool { return d == 0 }))
			if index := semigroup.GCD(r.degrees...); index > 1 {
				return Outcome{Index: index}, nil
			}
			derivatives := make([]vector, len(r.generators))
			for i, v := range r.generators {
				derivatives[i] = v.derivative()
			}
			r.table, r.inOmega = table.New(r.generators, derivatives), true
		}
		if before != nil {
			before(r)
		}
		if err := r.table.Step(r.stratum, func() error { return progress.Report(ctx, stage, steps, 0) }); err != nil {
			return Outcome{}, err
		}
	}
	gamma, err := semigroup.New(r.degrees...)
	if err != nil {
		return Outcome{}, err
	}
	return Outcome{Index: 1, Differentials: gamma.Ideal(r.table.Degrees()...)}, nil
}
