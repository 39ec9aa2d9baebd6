package share

import (
	"context"
	"encoding/json"
	"errors"

	"example.com/lacuna/app/export"
	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/feature/lattice"
	"example.com/lacuna/app/internal/figure"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/core"
	"example.com/lacuna/core/atlas"
)

// Write writes an export, or something that a panel abridged.
var Write = model.Kind[Job, Answer]{Name: "text"}

// Job asks for a text: the results of Input in a Format, a lattice as DOT, the proof for an ideal, or a part of another job.
type Job struct {
	model.Input
	// Link is the address that the text points back to.
	Format, Link string `json:",omitzero"`
	// Gamma, Ideal and At are those of the lattice.
	Gamma, Ideal []int  `json:",omitzero"`
	At           string `json:",omitzero"`
	// Again is the key of the other job. Whole, from 1, asks for one thing that it
	// abridged, and 0 for its document as LaTeX.
	Again string `json:",omitzero"`
	Whole int    `json:",omitzero"`
	// Text is for one that needs no work.
	Text string `json:",omitzero"`
}

// Answer is the text.
type Answer struct{ Text string }

func write(ctx context.Context, w *model.Work, job Job, _ func(Answer)) (answer Answer, err error) {
	switch {
	case job.Text != "":
		answer.Text = job.Text
	case job.Whole > 0:
		answer.Text, err = abridged(ctx, w, job)
	case job.Again != "":
		again := &model.Work{Whole: true}
		err = w.Repeat(ctx, job.Again, again)
		answer.Text = doc.Source("%", job.Link) + doc.LaTeX(again.Document)
	case job.Format == "proof":
		answer.Text = doc.Source("//", job.Link) + atlas.Script(model.NewPicture(model.Summary{Gamma: job.Gamma, Omega: job.Ideal}).Differentials)
	case job.Format == "dot":
		picture := model.NewPicture(model.Summary{Gamma: job.Gamma, Omega: job.Ideal, At: job.At})
		picture.OverIdeals, err = picture.Semigroup.Exact().OverIdeals().Count(ctx, figure.PatientCount)
		answer.Text = lattice.Of(picture).DOT(job.Link)
	default:
		answer.Text, err = results(ctx, w, job)
	}
	return answer, err
}

func results(ctx context.Context, w *model.Work, job Job) (string, error) {
	if err := w.Open(ctx, job.Input); err != nil {
		return "", err
	}
	if job.Format == "gap" || job.Format == "singular" {
		if err := w.Parametrize(ctx); err != nil {
			return "", err
		}
	}
	switch job.Format {
	case "gap":
		return export.GAP(w.Analysis, job.Link), nil
	case "singular":
		return export.Singular(w.Analysis, job.Link), nil
	}
	report, err := w.Report(ctx)
	switch {
	case err != nil:
		return "", err
	case job.Format == "latex":
		return export.LaTeX(report, job.Request.Characteristic, job.Link), nil
	case job.Format == "json":
		text, err := json.MarshalIndent(report, "", "  ")
		return string(text) + "\n", err
	}
	return export.Text(report, ""), nil
}

var errFound = errors.New("the abridged text is at hand")

// abridged does the other job again, as far as the part that was asked for.
func abridged(ctx context.Context, w *model.Work, job Job) (string, error) {
	inner, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	var again model.Work
	err := w.Repeat(core.WithProgress(inner, func(core.Progress) {
		if len(again.HTML.Abridged) >= job.Whole {
			cancel(errFound)
		}
	}), job.Again, &again)
	if len(again.HTML.Abridged) < job.Whole {
		return "", errors.Join(err, errors.New("that part of the page has changed"))
	}
	return again.HTML.Abridged[job.Whole-1](), nil
}
