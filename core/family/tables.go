package family

import (
	"context"
	"slices"

	"example.com/lacuna/core/internal/bivariate"
	"example.com/lacuna/core/internal/factoring"
	"example.com/lacuna/core/internal/progress"
	"example.com/lacuna/core/internal/table"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// Theorem 5. Run the table algorithm over a [dynamicRing]. Every value that is left in the ring's set
// at the end has the outcome of the run.
//
// The run adds and multiplies polynomials. It multiplies or divides a row only by a function that it has
// found to have no zeros on the set, and drops only coefficients that are zero on all of it. The set only
// shrinks. So at each value that is left, the run specializes step by step to one for that member.
//
// The generic run excludes finitely many values. They get runs of their own, and so do those that these
// exclude. Each such run keeps at least one value, so this ends, with an outcome for every value.

// coverByTables covers the values a ≠ 0. It needs no matrix, and is quick for high degrees if the rows stay sparse or fall at once.
func coverByTables(ctx context.Context, fs generators, work *budget) (cover, error) {
	everywhere := genericRing(ctx, work)
	generic, err := everywhere.outcome(fs, "solving the generic curve, row")
	if err != nil {
		return cover{}, err
	}
	queue, err := nonzeroFactors(ctx, everywhere.excluded)
	if err != nil {
		return cover{}, err
	}
	found := cover{generic: generic}
	for len(queue) > 0 {
		ring := ringAtRoots(ctx, queue[0], work)
		var outcome Outcome
		if ring.modulus.Degree() == 1 {
			outcome, err = fs.outcomeAt(ctx, rootOfLinear(ring.modulus))
		} else {
			outcome, err = ring.outcome(fs, "settling special values, row")
		}
		if err != nil {
			return cover{}, err
		}
		found.parts = append(found.parts, outcome.where(ring.modulus))
		queue = append(queue[1:], ring.excluded...)
	}
	return found, nil
}

// nonzeroFactors returns the factors of a [coprimeBasis], as small moduli are cheaper.
func nonzeroFactors(ctx context.Context, polynomials []poly.Poly) ([]poly.Poly, error) {
	pieces, err := coprimeBasis(ctx, polynomials)
	if err != nil {
		return nil, err
	}
	var all []poly.Poly
	for _, piece := range pieces {
		factors, _, err := factoring.Factor(ctx, piece)
		if err != nil {
			return nil, err
		}
		all = append(all, factors...)
	}
	return all, nil
}

// tableRun is the table algorithm for A and Ω over one ring.
type tableRun struct {
	ring *dynamicRing
	// fs have leading coefficients without zeros on the ring's set.
	fs    generators
	stage string
	steps int
}

// outcome returns that of the values which it leaves in the ring's set.
func (r *dynamicRing) outcome(fs generators, stage string) (Outcome, error) {
	run := tableRun{ring: r, stage: stage}
	for _, f := range fs {
		row := r.Row(f)
		if len(row) > 0 {
			run.fs = append(run.fs, row)
		}
	}
	if r.err != nil || len(run.fs) == 0 {
		return Outcome{}, r.err
	}
	slices.SortStableFunc(run.fs, func(f, g bivariate.Poly) int { return f.Degree() - g.Degree() })

	degrees, err := run.algebraDegrees()
	if err != nil {
		return Outcome{}, err
	}
	index := semigroup.GCD(degrees...)
	if index > 1 {
		return Outcome{Index: index}, nil
	}
	gamma, err := semigroup.New(degrees...)
	if err != nil {
		return Outcome{}, err
	}
	if gamma.Genus() == 0 {
		return Outcome{Index: 1, Differentials: gamma.Naturals()}, nil
	}
	degrees, err = run.differentialDegrees()
	if err != nil {
		return Outcome{}, err
	}
	return Outcome{Index: 1, Differentials: gamma.Ideal(degrees...)}, nil
}

// algebraDegrees returns generators of d(A).
func (run *tableRun) algebraDegrees() ([]int, error) {
	degrees := run.fs.degrees()
	algebra := table.New(run.fs, []bivariate.Poly{bivariate.Of(poly.Q.Power(0))})
	// For a plane curve, coprime degrees generate Γ, and the first powers of y are a basis over K[x].
	isPlane := len(degrees) <= 2
	coprime := semigroup.GCD(degrees...) == 1
	for !algebra.IsDone() {
		if isPlane && (coprime || algebra.IsFull()) {
			break
		}
		if err := run.step(&algebra); err != nil {
			return nil, err
		}
	}
	degrees = append(degrees, algebra.Degrees()...)
	return slices.DeleteFunc(degrees, func(d int) bool { return d == 0 }), nil
}

// differentialDegrees returns generators of d(Ω).
func (run *tableRun) differentialDegrees() ([]int, error) {
	derivatives := make([]bivariate.Poly, len(run.fs))
	for i, f := range run.fs {
		_, derivatives[i] = f.Derivatives()
	}
	forms := table.New(run.fs, derivatives)
	for !forms.IsDone() {
		if err := run.step(&forms); err != nil {
			return nil, err
		}
	}
	return forms.Degrees(), nil
}

func (run *tableRun) step(t *table.Table[bivariate.Poly]) error {
	if err := t.Step(run.ring, run.pause); err != nil {
		return err
	}
	run.steps++
	return run.ring.err
}

func (run *tableRun) pause() error {
	if err := run.ring.check(); err != nil {
		return err
	}
	return progress.Report(run.ring.ctx, run.stage, run.steps, 0)
}
