package lattice

import (
	"context"
	"errors"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/feature/plotter"
	"example.com/lacuna/app/internal/feature/points"
	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/plot"
	"example.com/lacuna/core"
	"example.com/lacuna/core/atlas"
	"example.com/lacuna/core/semigroup"
)

// Preview draws a curve that has an ideal, and names its singular points.
var Preview = model.Kind[PreviewJob, PreviewAnswer]{Name: "preview"}

// PreviewJob holds generators. Curve is empty for a branch that has yet to be built.
type PreviewJob struct {
	TallyJob
	Ideal     []int
	Curve     []string `json:",omitzero"`
	Extension string   `json:",omitzero"`
	Room      model.Room
}

// PreviewAnswer is the curve, HTML for its formulas and points, and SVG or why that is absent.
type PreviewAnswer struct {
	// Gamma holds the generators of its semigroup.
	Gamma                 []int
	Curve                 []string
	Extension             string
	HTML, Picture, Absent string
}

// previewJob reports whether a curve with the ideal is at hand.
func (f *Feature) previewJob(m *model.Model, ideal semigroup.Ideal) (PreviewJob, bool) {
	p := m.Picture()
	entry := f.finds.entry(p, ideal)
	job := PreviewJob{TallyJob{settingOf(p), p.Gamma}, ideal.Generators(), entry.Curve, entry.Extension, m.Screen.Room("preview", model.Room{Width: 230, Height: 180})}
	return job, entry.Curve != nil || atlas.Lookup(job.Setting, ideal).Status == atlas.Occurs
}

func preview(ctx context.Context, w *model.Work, job PreviewJob, publish func(PreviewAnswer)) (answer PreviewAnswer, err error) {
	if answer = (PreviewAnswer{Gamma: job.Gamma, Curve: job.Curve, Extension: job.Extension}); job.Curve == nil {
		gamma, err := semigroup.New(job.Gamma...)
		if err != nil {
			return answer, err
		}
		entry, err := atlas.Witness(ctx, job.Setting, gamma.Ideal(job.Ideal...))
		if err != nil {
			return answer, err
		}
		answer.Curve, answer.Extension = entry.Curve, entry.Extension
	}
	request := core.Request{Curve: answer.Curve, Extension: answer.Extension}
	if job.Setting == atlas.Orders {
		request.At = "0"
	}
	analysis, err := core.Open(ctx, request)
	if err != nil {
		return answer, err
	}
	drawing, err := plotter.DrawingOf(ctx, analysis)
	if err != nil {
		return answer, err
	}
	show := func(located points.Answer, caption doc.Block) PreviewAnswer {
		answer.HTML, answer.Absent = w.Show(doc.Document{formulas(analysis, answer.Extension), caption}), drawing.Absent
		if curve, ok := drawing.Curve(); ok {
			picture := plot.Plot{Curve: curve, Marks: located.Marks(), Branch: drawing.At, Width: job.Room.Width, Height: job.Room.Height}
			picture.Frame = picture.Fit()
			answer.Picture = picture.Scene().Inline()
		}
		return answer
	}
	// The other points of the polynomials have nothing to do with a branch.
	if publish(show(points.Answer{}, nil)); job.Setting == atlas.Orders {
		return answer, nil
	}
	located, err := points.Of(ctx, analysis, false, func(points.Answer) {})
	if refused, ok := errors.AsType[*core.Error](err); ok {
		return show(points.Answer{}, doc.Aside("", doc.Words(refused.Message))), nil
	}
	return show(located, doc.Say(located.Census())), err
}

func formulas(analysis *core.Analysis, extension string) doc.Block {
	var lines []doc.Line
	for i, f := range analysis.Curve {
		lines = append(lines, doc.Equals(link.RowName(i), doc.Poly(f).Limit(5)))
	}
	if extension != "" {
		lines = append(lines, doc.Line{doc.Words("where "), doc.Poly(analysis.Field.Minimal()).In(analysis.Field.Letter()).Limit(5), doc.Math("= 0")})
	}
	return doc.Say("", doc.Join(lines, ", "))
}
