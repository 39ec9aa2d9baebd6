// Package points names the singular points, and tells how they account for the
// gaps and the non-exact degrees.
package points

import (
	"context"
	"errors"

	"example.com/lacuna/app/internal/feature/input"
	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/tab"
	"example.com/lacuna/core"
	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/singular"
)

// Locate asks for the points themselves, where only their kinds came unasked.
const Locate model.Action = "locate"

// Found is the fact that [Current] is up to date.
const Found model.Fact = "the singular points"

// None is the selection when there is none.
const None = -1

// Selected is a place in the list of points.
var Selected = link.Natural("point", None)

const (
	// unaskedDegree is the size up to which kinds are sought with the tab closed.
	unaskedDegree = 64
	// unaskedGenus is the number of points up to which they are located unasked.
	unaskedGenus = 120
	// promptDegree is the size up to which that does not wait for a pause in typing.
	promptDegree = 12
)

// Find finds the singular points, their kinds first.
var Find = model.Kind[Job, Answer]{Name: "points"}

// Job asks for the singular points of a curve.
type Job struct {
	model.Input
	// All asks for the points themselves however many they are.
	All bool `json:",omitzero"`
}

// Answer is what is known of the singular points.
type Answer struct {
	// Unknown says why there is nothing else.
	Unknown string `json:",omitzero"`
	Kinds   []singular.Kind
	// Located says that Points is complete.
	Located bool
	Points  []singular.Point
	// Plane says that the curve has two coordinates, and Names holds their letters.
	Plane bool
	Names []string
}

func find(ctx context.Context, w *model.Work, job Job, publish func(Answer)) (answer Answer, err error) {
	if err := w.Open(ctx, job.Input); err != nil {
		return answer, err
	}
	answer, err = Of(ctx, w.Analysis, job.All, func(kinds Answer) {
		kinds.Names = w.Names
		publish(kinds)
	})
	if answer.Names = w.Names; !w.Whole || err != nil {
		return answer, err
	}
	whole := answer.document(None, nil)
	if answer.Unknown == "" {
		conditions, err := conditionsOf(ctx, w.Analysis)
		if err != nil {
			return answer, err
		}
		whole = append(whole, conditions)
	}
	w.Show(whole)
	return answer, nil
}

func findOnPage(ctx context.Context, w *model.Work, job Job, _ func(Answer)) (Answer, error) {
	curve, err := w.OpenQuick(ctx, job.Input)
	if err != nil {
		return Answer{}, err
	}
	answer, err := locate(ctx, w.Field, curve.Singularities, curve.Points, job.All, func(Answer) {})
	answer.Names = w.Names
	return answer, err
}

// Of finds the kinds, publishes them, and locates the points if they are few or all are wanted.
func Of(ctx context.Context, analysis *core.Analysis, all bool, publish func(Answer)) (Answer, error) {
	return locate(ctx, analysis.Field, analysis.Singularities, analysis.Points, all, publish)
}

type search[Found any] func(context.Context) ([]Found, error)

func locate(ctx context.Context, field poly.Field, kinds search[singular.Kind], points search[singular.Point], all bool, publish func(Answer)) (answer Answer, err error) {
	answer.Kinds, err = kinds(ctx)
	genus := 0
	for _, kind := range answer.Kinds {
		genus += kind.Count * kind.Delta
		answer.Plane = kind.Milnor > 0
	}
	_, improper := errors.AsType[*basis.ImproperError](err)
	switch {
	case improper:
		answer.Unknown, err = "Singular points need a proper parametrization.", nil
	case field.Characteristic() != 0:
		answer.Unknown, err = "Singular points need characteristic 0.", nil
	case err == nil && (all || genus <= unaskedGenus):
		publish(answer)
		answer.Points, err = points(ctx)
		answer.Located = true
	}
	return answer, err
}

// Feature is the singular points.
type Feature struct {
	// all is the curve whose points the reader has asked for.
	all   string
	bench bench
}

// Runners does the feature's jobs.
func (*Feature) Runners() []model.Runner {
	return []model.Runner{Find.RunBy(find), Describe.RunBy(describe), Conditions.RunBy(findConditions)}
}

// About has the key, the tab and the figure of the values of t.
func (*Feature) About() model.About {
	return model.About{
		Keys: []link.Key{Selected.Key, chosen.Key, held.Key}, Gives: Found, Needs: []model.Fact{model.Outcome}, OnPage: []model.Runner{Find.RunBy(findOnPage)},
		Tab:     &model.Tab{Name: Find.Name, Title: "Points", Job: func(in model.Input, _ link.Document) string { return Find.Key(Job{in, true}) }},
		Figures: []model.Figure{{Name: "gluing", Title: "Values of t", Scene: exportGluing}},
	}
}

// Current returns what is known of the points of the present curve, and whether anything is.
func Current(m *model.Model) (Answer, bool) {
	result := Find.Current(m)
	return result.Answer, result.Serial > 0 && result.Answer.Unknown == ""
}

// Pending reports whether the points are on their way.
func Pending(m *model.Model) bool {
	return m.Phase() == model.Working || m.Wanted(Find.Name) != "" && !m.Status(Find.Name).Done
}

// Handle keeps one explanation in sight: that of a point, or that of a degree.
func (f *Feature) Handle(m *model.Model, e model.Event) bool {
	f.bench.handle(m, e)
	switch {
	case e.Action == UseConditions:
		input.Replace(m, []string{e.Value, ""}, m.Extension)
		m.Do(model.Effect{Kind: model.Reveal, Name: "details"})
	case e.Action == Locate:
		f.all = Find.Key(newJob(m))
	case e.Sets(Selected.Name):
		m.Send(model.Event{Action: model.Deselect, Value: "degree"})
	case e.Deselects(Selected.Name), e.Sets("degree"), e.Edits(model.Curve, model.Field, model.Value, model.Parameters):
		Selected.Reset(m)
	}
	return false
}

// newJob is about the whole curve, whichever branch is shown.
func newJob(m *model.Model) Job {
	job := Job{Input: m.Input}
	job.Request.At = ""
	return job
}

// Plan asks for the points, and for the numbers of the selected one.
func (f *Feature) Plan(m *model.Model) {
	f.bench.plan(m)
	job, degree := newJob(m), m.Picture().Degree
	job.All = Selected.Get(m) >= unaskedGenus || f.all != "" && f.all == Find.Key(job)
	if m.Phase() != model.Ready || m.Approximate || m.Picture().NoOmega != "" || degree > unaskedDegree && !job.All && !tab.IsOpen(m, Find.Name) {
		return
	}
	pace := model.Patient
	if degree <= promptDegree {
		pace = model.Quick
	}
	switch result, index := Find.Want(m, job, pace), Selected.Get(m); {
	case index != None && index < len(result.Answer.Points):
		m.Selected = true
		Describe.Want(m, DescribeJob{job.Input, index}, model.Prompt)
	case result.Done:
		Selected.Reset(m)
	}
	// A curve that has no points to find, such as an improper one, has no conditions either.
	if _, known := Current(m); known && tab.IsOpen(m, Find.Name) && f.bench.curve == nil {
		Conditions.Want(m, job.Input, model.Patient)
	}
}
