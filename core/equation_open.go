package core

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"example.com/lacuna/core/implicit"
	"example.com/lacuna/core/parse"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// readCurve reads the curve from the one key that gives it.
func (a *Analysis) readCurve(ctx context.Context, options parse.Options) error {
	r := a.request
	var keys []string
	for key, given := range map[string]bool{"curve": len(r.Curve) > 0, "equation": r.Equation != "", "sequence": r.Sequence != nil} {
		if given {
			keys = append(keys, key)
		}
	}
	if slices.Sort(keys); len(keys) > 1 {
		return refusal(CodeAmbiguous, keys[1], fmt.Sprintf("The request has both %q and %q. Give the curve in one way.", keys[0], keys[1]))
	}
	kind, text := parse.KindPolynomials, r.Equation
	switch {
	case r.Equation != "":
		kind = parse.KindEquation
	case r.Sequence != nil:
		kind = parse.KindSequence
	case len(r.Curve) == 1:
		kind, text = parse.KindOf(r.Curve[0], options), r.Curve[0]
	case len(r.Curve) > 1 && parse.KindOfRows(r.Curve, options) == parse.KindConditions:
		kind = parse.KindConditions
	}
	if kind == parse.KindConditions {
		return a.readConditions(ctx, options)
	}
	if kind == parse.KindPolynomials {
		return a.readPolynomials(ctx, options)
	}
	if a.Field.Characteristic() != 0 {
		return refusal(CodeUnsupported, "characteristic", "An equation or a sequence needs characteristic 0, as the test by approximate roots does.")
	}
	a.given.field, a.at, a.reading.Field = keys[0], options.At, options.Field
	if kind == parse.KindSequence {
		return a.readSequence(ctx, text)
	}
	return a.readEquation(ctx, text, options)
}

func (a *Analysis) readEquation(ctx context.Context, text string, options parse.Options) (err error) {
	if a.given.f, a.reading, err = parse.Equation(ctx, text, options); err != nil {
		return located(err, a.given.field, "the equation", 1)
	}
	a.Notices = a.reading.Notices
	if !slices.ContainsFunc(a.given.f, func(term poly.Term) bool { return slices.Max(term.Exponents) > 0 }) {
		return refusal(CodeEmpty, a.given.field, "Neither x nor y is left in the equation, so it describes no curve.")
	}
	return nil
}

func (a *Analysis) readSequence(ctx context.Context, text string) (err error) {
	r := a.request.Sequence
	if r == nil {
		if r, err = parse.Sequence(text); err != nil {
			return located(err, a.given.field, "the sequence", 1)
		}
	}
	switch {
	case len(r) == 0:
		return refusal(CodeEmpty, a.given.field, "The sequence is empty. Give one, such as 6, 4, 9.")
	case len(r) > parse.MaxPolynomials:
		return refusal(CodeLimit, a.given.field, "The sequence has more than 32 terms, which is the limit.")
	case len(r) > 1 && min(r[0], r[1]) > 0 && (max(r[0], r[1]) > parse.MaxDegree || r[0]*r[1] > parse.MaxDegreeProduct):
		return refusal(CodeLimit, a.given.field, "The first two terms are the degrees of the equation. The limit is 1,000 for each, and 10,000 for their product.")
	}
	a.given.f, err = implicit.OfSequence(ctx, r)
	if _, ok := errors.AsType[*semigroup.SequenceError](err); ok {
		return refusal(CodeUnsupported, a.given.field, err.Error())
	}
	a.given.traced = implicit.Parametrized(r)
	a.notice("Many curves have this sequence. They share Γ and μ, and all else is that of the one chosen here.")
	return err
}
