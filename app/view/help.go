package view

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/lacuna/app"
	"example.com/lacuna/app/internal/markup"
	"example.com/lacuna/app/internal/mathml"
)

var shortcuts = [][2]string{
	{"← → ↑ ↓", "Select a degree, follow a cover, change tab or step: whichever has the focus"},
	{"+ − 0", "Zoom the lattice in, out, or back"},
	{"Enter", "In the lattice, find a curve; in an input, spread a list over the rows"},
	{"Esc", "Close, deselect, or leave Present mode"},
	{"Ctrl+Z, Ctrl+Shift+Z", "Undo and redo (⌘ on a Mac)"},
	{"Alt+E, Alt+P, Alt+H", "Examples, Present mode, Help"},
	{"← →, Page Up, Page Down", "In Present mode, the previous and the next example"},
}

func help() g.Node {
	return g.Group{
		markup.Say("Type polynomials $x(t)$ and $y(t)$, or paste them from GAP, Singular, Sage, Mathematica or LaTeX. A second letter becomes a slider. Select any degree to see why it is what it is."),
		markup.Button(app.Tour, "1", h.ID("start-tour"), h.Class("primary"), g.Text("Take the tour")),
		h.H3(g.Text("Symbols")),
		h.Dl(g.Map(glossary, func(d definition) g.Node { return g.Group{h.Dt(mathml.Prose(d.symbol)), h.Dd(mathml.Prose(d.text))} })),
		h.H3(g.Text("Keys")),
		h.Dl(g.Map(shortcuts, func(s [2]string) g.Node { return g.Group{h.Dt(h.Kbd(g.Text(s[0]))), h.Dd(g.Text(s[1]))} })),
		h.H3(g.Text("The mathematics")),
		h.P(g.Text("Every result is exact and proved, and computed in your browser. It follows Abbas, Assi and García-Sánchez, "),
			h.Cite(g.Text("Canonical bases of modules over one dimensional K-algebras")), g.Text(", arXiv:1703.02825.")),
	}
}
