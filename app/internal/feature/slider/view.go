package slider

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/feature/family"
	"example.com/lacuna/app/internal/feature/input"
	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/paint"
	"example.com/lacuna/app/internal/ui"
)

// Draw gives a row for each parameter.
func (*Feature) Draw(m *model.Model, c *paint.Canvas) {
	key := "sliders"
	for _, p := range m.Parameters {
		key += " " + p.Name
	}
	c.Region("sliders", key, func() g.Node {
		var rows g.Group
		for i, p := range m.Parameters {
			rows = append(rows, row(c, i, p.Name))
		}
		return rows
	})
	c.Inside("sliders", func() {
		for i, p := range m.Parameters {
			slider, id := p.Slider(), func(name string) string { return model.Numbered(name, i) }
			playing := Playing.Get(m) == p.Name
			c.Region(id("player"), fmt.Sprint(playing), func() g.Node { return playButton(i, p.Name, playing) })
			c.Region(id("ticks"), "", func() g.Node { return ticks(m, i, slider) })
			c.Region(id("footnote"), "", func() g.Node { return footnote(m, i, slider) })
			c.Attribute(id("slider"), "min", slider.Text(slider.Low))
			c.Attribute(id("slider"), "max", slider.Text(slider.High))
			c.Attribute(id("slider"), "step", slider.Text(slider.Step))
			c.Attribute(id("slider"), "aria-valuetext", p.Value)
			c.Flag(id("high"), "aria-invalid", !slider.Valid)
			c.Value(id("value"), p.Value)
			c.Value(id("low"), p.Low)
			c.Value(id("high"), p.High)
			c.Value(id("slider"), slider.Text(slider.Value))
		}
	})
}

func row(c *paint.Canvas, index int, name string) g.Node {
	id := func(part string) string { return model.Numbered(part, index) }
	text := func(part, label string) g.Node {
		return ui.TextInput(id(part), label+name, h.Class(part), c.Attributes(id(part)))
	}
	return h.Div(h.Class("parameter"),
		h.Label(h.For(id("value")), ui.Line(doc.Variable(name), doc.Math("="))), text("value", "Value of "), c.Slot(h.Span, id("player")),
		text("low", "Least value of "),
		h.Div(h.Class("track"), h.Input(h.ID(id("slider")), h.Type("range"), h.Aria("label", name), c.Attributes(id("slider"))), c.Slot(h.Div, id("ticks"), h.Class("ticks"))),
		text("high", "Greatest value of "), c.Slot(h.Div, id("footnote"), h.Class("footnote")))
}

func playButton(index int, name string, playing bool) g.Node {
	value, label, icon := name, "Play ", ui.Play
	if playing {
		value, label, icon = "", "Pause ", ui.Pause
	}
	return ui.Button(Play, value, h.ID(model.Numbered("play", index)), h.Class("plain square"), ui.Named(label+name), icon.Node())
}

// ticks marks the real special values under the slider of the family's parameter.
func ticks(m *model.Model, index int, slider link.Slider) g.Node {
	var marks g.Group
	for i, special := range family.Specials(m, index) {
		if share := (special.Near - slider.Low) / (slider.High - slider.Low); share >= 0 && share <= 1 {
			x := fmt.Sprintf("%.2f%%", 100*share)
			marks = append(marks, g.El("line", g.Attr("x1", x), g.Attr("x2", x), g.Attr("y1", "0"), g.Attr("y2", "8"),
				h.Data("action", string(family.Choose)), h.Data("value", strconv.Itoa(i))))
		}
	}
	return g.El("svg", h.Aria("hidden", "true"), marks)
}

func isUnused(m *model.Model, name string) bool {
	letters, _ := input.Letters(m.Document)
	return !slices.Contains(letters, name) && !slices.ContainsFunc(slices.Concat(m.Curve, m.Module), func(row string) bool { return strings.Contains(row, name) })
}

func footnote(m *model.Model, index int, slider link.Slider) g.Node {
	special, chosen := family.Chosen(m)
	switch name := m.Parameters[index].Name; {
	case !slider.Valid:
		return ui.Alert("The ends should be numbers, the lower one first.")
	case m.Exact.Letter == name && m.Exact.Extension == "":
		return ui.Block(doc.Aside("Exactly, ", doc.Variable(name), doc.Math("="), doc.Expression(m.Exact.Value), doc.Words(".")))
	case chosen && index == family.Index(m):
		return h.P(h.Class("aside"), g.Text("The figures are for the exact special value near "+special.Text+"."))
	case m.Phase() == model.Ready && isUnused(m, name):
		return h.P(h.Class("aside"), g.Text("The curve does not have this letter. "), input.RemoveButton(model.Numbered("parameter", index), "the parameter "+name))
	}
	return nil
}
