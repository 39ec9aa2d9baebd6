package worker

import (
	"context"
	"errors"

	"example.com/lacuna/app"
	"example.com/lacuna/app/figure"
	"example.com/lacuna/core"
	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/curve"
	"example.com/lacuna/core/poly"
)

// plot traces the job's projection. Unless it is patient, it seeks the singular
// points only of a curve so small that they can follow a slider.
func (r *run) plot(ctx context.Context, patient bool) error {
	x, y := r.Analysis.Curve[r.Job.Axes[0]], r.Analysis.Curve[r.Job.Axes[1]]
	var plot app.Plot
	var found curve.Singularities
	seeks := patient || x.Degree()*y.Degree() <= 20 && x.Height()+y.Height() <= 40
	if seeks {
		var err error
		found, err = r.singularities(ctx, x, y)
		_, improper := errors.AsType[*basis.ImproperError](err)
		switch {
		case improper || errors.Is(err, basis.ErrEmpty):
			plot.Census = "This projection is not one to one, so singular points are not marked."
		case errors.Is(err, curve.ErrTooLarge):
			plot.Census = "The curve is too large for its singular points to be located."
		case err != nil:
			return err
		}
	}
	var drawable bool
	if plot.Trace, drawable = figure.NewTrace(x, y, found); !drawable {
		return nil
	}
	if seeks && plot.Census == "" {
		plot.Points, plot.Census = found.Real, figure.Census(plot.Trace, found)
	}
	r.answer.Plot, r.unsent = &plot, true
	return nil
}

func (r *run) singularities(ctx context.Context, x, y poly.Poly) (curve.Singularities, error) {
	projection := r.Analysis
	if len(projection.Curve) != 2 {
		projection = &core.Analysis{Curve: []poly.Poly{x, y}}
	}
	plane, _, err := projection.Plane(ctx) // two polynomials over ℚ always make a plane curve
	if err != nil {
		return curve.Singularities{}, err
	}
	return plane.Singularities(ctx)
}
