package input

import (
	"context"
	"errors"
	"fmt"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/summary"
	"example.com/lacuna/core"
)

// trace takes an equation as far as it goes: Γ at once, and then a parametrization if there is one.
func (j *liveJob) trace(ctx context.Context) (traced bool, err error) {
	j.answer.Curve = []string{j.HTML.Line(doc.Multi(j.GivenEquation(), "x", "y").Limit(8), doc.Math("= 0"))}
	j.publish(j.answer)
	test, err := j.PlaceTest(ctx)
	if err != nil {
		return false, err
	}
	if test.Failure != nil {
		j.answer.Fault = test.Failure.Error()
		j.explain("a curve with one place at infinity", summary.PlaceTest(test))
		return false, nil //nolint:nilerr // the steps of a failed test are the answer
	}
	curve, err := j.Implicit(ctx)
	if err != nil {
		return false, err
	}
	j.summary.Plane, j.summary.Degree = true, curve.Sequence()[min(1, len(curve.Sequence())-1)]
	if j.summary.Gamma = curve.Semigroup().Generators(); j.summary.At == "" {
		j.publish(j.known())
	}
	if err := j.Parametrize(ctx); err != nil {
		return false, j.untraced(ctx, err)
	}
	j.answer.Traced = typed(j.Curve)
	j.answer.TracedHTML = j.HTML.Line(doc.Words("It is traced by "), doc.Equals("x", doc.Poly(j.Curve[0]).Limit(6)), doc.Words(", "), doc.Equals("y", doc.Poly(j.Curve[1]).Limit(6)), doc.Words(". "),
		doc.Button{Action: string(UseTraced), ID: "use-traced", Label: doc.Prose("Edit these")})
	return true, nil
}

// untraced says why two figures stay empty, and finds ν from the equation.
func (j *liveJob) untraced(ctx context.Context, reason error) error {
	if higher, ok := errors.AsType[*core.GenusError](reason); ok {
		j.summary.GeometricGenus = higher.Genus
		j.summary.NoOmega = fmt.Sprintf("With geometric genus %d, no $x(t)$, $y(t)$ trace this curve, so its forms are no polynomials in $t$.", higher.Genus)
	} else if refused, ok := errors.AsType[*core.Error](reason); ok && refused.Code == core.CodeLimit {
		j.summary.NoOmega = "This needs a parametrization, and the curve is past the limit for finding one."
		j.answer.Notices = append(j.answer.Notices[:len(j.answer.Notices):len(j.answer.Notices)], refused.Message)
	} else {
		return reason
	}
	if j.summary.Lacks = "a parametrization"; j.summary.At != "" {
		j.summary.Gamma = nil
		j.explain(j.summary.Lacks, doc.Titled("There is no branch at a value of $t$", doc.Say(j.summary.NoOmega+" Switch to degrees, beside the headline.")))
		return nil
	}
	j.publish(j.known())
	tjurina, err := j.Tjurina(ctx)
	j.summary.Tjurina = &tjurina
	return err
}
