package input

import (
	"fmt"
	"slices"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/paint"
	"example.com/lacuna/app/internal/ui"
	"example.com/lacuna/core/parse"
)

// row is the input of one polynomial.
type row struct {
	list  string
	index int
	text  string
}

func (r row) id() string { return model.Numbered(r.list, r.index) }

// names returns the row's label as a formula, and as plain text.
func (r row) names() (string, string) {
	if r.list == "module" {
		return fmt.Sprintf("F_{%d}(t)", r.index+1), fmt.Sprintf("F%d(t)", r.index+1)
	}
	return link.RowName(r.index) + "(t)", link.PlainName(r.index) + "(t)"
}

func allRows(m *model.Model) (rows []row) {
	for i, text := range m.Curve {
		rows = append(rows, row{"curve", i, text})
	}
	for i, text := range m.Module {
		rows = append(rows, row{"module", i, text})
	}
	return rows
}

// Draw gives the inputs, their readings, and the remarks on them.
func (*Feature) Draw(m *model.Model, c *paint.Canvas) {
	c.Region("inputs", fmt.Sprint(len(m.Curve), len(m.Module), m.Characteristic == "", m.Extension == ""), func() g.Node { return inputs(m, c) })
	c.Region("remarks", "", func() g.Node { return remarks(m) })
	list, refused := RefusedRow(m)
	given, read := m.Given(), m.CurveRows()
	isList := func(r row) bool { return len(read) == 1 && given == parse.KindPolynomials && r.list == "curve" }
	c.Inside("inputs", func() {
		c.Region("label-curve-0", fmt.Sprint(given), func() g.Node {
			return ui.Prose(map[parse.Kind]string{parse.KindPolynomials: "$x(t)=$", parse.KindEquation: "curve", parse.KindSequence: "curve", parse.KindConditions: "curve"}[given])
		})
		for _, r := range allRows(m) {
			isRefused, isAside := r.list == list && r.index == refused, len(read) == 1 && r.list == "curve" && r.index != read[0]
			c.Flag("row-"+r.id(), "data-aside", isAside)
			c.Region("reading-"+r.id(), "", func() g.Node {
				if isRefused {
					return refusal(m, r)
				} else if isAside {
					return g.If(strings.TrimSpace(r.text) != "", g.Text("Set aside: the "+[]string{"first", "second"}[read[0]]+" row is a whole curve."))
				}
				return g.Group{g.If(m.Approximate && hasParameter(m, r.text), g.Text("≈ ")), g.Raw(Reading(m, r.list, r.index)), g.If(isList(r), spreadButton(r))}
			})
			c.Flag(r.id(), "aria-invalid", isRefused)
			c.Flag("reading-"+r.id(), "data-refused", isRefused)
			c.Value(r.id(), r.text)
		}
		drawField(m, c)
	})
}

func hasParameter(m *model.Model, text string) bool {
	return slices.ContainsFunc(lettersOf(parse.Options{}, text), func(letter string) bool { return m.ParameterIndex(letter) >= 0 })
}

// RemoveButton takes away a row or a parameter.
func RemoveButton(id, name string) g.Node {
	return ui.Button(Remove, id, h.Class("plain remove"), ui.Once(), h.Aria("label", "Remove "+name), g.Text("×"))
}

func inputs(m *model.Model, c *paint.Canvas) g.Node {
	return g.Group{
		g.Map(allRows(m), func(r row) g.Node {
			formula, plain := r.names()
			label := h.Label(h.For(r.id()), ui.Math(formula+"="))
			if r.id() == "curve-0" {
				label = c.Slot(h.Label, "label-curve-0", h.For(r.id()))
			}
			return h.Div(h.ID("row-"+r.id()), h.Class("row"), label,
				ui.TextInput(r.id(), plain, h.Aria("describedby", "reading-"+r.id()), c.Attributes(r.id())),
				c.Slot(h.Div, "reading-"+r.id(), h.Class("reading")),
				g.If(r.list == "module" || len(m.Curve) > 2, RemoveButton(r.id(), plain)))
		}),
		h.Div(h.Class("adders"),
			ui.Button(AddRow, "curve", h.ID("add-curve"), h.Class("plain"), g.Text("+ polynomial")),
			ui.Button(AddRow, "module", h.ID("add-module"), h.Class("plain"), g.Text("+ module")),
			ui.Button(Pin, "", h.ID("pin"), h.Class("plain"), h.Title("Pin this curve, to compare the next with it"), g.Text("pin")),
			fieldControls(m, c)),
	}
}

// refusal says what is wrong with a row and where, and offers a mend if there is one.
func refusal(m *model.Model, r row) g.Node {
	if offered := choices(m, r); offered != nil {
		return offered
	}
	refused := m.Refusal
	_, name := r.names()
	place := ""
	if refused.Position >= 0 {
		place = fmt.Sprintf("In %s, character %d: ", name, refused.Position+1)
	}
	return g.Group{
		ui.Excerpt(r.text, refused.Position), ui.Alert(place + refused.Cause),
		g.If(refused.At != "", ui.Button(model.Set, "at="+refused.At, h.ID("study-branch"), g.Text("Study the branch at "+refused.At))),
		// A list that long came by pasting, which has spread it already.
		g.If(len(r.text) < 2000 && IsList(r.text), spreadButton(r)),
	}
}

func spreadButton(r row) g.Node {
	return ui.Button(Spread, r.id(), h.ID("spread"), h.Class("plain"), g.Text("Spread over the rows"))
}

// remarks holds a refusal that concerns no one row, and what was interpreted.
func remarks(m *model.Model) g.Node {
	var remarks g.Group
	if _, index := RefusedRow(m); m.Refusal != nil && index < 0 {
		remarks = append(remarks, ui.Alert(m.Refusal.Cause))
	}
	given := m.Given()
	if traced := Live.Latest(m).Answer.TracedHTML; traced != "" && given != parse.KindPolynomials && m.Refusal == nil {
		remarks = append(remarks, h.P(h.Class("traced"), g.Raw(traced)))
	}
	notices := slices.Clone(m.Notices)
	if field := Live.Latest(m).Answer.Field; !isShortName(field) && m.Refusal == nil {
		notices = append(notices, "The field is "+field+".")
	}
	for _, notice := range Live.Latest(m).Answer.Notices {
		if !slices.Contains(notices, notice) && m.Refusal == nil {
			notices = append(notices, notice)
		}
	}
	return append(remarks, g.Map(notices, func(notice string) g.Node { return h.P(h.Class("notice"), g.Text(notice)) }))
}

// Formulas typesets the rows for a slide. One with a parameter keeps its letter.
func Formulas(m *model.Model) g.Node {
	read := m.CurveRows()
	return g.Map(allRows(m), func(r row) g.Node {
		name, _ := r.names()
		right := g.Raw(Reading(m, r.list, r.index))
		if m.Refusal != nil {
			right = h.Code(g.Text(link.Clipped(r.text, 80))) // it has no reading, or one of an earlier input
		}
		if len(read) == 1 && r.list == "curve" {
			return g.If(r.index == read[0], h.Span(right))
		} else if len(r.text) < 80 && hasParameter(m, r.text) {
			if right = h.Code(g.Text(r.text)); isOrdinary(r.text) {
				right = ui.Line(doc.Expression(r.text))
			}
		}
		return g.If(r.text != "", h.Span(ui.Math(name+"="), right))
	})
}
