// Package guide is the help, and the guided tour.
package guide

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/lacuna/app/internal/feature/examples"
	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/paint"
	"example.com/lacuna/app/internal/ui"
)

// Tour takes a stop from 1, or 0 to leave.
const Tour model.Action = "tour"

// offeredKey is where the browser keeps that the tour needs no more offering.
const offeredKey = "lacuna.toured"

// Stop is one stop of the guided tour.
type Stop struct {
	// Target is the id of what to look at.
	Target, Link, Text string
}

// Stops lists the stops in order.
var Stops = []Stop{
	{"inputs", "curve=t^3+t^2,t^4", "A curve is two polynomials in $t$. Add and multiply them in every way, and you get an algebra $A$."},
	{"gaps", "curve=t^3+t^2,t^4&degree=7", "$Γ$ holds the degrees found in $A$. Here $xy$ has degree 7, but nothing has degree 1, 2 or 5: those are the gaps."},
	{"degrees", "curve=t^3+t^2,t^4&degree=6", "Differentiating lowers a degree by one, as the arrows show. Degree 6 is exact, because $d(xy)$ has it."},
	{"degrees", "curve=t^3+t^2,t^4&degree=4", "Forms $P dx + Q dy$ can cancel to degrees that no derivative has. Degree 4 is such a non-exact degree."},
	{"lattice", "curve=t^3+t^2,t^4&ideal=0,2", "Only five sets of degrees are possible for $⟨3, 4⟩$, and this curve has the orange one. Choose another to get a curve that has it."},
	{"plot", examples.Opening + "&point=0", "The singular points say why. Each loop of the curve costs one non-exact degree. Select a point to see what it is."},
	{"sliders", "curve=t^2,t^3-a*t&set=a:1:-2:2", "A second letter becomes a slider. Drag $a$ to 0: the loop shrinks to a cusp, and the non-exact degree goes. Finish returns to your own curve."},
}

// The link keys.
var (
	// Place counts the stops from 1, and is 0 outside the tour.
	Place = link.NewSetting("tour", 0, func(text string) (int, bool) {
		stop, err := strconv.Atoi(text)
		return stop, err == nil && stop >= 0 && stop <= len(Stops)
	}, strconv.Itoa).AsPrivate()
	// origin is the link that the tour was started from, and returns to.
	origin = link.Text("from").AsPrivate()
)

// Feature is the help and the tour.
type Feature struct {
	model.Idle
	// offering says that this is a first visit.
	offering bool
}

// Touring is the fact that the tour has seen an event. It keeps Escape to itself.
const Touring model.Fact = "the tour"

// About has the keys, and gives [Touring].
func (*Feature) About() model.About {
	return model.About{Keys: []link.Key{Place.Key, origin.Key}, Gives: Touring}
}

// Handle moves along the tour.
func (f *Feature) Handle(m *model.Model, e model.Event) bool {
	switch {
	case e.Action == model.Start:
		offered, err := m.Storage.Get(offeredKey)
		f.offering = offered == "" && err == nil
	case e.Action == Tour:
		stop, _ := strconv.Atoi(e.Value)
		f.goTo(m, stop)
	case e.Action == CopyCitation:
		m.Do(model.Effect{Kind: model.Copy, Text: bibTeX})
	case e.Action == model.Escape && Place.Get(m) > 0:
		f.goTo(m, 0)
		return true
	case e.Sets("present"):
		leave(m)
	}
	return false
}

func (f *Feature) goTo(m *model.Model, stop int) {
	if f.offering {
		f.offering = false
		_ = m.Storage.Set(offeredKey, "1") // failing that, the offer comes once more
	}
	m.Dialog = ""
	if stop < 1 || stop > len(Stops) {
		leave(m)
		m.Focus("open-help")
		return
	}
	from := origin.Get(m)
	if Place.Get(m) == 0 {
		from = m.Link()
		m.Do(model.Effect{Kind: model.NewHistoryEntry})
	}
	opened := m.ReadLink(Stops[stop-1].Link)
	Place.Set(opened.Document, stop)
	origin.Set(opened.Document, from)
	m.Load(opened)
	m.Do(model.Effect{Kind: model.MoveFocus, Name: "tour-next", Text: Stops[stop-1].Target})
}

// leave returns to where the tour began. A link into the tour may not say, and then the curve stays.
func leave(m *model.Model) {
	stop, from := Place.Get(m), origin.Get(m)
	if stop == 0 {
		return
	}
	if from == "" {
		Place.Reset(m)
		return
	}
	strayed := !slices.Equal(m.Curve, m.ReadLink(Stops[stop-1].Link).Document.Curve)
	m.Load(m.ReadLink(from))
	if strayed {
		m.Message = "Your curve from before the tour is back. Undo returns to the one you just had."
	}
}

// Draw gives the offer, the present stop and the help.
func (f *Feature) Draw(m *model.Model, c *paint.Canvas) {
	stop, target := Place.Get(m), ""
	if stop > 0 {
		target = Stops[stop-1].Target
	}
	c.Attribute("main", "data-tour", target)
	c.Region("tour", strconv.Itoa(stop), func() g.Node { return g.Iff(stop > 0, func() g.Node { return card(stop) }) })
	c.Region("offer", strconv.FormatBool(f.offering), func() g.Node {
		return g.If(f.offering && !c.Filled, g.Group{
			ui.Button(Tour, "1", h.ID("offer-tour"), h.Class("plain"), g.Text("New here? Take the tour")),
			ui.Button(Tour, "0", h.ID("decline-tour"), h.Class("plain"), ui.Named("Do not offer the tour again"), g.Text("×")),
		})
	})
	ui.Dialog(m, c, "help", "Help", "fixed", help)
}

// card has its buttons last, so that they are in one place at every stop.
func card(stop int) g.Node {
	next := "Next"
	if stop == len(Stops) {
		next = "Finish"
	}
	return h.Div(h.Role("group"), h.Aria("label", "Guided tour"),
		h.P(h.ID("tour-text"), ui.Prose(Stops[stop-1].Text)),
		h.Div(h.Class("controls"),
			h.Span(h.Class("aside"), g.Textf("%d of %d", stop, len(Stops))),
			ui.Button(Tour, strconv.Itoa(max(stop-1, 1)), h.ID("tour-back"), g.If(stop == 1, h.Aria("disabled", "true")), g.Text("Back")),
			ui.Button(Tour, strconv.Itoa(stop+1), h.ID("tour-next"), h.Class("primary"), h.Aria("describedby", "tour-text"), g.Text(next)),
			ui.Button(Tour, "0", h.ID("leave-tour"), h.Class("plain"), ui.Named("Leave the tour"), g.Text("×"))))
}
