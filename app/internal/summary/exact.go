package summary

import (
	"context"
	"errors"
	"slices"
	"strconv"
	"strings"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/subject"
	"example.com/lacuna/core"
	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/numberfield"
	"example.com/lacuna/core/poly"
)

// spelling holds the page's way to write the polynomials of a report. A report has them
// in one letter for the whole field, where the page has √2 or i.
type spelling map[string]doc.Inline

// of typesets the report's text itself if the page has no other way.
func (s spelling) of(text string) doc.Inline {
	if typeset, known := s[text]; known {
		return typeset
	}
	return doc.Expression(text)
}

func (s spelling) each(texts []string) []doc.Line {
	lines := make([]doc.Line, len(texts))
	for i, text := range texts {
		lines[i] = doc.Line{s.of(text)}
	}
	return lines
}

func (s spelling) learn(typeset func(poly.Poly) doc.Polynomial, polynomials ...poly.Poly) {
	for _, f := range polynomials {
		s[f.String()] = typeset(f)
	}
}

// Field names the field of the coefficients, as the page does.
func Field(ctx context.Context, k poly.Field) (doc.Line, error) {
	if p := k.Characteristic(); p != 0 {
		return doc.Line{doc.Math("𝔽_{" + strconv.FormatInt(p, 10) + "}")}, nil
	}
	name, err := numberfield.Describe(ctx, k)
	var line doc.Line
	// Between these words stand formulas.
	marked := strings.NewReplacer(", where ", "$, where $", " is a root of ", "$ is a root of $", " and ", "$ and $").Replace(name)
	for i, piece := range strings.Split(marked, "$") {
		if i%2 == 0 {
			line = append(line, doc.Expression(piece))
		} else {
			line = append(line, doc.Words(piece))
		}
	}
	return line, err
}

// Over puts the field before a tab, unless that is ℚ. On the page it stands beside the input.
func Over(ctx context.Context, k poly.Field, tab doc.Block) (doc.Block, error) {
	if k == poly.Q {
		return tab, nil
	}
	field, err := Field(ctx, k)
	return doc.Document{doc.Say("Over ", field, doc.Words(":")), tab}, err
}

// Exact is [Report] for the page's request, in the page's notation.
func Exact(ctx context.Context, analysis *core.Analysis) (doc.Block, error) {
	report, err := analysis.Report(ctx)
	if err != nil {
		return nil, err
	}
	n := notation{whole: spelling{}, local: spelling{}, variable: "t"}
	if err := n.learnCurve(ctx, analysis, report); err != nil {
		return nil, err
	}
	if err := n.learnBranch(ctx, analysis, report.Branch); err != nil {
		return nil, err
	}
	if err := n.learnEvaluated(ctx, analysis, report); err != nil {
		return nil, err
	}
	// The report's letter for the field is not used, and may be that of a slider.
	report.Extension = ""
	report.Notices = slices.DeleteFunc(report.Notices, func(notice string) bool {
		return strings.HasPrefix(notice, "In the results, "+analysis.Field.Letter()+" stands for ")
	})
	field, err := Field(ctx, analysis.Field)
	return doc.Document{doc.Say("Over ", field, doc.Words(":")), n.report(report, "")}, err
}

func (n *notation) learnCurve(ctx context.Context, analysis *core.Analysis, report core.Report) error {
	n.whole.learn(doc.Poly, analysis.Curve...)
	if analysis.GivenEquation() != nil {
		if err := n.learnEquation(ctx, analysis); err != nil || analysis.Curve == nil {
			return err
		}
	}
	algebra, err := analysis.Algebra(ctx)
	if improper, ok := errors.AsType[*basis.ImproperError](err); ok {
		n.whole.learn(doc.Poly, append(improper.Proper, improper.Inner)...)
		return nil
	} else if err != nil {
		return err
	}
	canonical, err := algebra.Basis(ctx)
	if err != nil {
		return err
	}
	n.whole.learn(doc.Poly, canonical...)
	var modules []func(context.Context) (*basis.Module, error)
	if report.Module != nil {
		modules = append(modules, analysis.Module)
	}
	if report.Differentials != nil {
		modules = append(modules, analysis.Differentials)
	}
	for _, get := range modules {
		module, err := get(ctx)
		if err != nil {
			return err
		}
		n.whole.learn(doc.Poly, module.Basis()...)
	}
	return nil
}

func (n *notation) learnEquation(ctx context.Context, analysis *core.Analysis) error {
	equation, _, err := analysis.Equation(ctx)
	if err != nil {
		return err
	}
	n.whole[equation.Format("x", "y")] = InPlane(equation)
	test, err := analysis.PlaceTest(ctx)
	if err != nil {
		return err
	}
	for _, step := range test.Steps {
		n.whole[step.Root.Format("x", "y")] = InPlane(step.Root)
	}
	return nil
}

// learnBranch asks only for the bases that the report has: a series may leave one open.
func (n *notation) learnBranch(ctx context.Context, analysis *core.Analysis, report *core.BranchReport) error {
	if report == nil {
		return nil
	}
	centre, _ := analysis.Centre()
	if n.whole.learn(doc.Number, centre); report.Index != 1 {
		return nil
	}
	s, err := subject.Of(ctx, analysis)
	if err != nil {
		return err
	}
	n.variable = s.Variable()
	var bases []func(context.Context) ([]poly.Poly, error)
	if report.Algebra != nil {
		bases = append(bases, s.Basis)
	}
	if report.Module != nil && report.Module.Basis != nil {
		bases = append(bases, basisOf(s.Module))
	}
	if report.Differentials != nil && report.Differentials.Basis != nil {
		bases = append(bases, basisOf(s.Differentials))
	}
	for _, get := range bases {
		elements, err := get(ctx)
		if err != nil {
			return err
		}
		n.local.learn(s.Poly, elements...)
	}
	return nil
}

func basisOf(get func(context.Context) (subject.Module, error)) func(context.Context) ([]poly.Poly, error) {
	return func(ctx context.Context) ([]poly.Poly, error) {
		module, err := get(ctx)
		if err != nil {
			return nil, err
		}
		return module.Basis(ctx)
	}
}
