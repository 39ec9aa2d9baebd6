package view

import (
	"fmt"
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/lacuna/app"
	"example.com/lacuna/app/figure"
	"example.com/lacuna/app/internal/markup"
	"example.com/lacuna/app/internal/mathml"
)

// row is the input of one polynomial.
type row struct {
	list  string
	index int
	text  string
}

func (r row) id() string { return numbered(r.list, r.index) }

// names returns the row's label as a formula, and as plain text.
func (r row) names() (string, string) {
	if r.list == "module" {
		return fmt.Sprintf("F_{%d}(t)", r.index+1), fmt.Sprintf("F%d(t)", r.index+1)
	}
	return app.RowName(r.index) + "(t)", app.PlainName(r.index) + "(t)"
}

func (v page) rows() []row {
	var rows []row
	for i, text := range v.Curve {
		rows = append(rows, row{"curve", i, text})
	}
	for i, text := range v.Module {
		rows = append(rows, row{"module", i, text})
	}
	return rows
}

// inputsKey changes when inputs come or go, and not when their text does.
func (v page) inputsKey() string {
	key := fmt.Sprint(len(v.Curve), len(v.Module), v.Characteristic == "")
	for _, p := range v.Parameters {
		key += " " + p.Name
	}
	return key
}

// textInput has no value: that is set apart from the markup, but for the first paint.
func textInput(id, label string, attributes ...g.Node) g.Node {
	return h.Input(h.ID(id), h.Type("text"), h.Aria("label", label), h.AutoComplete("off"),
		g.Attr("autocapitalize", "off"), g.Attr("autocorrect", "off"), g.Attr("spellcheck", "false"), g.Group(attributes))
}

func removeButton(id, name string) g.Node {
	return markup.Button(app.Remove, id, h.Class("plain"), h.Aria("label", "Remove "+name), g.Text("×"))
}

func (v page) inputs() g.Node {
	rows := g.Map(v.rows(), func(r row) g.Node {
		formula, plain := r.names()
		return h.Div(h.Class("row"),
			h.Label(h.For(r.id()), mathml.Formula(formula+"=")),
			textInput(r.id(), plain, h.Aria("describedby", "reading-"+r.id()), g.If(v.filled, h.Value(r.text))),
			g.If(r.list == "module" || len(v.Curve) > 2, removeButton(r.id(), plain)),
			v.slot(h.Div, "reading-"+r.id(), h.Class("reading")))
	})
	return g.Group{
		rows,
		h.Div(h.Class("adders"),
			markup.Button(app.AddRow, "curve", h.ID("add-curve"), h.Class("plain"), g.Text("+ polynomial")),
			markup.Button(app.AddRow, "module", h.ID("add-module"), h.Class("plain"), g.Text("+ module")),
			h.Select(h.ID("field"), h.Aria("label", "Field"), h.Option(h.Value("Q"), g.Text("over ℚ")), h.Option(h.Value("p"), g.Text("modulo p")))),
		g.If(v.Characteristic != "", h.Div(h.Class("row"), h.Label(h.For("characteristic"), mathml.Formula("p=")),
			textInput("characteristic", "Characteristic p", g.Attr("inputmode", "numeric")))),
		v.parameters(),
		g.If(len(v.Curve) > 2, h.Label(h.Class("projection"), g.Text("Plot "), h.Select(h.ID("projection"), v.projections()))),
	}
}

func (v page) projections() g.Node {
	var options g.Group
	for i := range v.Curve {
		for j := i + 1; j < len(v.Curve); j++ {
			options = append(options, h.Option(h.Value(figure.Key([]int{i, j})), g.Textf("(%s, %s)", app.PlainName(i), app.PlainName(j))))
		}
	}
	return options
}

func (v page) inputRegions() []region {
	var regions []region
	for _, r := range v.rows() {
		regions = append(regions, region{id: "reading-" + r.id(), parent: "inputs", render: func() g.Node { return v.reading(r) }})
	}
	for i := range v.Parameters {
		regions = append(regions, region{id: numbered("ticks", i), parent: "inputs", render: func() g.Node { return v.ticks(i) }})
	}
	return regions
}

func (v page) isRefused(r row) bool {
	list, index := v.RefusedRow()
	return list == r.list && index == r.index
}

func (v page) inputAttributes() []attribute {
	attributes := v.sliderAttributes()
	for _, r := range v.rows() {
		attributes = append(attributes, attribute{r.id(), "aria-invalid", flag(v.isRefused(r)), "inputs"})
	}
	return attributes
}

func (v page) values() []Change {
	var values []Change
	set := func(id, text string) { values = append(values, Change{Kind: SetValue, ID: id, Text: text}) }
	for _, r := range v.rows() {
		set(r.id(), r.text)
	}
	for i, p := range v.Parameters {
		set(numbered("value", i), p.Value)
		set(numbered("low", i), p.Low)
		set(numbered("high", i), p.High)
		set(numbered("slider", i), p.Slider().Text(p.Slider().Value))
	}
	switch v.Characteristic {
	case "":
		set("field", "Q")
	case " ":
		set("field", "p")
		set("characteristic", "")
	default:
		set("field", "p")
		set("characteristic", v.Characteristic)
	}
	if axes := v.Axes(); len(v.Curve) > 2 {
		set("projection", figure.Key(slices.Sorted(slices.Values(axes[:]))))
	}
	for _, tool := range toolsOf[v.Tab] {
		set("tool-"+string(tool.name), v.Tools[tool.name])
	}
	if v.Dialog == app.DialogExamples {
		set("save-name", v.SaveName)
	}
	return values
}
