package core

import (
	"context"
	"errors"
	"fmt"
	"slices"
)

// reportWithoutParameter is the report for a given equation that has no
// parametrization, for the reason that [Analysis.Parametrize] gave.
func (a *Analysis) reportWithoutParameter(ctx context.Context, reason error) (Report, error) {
	higher, isHigher := errors.AsType[*GenusError](reason)
	if !isHigher && !a.given.isTooLarge {
		return Report{}, reason
	}
	c, err := a.Implicit(ctx)
	if err != nil {
		return Report{}, err
	}
	gamma := c.Semigroup()
	report := Report{
		Index: 1, Semigroup: &SemigroupReport{gamma.Generators(), gamma.Frobenius(), gamma.Genus()},
		Plane:   &PlaneReport{Sequence: c.Sequence(), Milnor: c.Milnor()},
		Notices: append(slices.Clone(a.Notices), reason.Error()+" The bases and the differentials are polynomials in t, so they are left out."),
	}
	if isHigher {
		report.Plane.GeometricGenus = &higher.Genus
	}
	if len(a.given.test.Changes) > 0 {
		report.Notices = append(report.Notices, fmt.Sprintf("One degree divides the other, so the sequence is that of the coordinates %s and %s.",
			a.given.test.U.Typed("x", "y"), a.given.test.V.Typed("x", "y")))
	}
	leftOut := func(asked bool, part string) {
		if asked {
			report.Notices = append(report.Notices, part+" a parametrization, so that part is left out.")
		}
	}
	leftOut(len(a.ModuleGenerators) > 0, "A module needs")
	leftOut(len(a.request.Compare) > 0, "A comparison needs")
	leftOut(a.hasBranch(), "The branch at a value of t needs")
	for _, part := range a.request.With {
		leftOut(part != WithEquation && part != WithIdeal, fmt.Sprintf("The part %q needs", part))
	}
	if report.Plane.Tjurina, err = a.Tjurina(ctx); err != nil {
		return Report{}, err
	}
	for _, part := range []func(context.Context, *Report) error{a.reportField, a.reportGiven, a.reportIdeal, a.reportEvaluated, a.reportFamily, a.reportMap} {
		if err := part(ctx, &report); err != nil {
			return Report{}, err
		}
	}
	report.Notices = append(report.Notices, a.unanswered(report)...)
	return report, nil
}

// reportGiven adds what only a given equation or sequence has.
func (a *Analysis) reportGiven(ctx context.Context, report *Report) error {
	if a.given.f == nil {
		return nil
	}
	equation, err := a.monicEquation(ctx)
	if err != nil {
		return err
	}
	report.Plane.Equation = equation.Format("x", "y")
	for _, step := range a.given.test.Steps {
		report.Plane.ApproximateRoots = append(report.Plane.ApproximateRoots, step.Root.Format("x", "y"))
	}
	if a.Curve != nil {
		report.Plane.GeometricGenus = new(int)
		if a.hasBranch() || len(a.ModuleGenerators) > 0 {
			report.Notices = append(report.Notices, "An equation fixes t only up to t → at + b. The module and the branch use the t of the parametrization shown.")
		}
	}
	return nil
}
