package core

import (
	"context"
	"errors"

	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/relations"
)

// IdealReport holds generators of all relations between the polynomials of the curve.
type IdealReport struct {
	// Variables has a name for each polynomial.
	Variables  []string `json:"variables"`
	Generators []string `json:"generators"`
	// Irredundant is false if it was too costly to tell that no generator follows from the others.
	Irredundant bool `json:"irredundant"`
}

// Ideal returns the relations between the polynomials of the curve, whatever the
// index. For a given equation, that is the one relation.
func (a *Analysis) Ideal(ctx context.Context) (relations.Ideal, error) {
	if a.given.f != nil {
		equation, err := a.monicEquation(ctx)
		return relations.Ideal{Variables: []string{"x", "y"}, Generators: []poly.Multi{equation}, Irredundant: true}, err
	}
	if a.ideal == nil {
		ideal, err := relations.Of(ctx, a.Curve...)
		if errors.Is(err, relations.ErrTooLarge) {
			err = refusal(CodeLimit, "with", "The relations between these polynomials reach several thousand monomials, which is the limit for the ideal.")
		} else if errors.Is(err, relations.ErrField) {
			err = refusal(CodeLimit, "with", "The ideal"+needsSplitPrimes)
		}
		if err != nil {
			return relations.Ideal{}, err
		}
		a.ideal = &ideal
	}
	return *a.ideal, nil
}

func (a *Analysis) reportIdeal(ctx context.Context, report *Report) error {
	if !a.request.asks(WithIdeal) {
		return nil
	}
	ideal, err := a.Ideal(ctx)
	if err != nil {
		return err
	}
	report.Ideal = &IdealReport{ideal.Variables, []string{}, ideal.Irredundant}
	for _, g := range ideal.Generators {
		report.Ideal.Generators = append(report.Ideal.Generators, g.Format(ideal.Variables...))
	}
	if !ideal.Irredundant {
		report.Notices = append(report.Notices, "The generators of the ideal give all relations, but some may follow from the others: that was too costly to tell.")
	}
	return nil
}
