package input

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/figure"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/quick"
	"example.com/lacuna/app/internal/subject"
	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/branch"
	"example.com/lacuna/core/numberfield"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// Live reads the input, and computes the three figures, cheapest part first.
var Live = model.Kind[model.Input, Answer]{Name: "live"}

// Pinned is [Live] for a pinned curve.
var Pinned = model.Kind[model.Input, Answer]{Name: "pinned"}

// Pin asks for the present curve to be kept for comparison.
const Pin model.Action = "pin"

// Answer is what a keystroke gives.
type Answer struct {
	// Curve and Module hold HTML for each row as it was read.
	Curve, Module []string       `json:",omitzero"`
	Notices       []string       `json:",omitzero"`
	Summary       *model.Summary `json:",omitzero"`
	// ModuleInT is the module as rows, whichever letter its variable was.
	ModuleInT []string `json:",omitzero"`
	// Traced is the parametrization found for an equation or for conditions, and TracedHTML shows it.
	Traced     []string `json:",omitzero"`
	TracedHTML string   `json:",omitzero"`
	// Movable says that the curve is given by conditions that the page can solve as their values are dragged.
	Movable bool `json:",omitzero"`
	// Field names a number field, and is empty for any other.
	Field string `json:",omitzero"`
	// Fault says why an equation that was read has no semigroup.
	Fault string `json:",omitzero"`
}

// liveJob is the answer so far.
type liveJob struct {
	*model.Work
	answer  Answer
	summary model.Summary
	publish func(Answer)
}

// newLiveJob starts with the curve as it was read.
func newLiveJob(ctx context.Context, w *model.Work, publish func(Answer)) (j *liveJob, err error) {
	j = &liveJob{Work: w, publish: publish, summary: model.Summary{Finite: w.Field.Characteristic() != 0}}
	j.answer = Answer{Curve: j.readings(w.Curve), Module: j.readings(w.ModuleGenerators), ModuleInT: typed(w.ModuleGenerators), Notices: w.Notices}
	if w.GivenConditions() != nil {
		j.showConditions()
	}
	if w.Field.IsExtension() {
		j.answer.Field, err = numberfield.Describe(ctx, w.Field)
	}
	return j, err
}

func (j *liveJob) known() Answer {
	answer, summary := j.answer, j.summary
	answer.Summary = &summary
	return answer
}

// Summarize returns, in a worker, what the figures would show for an input.
func Summarize(ctx context.Context, w *model.Work, in model.Input) (model.Summary, error) {
	answer, err := live(ctx, w, in, func(Answer) {})
	if answer.Summary == nil {
		return model.Summary{}, err
	}
	return *answer.Summary, err
}

func live(ctx context.Context, w *model.Work, in model.Input, publish func(Answer)) (Answer, error) {
	if err := w.Open(ctx, in); err != nil {
		return Answer{}, err
	}
	j, err := newLiveJob(ctx, w, publish)
	if err != nil {
		return Answer{}, err
	}
	if centre, hasBranch := w.Centre(); hasBranch {
		j.summary.At = centre.Typed()
	}
	if w.GivenEquation() != nil {
		if traced, err := j.trace(ctx); !traced {
			return j.known(), err
		}
	} else {
		publish(j.answer)
	}
	err = j.figures(ctx)
	return j.known(), err
}

func (j *liveJob) figures(ctx context.Context) error {
	j.summary.Degree = slices.Max(poly.Degrees(j.Curve))
	s, err := subject.Of(ctx, j.Analysis)
	if ramified, ok := errors.AsType[*branch.ImproperError](err); ok {
		j.explain(needsProper, doc.Titled("The orders have no numerical semigroup", doc.Say("", doc.Words(ramified.Error()))))
		return nil
	} else if err != nil {
		return j.explainImproper(err)
	}
	if hasOmega := j.setGamma(s.Semigroup()); !hasOmega {
		return nil
	}
	j.publish(j.known())
	omega, err := s.Differentials(ctx)
	if err != nil {
		return err
	}
	return j.setOmega(ctx, s.Semigroup(), omega.Orders())
}

// liveOnPage is live for the degrees of a small parametrized curve. Equations and branches are the engine's.
func liveOnPage(ctx context.Context, w *model.Work, in model.Input, publish func(Answer)) (Answer, error) {
	curve, err := w.OpenQuick(ctx, in)
	if err != nil {
		return Answer{}, err
	}
	if _, hasBranch := w.Centre(); hasBranch {
		return Answer{}, quick.ErrNotQuick
	}
	j, err := newLiveJob(ctx, w, publish)
	if err != nil {
		return Answer{}, err
	}
	err = j.quickFigures(ctx, curve)
	return j.known(), err
}

func (j *liveJob) quickFigures(ctx context.Context, curve *quick.Curve) error {
	j.summary.Degree = slices.Max(poly.Degrees(j.Curve))
	algebra, err := curve.Algebra(ctx)
	if err != nil {
		return j.explainImproper(err)
	}
	if hasOmega := j.setGamma(algebra.Semigroup()); !hasOmega {
		return nil
	}
	omega, err := curve.Differentials(ctx)
	if err != nil {
		return err
	}
	return j.setOmega(ctx, algebra.Semigroup(), omega.Degrees())
}

func (j *liveJob) setGamma(gamma semigroup.Semigroup) (hasOmega bool) {
	j.summary.Gamma = gamma.Generators()
	if j.summary.Finite {
		j.summary.NoOmega = subject.NeedsCharacteristicZero
	}
	return !j.summary.Finite
}

func (j *liveJob) setOmega(ctx context.Context, gamma semigroup.Semigroup, omega semigroup.Ideal) (err error) {
	moving := slices.DeleteFunc(slices.Clone(j.Curve), func(f poly.Poly) bool { return f.Degree() < 1 })
	j.summary.Omega, j.summary.Plane = omega.Generators(), len(moving) <= 2
	j.summary.OverIdeals, err = gamma.Exact().OverIdeals().Count(ctx, figure.QuickCount)
	return err
}

// explainImproper makes an index above 1 the answer, and passes other errors on.
func (j *liveJob) explainImproper(err error) error {
	improper, ok := errors.AsType[*basis.ImproperError](err)
	if !ok {
		return err
	}
	j.summary.Proper = typed(improper.Proper)
	j.explain(needsProper, explainIndex(improper, j.Names))
	return nil
}

const needsProper = "a proper parametrization"

func (j *liveJob) explain(lacks string, explanation doc.Block) {
	j.summary.Lacks, j.summary.Explanation = lacks, j.HTML.Block(explanation)
}

func (j *liveJob) readings(polynomials []poly.Poly) (typeset []string) {
	for _, f := range polynomials {
		typeset = append(typeset, j.HTML.Line(doc.Poly(f).Limit(6)))
	}
	return typeset
}

// typed writes polynomials for the rows, with numbers as the reader wrote them.
func typed(polynomials []poly.Poly) (texts []string) {
	for _, f := range polynomials {
		texts = append(texts, f.Typed())
	}
	return texts
}

// explainIndex explains an index above 1, and offers the proper parametrization.
func explainIndex(improper *basis.ImproperError, names []string) doc.Block {
	return doc.Titled(fmt.Sprintf("The index is %d", improper.Index),
		doc.Say(fmt.Sprintf("Every degree in $A$ is a multiple of %d, so they form no numerical semigroup. The curve is traced %[1]d times, since each polynomial is one in", improper.Index)),
		doc.Equation("h(t)", doc.Poly(improper.Inner)), doc.Say("In terms of $h$, it is traced once:"),
		doc.List{Count: len(improper.Proper), Item: func(i int) doc.Line { return doc.Equals(names[i], doc.Poly(improper.Proper[i]).In("h")) }},
		doc.Say("", doc.Button{Action: string(UseProper), ID: "use-proper", Primary: true, Label: doc.Prose("Use the proper parametrization")}))
}
