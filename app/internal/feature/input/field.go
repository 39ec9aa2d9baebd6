package input

import (
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/paint"
	"example.com/lacuna/app/internal/ui"
)

// The values of the choice of a field. Roots and i that are typed need no choice.
const (
	rationals = "Q"
	extended  = "a"
	finite    = "p"
)

func chosenField(m *model.Model) string {
	switch {
	case m.Characteristic != "":
		return finite
	case m.Extension != "":
		return extended
	}
	return rationals
}

func editField(m *model.Model, e model.Event) {
	switch e.Field {
	case "field":
		Change(m, e, model.Field, func() {
			m.Characteristic, m.Extension = map[string]string{finite: "7"}[e.Value], map[string]string{extended: freeLetter(m) + "^2-2"}[e.Value]
		})
	case "characteristic":
		Change(m, e, model.Field, func() { m.Characteristic = Kept(e.Value) })
	case "extension":
		Change(m, e, model.Field, func() { m.Extension = Kept(e.Value) })
	}
}

// freeLetter returns a letter for a new extension that takes no slider away.
func freeLetter(m *model.Model) string {
	for _, letter := range strings.Split("abcw", "") {
		if m.ParameterIndex(letter) < 0 {
			return letter
		}
	}
	return "θ"
}

func fieldControls(m *model.Model, c *paint.Canvas) g.Node {
	return g.Group{
		h.Select(h.ID("field"), h.Aria("label", "Field"), c.Slot(h.Option, "field-typed", h.Value(rationals)),
			h.Option(h.Value(extended), g.Text("adjoin a root")), h.Option(h.Value(finite), g.Text("modulo p"))),
		g.If(m.Characteristic != "", h.Label(ui.Math("p="), ui.TextInput("characteristic", "Characteristic p", g.Attr("inputmode", "numeric")))),
		g.If(m.Extension != "", h.Label(g.Text("of "), ui.TextInput("extension", "The minimal polynomial of the root"))),
	}
}

// drawField names the field that the typed roots generate, if its name is short.
func drawField(m *model.Model, c *paint.Canvas) {
	name := Live.Latest(m).Answer.Field
	if name == "" || m.Extension != "" || m.Refusal != nil {
		name = "ℚ"
	} else if !isShortName(name) {
		name = "ℚ(…)"
	}
	c.Region("field-typed", "", func() g.Node { return g.Text("over " + name) })
	c.Value("field", chosenField(m))
	if m.Characteristic != "" {
		c.Value("characteristic", Typed(m.Characteristic))
	}
	if m.Extension != "" {
		c.Value("extension", Typed(m.Extension))
	}
}

func isShortName(field string) bool { return len([]rune(field)) <= 12 }
