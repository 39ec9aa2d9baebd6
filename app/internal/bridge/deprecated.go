// Package bridge holds what the deprecated wrappers in app, view and worker share.
package bridge

import (
	"context"
	"errors"

	"example.com/lacuna/app/figure"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/core"
	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/curve"
	"example.com/lacuna/core/poly"
)

// Handle lets a type that embeds it give its model to [Model], and to nobody else.
type Handle struct{ get func() *model.Model }

// NewHandle returns a handle on whatever get returns.
func NewHandle(get func() *model.Model) Handle { return Handle{get} }

func (h Handle) model() *model.Model { return h.get() }

// Model returns the model behind something that embeds a [Handle].
func Model(holder interface{ model() *model.Model }) *model.Model { return holder.model() }

// Plot has the fields of app.Plot.
type Plot struct {
	Trace  figure.Trace
	Points []curve.Point
	Census string
}

// Trace returns the plot of two polynomials, or nil if they cannot be drawn. Unless
// it is patient, it seeks the singular points only of a small curve.
func Trace(ctx context.Context, x, y poly.Poly, patient bool) (*Plot, error) {
	var plot Plot
	var found curve.Singularities
	seeks := patient || x.Degree()*y.Degree() <= 20 && x.Height()+y.Height() <= 40
	if seeks {
		plane, _, err := (&core.Analysis{Curve: []poly.Poly{x, y}}).Plane(ctx) // two polynomials over ℚ always make a plane curve
		if err == nil {
			found, err = plane.Singularities(ctx)
		}
		_, improper := errors.AsType[*basis.ImproperError](err)
		switch {
		case improper || errors.Is(err, basis.ErrEmpty):
			plot.Census = "This projection is not one to one, so singular points are not marked."
		case errors.Is(err, curve.ErrTooLarge):
			plot.Census = "The curve is too large for its singular points to be located."
		case err != nil:
			return nil, err
		}
	}
	var drawable bool
	if plot.Trace, drawable = figure.NewTrace(x, y, found); !drawable {
		return nil, nil
	}
	if seeks && plot.Census == "" {
		plot.Points, plot.Census = found.Real, figure.Census(plot.Trace, found)
	}
	return &plot, nil
}
