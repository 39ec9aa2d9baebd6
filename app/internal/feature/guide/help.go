package guide

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/ui"
	"example.com/lacuna/core"
)

var shortcuts = [][2]string{
	{"← → ↑ ↓", "Select a degree, follow a cover, pan or turn the plot, change tab or step: whichever has the focus"},
	{"+ − 0", "Zoom the plot or the lattice in, out, or back"},
	{"Enter", "In the lattice, load a curve; on a singular point, select it; in an input, spread a list over the rows"},
	{"Esc", "Close, return from a figure that fills the window, deselect, or leave Present mode"},
	{"Ctrl+Z, Ctrl+Shift+Z", "Undo and redo (⌘ on a Mac)"},
	{"Alt+E, Alt+P, Alt+H", "Examples, Present mode, Help"},
	{"← →, Page Up, Page Down", "In Present mode, go back, or on: to what is hidden, through Steps, and to the next slide"},
}

// CopyCitation copies the BibTeX entry.
const CopyCitation model.Action = "copy-citation"

const bibTeX = `@misc{AbbasAssiGarciaSanchez2017,
  author        = {Abbas, A. and Assi, A. and Garc{\'\i}a-S{\'a}nchez, P. A.},
  title         = {Canonical bases of modules over one dimensional {$\mathbf{K}$}-algebras},
  year          = {2017},
  howpublished  = {arXiv:1703.02825},
  eprint        = {1703.02825},
  archivePrefix = {arXiv}
}
`

func help() g.Node {
	return g.Group{
		h.P(ui.Prose("Type polynomials $x(t)$ and $y(t)$, or paste them from GAP, Singular, Sage, Mathematica or LaTeX. A second letter becomes a slider, and coefficients may hold sqrt(2) or i. The first row also takes an equation, such as y^2 = x^3 + x^2, “sequence 6, 4, 9”, or conditions such as f(1) = f(-1), f'(0) = 0, whose values the Points tab lets you drag. Select any degree, ideal or singular point to see why it is what it is.")),
		h.P(ui.Prose("Try takes a function or a form in the coordinates, $t$, and the names of the tabs, such as x^4 - y^3, 4y dx - 3x dy, f3 or w2 for $ω_2$. It also takes modules and ideals, such as A : K[t] or d(M) - d(Omega).")),
		ui.Button(Tour, "1", h.ID("start-tour"), h.Class("primary"), g.Text("Take the tour")),
		h.H3(g.Text("Symbols")),
		h.Dl(g.Map(ui.Glossary, func(d ui.Definition) g.Node { return g.Group{h.Dt(ui.Prose(d.Symbol)), h.Dd(ui.Prose(d.Text))} })),
		h.H3(g.Text("Keys")),
		h.Dl(g.Map(shortcuts, func(s [2]string) g.Node { return g.Group{h.Dt(h.Kbd(g.Text(s[0]))), h.Dd(g.Text(s[1]))} })),
		h.H3(g.Text("The mathematics")),
		h.P(g.Text("Every result is exact and proved, and computed in your browser. It follows Abbas, Assi and García-Sánchez, "),
			h.Cite(g.Text("Canonical bases of modules over one dimensional K-algebras")), g.Text(", arXiv:1703.02825. "),
			h.A(h.Href("licences.txt"), h.Target("_blank"), g.Text("Licences of the fonts and libraries")), g.Text(".")),
		h.H3(g.Text("How to cite")),
		h.P(g.Text("This is version " + core.Version() + " of Lacuna. Exported LaTeX, scripts and JSON name the version and the link to their curve. For the mathematics, cite the paper:")),
		h.Textarea(h.ID("bibtex"), h.Aria("label", "BibTeX entry for the paper"), h.ReadOnly(), g.Text(bibTeX)),
		ui.Button(CopyCitation, "", h.ID("copy-bibtex"), g.Text("Copy the BibTeX entry")),
	}
}
