package lattice

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/lacuna/app/internal/figure"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/ui"
	"example.com/lacuna/core/atlas"
	"example.com/lacuna/core/curve"
	"example.com/lacuna/core/semigroup"
)

// mostListed is how many numbers the name of an ideal lists, before it gives generators instead.
const mostListed = 8

// card describes one ideal. That under the pointer has no buttons, as they could not be reached.
func (f *Feature) card(m *model.Model) g.Node {
	ideal, shown := f.shown(m)
	if !shown {
		return nil
	}
	lattice, selected := Figure(m), slices.Equal(ideal.Generators(), Ideal.Get(m)) || f.hovered == nil || f.target != nil
	verdict, offer := f.verdict(m, ideal)
	all, remark := lattice.Bottom.OverIdeals(), planeRemark(m.Picture(), ideal, f.finds)
	controls := g.Group{
		h.P(h.Class("ideal-name"), h.Strong(ui.Math(lattice.Label(ideal, mostListed))), g.Text(" "), g.If(selected, spellButton(lattice, ideal)), verdict, g.Text(" "), g.If(selected, offer)),
		g.If(selected, h.P(h.Class("steps"), covers(all, ideal, all.Above(ideal), "Up, by adding"), covers(all, ideal, all.Below(ideal), "Down, by removing"), centreButton(m, ideal))),
	}
	if m.Wanted(Preview.Name) == "" {
		return ui.Card(Ideal.Name, controls, remark)
	}
	// The last curve of this lattice stays for the moment that the next one takes, as in a film.
	// Its room is kept, and its words come last, so that it moves no button as it arrives.
	latest, current := Preview.Latest(m).Answer, Preview.Current(m)
	if current.Serial == 0 && (current.Done || !slices.Equal(latest.Gamma, m.Picture().Gamma)) {
		latest = PreviewAnswer{}
	}
	busy := g.If(current.Serial == 0, h.Aria("busy", "true"))
	return ui.Card(Ideal.Name, h.Div(h.Class("previewed"),
		h.Div(h.Class("preview-controls"), controls),
		h.Div(h.Class("preview-picture"), busy, h.Div(g.Attr("inert"), g.Raw(latest.Picture)), g.If(latest.Absent != "", ui.Aside(latest.Absent))),
		h.Div(h.Class("preview-words"), h.Div(busy, g.Raw(latest.HTML)), remark, g.If(!selected, ui.Aside("Double-click to load it.")))))
}

// verdict says what is known of an ideal, and what can be done about it.
func (f *Feature) verdict(m *model.Model, ideal semigroup.Ideal) (verdict, offer g.Node) {
	find := func(label string) g.Node { return ui.Button(Find, "", h.ID("find"), h.Class("primary"), g.Text(label)) }
	_, atHand := f.previewJob(m, ideal)
	switch entry := f.finds.entry(m.Picture(), ideal); {
	case ideal.Equal(m.Picture().Differentials):
		return g.Text("is the ideal of this curve."), g.If(f.loaded, ui.Button(model.Undo, "", h.ID("undo-load"), g.Text("Undo")))
	case atHand:
		return g.Text("occurs."), find("Load")
	case f.target != nil:
		return g.Text("Searching… " + m.Status(Search.Name).Progress), ui.StopButton(Search.Name)
	case entry.Status == atlas.Impossible:
		return g.Text("is impossible. " + entry.Reason), g.If(entry.Ground == atlas.Computation, ui.Button(Prove, "", h.ID("prove"), g.Text("Singular script")))
	case entry.Status == atlas.Occurs:
		return g.Text("occurs: another value of the slider, or an earlier input, has it. " + f.SearchNote), find("Find a curve")
	case f.SearchNote != "":
		return g.Text("is open. " + f.SearchNote), nil
	default:
		return g.Text("is open: no curve is known, and no proof that there is none. " + entry.Reason), find("Find a curve")
	}
}

var planeTheorems = map[curve.Obstruction]string{
	curve.NotQuasiHomogeneous: "No plane curve has it: if all degrees of one are exact, $Γ$ has two generators.",
	curve.TooFewNonExact:      `No plane curve has it, by the bound $"ne" ≥ 2^{h−1}$.`,
}

// planeRemark is needed since the atlas speaks of curves in any space.
func planeRemark(p model.Picture, ideal semigroup.Ideal, all finds) g.Node {
	if p.At != "" || !p.Plane || all.entry(p, ideal).Status == atlas.Impossible {
		return nil
	}
	theorem := planeTheorems[curve.Obstruct(ideal, true)]
	return g.If(theorem != "", ui.Aside(theorem))
}

// covers offers the steps from an ideal to its neighbours.
func covers(lattice semigroup.Lattice, ideal semigroup.Ideal, numbers []int, how string) g.Node {
	buttons := g.Map(numbers, func(n int) g.Node {
		text := strconv.Itoa(n)
		return ui.Button(model.Set, Ideal.To(lattice.Step(ideal, n).Generators()), h.ID("cover-"+text), h.Aria("label", how+" "+text), g.Text(text))
	})
	return g.If(len(numbers) > 0, h.Span(h.Span(h.Class("aside"), g.Text(how+" ")), buttons))
}

// centreButton brings the ideal to the middle of a large lattice.
func centreButton(m *model.Model, ideal semigroup.Ideal) g.Node {
	centre, generators := middle(m, Ideal.Get(m)), ideal.Generators()
	return g.If(centre != nil, ui.Button(model.Set, Around.To(generators), h.ID("centre-ideal"),
		g.If(slices.Equal(centre, generators), h.Aria("disabled", "true")), g.Text("Show its neighbours")))
}

// spellButton stands beside a name that gives generators, and not elements.
func spellButton(lattice figure.Lattice, ideal semigroup.Ideal) g.Node {
	return g.If(min(lattice.Bottom.OverIdeals().Rank(ideal), ideal.Colength()) > mostListed,
		ui.Button(Spell, "", h.ID("spell-ideal"), h.Class("whole"), g.Text("in full")))
}

// InFull lists the generators of an over-ideal of J, what it adds to J, and what it lacks.
func InFull(ideal semigroup.Ideal) string {
	gamma := ideal.Semigroup()
	set := func(numbers []int) string { return "{" + figure.List(numbers, len(numbers)) + "}" }
	return "Γ + " + set(ideal.Generators()) + "\n= J ∪ " + set(ideal.Minus(gamma.Exact())) + "\n= ℕ − " + set(gamma.Naturals().Minus(ideal)) + "\n"
}
