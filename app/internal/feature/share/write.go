package share

import (
	"context"
	"encoding/json"
	"errors"
	"strings"

	"example.com/lacuna/app/export"
	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/feature/lattice"
	"example.com/lacuna/app/internal/figure"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/summary"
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
		answer.Text, err = tabAsLaTeX(ctx, w, job)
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

func tabAsLaTeX(ctx context.Context, w *model.Work, job Job) (string, error) {
	again := &model.Work{Whole: true}
	if err := w.Repeat(ctx, job.Again, again); err != nil {
		return "", err
	}
	document, err := summary.Over(ctx, again.Field, again.Document)
	return doc.Source("%", job.Link) + doc.LaTeX(document), err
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
	switch {
	case job.Format == "gap":
		return export.GAP(w.Analysis, job.Link), nil
	case job.Format == "singular":
		return export.Singular(w.Analysis, job.Link), nil
	case job.Format == "latex":
		document, err := summary.Exact(ctx, w.Analysis)
		return doc.Source("%", job.Link) + doc.LaTeX(document), err
	case job.Format == "text" && w.Field.IsExtension():
		document, err := summary.Exact(ctx, w.Analysis)
		return doc.Text(document), err
	}
	report, err := w.Report(ctx)
	if err != nil || job.Format == "text" {
		return export.Text(report, ""), err
	}
	report.Version, report.Link = core.Version(), job.Link
	var text strings.Builder
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false) // or each & in the link would be spelled by its code
	encoder.SetIndent("", "  ")
	err = encoder.Encode(report)
	return text.String(), err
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
