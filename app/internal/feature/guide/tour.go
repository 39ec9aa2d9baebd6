// Package guide is the help, and the guided tour.
package guide

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/lacuna/app/internal/feature/examples"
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
	{"sliders", "curve=t^2,t^3-a*t&set=a:1:-2:2", "A second letter becomes a slider. Drag $a$ to 0: the loop shrinks to a cusp, and the non-exact degree goes. Then type a curve of your own."},
}

// Feature is the help and the tour.
type Feature struct {
	model.Idle
	// Stop counts the stops from 1, and is 0 outside the tour.
	Stop int
	// offering says that this is a first visit.
	offering bool
}

// Touring is the fact that the tour has seen an event. It keeps Escape to itself.
const Touring model.Fact = "the tour"

// About gives [Touring].
func (*Feature) About() model.About { return model.About{Gives: Touring} }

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
	case e.Action == model.Escape && f.Stop > 0:
		f.goTo(m, 0)
		return true
	case e.Action == examples.Open || e.Sets("present"):
		f.Stop = 0
	}
	return false
}

func (f *Feature) goTo(m *model.Model, stop int) {
	if f.offering {
		f.offering = false
		_ = m.Storage.Set(offeredKey, "1") // failing that, the offer comes once more
	}
	starting := f.Stop == 0
	if m.Dialog, f.Stop = "", stop; stop < 1 || stop > len(Stops) {
		f.Stop = 0
		m.Focus("open-help")
		return
	}
	if starting {
		m.Checkpoint()
	}
	m.Open(m.ReadLink(Stops[stop-1].Link))
	m.Do(model.Effect{Kind: model.MoveFocus, Name: "tour-next", Text: Stops[stop-1].Target})
}

// Draw gives the offer, the present stop and the help.
func (f *Feature) Draw(m *model.Model, c *paint.Canvas) {
	target := ""
	if f.Stop > 0 {
		target = Stops[f.Stop-1].Target
	}
	c.Attribute("main", "data-tour", target)
	c.Region("tour", strconv.Itoa(f.Stop), func() g.Node { return g.Iff(f.Stop > 0, f.card) })
	c.Region("offer", strconv.FormatBool(f.offering), func() g.Node {
		return g.If(f.offering && !c.Filled, g.Group{
			ui.Button(Tour, "1", h.ID("offer-tour"), h.Class("plain"), g.Text("New here? Take the tour")),
			ui.Button(Tour, "0", h.ID("decline-tour"), h.Class("plain"), ui.Named("Do not offer the tour again"), g.Text("×")),
		})
	})
	ui.Dialog(m, c, "help", "Help", "fixed", help)
}

func (f *Feature) card() g.Node {
	next := "Next"
	if f.Stop == len(Stops) {
		next = "Finish"
	}
	return h.Div(h.Class("card"), h.Role("group"), h.Aria("label", "Guided tour"),
		ui.Button(Tour, "0", h.Class("plain close"), h.Aria("label", "Leave the tour"), g.Text("×")),
		h.P(h.ID("tour-text"), ui.Prose(Stops[f.Stop-1].Text)),
		g.If(f.Stop > 1, ui.Button(Tour, strconv.Itoa(f.Stop-1), h.ID("tour-back"), g.Text("Back"))),
		ui.Button(Tour, strconv.Itoa(f.Stop+1), h.ID("tour-next"), h.Class("primary"), h.Aria("describedby", "tour-text"), g.Text(next)),
		h.Span(h.Class("aside"), g.Textf(" %d of %d", f.Stop, len(Stops))))
}
