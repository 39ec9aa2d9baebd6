package core

import (
	"context"
	"errors"
	"fmt"

	"example.com/lacuna/core/parse"
)

// EvaluatedReport is an [Evaluation] as text. In a [BranchReport], degrees are orders, and t stands for t − t₀.
type EvaluatedReport struct {
	Expression string         `json:"expression"`
	Kind       ExpressionKind `json:"kind,omitempty"`
	// Value is a function, or a form without its dt. Precision is the n of an O(tⁿ) after it.
	Value     string `json:"value,omitempty"`
	Precision int    `json:"precision,omitempty"`
	// Degree is left out if the value is 0.
	Degree *int `json:"degree,omitempty"`
	// Member is for A or Ω, and InModule for the module of the request.
	Member   *bool `json:"member,omitempty"`
	InModule *bool `json:"inModule,omitempty"`
	// Exact says that a form is the differential of an element of A, which Potential gives in the
	// coordinates. ExactDegree says only that some exact form has the same degree.
	Exact       *bool  `json:"exact,omitempty"`
	Potential   string `json:"potential,omitempty"`
	ExactDegree *bool  `json:"exactDegree,omitempty"`
	// Next is [Evaluation.Next].
	Next string `json:"next,omitempty"`
	// Generators holds the minimal ones of an ideal of Γ, or of the degrees of a module.
	Generators []int `json:"generators,omitempty"`
	// Gained and Lost are [Sets.Gained] and [Sets.Lost].
	Gained  []int    `json:"gained,omitempty"`
	Lost    []int    `json:"lost,omitempty"`
	Notices []string `json:"notices,omitempty"`
	// Error stands in place of all else but Expression.
	Error *Error `json:"error,omitempty"`
}

// maxExpressions bounds the work that one request can ask for.
const maxExpressions = 32 * parse.MaxPolynomials

func (a *Analysis) reportEvaluated(ctx context.Context, report *Report) (err error) {
	if report.Evaluated, err = a.evaluateAll(ctx, Scope{}); err == nil && report.Branch != nil {
		var byOrders []EvaluatedReport
		if byOrders, err = a.evaluateAll(ctx, Scope{Orders: true}); byOrders != nil {
			report.Branch.Evaluated = &byOrders
		}
	}
	return err
}

func (a *Analysis) evaluateAll(ctx context.Context, scope Scope) (reports []EvaluatedReport, _ error) {
	if len(a.request.Evaluate) > maxExpressions {
		return nil, refusal(CodeLimit, "evaluate", fmt.Sprintf("There are more than %d expressions, which is the limit.", maxExpressions))
	}
	for i, text := range a.request.Evaluate {
		evaluation, err := a.Evaluate(ctx, text, scope)
		if refused, ok := errors.AsType[*Error](err); ok {
			own := *refused // the analysis may remember a refusal of the curve
			own.Field, own.Item = "evaluate", i
			reports = append(reports, EvaluatedReport{Expression: text, Error: &own})
			continue
		} else if err != nil {
			return nil, err
		}
		reports = append(reports, a.evaluatedReport(text, evaluation, scope))
	}
	return reports, nil
}

func (a *Analysis) evaluatedReport(text string, e Evaluation, scope Scope) EvaluatedReport {
	report := EvaluatedReport{Expression: text, Kind: e.Kind, Notices: e.Notices}
	if e.Sets != nil {
		e.Sets.report(&report)
		return report
	}
	report.Value, report.Precision, report.Member, report.InModule, report.Next = e.Value.String(), e.Precision, &e.Member, e.InModule, e.Next
	names := scope.completed(a).Curve
	potential := e.Potential.Format(names...)
	if e.Value.Field() != a.Field { // the report's letter is that of the curve's field
		report.Value, potential = e.Value.Typed(), e.Potential.Typed(names...)
	}
	if e.Degree >= 0 {
		report.Degree = &e.Degree
	}
	if e.Kind != KindForm {
		return report
	}
	if report.Exact = &e.Exact; e.Degree >= 0 {
		report.ExactDegree = &e.ExactDegree
	}
	if e.Exact && !scope.Orders {
		report.Potential = potential
	}
	return report
}
