package shell

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/lacuna/app/internal/feature/chrome"
	"example.com/lacuna/app/internal/feature/diagrams"
	"example.com/lacuna/app/internal/feature/lattice"
	"example.com/lacuna/app/internal/feature/plotter"
	"example.com/lacuna/app/internal/feature/share"
	"example.com/lacuna/app/internal/feature/try"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/paint"
	"example.com/lacuna/app/internal/tab"
	"example.com/lacuna/app/internal/ui"
)

// Page returns the body of the page, as it looks before the program has started.
func Page(m *model.Model) g.Node {
	c := m.Draw(true)
	return g.Group{
		h.Header(h.H1(g.Text("Lacuna")), h.Span(h.Class("motto"), g.Text("the degrees of a polynomial curve")), c.Slot(h.Span, "offer"), c.Slot(h.Nav, "menu", h.Aria("label", "Main"))),
		h.Main(h.ID("main"), h.Data("state", string(model.Loading)), c.Attributes("main"),
			h.Div(h.ID("boot"), h.Role("status"), h.Span(h.ID("boot-text"), g.Text("Loading…")), h.Progress(h.ID("boot-progress"), h.Value("0"), h.Aria("labelledby", "boot-text")),
				h.Button(h.ID("boot-retry"), h.Type("button"), g.Attr("hidden"), g.Text("Try again"))),
			h.NoScript(h.P(h.Class("refusal"), g.Text("Lacuna computes in your browser, so it needs JavaScript. This is a fixed example."))),
			ui.Berth(c.Slot(h.Div, "banner")), c.Slot(h.Div, "slide"),
			h.Section(h.ID("task"), h.TabIndex("-1"), h.Aria("label", "The task"), c.Slot(h.Div, "task-prompt"), c.Slot(h.Div, "task-controls"),
				ui.Berth(c.Slot(h.Div, "task-feedback", h.Aria("live", "polite")))),
			h.Div(h.Class("explorer"),
				h.Div(h.Class("side"), c.Slot(h.Section, "inputs", h.Aria("label", "The curve")), ui.Berth(c.Slot(h.Div, "remarks")), c.Slot(h.Div, "sliders"), plot(c), c.Slot(h.Div, "note")),
				results(c)),
			details(c),
			c.Slot(h.Div, "tour"), c.Slot(h.P, "announcement", h.Class("unseen"), h.Role("status")), c.Slot(h.P, "source")),
		c.Slot(h.Div, "printout"),
		c.Slot(h.Dialog, "dialog", h.Aria("labelledby", "dialog-title")),
	}
}

// room is an empty box that the stylesheet sizes, and the page measures for a figure.
func room(name string) g.Node { return h.Div(h.Class("room"), h.Data("room", name)) }

// keyboard lets a figure take the focus, and names the action of its arrow keys.
func keyboard(action model.Action, label string) g.Node {
	return g.Group{h.Role("group"), h.TabIndex("0"), h.Aria("label", label), h.Data("keys", string(action))}
}

func plot(c *paint.Canvas) g.Node {
	return h.Figure(h.ID("plot"),
		h.Div(h.ID("plot-frame"), keyboard(plotter.Steer, "The plot. Arrow keys move it, + and − zoom, and 0 fits the curve."), h.Data("gestures", "plot"),
			c.Slot(h.Div, "plot-figure"), room("plot")),
		h.Div(h.Class("tools"), c.Slot(h.Span, "plot-clock", h.Aria("hidden", "true")), c.Slot(h.Span, "plot-tools"), chrome.FillButton("plot")),
		c.Slot(h.FigCaption, "plot-caption"))
}

// results puts each figure before its icons and its legend, so that it is the first SVG in its section.
func results(c *paint.Canvas) g.Node {
	diagram := func(name, title string, tools ...g.Node) g.Node {
		return h.Section(h.ID(name), c.Slot(h.Div, name+"-title", h.Class("title")),
			c.Slot(h.Div, name+"-figure", h.Class("drawing"), keyboard(diagrams.Move, title+". Arrow keys select one."), h.Data("field", name)),
			h.Div(h.Class("tools"), g.Group(tools), chrome.FillButton(name)), c.Slot(h.Div, name+"-legend"))
	}
	card := func(id string) g.Node { return ui.Berth(c.Slot(h.Div, id)) }
	zoom := func(how, label string, icon ui.Icon) g.Node {
		return h.Button(h.Type("button"), h.Class("plain square"), h.Data("zoom", how), ui.Named(label), icon.Node())
	}
	return h.Div(h.ID("results"),
		h.Div(h.Class("top"), c.Slot(h.Div, "headline"), c.Slot(h.Div, "measure")),
		c.Slot(h.Div, "status"), c.Slot(h.Div, "improper"),
		h.Div(h.ID("figures"),
			h.Div(h.Class("diagrams"), diagram("gaps", "Members and gaps of Γ", c.Slot(h.Div, "layouts")), diagram("degrees", "Exact and non-exact degrees"),
				c.Slot(h.Section, "module-line"), room("diagram"), room("line")),
			h.Section(h.ID("lattice"), h.H2(g.Text("Over-ideals of "), ui.Defined("exact", ui.Math("J"))),
				h.Div(h.ID("lattice-frame"), keyboard(lattice.Move, "Over-ideals. Arrow keys move along covers."), h.Data("gestures", "lattice"), h.Data("enter", string(lattice.Find)),
					c.Slot(h.Div, "lattice-figure"), room("lattice")),
				h.Div(h.Class("tools"), zoom("-", "Zoom out", ui.Minus), zoom("+", "Zoom in", ui.Plus), zoom("0", "Show the whole lattice", ui.Fit), chrome.FillButton("lattice")),
				h.Div(h.ID("lattice-caption"), h.Class("caption"), c.Slot(h.P, "lattice-count"), c.Slot(h.Div, "lattice-legend"))),
			h.Div(h.ID("why"), try.Frame(c), c.Slot(h.Div, "comparison", h.Aria("live", "polite")), c.Slot(h.Div, "story"), h.Div(h.Aria("live", "polite"), card("witness"), card("point"), card("ideal")), room("preview"))))
}

func details(c *paint.Canvas) g.Node {
	return h.Section(h.ID("details"), h.Aria("label", "Details"),
		h.Div(h.Class("top"), c.Slot(h.Div, "tabs", h.Role("tablist"), h.Data("keys", string(tab.Move))),
			ui.Button(share.ExportTab, "", h.ID("copy-tab"), h.Class("plain"), g.Text("Copy as LaTeX"))),
		h.Div(h.ID("tabpanel"), h.Role("tabpanel"), c.Attributes("tabpanel"), h.H2(h.Class("unseen"), g.Text("Details")),
			c.Slot(h.Div, "tools", h.Data("part", "tools")), c.Slot(h.Div, "panel-status"), ui.Berth(c.Slot(h.Div, "panel", h.Data("part", "panel")))))
}
