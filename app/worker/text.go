package worker

import (
	"context"
	"encoding/json"
	"errors"

	"example.com/lacuna/app"
	"example.com/lacuna/app/export"
	"example.com/lacuna/app/internal/panel"
	"example.com/lacuna/core"
)

// text writes an export, or something that a panel abridged.
func (r *run) text(ctx context.Context) error {
	job := r.Job
	if job.Whole > 0 {
		return r.whole(ctx)
	}
	if job.Format == "dot" {
		picture := app.NewPicture(app.Summary{Gamma: job.Gamma, Omega: job.Ideal})
		count, err := app.CountOverIdeals(ctx, picture.Semigroup.Exact(), app.PatientCount)
		picture.Count = count
		r.answer.Text = picture.Lattice().DOT(job.Link)
		return err
	}
	if err := r.open(ctx); err != nil {
		return err
	}
	switch job.Format {
	case "gap":
		r.answer.Text = export.GAP(r.Analysis, job.Link)
	case "singular":
		r.answer.Text = export.Singular(r.Analysis, job.Link)
	default:
		report, err := r.Analysis.Report(ctx)
		if err != nil {
			return err
		}
		r.answer.Text = reportText(report, job)
	}
	return nil
}

func reportText(report core.Report, job app.Job) string {
	switch job.Format {
	case "latex":
		return export.LaTeX(report, job.Request.Characteristic, job.Link)
	case "json":
		text, _ := json.MarshalIndent(report, "", "  ") // it holds nothing that JSON cannot
		return string(text) + "\n"
	}
	return export.Text(report, "")
}

var errFound = errors.New("the abridged text is at hand")

// whole writes the panel again, as far as the abridged part that was asked for.
func (r *run) whole(ctx context.Context) error {
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	again := &run{Worker: r.Worker, Writer: panel.Writer{Job: r.Job}, send: func(app.Reply) {}}
	again.Job.Kind = r.Job.Of
	err := again.do(core.WithProgress(ctx, func(p core.Progress) {
		if r.progress(p); len(again.Abridged) >= r.Job.Whole {
			cancel(errFound)
		}
	}))
	if len(again.Abridged) < r.Job.Whole {
		return errors.Join(err, errors.New("that part of the page has changed"))
	}
	r.answer.Text = again.Abridged[r.Job.Whole-1]()
	return nil
}
