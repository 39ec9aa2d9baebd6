package slider

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/feature/family"
	"example.com/lacuna/app/internal/feature/input"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/paint"
	"example.com/lacuna/app/internal/summary"
	"example.com/lacuna/app/internal/ui"
	"example.com/lacuna/core/parse"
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
			shown, slider, id := Shown(m, i), scaleOf(m, i), func(name string) string { return model.Numbered(name, i) }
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
			c.Value(id("low"), input.Typed(shown.Low))
			c.Value(id("high"), input.Typed(shown.High))
			// A value that is not placed yet leaves the thumb where it is.
			if _, isPlaced := placeOf(m, i); isPlaced {
				c.Value(id("slider"), slider.Text(slider.Value))
			}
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
func ticks(m *model.Model, index int, slider Scale) g.Node {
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

func footnote(m *model.Model, index int, slider Scale) g.Node {
	name := m.Parameters[index].Name
	switch {
	case !slider.Valid:
		return ui.Alert("The ends should be numbers, the lower one first.")
	case m.Phase() == model.Ready && isUnused(m, name):
		return h.P(h.Class("aside"), g.Text("The curve does not have this letter. "), input.RemoveButton(model.Numbered("parameter", index), "the parameter "+name))
	}
	return g.Group{irrational(m, index), beyond(m, index, slider)}
}

// irrational says what a value with roots comes to.
func irrational(m *model.Model, index int) g.Node {
	p := m.Parameters[index]
	if _, err := parse.Number(p.Value); err == nil || m.Refusal != nil {
		return nil
	}
	value, isPlaced := placeOf(m, index)
	if !isPlaced {
		return g.If(Place.Current(m).Serial > 0, ui.Aside("This value is not real, so the slider cannot show it."))
	}
	number := summary.Decimal(strconv.FormatFloat(value, 'g', 12, 64), 6)
	exact := Place.Latest(m).Answer[p.Value].HTML
	if exact == "" {
		return ui.Block(doc.Aside("The value is exact, and close to ", number, doc.Words(".")))
	}
	return h.P(h.Class("aside"), g.Text("Exactly, "), ui.Line(doc.Variable(p.Name), doc.Math("=")), g.Raw(exact), ui.Line(doc.Math("≈"), number, doc.Words(".")))
}

// beyond offers the special values that the range leaves out.
func beyond(m *model.Model, index int, slider Scale) g.Node {
	count := 0
	for _, special := range family.Specials(m, index) {
		if !slider.holds(special.Near) && math.Abs(special.Near) < 1e14 {
			count++
		}
	}
	return g.If(count > 0, h.P(h.Class("aside"), ui.Button(Widen, m.Parameters[index].Name, h.ID(model.Numbered("widen", index)), h.Class("plain"),
		g.Text("Show "+doc.Counted(count, "special value")+" beyond the ends"))))
}
