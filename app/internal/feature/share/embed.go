package share

import (
	"fmt"
	"html"
	"slices"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/lacuna/app/internal/feature/chrome"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/ui"
)

// ChooseFrame takes the name of what is to be embedded.
const ChooseFrame model.Action = "frame"

// frame is one thing that can be embedded.
type frame struct {
	name, label string
	// only is the value of [chrome.Only], and withTab says that the link keeps its tab.
	only    string
	withTab bool
	// height is in pixels.
	height int
}

// frames lists what can be embedded, the usual choice first.
func frames(m *model.Model) []frame {
	tabs := m.Tabs()
	open := tabs[slices.IndexFunc(tabs, func(t *model.Tab) bool { return t.Name == model.OpenTab.Get(m) })]
	var all []frame
	if chrome.HasChosenTab(m) {
		all = append(all, frame{name: "both", label: "All figures and the tab", withTab: true, height: 1140})
	}
	return append(all,
		frame{name: "figures", label: "All figures", height: 720},
		frame{name: "plot", label: "Plot", only: "plot", height: 560},
		frame{name: "gaps", label: "Gaps", only: "gaps", height: 560},
		frame{name: "degrees", label: "Degrees", only: "degrees", height: 560},
		frame{name: "lattice", label: "Lattice", only: "lattice", height: 720},
		frame{name: "tab", label: open.Title + " tab", only: "tab", withTab: true, height: 720})
}

func (f *Feature) chosenFrame(m *model.Model) frame {
	all := frames(m)
	return all[max(slices.IndexFunc(all, func(candidate frame) bool { return candidate.name == f.frame }), 0)]
}

func (f frame) fragment(m *model.Model) string {
	document := m.ReadLink(m.SharedLink()).Document
	if !f.withTab {
		model.OpenTab.Reset(document)
	}
	chrome.Only.Set(document, f.only)
	return "#" + document.Link() + "&" + chrome.Embed.To(true)
}

// EmbedSnippet returns HTML that shows what the reader has chosen inside another page.
func EmbedSnippet(m *model.Model) string {
	chosen := model.Find[*Feature](m).chosenFrame(m)
	return fmt.Sprintf(`<iframe src="%s" title="Lacuna: a polynomial curve" width="100%%" height="%d" loading="lazy"></iframe>`,
		html.EscapeString(m.Address+chosen.fragment(m)), chosen.height)
}

// previewAddress differs from the page's own, as Firefox does not load a page into a frame of itself.
func previewAddress(m *model.Model) string {
	if strings.Contains(m.Address, "?") {
		return m.Address + "&preview"
	}
	return m.Address + "?preview"
}

// embedding offers the choices, and previews the frame itself at a smaller scale.
func (f *Feature) embedding(m *model.Model) g.Node {
	chosen := f.chosenFrame(m)
	choices := g.Map(frames(m), func(choice frame) g.Node {
		return ui.Button(ChooseFrame, choice.name, h.ID("frame-"+choice.name), ui.Pressed(choice == chosen), g.Text(choice.label))
	})
	// Each choice has its own id, and so a new element: a new address in the old one would enter the browser's history.
	preview := h.IFrame(h.ID("preview-"+chosen.name), h.Src(previewAddress(m)+chosen.fragment(m)), h.Title("Preview of the frame"),
		h.Width("860"), h.Height(fmt.Sprint(chosen.height)), g.Attr("inert"))
	return h.Div(h.Class("embedding"),
		h.Div(h.Div(h.Class("controls"), h.Role("group"), h.Aria("label", "What to embed"), choices),
			textBox("share-embed", "HTML to embed", EmbedSnippet(m)),
			ui.Button(CopyText, "embed", h.ID("copy-embed"), g.Text("Copy the HTML"))),
		h.Figure(h.Div(h.Class("miniature"), preview), h.FigCaption(g.Text("The frame in a column 860 pixels wide."))))
}
