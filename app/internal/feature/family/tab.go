package family

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"strconv"

	g "maragu.dev/gomponents"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/feature/points"
	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/paint"
	"example.com/lacuna/app/internal/summary"
	"example.com/lacuna/app/internal/tab"
	"example.com/lacuna/app/internal/ui"
	"example.com/lacuna/core"
	"example.com/lacuna/core/family"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/singular"
)

// table is what the tab shows.
type table struct {
	job model.Input
	// outcomes starts with the generic one.
	outcomes []family.Outcome
	// factors holds those of each outcome's condition.
	factors  [][]poly.Poly
	specials []Special
	plane    bool
	// points holds the singular points of each outcome, once they are known.
	points [][]singular.Members
}

func (t *table) factor(ctx context.Context) error {
	for _, outcome := range t.outcomes {
		factors, err := outcome.Factors(ctx)
		if err != nil {
			return err
		}
		t.factors = append(t.factors, factors)
	}
	return nil
}

// product typesets some factors, with brackets around each sum if there are several.
func product(factors []poly.Poly, name string) (line doc.Line) {
	for _, factor := range factors {
		typeset := doc.Poly(factor.Primitive()).In(name).Limit(8)
		if len(factors) == 1 || len(factor.Terms()) == 1 {
			line = append(doc.Line{typeset}, line...)
		} else {
			line = append(line, doc.Math("("), typeset, doc.Math(")"))
		}
	}
	return line
}

// dividing returns the product of those factors that divide f, or f itself if they do not make it up.
func dividing(factors []poly.Poly, f poly.Poly, name string) doc.Line {
	var some []poly.Poly
	degree := 0
	for _, factor := range factors {
		if _, rest := f.DivMod(factor); rest.IsZero() {
			some, degree = append(some, factor), degree+factor.Degree()
		}
	}
	if degree != f.Degree() {
		some = []poly.Poly{f}
	}
	return product(some, name)
}

func (t table) document() doc.Block {
	request := t.job.Request
	var fixed []doc.Line
	for _, name := range slices.Sorted(maps.Keys(request.Parameters)) {
		if name != request.Family {
			fixed = append(fixed, doc.Line{doc.Variable(name), doc.Math("="), doc.Expression(request.Parameters[name])})
		}
	}
	opening := doc.Prose("The list is complete")
	if fixed != nil {
		opening = doc.Line{doc.Words("With "), doc.Join(fixed, " and "), doc.Words(" held fixed, the list is complete")}
	}
	return doc.Section{Wide: true, Body: doc.Document{t.table(),
		doc.Aside("", opening, doc.Words(": every complex value of "), doc.Variable(request.Family), doc.Words(" has one of these outcomes."))}}
}

func (t table) table() doc.Table {
	name := t.job.Request.Family
	report := core.NewFamilyReport(family.Family{Generic: t.outcomes[0], Exceptional: t.outcomes[1:]}, name)
	table := doc.Table{Label: "Outcomes", Stacks: true, Head: append(doc.Cells("Condition", "Real values"), summary.OutcomeHead...)}
	if t.points != nil {
		table.Head = append(table.Head, doc.Prose("Singular points over $ℂ$"))
	}
	for i, described := range append([]core.OutcomeReport{report.Generic}, report.Exceptional...) {
		row := summary.Row{OutcomeReport: described, Plane: t.plane && described.Index == 1}
		if row.Plane {
			row.Milnor = t.outcomes[i].Differentials.Semigroup().Conductor()
			row.Tjurina = row.Milnor - len(row.NonExact)
		}
		cells := append([]doc.Line{condition(t.outcomes[i], t.factors[i], name), t.values(i)}, row.Cells()...)
		if t.points != nil && described.Index == 1 {
			cells = append(cells, kinds(t.points[i], t.factors[i], name))
		}
		table.Rows = append(table.Rows, cells)
	}
	return table
}

// kinds names the points of an outcome, for each factor of its condition if they differ.
func kinds(all []singular.Members, factors []poly.Poly, name string) doc.Line {
	words := func(members singular.Members) string {
		if !members.Known {
			return "not determined"
		}
		return points.Kinds(members.Kinds)
	}
	if !slices.ContainsFunc(all, func(members singular.Members) bool { return words(members) != words(all[0]) }) {
		return doc.Prose(words(all[0]))
	}
	var lines []doc.Line
	for _, members := range all {
		where := doc.Line{doc.Words("where "), dividing(factors, members.Condition, name), doc.Math("= 0")}
		if members.Condition.Degree() == 1 {
			where = doc.Line{doc.Words("at "), doc.Variable(name), doc.Math("="), doc.Number(members.Condition.Neg().Scalar(0))}
		}
		lines = append(lines, doc.Line{where, doc.Prose(": " + words(members))})
	}
	return doc.Join(lines, "; ")
}

func condition(outcome family.Outcome, factors []poly.Poly, name string) doc.Line {
	if outcome.Condition.IsZero() {
		return doc.Prose("in general")
	}
	line := doc.Line{product(factors, name), doc.Math("= 0")}
	if outcome.Drops.Degree() > 0 {
		line = append(line, doc.Soft{doc.Words(" (a degree drops where "), dividing(factors, outcome.Drops, name), doc.Math("= 0"), doc.Words(")")})
	}
	return line
}

func (t table) values(outcome int) doc.Line {
	var buttons doc.Buttons
	for i, value := range t.specials {
		label := doc.Line{doc.Expression(value.Value)}
		if !value.Exact && !value.IsShort() {
			label = doc.Line{doc.Math("≈"), summary.Decimal(value.Text, 5)}
		}
		if value.Outcome == outcome {
			buttons = append(buttons, doc.Button{Action: string(Choose), Value: strconv.Itoa(i), ID: model.Numbered("special", i), Label: label, Result: true})
		}
	}
	if buttons == nil && outcome > 0 {
		return doc.Prose("none")
	}
	return doc.Line{buttons}
}

func excuse(m *model.Model) string {
	switch {
	case m.At != "":
		return tab.NotLocal("This tab finds where the degrees change, though the slider works for orders too.")
	case m.IsImplicit():
		return "Special values are found for a family of parametrizations. The sliders of an equation work all the same."
	case m.IsGlued():
		return "Special values are found for a family of parametrizations, and the basis of a glued curve need not be polynomial in a parameter. Its sliders work all the same."
	case len(m.Parameters) == 0:
		return "Put a second letter into the curve, as in $t^4 + a t^2$. It gets a slider, and this tab lists every value of it at which $Γ$ or the non-exact degrees change."
	case m.Characteristic != "":
		return "A family needs characteristic 0."
	}
	return ""
}

// Tab shows the family. It is apart from [Feature] so that it can have its place in the row of tabs.
type Tab struct{ model.Idle }

// About has the tab.
func (Tab) About() model.About {
	return model.About{Tab: &model.Tab{Name: Solve.Name, Title: "Family"}}
}

// Draw gives the tab.
func (Tab) Draw(m *model.Model, c *paint.Canvas) {
	if !tab.IsOpen(m, Solve.Name) {
		return
	}
	latest := Solve.Latest(m)
	view := tab.View{Excuse: excuse(m), Serial: latest.Serial, Content: func() g.Node { return g.Raw(latest.Answer.HTML) }}
	if len(m.Parameters) > 1 {
		free := m.Parameters[Index(m)].Name
		for _, p := range m.Parameters {
			view.ToolsKey += fmt.Sprint(p.Name, p.Name == free)
		}
		view.Tools = func() g.Node {
			return ui.Choices("The free parameter", g.Map(m.Parameters, func(p link.Parameter) g.Node {
				return ui.Choice(Letter.Name, p.Name, free, ui.Line(doc.Words("Vary "), doc.Variable(p.Name)))
			}))
		}
	}
	tab.Draw(m, c, view)
}
