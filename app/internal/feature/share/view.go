package share

import (
	"encoding/base64"
	"fmt"
	"slices"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/paint"
	"example.com/lacuna/app/internal/ui"
)

// Draw gives whichever of the three dialogs is open.
func (f *Feature) Draw(m *model.Model, c *paint.Canvas) {
	switch m.Dialog {
	case "share":
		ui.Dialog(m, c, m.Dialog, "Share", "", func() g.Node { return f.links(m) })
	case "export":
		ui.Dialog(m, c, m.Dialog, "Export", fmt.Sprint(f.options, m.Phase(), m.Picture().Key, len(m.Jobs())), func() g.Node { return f.exports(m) })
	case outputDialog:
		ui.Dialog(m, c, m.Dialog, f.Output.Title, fmt.Sprint(Write.Current(m).Status), func() g.Node { return f.output(m) })
	}
}

// textBox shows the start of a text: a browser takes seconds to lay out megabytes.
func textBox(id, label, text string) g.Node {
	const mostShown = 100_000
	return g.Group{
		h.Textarea(h.ID(id), h.Aria("label", label), h.ReadOnly(), g.Text(strings.ToValidUTF8(text[:min(len(text), mostShown)], ""))),
		g.If(len(text) > mostShown, h.P(h.Class("aside"), g.Textf("The first %d of %d characters are shown. Copy and Download give them all.", mostShown, len(text)))),
	}
}

func (f *Feature) links(m *model.Model) g.Node {
	return g.Group{
		h.H3(g.Text("Link")), ui.Aside("It holds the curve and all your choices. Nothing is sent anywhere."),
		textBox("share-link", "Link", m.SharedURL()), ui.Button(CopyText, "link", h.ID("copy-link"), h.Class("primary"), g.Text("Copy the link")),
		g.If(strings.HasPrefix(m.Address, "file:"), ui.Aside("This page is a file on your computer. Links and frames work for others once it is on a web server.")),
		h.H3(g.Text("Embed in a course page")), f.embedding(m),
	}
}

// option offers values, each followed by its label.
func (f *Feature) option(name, title string, choices ...string) g.Node {
	var buttons g.Group
	for pair := range slices.Chunk(choices, 2) {
		buttons = append(buttons, ui.Button(Choose, name+"="+pair[0], h.ID("paper-"+name+"-"+pair[0]), ui.Pressed(f.options[name] == pair[0]), g.Text(pair[1])))
	}
	return ui.Choices(title, buttons)
}

func (f *Feature) exports(m *model.Model) g.Node {
	var figures []string
	for _, figure := range m.Figures() {
		if figure.IsOffered == nil || figure.IsOffered(m) || figure.Name == f.options["figure"] {
			figures = append(figures, figure.Name, figure.Title)
		}
	}
	results := g.Map(TextFormats, func(t TextFormat) g.Node {
		return ui.Button(ExportText, t.Name, h.ID("export-"+t.Name), g.Text(t.Title))
	})
	if m.Approximate {
		results = g.Group{ui.Aside("These need the special value in a number field of degree at most 32. The Family tab can be copied as LaTeX.")}
	}
	return g.Group{
		h.H3(g.Text("A figure")),
		h.Div(h.Class("controls"), f.option("figure", "Figure", figures...), f.option("legend", "Legend", "on", "Legend", "", "None"),
			f.option("ink", "Ink", "", "Colour", "grey", "Grey"), f.option("width", "Width", "240", "Column", "345", "Article", "460", "Wide")),
		f.preview(m),
		h.H3(g.Text("The results")), h.Div(h.Class("controls"), results, ui.Button(PrintHandout, "", h.ID("print"), g.Text("Print a handout"))),
	}
}

func (f *Feature) preview(m *model.Model) g.Node {
	name, format := f.options["figure"], f.options["format"]
	svg, ok := f.render(m, name, "svg")
	if !ok {
		return h.Div(h.Class("preview"), h.P(h.Class("absent"), ui.Prose(Absence(m, name))))
	}
	text, _ := f.render(m, name, format)
	download := func(ending, label string) g.Node {
		return ui.Button(ExportFigure, name+"."+ending, h.ID("export-"+name+"-"+ending), h.Aria("label", "Download as "+label), g.Text(label))
	}
	return h.Div(h.Class("preview"),
		h.Div(h.Class("sheet"), h.TabIndex("0"), h.Role("group"), h.Aria("label", "Preview"), h.Img(h.Alt("The figure as it will be exported"), h.Src("data:image/svg+xml;base64,"+base64.StdEncoding.EncodeToString([]byte(svg))))),
		h.Div(h.Div(h.Class("controls"), f.option("format", "Format", "tex", "TikZ", "svg", "SVG"), ui.Button(CopyText, "figure", h.ID("copy-figure"), h.Class("primary"), g.Text("Copy"))),
			textBox("figure-source", "The source of the figure", text),
			h.Div(h.Class("controls"), h.Span(g.Text("Download")), download("tex", "TikZ"), download("svg", "SVG"), download("png", "PNG"), g.If(name == "lattice", download("dot", "DOT"))),
			ui.Aside("Each file carries the link back to this curve.")))
}

func (f *Feature) output(m *model.Model) g.Node {
	switch result := Write.Current(m); {
	case result.Refusal != nil:
		return ui.Alert(result.Refusal.Cause)
	case result.Serial == 0:
		return ui.Progress(m, Write.Name)
	}
	return g.Group{
		textBox("output", f.Output.Title, f.text(m)),
		h.Div(h.Class("controls"), ui.Button(CopyText, "output", h.ID("copy-output"), h.Class("primary"), g.Text("Copy")),
			ui.Button(DownloadOutput, "", h.ID("download-output"), g.Text("Download"))),
	}
}
