package core

import (
	"context"
	"fmt"

	"example.com/lacuna/core/family"
	"example.com/lacuna/core/parse"
)

const noImplicitFamily = "Special values are found for a family of parametrizations, not for an equation or a sequence."

const noGluedFamily = "Special values are found for a family of parametrizations. The basis of an algebra given by conditions need not be polynomial in the parameter."

// Family returns the outcomes as the parameter [Request.Family] ranges over ℂ,
// with the other parameters at their values.
func (a *Analysis) Family(ctx context.Context) (family.Family, error) {
	letter, ok := parse.Letter(a.request.Family)
	if !ok {
		return family.Family{}, refusal(CodeEmpty, "family", "The request names no parameter for a family.")
	}
	if a.given.f != nil {
		return family.Family{}, refusal(CodeUnsupported, "family", noImplicitFamily)
	}
	if a.statements != nil {
		return family.Family{}, refusal(CodeUnsupported, "family", noGluedFamily)
	}
	if !a.reading.Uses(letter) {
		return family.Family{}, refusal(CodeUnsupported, "family", fmt.Sprintf("The parameter %s does not occur in the curve, so there is no family.", letter))
	}
	curve, err := a.reading.InPowersOf(ctx, letter)
	if err != nil {
		return family.Family{}, located(err, "curve", "the curve", len(a.request.Curve))
	}
	return family.Solve(ctx, curve)
}

func (a *Analysis) reportFamily(ctx context.Context, report *Report) error {
	if a.request.Family == "" {
		return nil
	}
	if a.given.f != nil {
		report.Notices = append(report.Notices, noImplicitFamily)
		return nil
	}
	if a.statements != nil {
		report.Notices = append(report.Notices, noGluedFamily)
		return nil
	}
	solved, err := a.Family(ctx)
	if err == nil {
		report.Family = NewFamilyReport(solved, a.request.Family)
	}
	return err
}

// NewFamilyReport describes a family whose parameter has the given name.
func NewFamilyReport(solved family.Family, parameter string) *FamilyReport {
	describe := func(outcome family.Outcome) OutcomeReport {
		report := OutcomeReport{Index: outcome.Index}
		if outcome.Condition.Degree() > 0 {
			report.Polynomial = outcome.Condition.Terms().Format(parameter)
		}
		if outcome.Drops.Degree() > 0 {
			report.Drops = outcome.Drops.Terms().Format(parameter)
		}
		if outcome.Index == 1 {
			report.Semigroup, report.NonExact = outcome.Differentials.Semigroup().Generators(), outcome.NonExact()
		}
		return report
	}
	report := &FamilyReport{Generic: describe(solved.Generic), Exceptional: []OutcomeReport{}}
	for _, outcome := range solved.Exceptional {
		report.Exceptional = append(report.Exceptional, describe(outcome))
	}
	return report
}
