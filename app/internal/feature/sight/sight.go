// Package sight names what each action brings up, so that the page can put it in view.
package sight

import (
	"strings"

	"example.com/lacuna/app/internal/feature/diagrams"
	"example.com/lacuna/app/internal/feature/family"
	"example.com/lacuna/app/internal/feature/headline"
	"example.com/lacuna/app/internal/feature/input"
	"example.com/lacuna/app/internal/feature/lattice"
	"example.com/lacuna/app/internal/feature/points"
	"example.com/lacuna/app/internal/feature/tabs"
	"example.com/lacuna/app/internal/feature/try"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/tab"
	"example.com/lacuna/app/internal/ui"
)

// Feature asks for the effect [model.Reveal].
type Feature struct {
	model.Idle
	// changed says that the input has changed, and that no refusal of it has been revealed.
	changed bool
	// problem is the last that was revealed.
	problem string
}

// About needs the refusal.
func (*Feature) About() model.About { return model.About{Needs: []model.Fact{model.Outcome}} }

// Handle reveals what an event brings up at once.
func (f *Feature) Handle(m *model.Model, e model.Event) bool {
	switch e.Action {
	case model.Edited, model.Opened:
		f.changed = true
	case model.Report:
		f.problem = ""
	}
	if id := broughtUp(e); id != "" {
		reveal(m, id)
	}
	return false
}

// broughtUp returns the id of the element that answers an event, if there is one.
func broughtUp(e model.Event) string {
	switch {
	case e.Sets(diagrams.Degree.Name):
		return "witness"
	case e.Action == model.Edit && e.Field == try.Text.Name, e.Action == try.Cancel:
		return "trial"
	case e.Sets(points.Selected.Name):
		return "point"
	case e.Sets(lattice.Ideal.Name), e.Action == lattice.Move, e.Action == lattice.Find:
		return "ideal"
	case e.Action == model.Point && e.Field == "lattice" && e.Value != "":
		return "ideal"
	case e.Sets(model.OpenTab.Name), e.Action == tab.Move:
		return "details"
	case e.Action == tabs.MoveStep, e.Field == "tools", strings.HasPrefix(e.Field, tab.ToolPrefix):
		return "panel"
	case e.Action == headline.Study, e.Action == family.Choose && e.Field == "panel":
		return "results"
	}
	return ""
}

// Plan reveals a refusal or a problem, which may come long after its cause.
func (f *Feature) Plan(m *model.Model) {
	if f.changed && m.Refusal != nil {
		f.changed = false
		reveal(m, placeOfRefusal(m))
	}
	if m.Problem != f.problem && m.Problem != "" {
		reveal(m, ui.PlaceOfNews(m))
	}
	f.problem = m.Problem
}

func placeOfRefusal(m *model.Model) string {
	if list, row := input.RefusedRow(m); row >= 0 {
		return "reading-" + model.Numbered(list, row)
	}
	return "remarks"
}

func reveal(m *model.Model, id string) { m.Do(model.Effect{Kind: model.Reveal, Name: id}) }
