// Package census is the Atlas view: the semigroups by genus, with how many of their over-ideals occur.
package census

import (
	"context"
	"slices"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/feature/examples"
	"example.com/lacuna/app/internal/feature/share"
	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/core/atlas"
	"example.com/lacuna/core/semigroup"
)

// The actions. Each comment gives the event's Value.
const (
	Open   model.Action = "open-semigroup" // its generators
	Export model.Action = "export-atlas"   // csv or latex
)

// List reads the whole atlas.
var List = model.Kind[Job, []Row]{Name: "atlas"}

// Job is always the same. Its one field says which atlas.
type Job struct{ Setting atlas.Setting }

// Row is a semigroup, and a curve that has it.
type Row struct {
	atlas.Summary
	Curve []string
}

func list(ctx context.Context, _ *model.Work, job Job, _ func([]Row)) (rows []Row, err error) {
	for _, summary := range atlas.Semigroups() {
		gamma, err := semigroup.New(summary.Generators...)
		if err != nil {
			return nil, err
		}
		entries, _ := atlas.Entries(job.Setting, gamma)
		entries = slices.DeleteFunc(entries, func(e atlas.Entry) bool { return e.Curve == nil || e.Extension != "" })
		// From the top of the lattice, the arrow keys lead down through all the rest.
		top := slices.MaxFunc(entries, func(a, b atlas.Entry) int { return len(a.NonExact) - len(b.NonExact) })
		rows = append(rows, Row{summary, top.Curve})
	}
	return rows, ctx.Err()
}

// Feature is the Atlas view.
type Feature struct{ model.Idle }

// Runners does the feature's jobs.
func (Feature) Runners() []model.Runner {
	return []model.Runner{List.RunBy(list)}
}

// Handle opens a semigroup, or exports the table.
func (Feature) Handle(m *model.Model, e model.Event) bool {
	rows := List.Latest(m).Answer
	switch e.Action {
	case Open:
		if i := slices.IndexFunc(rows, func(row Row) bool { return link.Commas(row.Generators) == e.Value }); i >= 0 {
			document := link.NewDocument()
			if document.Curve = slices.Clone(rows[i].Curve); len(document.Curve) == 1 {
				document.Curve = append(document.Curve, "0")
			}
			m.Load(link.Link{Document: document})
			m.Dialog = ""
			m.Do(model.Effect{Kind: model.NewHistoryEntry})
			m.Focus("lattice-frame")
		}
	case Export:
		var summaries []atlas.Summary
		for _, row := range rows {
			summaries = append(summaries, row.Summary)
		}
		output := share.Output{Title: "The atlas as CSV", File: "lacuna-atlas.csv", Job: share.Job{Text: atlas.CSV(summaries)}}
		if e.Value == "latex" {
			output = share.Output{Title: "The atlas as LaTeX", File: "lacuna-atlas.tex", Job: share.Job{Text: doc.Source("%", m.SharedURL()) + atlas.LaTeX(summaries)}}
		}
		model.Find[*share.Feature](m).Show(m, output)
	}
	return false
}

// Plan asks for the list while the view is open.
func (Feature) Plan(m *model.Model) {
	if m.Dialog == examples.AtlasDialog {
		List.Want(m, Job{atlas.Degrees}, model.Prompt)
	}
}
