package worker

import (
	"context"
	"errors"
	"slices"

	"example.com/lacuna/app"
	"example.com/lacuna/app/internal/mathml"
	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/poly"
)

// live answers a keystroke, cheapest part first.
func (r *run) live(ctx context.Context) error {
	analysis := r.Analysis
	r.answer.Curve, r.answer.Module, r.answer.Notices = r.Readings(analysis.Curve), r.Readings(analysis.ModuleGenerators), analysis.Notices
	r.unsent = true
	if err := r.summarize(ctx); err != nil {
		return err
	}
	if r.answer.Summary.Explanation != "" {
		return nil
	}
	r.unsent = true
	r.flush("") // the figures do not wait for the rest
	if analysis.Field == poly.Q {
		if err := r.plot(ctx, false); err != nil {
			return err
		}
	}
	return r.show(r.Bases(ctx))
}

func (r *run) summarize(ctx context.Context) error {
	analysis := r.Analysis
	summary := app.Summary{Degree: slices.Max(poly.Degrees(analysis.Curve)), Finite: analysis.Field != poly.Q}
	algebra, err := analysis.Algebra(ctx)
	if improper, ok := errors.AsType[*basis.ImproperError](err); ok {
		summary.Proper, summary.Explanation = poly.Strings(improper.Proper), mathml.String(r.Improper(improper))
		r.answer.Summary = &summary
		return nil
	} else if err != nil {
		return err
	}
	summary.Gamma = algebra.Semigroup().Generators()
	early := summary
	if r.answer.Summary, r.unsent = &early, true; summary.Finite {
		return nil
	}
	omega, err := analysis.Differentials(ctx)
	if err != nil {
		return err
	}
	summary.Omega, summary.Plane = omega.Degrees().Generators(), algebra.Sequence() != nil
	summary.Count, err = app.CountOverIdeals(ctx, algebra.Semigroup().Exact(), app.QuickCount)
	r.answer.Summary = &summary
	return err
}
