package panel

import (
	"context"
	"fmt"
	"math"
	"math/big"
	"sort"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/lacuna/app"
	"example.com/lacuna/app/export"
	"example.com/lacuna/app/internal/markup"
	"example.com/lacuna/app/internal/mathml"
	"example.com/lacuna/core"
	"example.com/lacuna/core/family"
)

// Family solves the job's family, and tabulates its outcomes.
func (w *Writer) Family(ctx context.Context) (*app.FamilyAnswer, g.Node, error) {
	solved, err := w.Analysis.Family(ctx)
	if err != nil {
		return nil, nil, err
	}
	letter, answer := w.Job.Request.Family, &app.FamilyAnswer{}
	outcomes := append([]family.Outcome{solved.Generic}, solved.Exceptional...)
	for i, outcome := range outcomes {
		summary, err := w.summarize(ctx, outcome)
		if err != nil {
			return nil, nil, err
		}
		answer.Outcomes = append(answer.Outcomes, summary)
		if i == 0 {
			continue
		}
		values, err := outcome.RealValues(ctx)
		if err != nil {
			return nil, nil, err
		}
		for _, value := range values {
			answer.Specials = append(answer.Specials, special(value, i))
		}
	}
	sort.SliceStable(answer.Specials, func(i, j int) bool { return answer.Specials[i].Near < answer.Specials[j].Near })

	report := core.NewFamilyReport(solved, letter)
	var rows []export.Row
	var table []g.Node
	for i, described := range append([]core.OutcomeReport{report.Generic}, report.Exceptional...) {
		row := export.Row{OutcomeReport: described, Plane: answer.Outcomes[i].Plane}
		if row.Plane {
			row.Milnor = outcomes[i].Differentials.Semigroup().Conductor()
			row.Tjurina = row.Milnor - len(row.NonExact)
		}
		rows = append(rows, row)
		table = append(table, h.Tr(h.Td(w.condition(outcomes[i])), h.Td(specialButtons(answer.Specials, i)), w.outcomeCells(row)))
	}
	answer.LaTeX = export.FamilyLaTeX(rows, letter)
	return answer, h.Section(h.Class("wide"),
		markup.Table("Outcomes", []string{"Condition", "Real values", "$Γ$", "NE", "$μ$", "$ν$"}, table...),
		markup.Aside("The list is complete: every complex value has one of these outcomes. Diamonds mark their ideals in the lattice."),
		markup.Button(app.CopyText, "family", h.ID("copy-family"), g.Text("Copy as a LaTeX table"))), nil
}

func (w *Writer) summarize(ctx context.Context, outcome family.Outcome) (summary app.Summary, err error) {
	if outcome.Index != 1 {
		summary.Explanation = mathml.String(markup.Say("At this value the curve is " + degenerate(outcome.Index) + ", so it has no numerical semigroup."))
		return summary, nil
	}
	gamma := outcome.Differentials.Semigroup()
	summary = app.Summary{Gamma: gamma.Generators(), Omega: outcome.Differentials.Generators(), Plane: len(w.Analysis.Curve) == 2}
	summary.Count, err = app.CountOverIdeals(ctx, gamma.Exact(), app.QuickCount)
	return summary, err
}

func degenerate(index int) string {
	if index == 0 {
		return "constant"
	}
	return "improper, of index " + strconv.Itoa(index)
}

func special(value family.Value, outcome int) app.Special {
	near, _ := value.Near.Float64()
	near = max(-math.MaxFloat64, min(near, math.MaxFloat64)) // JSON has no infinity
	text := value.Near.RatString()
	if !value.Exact {
		// Ten digits after the leading zeros, so that small values stay apart.
		zeros := max(0, -new(big.Float).SetRat(value.Near).MantExp(nil)*3/10)
		text = value.Near.FloatString(10 + zeros)
	}
	return app.Special{Text: text, Exact: value.Exact, Near: near, Outcome: outcome}
}

func (w *Writer) condition(outcome family.Outcome) g.Node {
	letter := w.Job.Request.Family
	if outcome.Condition.IsZero() {
		return g.Text("in general")
	}
	condition := g.Group{w.polynomialIn(outcome.Condition.Primitive(), letter, 8), mathml.Formula("= 0")}
	if outcome.Drops.Degree() > 0 {
		condition = append(condition, h.P(h.Class("aside"), g.Text("A degree drops where "), w.polynomialIn(outcome.Drops.Primitive(), letter, 8), mathml.Formula("= 0")))
	}
	return condition
}

func specialButtons(specials []app.Special, outcome int) g.Node {
	var buttons g.Group
	for i, value := range specials {
		label := value.Text
		if !value.Exact {
			label = fmt.Sprintf("≈ %.5g", value.Near)
		}
		if value.Outcome == outcome {
			buttons = append(buttons, markup.Button(app.ChooseSpecial, strconv.Itoa(i), h.ID("special-"+strconv.Itoa(i)), g.Text(strings.ReplaceAll(label, "-", "−"))))
		}
	}
	if buttons == nil && outcome > 0 {
		return g.Text("none")
	}
	return buttons
}

func (w *Writer) outcomeCells(row export.Row) g.Node {
	if row.Index != 1 {
		return h.Td(h.ColSpan("4"), g.Text(degenerate(row.Index)))
	}
	number := func(n int) g.Node {
		if !row.Plane {
			return h.Td(g.Text("–"))
		}
		return h.Td(g.Textf("%d", n))
	}
	return g.Group{h.Td(mathml.Formula(markup.Generated(row.Semigroup))), h.Td(w.set("", row.NonExact)), number(row.Milnor), number(row.Tjurina)}
}
