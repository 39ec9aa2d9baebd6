// Package modules draws the degrees of a module as a number line: for the module of the
// input, and for whatever an expression makes of modules.
package modules

import (
	"context"
	"fmt"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/paint"
	"example.com/lacuna/app/internal/scene"
	"example.com/lacuna/app/internal/subject"
	"example.com/lacuna/app/internal/ui"
	"example.com/lacuna/core"
)

// Typed finds the degrees of the module of the input.
var Typed = model.Kind[model.Input, *Line]{Name: "module-line"}

// Feature is the number line of that module.
type Feature struct {
	// focus is the degree that long lines keep in sight. At 0 they show their first surprise.
	focus int
}

// zoom is the action of a click on the overview of any number line. Its Value is a degree.
const zoom model.Action = "focus"

// Handle moves the window of long lines.
func (f *Feature) Handle(_ *model.Model, e model.Event) bool {
	switch e.Action {
	case zoom:
		f.focus, _ = strconv.Atoi(e.Value)
	case model.Opened, model.Edit:
		f.focus = 0
	}
	return false
}

// About has the figure.
func (*Feature) About() model.About {
	export := model.Figure{Name: "module", Title: "Module", IsOffered: isTyped, Scene: func(m *model.Model, room model.Room) (scene.Scene, bool) {
		return Typed.Current(m).Answer.OnPaper(m, room)
	}}
	return model.About{Needs: []model.Fact{model.Outcome}, Figures: []model.Figure{export}}
}

// Runners does the feature's job.
func (*Feature) Runners() []model.Runner { return []model.Runner{Typed.RunBy(degreesOfModule)} }

func degreesOfModule(ctx context.Context, w *model.Work, in model.Input, _ func(*Line)) (*Line, error) {
	if err := w.Open(ctx, in); err != nil {
		return nil, err
	}
	s, err := subject.Of(ctx, w.Analysis)
	if err != nil {
		return nil, err
	}
	module, err := s.Module(ctx)
	if err != nil {
		return nil, err
	}
	return NewLine("The degrees of M", core.Sets{Degrees: module.Orders(), Predicted: module.Expected(), Rule: core.ByGenerators}), nil
}

func isTyped(m *model.Model) bool { return len(m.Input.Request.Module) > 0 }

// Plan asks for the degrees.
func (*Feature) Plan(m *model.Model) {
	if isTyped(m) && m.Detailed() {
		Typed.Want(m, m.Input, model.Prompt)
	}
}

// Draw gives the line. Its section takes no room without a module.
func (*Feature) Draw(m *model.Model, c *paint.Canvas) {
	current, latest, p := Typed.Current(m), Typed.Latest(m), m.Picture()
	c.Flag("main", "data-module", isTyped(m))
	c.Flag("module-line", "aria-busy", isTyped(m) && !current.Done && !m.Approximate)
	key := fmt.Sprint(isTyped(m), latest.Serial, current.Status, pageView(m), p.GammaKey, m.Pinned.Key, m.Approximate)
	c.Region("module-line", key, func() g.Node {
		if !isTyped(m) || !p.HasGamma {
			return nil
		}
		title := h.Div(h.Class("title"), h.H2(ui.Prose(map[string]string{"degree": "Degrees", "order": "Orders"}[p.Measure()]+" of $M$")))
		switch {
		case current.Refusal != nil:
			return g.Group{title, ui.Block(doc.Aside("", doc.Words(current.Refusal.Cause)))}
		case m.Approximate:
			return g.Group{title, ui.Aside("They need the special value in a number field of degree at most 32.")}
		}
		return g.Group{title, latest.Answer.Node(m), ui.Progress(m, Typed.Name)}
	})
}
