package view

import (
	"fmt"
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/lacuna/app"
	"example.com/lacuna/app/internal/markup"
)

// page renders a state. When filled, regions come with their content.
type page struct {
	*app.State
	filled bool
}

// Page returns the body of the page, as it looks before the program has started.
func Page(state *app.State) g.Node {
	v := page{state, true}
	return g.Group{
		h.Header(h.H1(g.Text("Lacuna")), h.Span(h.Class("motto"), g.Text("the degrees of a polynomial curve")), v.slot(h.Nav, "menu", h.Aria("label", "Main"))),
		h.Main(h.ID("main"), h.Data("state", string(app.Loading)),
			h.Div(h.ID("boot"), h.Role("status"), h.Span(h.ID("boot-text"), g.Text("Loading…")),
				h.Button(h.ID("boot-retry"), h.Type("button"), g.Attr("hidden"), g.Text("Try again"))),
			h.NoScript(h.P(h.Class("refusal"), g.Text("Lacuna computes in your browser, so it needs JavaScript. This is a fixed example."))),
			v.slot(h.Div, "banner"), v.slot(h.Div, "slide"),
			h.Div(h.Class("explorer"),
				h.Div(h.Class("side"), v.slot(h.Section, "inputs", h.Aria("label", "The curve")), v.slot(h.Div, "remarks"), v.slot(h.Figure, "plot")),
				v.results()),
			h.Section(h.ID("details"), h.Aria("label", "Details"), v.slot(h.Div, "tabs", h.Role("tablist"), h.Data("keys", string(app.MoveTab))),
				h.Div(h.ID("tabpanel"), h.Role("tabpanel"), h.Aria("labelledby", "tab-"+string(v.Tab)), h.H2(h.Class("unseen"), g.Text("Details")),
					v.slot(h.Div, "tools"), v.slot(h.Div, "panel-status"), v.slot(h.Div, "panel"))),
			v.slot(h.Div, "tour"), v.slot(h.P, "announcement", h.Class("unseen"), h.Role("status")), v.slot(h.P, "source")),
		v.slot(h.Dialog, "dialog", h.Aria("labelledby", "dialog-title")),
	}
}

func (v page) results() g.Node {
	diagram := func(name, title string) g.Node {
		return h.Section(h.ID(name), h.H2(g.Text(title)),
			v.slot(h.Figure, name+"-figure", h.TabIndex("0"), h.Aria("label", title+". Arrow keys select a degree."), h.Data("keys", string(app.MoveDegree)), h.Data("field", name)))
	}
	zoom := func(how, label, symbol string) g.Node {
		return h.Button(h.Type("button"), h.Data("zoom", how), h.Aria("label", label), h.Title(label), g.Text(symbol))
	}
	return h.Div(h.ID("results"),
		h.Div(h.Class("top"), v.slot(h.Div, "headline"), v.slot(h.Div, "layouts", h.Class("choices"), h.Role("group"), h.Aria("label", "Layout of the diagrams"))),
		v.slot(h.Div, "status"), v.slot(h.Div, "improper"),
		h.Div(h.ID("figures"),
			h.Div(h.Class("diagrams"), diagram("gaps", "Gaps of Γ"), diagram("degrees", "Exact and non-exact degrees"), v.slot(h.Div, "witness", h.Aria("live", "polite"))),
			h.Section(h.ID("lattice"),
				h.Div(h.Class("top"), h.H2(g.Text("Over-ideals of "), h.I(g.Text("J"))),
					h.Div(h.Class("choices"), zoom("-", "Zoom out", "−"), zoom("0", "Zoom 1:1", "1:1"), zoom("+", "Zoom in", "+"))),
				h.Div(h.ID("lattice-frame"), h.Role("group"), h.TabIndex("0"), h.Aria("label", "Over-ideals. Arrow keys move along covers."), h.Data("keys", string(app.MoveIdeal)),
					v.slot(h.Div, "lattice-figure")),
				v.slot(h.Div, "ideal", h.Aria("live", "polite")))))
}

// slot is the element of a region.
func (v page) slot(element func(...g.Node) g.Node, id string, attributes ...g.Node) g.Node {
	var content g.Node
	if v.filled {
		regions := v.regions()
		content = regions[slices.IndexFunc(regions, func(r region) bool { return r.id == id })].render()
	}
	return element(h.ID(id), g.Group(attributes), content)
}

// regions lists each region after its parent.
func (v page) regions() []region {
	known := fmt.Sprint(v.Revision, v.Phase() == app.Failed && !v.Picture.HasOmega)
	chosen := fmt.Sprint(known, v.Ideal)
	regions := []region{
		{id: "inputs", key: v.inputsKey(), render: v.inputs},
		{id: "headline", key: known, render: v.headline},
		{id: "gaps-figure", key: fmt.Sprint(known, v.View()), render: func() g.Node { return v.diagram("gaps") }},
		{id: "degrees-figure", key: fmt.Sprint(chosen, v.View()), render: func() g.Node { return v.diagram("degrees") }},
		{id: "lattice-figure", key: fmt.Sprint(chosen, v.FamilyAnswer() != nil), render: v.lattice},
		{id: "ideal", key: fmt.Sprint(chosen, v.FamilyAnswer() != nil, v.SearchNote, v.Wants(app.JobSearch), v.Current(app.JobSearch).Progress), render: v.ideal},
		{id: "plot", key: fmt.Sprint(v.Plots, v.Root), render: v.plot},
		{id: "menu", key: "theme " + v.Theme, render: v.menu},
		{id: "layouts", key: string(v.Layout), render: v.layouts},
		{id: "tabs", key: string(v.Tab), render: v.tabs},
		{id: "tools", key: v.toolsKey(), render: v.tools},
		{id: "improper", render: func() g.Node { return g.Raw(v.Picture.Explanation) }},
		{id: "banner", render: v.banner}, {id: "slide", render: v.slide}, {id: "remarks", render: v.remarks},
		{id: "status", render: v.status}, {id: "witness", render: v.witness},
		{id: "panel-status", render: v.panelStatus}, {id: "panel", render: v.panel},
		{id: "tour", render: v.tour}, {id: "announcement", render: v.announcement},
		{id: "source", render: v.source}, {id: "dialog", render: v.dialog},
	}
	return append(regions, v.inputRegions()...)
}

type attribute struct{ id, name, value, parent string }

func flag(set bool) string {
	if set {
		return "true"
	}
	return ""
}

func (v page) attributes() []attribute {
	tourTarget := ""
	if v.Tour > 0 {
		tourTarget = app.TourStops[v.Tour-1].Target
	}
	stale := v.Current(app.JobLive).Summary == nil || v.Root > 0 && v.Phase() != app.Ready
	return append(v.inputAttributes(),
		attribute{id: "root", name: "data-theme", value: v.Theme},
		attribute{id: "root", name: "data-present", value: flag(v.Present)},
		attribute{id: "root", name: "data-embed", value: flag(v.Embed)},
		attribute{string(app.Undo), "aria-disabled", flag(!v.CanUndo()), "menu"},
		attribute{string(app.Redo), "aria-disabled", flag(!v.CanRedo()), "menu"},
		attribute{id: "main", name: "data-tour", value: tourTarget},
		attribute{id: "main", name: "data-stale", value: flag(stale)},
		attribute{id: "figures", name: "data-layout", value: string(v.Layout)},
		attribute{id: "figures", name: "data-only", value: v.Only},
		attribute{id: "figures", name: "hidden", value: flag(v.Picture.Explanation != "")},
		attribute{id: "tabpanel", name: "aria-labelledby", value: "tab-" + string(v.Tab)},
		attribute{id: "panel", name: "aria-busy", value: flag(v.panelIsStale())},
		attribute{id: "main", name: "data-state", value: string(v.Phase())},
	)
}

// choice is a button among several, of which one is pressed.
func choice(key, value, current string, label ...g.Node) g.Node {
	return markup.Button(app.Set, key+"="+value, h.ID(key+"-"+value), h.Aria("pressed", strconv.FormatBool(value == current)), g.Group(label))
}

func numbered(name string, index int) string { return name + "-" + strconv.Itoa(index) }
