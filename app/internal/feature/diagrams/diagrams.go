// Package diagrams draws the gaps of Γ and the exact degrees, and explains the degree that is selected.
package diagrams

import (
	"cmp"
	"fmt"
	"strconv"
	"sync"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/lacuna/app/internal/feature/chrome"
	"example.com/lacuna/app/internal/feature/lattice"
	"example.com/lacuna/app/internal/feature/try"
	"example.com/lacuna/app/internal/figure"
	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/paint"
	"example.com/lacuna/app/internal/scene"
	"example.com/lacuna/app/internal/ui"
)

// The actions of the diagrams. Each comment gives the event's Value.
const (
	Focus model.Action = "focus"       // the degree to keep in sight
	Move  model.Action = "move-degree" // an arrow key, in the diagram named by Field
)

// ByKey is the Field of a selection that an arrow key made.
const ByKey = "key"

// NoDegree is the selection when there is none.
const NoDegree = -1

// The link keys.
var (
	Layout = link.Choice("layout", figure.Line, figure.Table, figure.Triangle).AsLasting()
	Degree = link.Natural("degree", NoDegree)
)

// Feature is the two diagrams.
type Feature struct {
	// Focus is the degree that large diagrams keep in sight.
	Focus int
}

// Runners does the feature's jobs.
func (*Feature) Runners() []model.Runner {
	return []model.Runner{Witness.RunBy(explain)}
}

// About has the keys and the two figures.
func (f *Feature) About() model.About {
	export := func(name, title string) model.Figure {
		return model.Figure{Name: name, Title: title, Scene: func(m *model.Model, room model.Room) (scene.Scene, bool) {
			view := f.view(m)
			view.Width, view.Height, view.Whole = room.Width, room.Height, true
			return Scene(m, name, view)
		}}
	}
	return model.About{Keys: []link.Key{Layout.Key, Degree.Key}, Needs: []model.Fact{model.Outcome}, Figures: []model.Figure{export("gaps", "Gaps"), export("degrees", "Degrees")}}
}

// Diagram returns "gaps" or "degrees", and whether it is known.
func Diagram(m *model.Model, name string) (figure.Diagram, bool) {
	diagram, isKnown := own(m, name)
	switch {
	case !isKnown:
	case name == "gaps" && m.Blank.Gaps, name == "degrees" && m.Blank.Degrees:
		var marks []int
		if m.Blank.InDegrees == (name == "degrees") {
			marks = m.Blank.Marks
		}
		diagram = diagram.Blank(marks, m.Blank.Gaps)
	case name == "gaps" && m.Pinned.HasGamma:
		diagram = diagram.WithGhost(figure.Gaps(m.Pinned.Semigroup))
	case m.Pinned.HasOmega:
		diagram = diagram.WithGhost(figure.Degrees(m.Pinned.Differentials))
	}
	return diagram.WithTried(try.Marked(m, name)), isKnown
}

func own(m *model.Model, name string) (figure.Diagram, bool) {
	switch p := m.Picture(); {
	case name == "gaps" && p.HasOmega && !m.Blank.Degrees:
		return figure.Gaps(p.Semigroup).WithStaircase(p.Differentials), true
	case name == "gaps" && p.HasGamma:
		return figure.Gaps(p.Semigroup), true
	case name != "degrees" || !p.HasOmega:
		return figure.Diagram{}, false
	}
	diagram := figure.Degrees(m.Picture().Differentials)
	if ideal, ok := lattice.Selected(m); ok {
		diagram = diagram.WithIdeal(ideal)
	}
	return diagram, true
}

// Scene lays out a [Diagram].
func Scene(m *model.Model, name string, view figure.View) (scene.Scene, bool) {
	diagram, ok := Diagram(m, name)
	if !ok {
		return scene.Scene{}, false
	}
	return diagram.Scene(view), true
}

// view is the same for both diagrams, so that their columns agree.
func (f *Feature) view(m *model.Model) figure.View {
	room := m.Screen.Room("diagram", model.Room{Width: 510, Height: 130})
	layout := Layout.Get(m)
	if m.Blank.Degrees {
		layout = figure.Line // the shape of the others would tell of what is hidden
	}
	focus := cmp.Or(f.Focus, max(try.Marked(m, "gaps"), try.Marked(m, "degrees"), 0))
	return figure.View{Layout: layout, Width: room.Width, Height: room.Height, Focus: focus, Orders: m.Picture().At != "", Alone: chrome.Alone(m) != ""}
}

// Handle moves the selection.
func (f *Feature) Handle(m *model.Model, e model.Event) bool {
	switch {
	case e.Action == model.Opened || e.Sets(Degree.Name):
		f.Focus = max(Degree.Get(m), 0)
	case e.Action == Focus:
		f.Focus, _ = strconv.Atoi(e.Value)
	case e.Deselects(Degree.Name):
		Degree.Reset(m)
	case e.Action == Move:
		f.move(m, e.Field, e.Value)
	}
	return false
}

func (f *Feature) move(m *model.Model, name, key string) {
	diagram, ok := Diagram(m, name)
	degree := Degree.Get(m)
	switch right, down := model.Arrow(key); {
	case !ok:
		return
	case key == "Home" || key == "End":
		degree = model.Within(0, key, diagram.Last()+1)
	case degree == NoDegree:
		degree = min(max(f.Focus, 0), diagram.Last())
	default:
		degree = diagram.Move(f.view(m), degree, right, down)
	}
	m.Send(model.Event{Action: model.Set, Field: ByKey, Value: Degree.To(degree)})
}

// Plan asks for the witness of the selected degree.
func (*Feature) Plan(m *model.Model) {
	if degree := Degree.Get(m); degree != NoDegree {
		if m.Selected = true; m.Detailed() {
			Witness.Want(m, WitnessJob{m.Input, degree}, model.Prompt)
		}
	}
}

// Draw gives the diagrams, their headings and the witness.
func (f *Feature) Draw(m *model.Model, c *paint.Canvas) {
	p, view := m.Picture(), f.view(m)
	key := fmt.Sprint(view, m.Blank, m.Pinned.Key, ui.WhyAbsent(m))
	gapsKey := p.GammaKey
	if view.Layout == figure.Triangle {
		gapsKey = p.Key
	}
	draw := func(name, key string) {
		key += strconv.Itoa(try.Marked(m, name))
		laidOut := sync.OnceValues(func() (scene.Scene, bool) { return Scene(m, name, view) })
		c.Region(name+"-figure", key, func() g.Node {
			if s, ok := laidOut(); ok {
				return g.Raw(s.Inline())
			}
			return ui.Absent(m)
		})
		c.Region(name+"-legend", key, func() g.Node {
			s, _ := laidOut()
			return g.Group{ui.Legend(s), g.If(name == "gaps" && view.Layout == figure.Triangle && len(p.Gamma) != 2, h.Span(g.Text(" The triangle needs two generators, so this is the table.")))}
		})
	}
	draw("gaps", gapsKey+key)
	draw("degrees", p.Key+key+link.Commas(lattice.Ideal.Get(m)))
	c.Region("gaps-title", p.Measure(), func() g.Node {
		return g.Group{h.H2(ui.Prose("Gaps of $Γ$")), h.Span(h.Class("caption"), g.Text(p.Measure()+"s that "), ui.Defined("algebra", ui.Math("A")), g.Text(" lacks"))}
	})
	c.Region("degrees-title", p.Measure(), func() g.Node {
		return g.Group{h.H2(g.Text(map[string]string{"degree": "Degrees", "order": "Orders"}[p.Measure()]+" of "), ui.Defined("omega", ui.Math("Ω"))), h.Span(h.Class("caption"), g.Text("exact if some derivative has it"))}
	})
	c.Region("layouts", string(view.Layout), func() g.Node {
		layout := func(value figure.Layout, label string) g.Node {
			return ui.Choice(Layout.Name, string(value), string(view.Layout), g.Text(label))
		}
		return ui.Choices("Layout of the diagrams", layout(figure.Line, "Line"), layout(figure.Table, "Table"), layout(figure.Triangle, "Triangle"))
	})
	c.Attribute("main", "data-layout", string(view.Layout))
	c.Attribute("main", "data-chosen", m.Settings[Degree.Name])
	c.Region("witness", "", func() g.Node { return witnessCard(m) })
}

func witnessCard(m *model.Model) g.Node {
	switch {
	case Degree.Get(m) == NoDegree || !m.Picture().HasGamma:
		return nil
	case m.Approximate:
		return ui.Card(Degree.Name, ui.Aside("Witnesses need the special value in a number field of degree at most 32."))
	}
	return ui.Card(Degree.Name, g.If(Witness.Current(m).Serial == 0, h.Aria("busy", "true")), g.Raw(Witness.Latest(m).Answer.HTML), ui.Progress(m, Witness.Name))
}
