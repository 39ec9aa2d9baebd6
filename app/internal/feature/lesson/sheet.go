package lesson

import (
	"context"
	"errors"
	"slices"
	"strconv"
	"strings"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/feature/input"
	"example.com/lacuna/app/internal/feature/lattice"
	"example.com/lacuna/app/internal/feature/plotter"
	"example.com/lacuna/app/internal/feature/task"
	"example.com/lacuna/app/internal/figure"
	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/plot"
	"example.com/lacuna/app/internal/scene"
	"example.com/lacuna/core"
)

// Sheet sets a lesson for paper.
var Sheet = model.Kind[SheetJob, Printed]{Name: "sheet"}

// SheetJob is a lesson whose links have been read.
type SheetJob struct {
	Title, Address string
	// IsKey asks for the solutions, and for all that the steps hide.
	IsKey bool
	Steps []SheetStep
}

// SheetStep is one of its steps.
type SheetStep struct {
	Name     string
	Document link.Document
}

// Printed is the sheet. LaTeX is a whole document.
type Printed struct{ HTML, LaTeX string }

// exercise is a step as it stands on paper.
type exercise struct {
	address string
	words   doc.Section
	// plot has no groups if there is none. The figures stand beside it.
	plot    scene.Scene
	figures []scene.Scene
	// answer is the solution, or the place for the student's.
	answer doc.Block
}

// The widths of the plot and of the figures beside it, in TeX's points.
var (
	plotPaper   = scene.Paper{Width: 135}
	figurePaper = scene.Paper{Width: 300, Legend: true}
)

func writeSheet(ctx context.Context, w *model.Work, job SheetJob, _ func(Printed)) (Printed, error) {
	var exercises []exercise
	for i, step := range job.Steps {
		x := exercise{address: job.Address + "#" + step.Document.Link(), words: doc.Section{
			Title: doc.Line{doc.Words(strconv.Itoa(i+1) + ". " + step.Name)},
			Body:  doc.Document{doc.Say("", task.Question(step.Document)), doc.Paragraph{Style: doc.Display, Line: given(step.Document)}},
		}}
		err := x.work(ctx, w, step.Document, job.IsKey)
		if refused, ok := errors.AsType[*core.Error](err); ok {
			x.answer = doc.Refusal("This step cannot be worked out. " + refused.Message)
		} else if err != nil {
			return Printed{}, err
		}
		exercises = append(exercises, x)
	}
	title := job.Title + map[bool]string{true: ": the key"}[job.IsKey]
	return Printed{sheetHTML(title, exercises), sheetLaTeX(title, exercises)}, nil
}

// given states the curve, and all else that the rows hold.
func given(d link.Document) doc.Line {
	var parts []doc.Line
	rows := d.CurveRows()
	for _, row := range rows {
		if text := d.Curve[row]; strings.HasPrefix(text, link.SequenceWord) {
			parts = append(parts, doc.Line{doc.Words(text)})
		} else if len(rows) == 1 {
			parts = append(parts, doc.Line{doc.Expression(text)})
		} else {
			parts = append(parts, doc.Equals(link.RowName(row), doc.Expression(text)))
		}
	}
	for _, row := range d.ModuleRows() {
		parts = append(parts, doc.Equals(doc.Indexed("F", row), doc.Expression(d.Module[row])))
	}
	for _, p := range d.Parameters {
		parts = append(parts, doc.Equals(p.Name, doc.Expression(p.Value)))
	}
	if d.Extension != "" {
		parts = append(parts, doc.Line{doc.Words("over the field of "), doc.Expression(d.Extension)})
	}
	if d.Characteristic != "" {
		parts = append(parts, doc.Line{doc.Words("in characteristic " + d.Characteristic)})
	}
	if d.At != "" {
		parts = append(parts, doc.Line{doc.Words("the branch at "), doc.Equals("t", doc.Expression(d.At))})
	}
	return doc.Join(parts, ", ")
}

// work adds the figures and the answer.
func (x *exercise) work(ctx context.Context, w *model.Work, d link.Document, isKey bool) error {
	in, _ := model.InputOf(d) // a characteristic that is no number is stated as it was typed
	summary, err := input.Summarize(ctx, w, in)
	if err != nil {
		return err
	}
	var hidden []string
	if !isKey {
		hidden = task.HiddenAtFirst(d)
	}
	x.figures = figures(d, model.NewPicture(summary), hidden)
	if !slices.Contains(hidden, "plot") {
		if x.plot, err = plotOf(ctx, w); err != nil {
			return err
		}
	}
	switch {
	case task.Goal.Get(d) == "":
	case isKey:
		worked, err := task.Work(ctx, w, task.JobOf(d, in))
		x.answer = doc.Claim("Solution.", worked.Solution)
		return err
	default:
		x.answer = doc.Claim("Answer.")
	}
	return nil
}

func plotOf(ctx context.Context, w *model.Work) (scene.Scene, error) {
	drawing, err := plotter.DrawingOf(ctx, w.Analysis)
	curve, isDrawable := drawing.Curve()
	if err != nil || !isDrawable {
		return scene.Scene{}, err
	}
	p := plot.Plot{Curve: curve, Names: w.Names, Branch: drawing.At}
	p.Width, p.Height = plotPaper.Room()
	p.Frame = p.Fit()
	return p.Scene(), nil
}

// figures gives the gaps, the degrees unless the step is about Γ alone, and the lattice if the step is about that.
func figures(d link.Document, p model.Picture, hidden []string) (all []scene.Scene) {
	width, height := figurePaper.Room()
	view := figure.View{Layout: figure.Line, Width: width, Height: height / 2, Orders: p.At != "", Whole: true}
	add := func(name string, diagram figure.Diagram) {
		if slices.Contains(hidden, name) {
			blank := diagram.Blank(nil, name == "gaps").Scene(view)
			blank.Legend = nil
			all = append(all, blank)
		} else {
			all = append(all, diagram.Scene(view))
		}
	}
	goal := task.Goal.Get(d)
	kind, _, _ := strings.Cut(goal, ":")
	ofGammaAlone := []string{string(task.Gaps), string(task.Function), string(task.Semigroup), "number:genus", "number:frobenius", "number:conductor"}
	hasDegrees := p.HasOmega && !slices.Contains(hidden, "gaps") && !slices.Contains(ofGammaAlone, kind) && !slices.Contains(ofGammaAlone, goal)
	// On paper the degrees come with the line of Γ, unless they are blank.
	if p.HasGamma && (!hasDegrees || slices.Contains(hidden, "degrees")) {
		add("gaps", figure.Gaps(p.Semigroup))
	}
	if !hasDegrees {
		return all
	}
	add("degrees", figure.Degrees(p.Differentials))
	if (kind == string(task.Ideal) || goal == "number:ideals" || lattice.Ideal.Get(d) != nil) && !slices.Contains(hidden, "lattice") {
		view.Height = 0.7 * height
		all = append(all, lattice.Of(p).Scene(view))
	}
	return all
}
