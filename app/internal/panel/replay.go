package panel

import (
	"context"
	"errors"

	"example.com/lacuna/app"
	"example.com/lacuna/core"
	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// A replay stops at coefficients of about 60 digits, or after this many steps.
const (
	mostStepHeight = 200
	mostSteps      = 2000
)

var (
	errSwollen = errors.New("its coefficients have swollen past reading")
	errTooLong = errors.New("it has more steps than anyone would read")
	errTooBig  = errors.New("its S-polynomials are too long to read for a semigroup of this size")
)

// Replay is a recorded run of one of the paper's algorithms.
type Replay struct {
	gamma semigroup.Semigroup
	// algebra is the basis under a module, and nil when the algebra is being completed.
	algebra []poly.Poly
	given   []poly.Poly
	steps   []basis.Step
	// cut says why the run was given up, and missing why there is none.
	cut     error
	missing string
}

// Len counts the steps, with the start and the end.
func (r *Replay) Len() int {
	if r.missing != "" {
		return 0
	}
	return len(r.steps) + 2
}

// Record runs the algorithm that a value of [app.ToolAlgorithm] names.
func Record(ctx context.Context, analysis *core.Analysis, algorithm string) (*Replay, error) {
	algebra, err := analysis.Algebra(ctx)
	if err != nil {
		return nil, err
	}
	r := &Replay{gamma: algebra.Semigroup(), given: monic(analysis.Curve, 1)}
	switch {
	case algorithm == app.StepsOfModule && len(analysis.ModuleGenerators) == 0:
		r.missing = "There is no module yet. Press “+ module” to give one."
	case algorithm == app.StepsOfDifferentials && analysis.Field != poly.Q:
		r.missing = needsCharacteristicZero
	case r.gamma.Conductor() > mostStepConductor:
		r.cut = errTooBig
	case algorithm == app.StepsOfModule:
		err = r.recordModule(ctx, algebra, analysis.ModuleGenerators)
	case algorithm == app.StepsOfDifferentials:
		derivatives := make([]poly.Poly, len(analysis.Curve))
		for i, f := range analysis.Curve {
			derivatives[i] = f.Derivative()
		}
		err = r.recordModule(ctx, algebra, derivatives)
	default:
		_, err = basis.CompleteAlgebra(ctx, r.given, r.observe)
	}
	if errors.Is(err, r.cut) {
		return r, nil
	}
	return r, err
}

func (r *Replay) recordModule(ctx context.Context, algebra *basis.Algebra, generators []poly.Poly) (err error) {
	if r.algebra, err = algebra.Basis(ctx); err != nil {
		return err
	}
	r.given = monic(generators, 0)
	_, err = basis.CompleteModule(ctx, r.algebra, r.given, r.observe)
	return err
}

func (r *Replay) observe(step basis.Step) error {
	switch {
	case max(step.Value.Height(), step.Relation.Value.Height()) > mostStepHeight:
		r.cut = errSwollen
	case len(r.steps) == mostSteps:
		r.cut = errTooLong
	default:
		r.steps = append(r.steps, step)
	}
	return r.cut
}

// letter names the generators that are being completed.
func (r *Replay) letter() string {
	if r.algebra != nil {
		return "F"
	}
	return "f"
}

// generators returns those known after the first count steps.
func (r *Replay) generators(count int) []poly.Poly {
	generators := append([]poly.Poly{}, r.given...)
	for _, step := range r.steps[:count] {
		if step.Kind == basis.Added {
			generators = append(generators, step.Value)
		}
	}
	return generators
}

// reach returns the test for the degrees that some generators give without cancelling.
func (r *Replay) reach(generators []poly.Poly) func(int) bool {
	if r.algebra == nil {
		return semigroup.NewMonoid(poly.Degrees(generators)...).Contains
	}
	return r.gamma.Ideal(poly.Degrees(generators)...).Contains
}
