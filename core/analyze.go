package core

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/curve"
	"example.com/lacuna/core/poly"
)

// Analyze computes the report for a request. The error is an [*Error] if the
// request is refused, and the context's error if that ends first.
func Analyze(ctx context.Context, request Request) (Report, error) {
	analysis, err := Open(ctx, request)
	if err != nil {
		return Report{ID: request.ID}, err
	}
	return analysis.Report(ctx)
}

// Report computes all that the request asks for.
func (a *Analysis) Report(ctx context.Context) (Report, error) {
	report, err := a.results(ctx)
	report.ID = a.request.ID
	return report, err
}

func (a *Analysis) results(ctx context.Context) (Report, error) {
	if err := a.Parametrize(ctx); err != nil {
		return a.reportWithoutParameter(ctx, err)
	}
	report := Report{Curve: poly.Strings(a.Curve), Index: 1, Notices: slices.Clone(a.Notices)}
	parts := []func(context.Context, *Report) error{a.reportAlgebra, a.reportModule, a.reportDifferentials, a.reportPlane, a.reportLattice, a.reportSingularities, a.reportAtlas}
	_, err := a.Algebra(ctx)
	if improper, ok := errors.AsType[*basis.ImproperError](err); ok {
		report.Index, report.Improper = improper.Index, &ImproperReport{Inner: improper.Inner.String(), Proper: poly.Strings(improper.Proper)}
		parts = nil
	} else if err != nil {
		return Report{}, err
	}
	for _, part := range append(parts, a.reportField, a.reportEquation, a.reportGiven, a.reportIdeal, a.reportBranch, a.reportEvaluated, a.reportFamily, a.reportMap, a.reportComparison) {
		if err := part(ctx, &report); err != nil {
			return Report{}, err
		}
	}
	report.Notices = append(report.Notices, a.unanswered(report)...)
	return report, nil
}

func (a *Analysis) reportAlgebra(ctx context.Context, report *Report) error {
	gamma := a.algebra.Semigroup()
	canonical, err := a.algebra.Basis(ctx)
	report.Semigroup = &SemigroupReport{gamma.Generators(), gamma.Frobenius(), gamma.Genus()}
	report.Algebra = &AlgebraReport{poly.Strings(canonical)}
	return err
}

func (a *Analysis) reportModule(ctx context.Context, report *Report) error {
	if len(a.ModuleGenerators) == 0 {
		return nil
	}
	m, err := a.Module(ctx)
	if err == nil {
		report.Module = &ModuleReport{m.Degrees().Generators(), poly.Strings(m.Basis()), m.Degrees().Minus(m.Expected())}
	}
	return err
}

func (a *Analysis) reportDifferentials(ctx context.Context, report *Report) error {
	if a.Field.Characteristic() != 0 {
		report.Notices = append(report.Notices, "Differentials and plane-curve invariants need characteristic 0.")
		return nil
	}
	omega, err := a.Differentials(ctx)
	if err == nil {
		report.Differentials = &DifferentialsReport{omega.Degrees().Generators(), poly.Strings(omega.Basis()), curve.NonExact(omega)}
	}
	return err
}

func (a *Analysis) reportPlane(ctx context.Context, report *Report) error {
	plane, ok, err := a.Plane(ctx)
	if !ok {
		return err
	}
	report.Plane = &PlaneReport{Sequence: plane.Sequence, Milnor: plane.Milnor, Tjurina: plane.Tjurina}
	degrees := []int{a.Curve[plane.Coordinates[0]].Degree(), a.Curve[plane.Coordinates[1]].Degree()}
	if low, high := slices.Min(degrees), slices.Max(degrees); low > 0 && high%low == 0 {
		report.Notices = append(report.Notices, fmt.Sprintf(
			"Degree %d divides degree %d, so the sequence is that of the curve after subtracting powers of one coordinate from the other.", low, high))
	}
	return nil
}

func (a *Analysis) reportEquation(ctx context.Context, report *Report) error {
	if !a.request.asks(WithEquation) {
		return nil
	}
	equation, ok, err := a.Equation(ctx)
	switch {
	case !ok || err != nil:
	case report.Improper != nil:
		report.Improper.Equation = equation.Format("x", "y")
		report.Notices = append(report.Notices, fmt.Sprintf("The parametrization covers its curve %d times. The equation is the irreducible one, that of the proper parametrization.", report.Index))
	default:
		report.Plane.Equation = equation.Format("x", "y")
	}
	return err
}

// maxCountStates keeps a count of over-ideals within some hundred megabytes.
const maxCountStates = 1 << 20

func (a *Analysis) reportLattice(ctx context.Context, report *Report) (err error) {
	if !a.request.asks(WithLattice) {
		return nil
	}
	if report.Lattice, err = countOverIdeals(ctx, a.algebra.Semigroup()); err == nil && report.Lattice.Count == "" {
		report.Notices = append(report.Notices, "The count of over-ideals was cut short, so it is a lower bound.")
	}
	return err
}
