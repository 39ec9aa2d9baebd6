package lattice

import (
	"fmt"
	"strconv"
	"sync"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/lacuna/app/internal/feature/family"
	"example.com/lacuna/app/internal/figure"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/scene"
	"example.com/lacuna/app/internal/ui"
	"example.com/lacuna/core/semigroup"
)

// Draw gives the lattice, its caption, and the card of the selected ideal.
func (f *Feature) Draw(m *model.Model, c *model.Canvas) {
	p, room := m.Picture(), m.Screen.Room("lattice", model.Room{Width: 330, Height: 480})
	key := fmt.Sprint(p.Key, Size(m), Ideal.Get(m), len(f.realized), family.Solve.Current(m).Serial, m.Phase() == model.Failed && !p.HasOmega, room)
	laidOut := sync.OnceValues(func() (scene.Scene, bool) { return layOut(m, room) })
	c.Region("lattice-figure", key, func() g.Node {
		if s, ok := laidOut(); ok {
			return g.Raw(s.Inline())
		}
		return ui.Absent(m)
	})
	c.Region("lattice-caption", key, func() g.Node {
		s, ok := laidOut()
		return g.Iff(ok, func() g.Node { return g.Group{h.P(caption(m)), ui.Legend(s)} })
	})
	c.Region("ideal", key+fmt.Sprint(f.SearchNote, f.target, m.Status(Search.Name).Progress), func() g.Node { return f.card(m) })
}

func caption(m *model.Model) g.Node {
	among := "one of " + model.RoughCount(Size(m)) + " ideals"
	if Size(m) == "1" {
		among = "the one ideal"
	}
	return g.Group{ui.Prose(`$"` + m.Picture().Measure()[:1] + `"(Ω)$ is ` + among + " between "), ui.Defined("exact", ui.Math("J")), ui.Prose(" and $ℕ$.")}
}

// card describes the selected ideal.
func (f *Feature) card(m *model.Model) g.Node {
	ideal, selected := Selected(m)
	if !selected {
		return nil
	}
	lattice := Figure(m)
	status := g.Group{g.Text("No curve has been found so far. "), ui.Button(Find, "", h.ID("find"), h.Class("primary"), g.Text("Find a curve"))}
	switch {
	case ideal.Equal(lattice.Own):
		status = g.Group{g.Text("This curve has it.")}
	case f.target != nil:
		status = g.Group{g.Text("Searching… " + m.Status(Search.Name).Progress + " "), ui.StopButton(Search.Name)}
	case lattice.Status(ideal) == figure.RuledOut:
		status = g.Group{ui.Prose(known(m.Picture(), ideal).reason)}
	case lattice.Status(ideal) == figure.Realized:
		status[0] = g.Text("Some curve has it. ")
	case f.SearchNote != "":
		status[0] = g.Text(f.SearchNote + " ")
	}
	all := lattice.Bottom.OverIdeals()
	return ui.Card(Ideal.Name, h.P(h.Strong(ui.Math(lattice.Label(ideal, 8)+`"."`)), g.Text(" "), status),
		h.P(h.Class("steps"), covers(all, ideal, all.Above(ideal), "Up, by adding"), covers(all, ideal, all.Below(ideal), "Down, by removing")))
}

// covers offers the steps from an ideal to its neighbours.
func covers(lattice semigroup.Lattice, ideal semigroup.Ideal, numbers []int, how string) g.Node {
	const most = 6
	buttons := g.Map(numbers[:min(len(numbers), most)], func(n int) g.Node {
		text := strconv.Itoa(n)
		return ui.Button(model.Set, Ideal.To(lattice.Step(ideal, n).Generators()), h.ID("cover-"+text), h.Aria("label", how+" "+text), g.Text(text))
	})
	return g.If(len(numbers) > 0, h.Span(h.Span(h.Class("aside"), g.Text(how+" ")), buttons,
		g.If(len(numbers) > most, h.Span(h.Class("aside"), g.Textf("or %d more ", len(numbers)-most)))))
}
