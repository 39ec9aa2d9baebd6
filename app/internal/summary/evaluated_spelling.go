package summary

import (
	"context"
	"slices"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/core"
)

// learnEvaluated works the expressions of a report out again, to write their numbers as the page does.
func (n *notation) learnEvaluated(ctx context.Context, analysis *core.Analysis, report core.Report) error {
	var shown []string
	for row := range analysis.Curve {
		shown = append(shown, link.RowName(row))
	}
	learn := func(reports []core.EvaluatedReport, spelled spelling, scope core.Scope, variable string) error {
		for _, r := range slices.DeleteFunc(slices.Clone(reports), func(r core.EvaluatedReport) bool { return r.Value == "" }) {
			e, err := analysis.Evaluate(ctx, r.Expression, scope)
			if err != nil {
				return err
			}
			if spelled[r.Value] = doc.Poly(e.Value).In(variable); r.Potential != "" {
				spelled[r.Potential] = doc.Multi(e.Potential, shown...)
			}
		}
		return nil
	}
	if err := learn(report.Evaluated, n.whole, core.Scope{}, "t"); err != nil || report.Branch == nil {
		return err
	}
	return learn(evaluatedByOrders(report.Branch), n.local, core.Scope{Orders: true}, n.variable)
}

func evaluatedByOrders(b *core.BranchReport) []core.EvaluatedReport {
	if b.Evaluated == nil {
		return nil
	}
	return *b.Evaluated
}
