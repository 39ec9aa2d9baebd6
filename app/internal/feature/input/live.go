package input

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/subject"
	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/branch"
	"example.com/lacuna/core/poly"
)

// Live reads the input, and computes the three figures, cheapest part first.
var Live = model.Kind[model.Input, Answer]{Name: "live", Run: live}

// Answer is what a keystroke gives.
type Answer struct {
	// Curve and Module hold HTML for each polynomial as it was read.
	Curve, Module []string       `json:",omitzero"`
	Notices       []string       `json:",omitzero"`
	Summary       *model.Summary `json:",omitzero"`
}

func live(ctx context.Context, w *model.Work, in model.Input, publish func(Answer)) (answer Answer, err error) {
	if err := w.Open(ctx, in); err != nil {
		return answer, err
	}
	answer = Answer{Curve: readings(w, w.Curve), Module: readings(w, w.ModuleGenerators), Notices: w.Notices}
	publish(answer)
	summary := model.Summary{Degree: slices.Max(poly.Degrees(w.Curve)), Finite: w.Field != poly.Q}
	if w.At() != nil {
		summary.At = w.At().RatString()
	}
	known := func() Answer {
		copied := summary
		answer.Summary = &copied
		return answer
	}
	s, err := subject.Of(ctx, w.Analysis)
	if improper, ok := errors.AsType[*basis.ImproperError](err); ok {
		summary.Proper, summary.Explanation = poly.Strings(improper.Proper), w.HTML.Block(explainIndex(improper, w.Names))
		return known(), nil
	} else if ramified, ok := errors.AsType[*branch.ImproperError](err); ok {
		summary.Explanation = w.HTML.Block(doc.Titled("The orders have no numerical semigroup", doc.Say("", doc.Words(ramified.Error()))))
		return known(), nil
	} else if err != nil {
		return answer, err
	}
	if summary.Gamma = s.Semigroup().Generators(); summary.Finite {
		summary.NoOmega = subject.NeedsCharacteristicZero
		return known(), nil
	}
	publish(known())
	omega, err := s.Differentials(ctx)
	if err != nil {
		return answer, err
	}
	moving := slices.DeleteFunc(slices.Clone(w.Curve), func(f poly.Poly) bool { return f.Degree() < 1 })
	summary.Omega, summary.Plane = omega.Orders().Generators(), len(moving) <= 2
	summary.Count, err = model.CountOverIdeals(ctx, s.Semigroup().Exact(), model.QuickCount)
	return known(), err
}

func readings(w *model.Work, polynomials []poly.Poly) (typeset []string) {
	for _, f := range polynomials {
		typeset = append(typeset, w.HTML.Line(doc.Poly(f).Limit(6)))
	}
	return typeset
}

// explainIndex explains an index above 1, and offers the proper parametrization.
func explainIndex(improper *basis.ImproperError, names []string) doc.Block {
	return doc.Titled(fmt.Sprintf("The index is %d", improper.Index),
		doc.Say(fmt.Sprintf("Every degree in $A$ is a multiple of %d, so they form no numerical semigroup. The curve is traced %[1]d times, since each polynomial is one in", improper.Index)),
		doc.Equation("h(t)", doc.Poly(improper.Inner)), doc.Say("In terms of $h$, it is traced once:"),
		doc.List{Count: len(improper.Proper), Item: func(i int) doc.Line { return doc.Equals(names[i], doc.Poly(improper.Proper[i]).In("h")) }},
		doc.Say("", doc.Button{Action: string(UseProper), ID: "use-proper", Primary: true, Label: doc.Prose("Use the proper parametrization")}))
}
