// Package examples is the gallery, and the examples that the reader saves, in one list or in several lessons.
package examples

import (
	"context"
	"slices"

	"example.com/lacuna/app/internal/feature/plotter"
	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/plot"
	"example.com/lacuna/core"
)

// Open takes gallery-N or saved-N.
const Open model.Action = "example"

// The names of the dialog's two views.
const (
	Dialog      = "examples"
	AtlasDialog = "atlas"
)

// Last names the example that was last opened.
var Last = link.Text("example").AsPrivate()

// Feature is the examples.
type Feature struct {
	model.Idle
	Shelf
	// Named holds the reader's other lessons.
	Named []*Shelf
	// Playing is set while a lesson is played.
	Playing *Playing
	// sketches is the job for the pictures, and sketched the list that it was made for.
	sketches SketchJob
	sketched []model.Example
}

// Playing is the place in a lesson.
type Playing struct {
	Steps []model.Example
	// At counts from 0.
	At int
	// Heading is the [model.Model.Example] to show, if any.
	Heading *model.Example
}

// Played is the fact that a lesson has had its turn: it has seen the event, and has set [Feature.Playing].
const Played model.Fact = "the lesson"

// About has the key.
func (*Feature) About() model.About {
	return model.About{Keys: []link.Key{Last.Key}, Needs: []model.Fact{Played}}
}

// Runners does the feature's jobs.
func (*Feature) Runners() []model.Runner {
	return []model.Runner{Sketch.RunBy(sketch)}
}

// Slides returns what Present mode steps through: the lesson, or else the reader's examples, or else the gallery.
func (f *Feature) Slides() []model.Example {
	if f.Playing != nil {
		return f.Playing.Steps
	}
	if len(f.Saved) > 0 {
		return f.Saved
	}
	return Gallery
}

// Slide returns the place of the lesson's step or of the [Last] example in [Feature.Slides], or −1.
func (f *Feature) Slide(m *model.Model) int {
	if f.Playing != nil {
		return f.Playing.At
	}
	return slices.IndexFunc(f.Slides(), func(example model.Example) bool { return example.Name == Last.Get(m) })
}

// Handle opens an example, or changes the reader's own.
func (f *Feature) Handle(m *model.Model, e model.Event) bool {
	switch e.Action {
	case model.Start:
		_ = f.load(m.Storage) // a fault is reported when the examples are opened
	case model.Edit:
		if e.Field == "save-name" {
			f.Name = e.Value
		}
	case model.OpenDialog:
		if e.Value == Dialog {
			f.Manage(m, model.Event{Action: Reload})
		}
	case Save, Delete, Restore, Raise, Lower, Import, Export, Reload, Reset:
		f.Manage(m, e)
	case Open:
		list := Gallery
		name, index := model.CutIndex(e.Value)
		if name == "saved" {
			list = f.Saved
		}
		if index >= 0 && index < len(list) {
			f.Show(m, list[index])
		}
	}
	return false
}

// Show opens an example.
func (f *Feature) Show(m *model.Model, example model.Example) {
	opened := m.ReadLink(example.Link)
	Last.Set(opened.Document, example.Name)
	m.Load(opened)
	m.Dialog = ""
	m.Do(model.Effect{Kind: model.NewHistoryEntry})
}

// shown returns the [Last] example, if the rows still hold its curve.
func (f *Feature) shown(m *model.Model) *model.Example {
	if f.Playing != nil {
		return f.Playing.Heading
	}
	name := Last.Get(m)
	for _, list := range [][]model.Example{f.Saved, Gallery} {
		for _, example := range list {
			if example.Name != name {
				continue
			}
			if its := m.ReadLink(example.Link).Document; slices.Equal(its.Curve, m.Curve) && slices.Equal(its.Module, m.Module) {
				return &example
			}
		}
	}
	return nil
}

// Plan finds the example that is open, and asks for the pictures while the dialog is.
func (f *Feature) Plan(m *model.Model) {
	const mostSaved = 100
	m.Example = f.shown(m)
	if m.Dialog != Dialog {
		return
	}
	if all := slices.Concat(Gallery, f.Saved[:min(len(f.Saved), mostSaved)]); !slices.Equal(all, f.sketched) {
		f.sketched, f.sketches.Curves = all, nil
		for _, example := range all {
			in, _ := model.InputOf(m.ReadLink(example.Link).Document)
			f.sketches.Curves = append(f.sketches.Curves, Curve{example.Link, in.Request})
		}
	}
	Sketch.Want(m, f.sketches, model.Prompt)
}

// Sketch draws a small picture of each example. Its answer holds SVG by link.
var Sketch = model.Kind[SketchJob, map[string]string]{Name: "sketch"}

// SketchJob lists the curves to draw.
type SketchJob struct{ Curves []Curve }

// Curve is that of the example with a link.
type Curve struct {
	Link    string
	Request core.Request
}

func sketch(ctx context.Context, _ *model.Work, job SketchJob, _ func(map[string]string)) (map[string]string, error) {
	const side = 64
	pictures := map[string]string{}
	for _, c := range job.Curves {
		// An example that cannot be read or drawn has no picture, and says why when it is opened.
		analysis, err := core.Open(ctx, c.Request)
		if err != nil {
			continue
		}
		drawing, _ := plotter.DrawingOf(ctx, analysis)
		if curve, ok := drawing.Curve(); ok {
			pictures[c.Link] = plot.Thumbnail(curve, side, side).Inline()
		}
	}
	return pictures, ctx.Err()
}
