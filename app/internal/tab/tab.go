// Package tab holds what the tabs share. With [New], a tab needs only a function
// that writes a document.
package tab

import (
	"context"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/paint"
	"example.com/lacuna/app/internal/subject"
	"example.com/lacuna/app/internal/ui"
	"example.com/lacuna/core/semigroup"
)

// Spec describes a tab. Args is what its job takes besides the curve.
type Spec[Args any] struct {
	Name, Title string
	Tools       []model.Tool
	// Fold, if set, is the text of a control that brings up the tools. Those that are empty wait behind it.
	Fold string
	// Args may be nil.
	Args func(settings link.Document) Args
	// Retitle may give the tab another title for some curves.
	Retitle func(*model.Model) string
	// AnyGenus says that the tab also serves an equation with no parametrization. Its Subject is then empty.
	AnyGenus bool
	// Eager asks for the tab even while another is open.
	Eager bool
}

// Writer is the work of writing a tab.
type Writer struct {
	*model.Work
	Subject subject.Subject
	Gamma   semigroup.Semigroup
	// Partial shows the start of a tab whose rest may take long.
	Partial func(doc.Block)
}

// None is the Args of a tab that takes none.
type None struct{}

// Job asks for a tab.
type Job[Args any] struct {
	model.Input
	Args Args
}

// Panel is a tab that has been written.
type Panel struct{ HTML string }

// Feature is all of a tab but its Runners, which should return [Feature.WrittenBy].
type Feature[Args any] struct {
	spec Spec[Args]
	kind model.Kind[Job[Args], Panel]
}

// New returns the page's part of a tab.
func New[Args any](spec Spec[Args]) *Feature[Args] {
	return &Feature[Args]{spec, model.Kind[Job[Args], Panel]{Name: spec.Name}}
}

// WrittenBy returns the engine's part.
func (f *Feature[Args]) WrittenBy(write func(ctx context.Context, w Writer, args Args) (doc.Block, error)) []model.Runner {
	run := func(ctx context.Context, w *model.Work, job Job[Args], publish func(Panel)) (Panel, error) {
		if err := w.Open(ctx, job.Input); err != nil {
			return Panel{}, err
		}
		writer := Writer{Work: w, Partial: func(start doc.Block) { publish(Panel{w.Show(start)}) }}
		var err error
		if untraced := subject.Untraced(ctx, w.Analysis); untraced != nil && f.spec.AnyGenus {
			writer.Gamma = untraced.Semigroup()
		} else if writer.Subject, err = subject.Of(ctx, w.Analysis); err != nil {
			return Panel{}, err
		} else {
			writer.Gamma = writer.Subject.Semigroup()
		}
		document, err := write(ctx, writer, job.Args)
		if err != nil {
			document, err = subject.Undetermined(err)
		}
		return Panel{w.Show(document)}, err
	}
	return []model.Runner{f.kind.RunBy(run)}
}

func (f *Feature[Args]) job(in model.Input, settings link.Document) Job[Args] {
	job := Job[Args]{Input: in}
	if f.spec.Args != nil {
		job.Args = f.spec.Args(settings)
	}
	return job
}

// About has the tab, and a key for each tool.
func (f *Feature[Args]) About() model.About {
	about := model.About{Needs: []model.Fact{model.Outcome}, Tab: &model.Tab{
		Name: f.spec.Name, Title: f.spec.Title, Retitle: f.spec.Retitle, Tools: f.spec.Tools,
		Job: func(in model.Input, settings link.Document) string { return f.kind.Key(f.job(in, settings)) },
	}}
	for _, tool := range f.spec.Tools {
		about.Keys = append(about.Keys, tool.AsLasting().Key)
	}
	return about
}

// ToolPrefix starts the id of an input inside a tab.
const ToolPrefix = "tool-"

// Handle keeps what is typed into a tool.
func (f *Feature[Args]) Handle(m *model.Model, e model.Event) bool {
	for _, tool := range f.spec.Tools {
		if e.Action == model.Edit && strings.TrimPrefix(e.Field, ToolPrefix) == tool.Name {
			tool.Set(m, e.Value)
		}
	}
	return false
}

// Plan asks for the tab.
func (f *Feature[Args]) Plan(m *model.Model) {
	if open := IsOpen(m, f.spec.Name); m.Detailed() && open {
		f.kind.Want(m, f.job(m.Input, m.Document), model.Prompt)
	} else if m.Detailed() && f.spec.Eager {
		f.kind.Want(m, f.job(m.Input, m.Document), model.Patient)
	}
}

// Draw gives the tab, if it is open.
func (f *Feature[Args]) Draw(m *model.Model, c *paint.Canvas) {
	if !IsOpen(m, f.spec.Name) {
		return
	}
	latest := f.kind.Latest(m)
	Draw(m, c, View{Excuse: Excuse(m), Serial: latest.Serial, Content: func() g.Node { return g.Raw(latest.Answer.HTML) }, Tools: func() g.Node {
		inputs := g.Map(f.spec.Tools, func(t model.Tool) g.Node {
			return h.Label(ui.Prose(t.Label), ui.TextInput(ToolPrefix+t.Name, doc.Prose(t.Label).String(), h.Placeholder("such as "+t.Placeholder), c.Attributes(ToolPrefix+t.Name)))
		})
		if f.spec.Fold == "" {
			return inputs
		}
		return g.Group{h.Details(h.Summary(g.Text(f.spec.Fold))), inputs}
	}})
	c.Inside("tools", func() {
		for _, tool := range f.spec.Tools {
			c.Value(ToolPrefix+tool.Name, tool.Get(m))
		}
	})
}
