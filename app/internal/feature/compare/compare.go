// Package compare pins a curve, so that the next ones can be seen against it.
package compare

import (
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/feature/input"
	"example.com/lacuna/app/internal/feature/plotter"
	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/paint"
	"example.com/lacuna/app/internal/ui"
	"example.com/lacuna/core"
	"example.com/lacuna/core/parse"
)

// Pinned holds the pinned curve, as typed.
var Pinned = link.Text("compare").AsLasting()

// Feature is the pinned curve.
type Feature struct {
	// pinning is the input that is to be pinned, until its text has come.
	pinning *model.Input
}

// About has the key.
func (*Feature) About() model.About {
	return model.About{Keys: []link.Key{Pinned.Key}, Gives: plotter.GhostWanted, Needs: []model.Fact{model.Outcome}}
}

// Runners does the feature's jobs.
func (*Feature) Runners() []model.Runner {
	return []model.Runner{Freeze.RunBy(freeze), Judge.RunBy(judge)}
}

// Handle pins and unpins.
func (f *Feature) Handle(m *model.Model, e model.Event) bool {
	switch {
	case e.Action == input.Pin && (m.Refusal != nil || m.Approximate):
		m.Problem = "Only a curve that has been read exactly can be pinned."
	case e.Action == input.Pin:
		f.pinning = new(m.Input)
	case e.Action == model.Deselect && e.Value == Pinned.Name:
		m.Checkpoint()
		Pinned.Reset(m)
		m.Focus("pin")
	}
	return false
}

// Plan asks for the pinned curve's figures, and for the verdict.
func (f *Feature) Plan(m *model.Model) {
	if f.pinning != nil {
		f.pin(m)
	}
	text := Pinned.Get(m)
	if text == "" {
		return
	}
	// A link's pinned curve may use the sliders and the root of the curve.
	own := m.Input.Request
	pinned := model.Input{Request: core.Request{Curve: core.Polynomials{text}, Characteristic: own.Characteristic, At: own.At}}
	if len(parse.FreeLetters(append(strings.Split(text, ","), "t"), parse.Options{})) > 0 {
		pinned.Request.Extension, pinned.Request.Parameters = own.Extension, own.Parameters
	}
	for row := range parse.MaxPolynomials {
		pinned.Names = append(pinned.Names, link.RowName(row))
	}
	if summary := input.Pinned.Want(m, pinned, model.Prompt).Answer.Summary; summary != nil && summary.Measure() == m.Picture().Measure() {
		m.Pinned = model.NewPicture(*summary)
	}
	pinned.Request.At = ""
	plotter.Ghost.Want(m, plotter.Job{Input: pinned}, model.Prompt)
	if m.Phase() == model.Ready && !m.Approximate {
		both := m.Input
		both.Request.Compare = core.Polynomials{text}
		Judge.Want(m, both, model.Prompt)
	}
}

func (f *Feature) pin(m *model.Model) {
	result := Freeze.Want(m, *f.pinning, model.Prompt)
	if !result.Done {
		return
	}
	f.pinning = nil
	if result.Refusal != nil {
		m.Problem = "The curve was not pinned. " + result.Refusal.Cause
	} else if result.Serial > 0 {
		m.Checkpoint()
		Pinned.Set(m, result.Answer.Text)
		m.Do(model.Effect{Kind: model.Reveal, Name: "comparison"})
	}
}

// Draw gives the verdict.
func (f *Feature) Draw(m *model.Model, c *paint.Canvas) {
	c.Region("comparison", "", func() g.Node {
		switch {
		case f.pinning != nil:
			return ui.Progress(m, Freeze.Name)
		case Pinned.Get(m) == "":
			return nil
		}
		return h.Div(h.Class("card pinned"),
			ui.Button(model.Deselect, Pinned.Name, h.ID("unpin"), h.Class("plain close"), h.Aria("label", "Unpin the curve"), g.Text("×")),
			h.P(h.Class("aside"), g.Text("Against the pinned curve "), formulas(m)), verdict(m))
	})
}

func formulas(m *model.Model) g.Node {
	if read := input.Pinned.Current(m).Answer.Curve; read != nil {
		return g.Raw(strings.Join(read, ", "))
	}
	return h.Code(g.Text(link.Clipped(Pinned.Get(m), 60)))
}

func verdict(m *model.Model) g.Node {
	result := Judge.Current(m)
	switch {
	case result.Refusal != nil:
		return ui.Block(doc.Aside("", doc.Words(result.Refusal.Cause)))
	case m.Approximate && m.Phase() == model.Ready:
		return ui.Aside("A comparison needs the special value in a number field of degree at most 32.")
	}
	return g.Group{h.Div(g.If(result.Serial == 0, h.Aria("busy", "true")), g.Raw(Judge.Latest(m).Answer.HTML)), ui.Progress(m, Judge.Name)}
}
