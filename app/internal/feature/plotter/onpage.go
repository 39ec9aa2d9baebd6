package plotter

import (
	"context"

	"example.com/lacuna/app/internal/model"
)

// readOnPage is read for a small curve that is parametrized already.
func readOnPage(ctx context.Context, w *model.Work, job Job, _ func(Drawing)) (drawing Drawing, err error) {
	if _, err = w.OpenQuick(ctx, job.Input); err == nil {
		drawing, err = DrawingOf(ctx, w.Analysis)
	}
	drawing.Names = w.Names
	return drawing, err
}
