package view

import (
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/lacuna/app"
	"example.com/lacuna/app/internal/markup"
	"example.com/lacuna/app/internal/mathml"
)

func (v page) dialog() g.Node {
	var title string
	var body g.Node
	switch v.Dialog {
	case app.DialogExamples:
		title, body = "Examples", v.examples()
	case app.DialogShare:
		title, body = "Share", v.share()
	case app.DialogExport:
		title, body = "Export", v.export()
	case app.DialogHelp:
		title, body = "Help", help()
	case app.DialogOutput:
		title, body = v.Output.Title, v.output()
	default:
		return nil
	}
	return h.Div(h.Div(h.Class("top"), h.H2(h.ID("dialog-title"), g.Text(title)),
		markup.Button(app.OpenDialog, "", h.ID("close-dialog"), h.Class("plain"), h.Aria("label", "Close"), g.Text("×"))), v.news(), body)
}

func (v page) examples() g.Node {
	gallery := func(from, to int) g.Node {
		var items g.Group
		for i := from; i < to; i++ {
			example := app.Gallery[i]
			items = append(items, h.Li(markup.Button(app.OpenExample, numbered("gallery", i), h.ID(numbered("gallery", i)),
				h.Strong(g.Text(example.Name)), h.Span(mathml.Prose(example.Note)))))
		}
		return h.Ul(h.Class("gallery"), items)
	}
	return g.Group{
		h.H3(g.Text("From the paper")), gallery(0, app.PaperExamples),
		h.H3(g.Text("More to notice")), gallery(app.PaperExamples, len(app.Gallery)),
		h.H3(g.Text("My examples")), v.saved(),
	}
}

func (v page) saved() g.Node {
	var items g.Group
	for i, example := range v.Saved {
		manage := func(action app.Action, verb, symbol string) g.Node {
			return markup.Button(action, example.Name, h.ID(numbered(string(action), i)), h.Class("plain"), h.Aria("label", verb+" "+example.Name), g.Text(symbol))
		}
		items = append(items, h.Li(markup.Button(app.OpenExample, numbered("saved", i), h.ID(numbered("saved", i)), h.Class("plain"), g.Text(example.Name)),
			manage(app.RaiseExample, "Move up", "↑"), manage(app.LowerExample, "Move down", "↓"), manage(app.DeleteExample, "Delete", "×")))
	}
	return g.Group{
		markup.Aside("They stay in this browser. Present mode steps through them in this order."),
		g.If(len(items) > 0, h.Ol(h.Class("saved"), items)),
		h.Div(h.Class("controls"),
			textInput("save-name", "Name of the example", h.Placeholder("a name for the current curve"), h.Data("enter", string(app.SaveExample))),
			markup.Button(app.SaveExample, "", h.ID("save"), h.Class("primary"), g.Text("Save")),
			markup.Button(app.ExportExamples, "", h.ID("export-examples"), g.Text("Export to a file")),
			h.Label(h.Class("button"), g.Text("Import a file"), h.Input(h.ID("import-examples"), h.Type("file"), h.Accept(".json,application/json"), h.Class("unseen"))),
			g.If(v.Unreadable, markup.Button(app.ResetExamples, "", h.ID("reset-examples"), g.Text("Download the unreadable list and start anew")))),
	}
}

func textBox(id, label, text string) g.Node {
	return h.Textarea(h.ID(id), h.Aria("label", label), h.ReadOnly(), g.Text(text))
}

func (v page) share() g.Node {
	return g.Group{
		h.H3(g.Text("Link")), markup.Aside("It holds the curve and all your choices. Nothing is sent anywhere."),
		textBox("share-link", "Link", v.SharedURL()), markup.Button(app.CopyText, "link", h.ID("copy-link"), h.Class("primary"), g.Text("Copy the link")),
		h.H3(g.Text("Embed in a course page")),
		textBox("share-embed", "HTML to embed", v.EmbedSnippet()), markup.Button(app.CopyText, "embed", h.ID("copy-embed"), g.Text("Copy the HTML")),
	}
}

func (v page) export() g.Node {
	var rows []g.Node
	for _, f := range [][2]string{{"gaps", "Gaps"}, {"degrees", "Degrees"}, {"lattice", "Lattice"}, {"plot", "Plot"}} {
		button := func(ending, label string) g.Node {
			return markup.Button(app.ExportFigure, f[0]+"."+ending, h.ID("export-"+f[0]+"-"+ending), h.Aria("label", f[1]+" as "+label), g.Text(label))
		}
		rows = append(rows, h.Div(h.Class("controls"), h.Span(h.Class("name"), g.Text(f[1])),
			button("svg", "SVG"), button("png", "PNG"), button("tex", "TikZ"), g.If(f[0] == "lattice", button("dot", "DOT"))))
	}
	results := h.Div(h.Class("controls"), g.Map(app.TextFormats, func(f app.TextFormat) g.Node {
		return markup.Button(app.ExportText, f.Name, h.ID("export-"+f.Name), g.Text(f.Title))
	}))
	if v.Root > 0 {
		results = markup.Aside("These need a rational value of the parameter. The Family tab has a LaTeX table.")
	}
	return g.Group{
		h.H3(g.Text("Download a figure")), markup.Aside("Each file carries the link back to this curve."), g.Group(rows),
		h.H3(g.Text("Copy the results")), results,
		h.H3(g.Text("Handout")), markup.Button(app.PrintHandout, "", h.ID("print"), g.Text("Print")),
	}
}

func (v page) output() g.Node {
	// A browser takes seconds to lay out a text of megabytes.
	const mostShown = 20_000
	result := v.Current(app.JobText)
	switch {
	case result.Refusal != nil:
		return alert(result.Refusal.Cause)
	case !result.Done || result.Stopped || result.Failed:
		return v.progress(app.JobText)
	}
	return g.Group{
		textBox("output", v.Output.Title, strings.ToValidUTF8(result.Text[:min(len(result.Text), mostShown)], "")),
		g.If(len(result.Text) > mostShown, h.P(h.Class("aside"), g.Textf("The first %d of %d characters are shown. Copy and Download give them all.", mostShown, len(result.Text)))),
		h.Div(h.Class("controls"), markup.Button(app.CopyText, "output", h.ID("copy-output"), h.Class("primary"), g.Text("Copy")),
			markup.Button(app.DownloadOutput, "", h.ID("download-output"), g.Text("Download"))),
	}
}
