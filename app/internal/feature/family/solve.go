package family

import (
	"context"
	"math"
	"math/big"
	"slices"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/figure"
	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/summary"
	"example.com/lacuna/core/family"
	"example.com/lacuna/core/numberfield"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/singular"
)

// Solve finds the outcomes of a family, and writes its tab.
var Solve = model.Kind[model.Input, Answer]{Name: "family"}

// Answer is a family, and its tab.
type Answer struct {
	Family *Solved
	HTML   string
}

// Solved is a family as the slider and the figures need it.
type Solved struct {
	// Outcomes starts with the generic one.
	Outcomes []model.Summary
	// Specials holds the real special values in ascending order.
	Specials []Special
	// LaTeX is the table of outcomes.
	LaTeX string
}

// Special is a real special value of a parameter.
type Special struct {
	// Value is the number itself, as the parameter Letter takes it, and Degree is its degree over ℚ.
	Letter, Value string
	Degree        int
	// Text is the value if it is rational, which Exact says, and otherwise its first decimals.
	Text  string
	Exact bool
	// Near places it on the slider.
	Near    float64
	Outcome int
}

// IsShort reports whether the value reads better than its decimals.
func (s Special) IsShort() bool { return s.Degree <= 2 && len(s.Value) < 24 }

// newJob leaves out the parameter's value, so that the job outlives a drag.
func newJob(d link.Document, parameter string) model.Input {
	job, _ := model.InputOf(d)
	job.Request.Family, job.Request.Module, job.Request.At = parameter, nil, ""
	// Any value serves that leaves the curve a curve, and this one is no one's root.
	job.Request.Parameters[parameter] = "1009/1013"
	return job
}

func solve(ctx context.Context, w *model.Work, job model.Input, publish func(Answer)) (Answer, error) {
	if err := w.Open(ctx, job); err != nil {
		return Answer{}, err
	}
	found, err := w.Family(ctx)
	if err != nil {
		return Answer{}, err
	}
	t := table{job: job, outcomes: append([]family.Outcome{found.Generic}, found.Exceptional...), plane: len(w.Curve) == 2}
	var solved Solved
	for _, outcome := range t.outcomes {
		figures, err := summarize(ctx, outcome, t.plane)
		if err != nil {
			return Answer{}, err
		}
		figures.Degree = slices.Max(poly.Degrees(w.Curve))
		solved.Outcomes = append(solved.Outcomes, figures)
	}
	if solved.Specials, err = specials(ctx, found, job.Request.Family); err != nil {
		return Answer{}, err
	}
	if err := t.factor(ctx); err != nil {
		return Answer{}, err
	}
	answer := func() Answer {
		known := solved
		t.specials = solved.Specials
		known.LaTeX = doc.LaTeX(t.table())
		return Answer{&known, w.Show(t.document())}
	}
	publish(answer())
	singularities, err := w.FamilyPoints(ctx, found)
	if err != nil {
		return Answer{}, err
	}
	t.points = append([][]singular.Members{{singularities.Generic}}, singularities.Exceptional...)
	return answer(), nil
}

// specials names each real special value exactly.
func specials(ctx context.Context, found family.Family, letter string) (all []Special, err error) {
	values, err := found.Specials(ctx)
	if err != nil {
		return nil, err
	}
	roots := make([][]numberfield.RealRoot, len(found.Exceptional))
	for i, outcome := range found.Exceptional {
		if roots[i], err = numberfield.RealRoots(ctx, outcome.Condition, letter); err != nil {
			return nil, err
		}
	}
	// The values of an outcome and the roots of its condition are the same numbers, both in exact order.
	for _, value := range values {
		root := roots[value.Outcome][0]
		roots[value.Outcome] = roots[value.Outcome][1:]
		s := special(value.Value, value.Outcome+1)
		s.Letter, s.Value, s.Degree = letter, root.Text, root.Minimal.Degree()
		all = append(all, s)
	}
	return all, nil
}

func summarize(ctx context.Context, outcome family.Outcome, plane bool) (figures model.Summary, err error) {
	if outcome.Index != 1 {
		figures.Lacks = "a proper parametrization"
		figures.Explanation = new(doc.HTML).Block(doc.Say("At this value the curve is " + summary.Degenerate(outcome.Index) + ", so it has no numerical semigroup."))
		return figures, nil
	}
	gamma := outcome.Differentials.Semigroup()
	figures = model.Summary{Gamma: gamma.Generators(), Omega: outcome.Differentials.Generators(), Plane: plane}
	figures.OverIdeals, err = gamma.Exact().OverIdeals().Count(ctx, figure.QuickCount)
	return figures, err
}

func special(value family.Value, outcome int) Special {
	near, _ := value.Near.Float64()
	near = max(-math.MaxFloat64, min(near, math.MaxFloat64)) // JSON has no infinity
	text := value.Near.RatString()
	if !value.Exact {
		// Ten digits after the leading zeros, so that small values stay apart.
		zeros := max(0, -new(big.Float).SetRat(value.Near).MantExp(nil)*3/10)
		text = value.Near.FloatString(10 + zeros)
	}
	return Special{Text: text, Exact: value.Exact, Near: near, Outcome: outcome}
}
