package tabs

import (
	"context"
	"errors"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/subject"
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

// replay is a recorded run of one of the paper's algorithms.
type replay struct {
	gamma semigroup.Semigroup
	// algebra is the basis under a module, and nil when the algebra is being completed.
	algebra []poly.Poly
	given   []poly.Poly
	steps   []basis.Step
	// cut says why the run was given up, and missing why there is none.
	cut     error
	missing doc.Block
	// renaming may say where the letters come from.
	letters  alphabet
	renaming doc.Block
}

// length counts the steps, with the start and the end.
func (r *replay) length() int {
	if r.missing != nil {
		return 0
	}
	return len(r.steps) + 2
}

// record runs the algorithm that a value of its setting names.
func record(ctx context.Context, analysis *core.Analysis, algorithm string) (*replay, error) {
	algebra, err := analysis.Algebra(ctx)
	if err != nil {
		return nil, err
	}
	r := &replay{gamma: algebra.Semigroup(), given: monic(analysis.Curve, 1)}
	switch {
	case algorithm == stepsOfModule && len(analysis.ModuleGenerators) == 0:
		r.missing = doc.Instruct("There is no module yet. Press “+ module” to give one.", noModule)
	case algorithm == stepsOfDifferentials && analysis.Field.Characteristic() != 0:
		r.missing = doc.Aside(subject.NeedsCharacteristicZero)
	case r.gamma.Conductor() > mostStepConductor:
		r.cut = errTooBig
	case algorithm == stepsOfModule:
		err = r.recordModule(ctx, algebra, analysis.ModuleGenerators)
	case algorithm == stepsOfDifferentials:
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

func (r *replay) recordModule(ctx context.Context, algebra *basis.Algebra, generators []poly.Poly) (err error) {
	if r.algebra, err = algebra.Basis(ctx); err != nil {
		return err
	}
	r.given = monic(generators, 0)
	_, err = basis.CompleteModule(ctx, r.algebra, r.given, r.observe)
	return err
}

func (r *replay) observe(step basis.Step) error {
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

// name gives the generators their letters. The letter f is kept for the canonical basis.
func (r *replay) name(w *model.Work, algorithm string) {
	r.letters, r.renaming = alphabet{algebra: "p"}, nil
	if r.algebra != nil {
		r.letters = alphabetFor(w, r.given)
	}
	if r.algebra != nil && algorithm == stepsOfModule {
		r.renaming = r.letters.renaming(w)
	}
}

// generators returns those known after the first count steps.
func (r *replay) generators(count int) []poly.Poly {
	generators := append([]poly.Poly{}, r.given...)
	for _, step := range r.steps[:count] {
		if step.Kind == basis.Added {
			generators = append(generators, step.Value)
		}
	}
	return generators
}

// reach returns the test for the degrees that some generators give without cancelling.
func (r *replay) reach(generators []poly.Poly) func(int) bool {
	if r.algebra == nil {
		return semigroup.NewMonoid(poly.Degrees(generators)...).Contains
	}
	return r.gamma.Ideal(poly.Degrees(generators)...).Contains
}
