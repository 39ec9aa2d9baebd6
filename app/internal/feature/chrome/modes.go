package chrome

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/lacuna/app/internal/feature/examples"
	"example.com/lacuna/app/internal/feature/input"
	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/paint"
	"example.com/lacuna/app/internal/ui"
)

// The actions of the modes.
const (
	// MoveSlide takes an arrow key.
	MoveSlide model.Action = "move-slide"
	// Fill takes the figure that is to fill the window, or to stop doing so.
	Fill model.Action = "fill"
	// ShowInputs shows the rows of the curve in Present mode, or hides them again.
	ShowInputs model.Action = "show-inputs"
)

// The link keys.
var (
	Present = link.Flag("present").AsMode()
	Embed   = link.Flag("embed").AsMode()
	// Only names the one figure to present or to embed, or is tab for the open tab; empty for all.
	Only = link.Choice("only", "", "gaps", "degrees", "lattice", "plot", "tab").AsMode()
)

// Fillable lists the figures that can fill the window.
var Fillable = []string{"plot", "gaps", "degrees", "lattice"}

// Modes is Present, embedding, and a figure that fills the window.
type Modes struct {
	model.Idle
	filled  string
	editing bool
}

// About has the keys.
func (*Modes) About() model.About {
	return model.About{Keys: []link.Key{Present.Key, Embed.Key, Only.Key}, Needs: []model.Fact{examples.Played}}
}

// Handle enters and leaves the modes. Escape takes back one thing at a time.
func (f *Modes) Handle(m *model.Model, e model.Event) bool {
	switch {
	case e.Action == Fill && e.Value != f.filled:
		f.filled = e.Value
	case e.Action == Fill, e.Action == model.Escape && f.filled != "":
		m.Focus("fill-" + f.filled)
		f.filled = ""
	case e.Action == ShowInputs, e.Action == model.Escape && f.editing:
		f.editing = !f.editing
		m.Focus(map[bool]string{true: "curve-0", false: string(ShowInputs)}[f.editing])
	case e.Action == model.Escape && m.Selected:
		m.Send(model.Event{Action: model.Deselect})
	case e.Action == model.Escape && Present.Get(m):
		m.Send(model.Event{Action: model.Set, Value: Present.To(false)})
	case e.Sets(Present.Name):
		f.filled, f.editing = "", false
		m.Focus(map[bool]string{true: "slide-next", false: "open-present"}[Present.Get(m)])
	case e.Edits(model.Curve, model.Module) && !Present.Get(m):
		// A talk keeps its place, whatever curve is loaded on the way.
		examples.Last.Reset(m)
	case e.Action == MoveSlide:
		list := model.Find[*examples.Feature](m)
		list.Show(m, list.Slides()[model.Within(list.Slide(m), e.Value, len(list.Slides()))])
	}
	return false
}

// Alone names the figure that is shown without the others, if there is one.
func Alone(m *model.Model) string {
	if Present.Get(m) || Embed.Get(m) && Only.Get(m) != "" {
		return Only.Get(m)
	}
	return model.Find[*Modes](m).filled
}

// HasChosenTab reports whether the link names a tab. A frame with all the figures then shows it too.
func HasChosenTab(m *model.Model) bool { return m.Settings[model.OpenTab.Name] != "" }

// Draw gives the head of a slide, and tells the stylesheet the mode.
func (f *Modes) Draw(m *model.Model, c *paint.Canvas) {
	c.Flag("root", "data-present", Present.Get(m))
	c.Flag("root", "data-editing", f.editing && Present.Get(m))
	c.Flag("root", "data-embed", Embed.Get(m))
	c.Attribute("root", "data-filled", f.filled)
	c.Attribute("main", "data-only", Alone(m))
	c.Flag("main", "data-fitted", (Present.Get(m) || Embed.Get(m)) && Alone(m) == "")
	for _, name := range Fillable {
		c.Attribute("fill-"+name, "aria-pressed", map[bool]string{true: "true", false: "false"}[name == f.filled])
	}
	c.Flag("main", "data-tabbed", Alone(m) == "tab" || Embed.Get(m) && !Present.Get(m) && Alone(m) == "" && HasChosenTab(m))
	c.Region("slide", "", func() g.Node {
		switch {
		case Present.Get(m):
			return g.Group{f.slide(m), refusal(m)}
		case Embed.Get(m) && Only.Get(m) != "":
			return g.Group{h.P(h.Class("curve"), input.Formulas(m)), refusal(m)}
		}
		return nil
	})
	c.Region("source", "", func() g.Node {
		return g.Iff(Embed.Get(m), func() g.Node {
			return h.A(h.Href(m.SharedURL()), h.Target("_blank"), h.Rel("noopener"), g.Text("Open in Lacuna"))
		})
	})
}

// FillButton lets a figure fill the window.
func FillButton(name string) g.Node {
	return ui.Button(Fill, name, h.ID("fill-"+name), h.Class("plain square fill"), ui.Named("Fill the window with the "+name), ui.Fill.Node())
}

// refusal stands in for that under the inputs, where they are hidden.
func refusal(m *model.Model) g.Node {
	if m.Refusal == nil {
		return nil
	}
	return ui.Alert(m.Refusal.Cause)
}

func (f *Modes) slide(m *model.Model) g.Node {
	list := model.Find[*examples.Feature](m)
	place := list.Slide(m)
	only := func(value, label string) g.Node { return ui.Choice(Only.Name, value, Only.Get(m), g.Text(label)) }
	var note g.Node
	if m.Example != nil {
		note = h.P(h.Class("note"), h.Strong(g.Text(m.Example.Name+". ")), ui.Prose(m.Example.Note))
	}
	return g.Group{
		h.Div(h.Class("top"), h.P(h.Class("curve"), input.Formulas(m)), h.Div(h.Class("controls"),
			ui.Choices("The figures to show", only("", "All"), only("plot", "Plot"), only("gaps", "Gaps"), only("degrees", "Degrees"), only("lattice", "Lattice"), only("tab", "Tabs")),
			ui.Button(ShowInputs, "", h.ID(string(ShowInputs)), ui.Pressed(f.editing), h.Aria("label", "Edit the curve"), g.Text("Edit")),
			ui.Choices("Slides",
				ui.Button(MoveSlide, "ArrowLeft", h.ID("slide-previous"), h.Aria("label", "Previous example"), g.Text("←")),
				ui.Button(MoveSlide, "ArrowRight", h.ID("slide-next"), h.Aria("label", "Next example"), g.Text("→"))),
			h.Span(h.ID("slide-count"), h.Class("aside"), g.If(place >= 0, g.Textf("%d/%d", place+1, len(list.Slides())))),
			ui.Button(model.Set, Present.To(false), h.ID("leave-present"), g.Text("Leave")))),
		note,
	}
}
