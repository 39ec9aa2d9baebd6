package plotter

import (
	"fmt"
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/feature/points"
	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/paint"
	"example.com/lacuna/app/internal/ui"
)

// Draw gives the plot, its controls and its caption.
func (f *Feature) Draw(m *model.Model, c *paint.Canvas) {
	f.settle(m)
	p := f.plot(m, room(m))
	key := fmt.Sprint(f.source, f.drawable, p.Frame, p.Projection, p.Width, p.Height, points.Selected.Get(m), f.running)
	c.Region("plot-figure", key, func() g.Node {
		if f.drawable {
			return g.Raw(p.Scene().Inline())
		}
		reason := Read.Latest(m).Answer.Absent
		return g.If(reason != "", h.P(h.Class("absent"), g.Text(reason)))
	})
	var clock g.Node
	if f.running && f.drawable {
		from, to := p.Range()
		t := from + (to-from)*f.share
		c.Inside("plot-figure", func() { c.Attribute("runner", "transform", p.Runner(t)) })
		clock = ui.Math(fmt.Sprintf("t = %.2f", t))
	}
	c.Region("plot-clock", "", func() g.Node { return clock })
	c.Region("plot-caption", "", func() g.Node { return ui.Prose(f.caption(m, p.Outside)) })
	c.Region("plot-tools", fmt.Sprint(f.running, f.drawable, f.implicit, f.isSpatial(), f.rowCount(m)), func() g.Node { return g.If(f.drawable, f.tools(m)) })
	if axes := Axes(m); f.isSpatial() && f.drawable {
		c.Value(Projection.Name, link.Commas(slices.Sorted(slices.Values(axes[:]))))
	}
}

func (f *Feature) caption(m *model.Model, outside func() int) (text string) {
	switch answer, known := points.Current(m); {
	case !f.drawable:
		return ""
	case f.implicit:
		text = "The real curve, drawn from its equation. Singular points are not marked."
	case m.Approximate:
		text = "Drawn for a close rational value, so singular points are not marked."
	case known:
		text = answer.Census()
	case points.Pending(m):
		text = "Locating the singular points…"
	default:
		text = answer.Unknown
	}
	if count := outside(); count > 0 {
		text += " " + doc.Counted(count, "point") + " out of view."
	}
	if f.isSpatial() {
		text += " Drag to turn it."
	}
	return text
}

func (f *Feature) tools(m *model.Model) g.Node {
	steer := func(key, id, label string, icon ui.Icon) g.Node {
		return ui.Button(Steer, key, h.ID("plot-"+id), h.Class("plain square"), ui.Named(label), icon.Node())
	}
	var projections g.Group
	count := f.rowCount(m)
	for i := range count {
		for j := i + 1; j < count; j++ {
			projections = append(projections, h.Option(h.Value(link.Commas([]int{i, j})), g.Textf("(%s, %s)", link.PlainName(i), link.PlainName(j))))
		}
	}
	return g.Group{
		g.If(f.isSpatial(), h.Select(h.ID(Projection.Name), h.Aria("label", "The coordinates to look at"), projections)),
		g.If(!f.implicit, ui.Button(Run, "", h.ID("plot-run"), h.Class("plain square"), ui.Pressed(f.running), ui.Named("Run a point along the curve with t"), ui.Math("t"))),
		steer("-", "out", "Zoom out", ui.Minus), steer("+", "in", "Zoom in", ui.Plus), steer("0", "fit", "Fit the curve", ui.Fit),
	}
}
