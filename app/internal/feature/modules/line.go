package modules

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/lacuna/app/internal/figure"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/scene"
	"example.com/lacuna/app/internal/ui"
	"example.com/lacuna/core"
	"example.com/lacuna/core/semigroup"
)

// Line is a [core.Sets] on its way from a worker to the page, which draws it in the columns of the other number lines.
type Line struct {
	Title, Legend string
	// These are generators.
	Gamma, Degrees, Predicted []int
}

// NewLine takes the title for the figure's export.
func NewLine(title string, sets core.Sets) *Line {
	legend := map[core.Prediction]string{core.NoPrediction: "present", core.ByGenerators: "predicted by the generators", core.ByExactForms: "exact"}[sets.Rule]
	if legend == "" {
		legend = "as predicted"
	}
	return &Line{title, legend, sets.Degrees.Semigroup().Generators(), sets.Degrees.Generators(), sets.Predicted.Generators()}
}

// scene reports false for no line. The line may be that of an earlier curve, with another Γ.
func (l *Line) scene(m *model.Model, view figure.View) (scene.Scene, bool) {
	if l == nil {
		return scene.Scene{}, false
	}
	gamma, err := semigroup.New(l.Gamma...)
	if err != nil {
		return scene.Scene{}, false
	}
	gaps := figure.Gaps(gamma)
	if m.Pinned.HasGamma { // a ghost may lengthen the other lines
		gaps = gaps.WithGhost(figure.Gaps(m.Pinned.Semigroup))
	}
	view.Layout, view.Orders = figure.Line, m.Picture().At != ""
	return figure.Prediction{Title: l.Title, Legend: l.Legend, Degrees: gamma.Ideal(l.Degrees...), Predicted: gamma.Ideal(l.Predicted...)}.Scene(view, gaps.Last()), true
}

// OnPaper lays the line out for an export.
func (l *Line) OnPaper(m *model.Model, room model.Room) (scene.Scene, bool) {
	return l.scene(m, figure.View{Width: room.Width, Height: room.Height, Whole: true})
}

// pageView is the room of a line on the page. It is as wide as both diagrams, where those stand side by side.
func pageView(m *model.Model) figure.View {
	room := m.Screen.Room("diagram", model.Room{Width: 510, Height: 130})
	return figure.View{Width: m.Screen.Room("line", room).Width, Height: room.Height, Focus: model.Find[*Feature](m).focus}
}

// Node is the line and its legend.
func (l *Line) Node(m *model.Model) g.Node {
	s, ok := l.scene(m, pageView(m))
	if !ok {
		return nil
	}
	return g.Group{h.Div(h.Class("drawing"), g.Raw(s.Inline())), ui.Legend(s)}
}
