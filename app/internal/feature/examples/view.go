package examples

import (
	"fmt"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/paint"
	"example.com/lacuna/app/internal/ui"
)

// Draw gives the dialog, and the note of the example that is open.
func (f *Feature) Draw(m *model.Model, c *paint.Canvas) {
	note := ""
	if m.Example != nil {
		note = m.Example.Note
	}
	c.Region("note", "on "+note, func() g.Node { return g.Iff(note != "", func() g.Node { return h.P(h.Class("note"), ui.Prose(note)) }) })
	if m.Dialog != Dialog {
		return
	}
	pictures := Sketch.Latest(m)
	ui.Dialog(m, c, Dialog, "Examples", fmt.Sprint(f.Saved, f.Unreadable, f.deleted, pictures.Serial), func() g.Node {
		gallery := func(title string, from, to int) g.Node {
			var items g.Group
			for i := from; i < to; i++ {
				items = append(items, h.Li(card(model.Numbered("gallery", i), Gallery[i], pictures.Answer)))
			}
			return g.Group{h.H3(g.Text(title)), h.Ul(h.Class("gallery"), items)}
		}
		return g.Group{
			Views(m), h.H3(g.Text("My examples")), f.shelf(pictures.Answer),
			gallery("From the paper", 0, PaperExamples), gallery("More to notice", PaperExamples, firstOtherWay),
			gallery("Equations, sequences and roots", firstOtherWay, firstBranch), gallery("Branches", firstBranch, len(Gallery)),
		}
	})
	c.Value("save-name", f.Name)
}

// Views switches between the gallery and the atlas.
func Views(m *model.Model) g.Node {
	view := func(dialog, label string) g.Node {
		return ui.Button(model.OpenDialog, dialog, h.ID("view-"+dialog), ui.Pressed(m.Dialog == dialog), g.Text(label))
	}
	return h.Div(h.Class("views"), ui.Choices("The view", view(Dialog, "Gallery"), view(AtlasDialog, "Atlas")))
}

func card(id string, example model.Example, pictures map[string]string) g.Node {
	return ui.Button(Open, id, h.ID(id), h.Class("example"), h.Span(h.Class("sketch"), g.Raw(pictures[example.Link])),
		h.Span(h.Strong(g.Text(example.Name)), h.Span(ui.Prose(example.Note))))
}

func (f *Feature) shelf(pictures map[string]string) g.Node {
	var items g.Group
	for i, example := range f.Saved {
		manage := func(action model.Action, verb, symbol string) g.Node {
			return ui.Button(action, example.Name, h.ID(model.Numbered(string(action), i)), h.Class("plain"), ui.Once(), ui.Named(verb+" "+example.Name), g.Text(symbol))
		}
		items = append(items, h.Li(card(model.Numbered("saved", i), example, pictures),
			h.Span(h.Class("manage"), manage(Raise, "Move up", "←"), manage(Lower, "Move down", "→"), manage(Delete, "Delete", "×"))))
	}
	return g.Group{
		h.Div(h.Class("controls"),
			ui.TextInput("save-name", "Name of the example", h.Placeholder("a name for the current curve"), h.Data("enter", string(Save))),
			ui.Button(Save, "", h.ID("save"), h.Class("primary"), g.Text("Save")),
			ui.Button(Export, "", h.ID("export-examples"), g.Text("Export to a file")),
			h.Label(h.Class("button"), g.Text("Import a file"), h.Input(h.ID("import-examples"), h.Type("file"), h.Accept(".json,application/json"), h.Class("unseen"))),
			g.If(len(f.deleted) > 0, ui.Button(Restore, "", h.ID(string(Restore)), g.Text("Undo the deletion"))),
			g.If(f.Unreadable, ui.Button(Reset, "", h.ID("reset-examples"), g.Text("Download the unreadable list and start anew")))),
		ui.Aside("They stay in this browser, Present steps through them, and Lessons turns them into tasks. Saving asks the browser to keep them, but Safari may still delete them after seven days without a visit: export a file to be safe."),
		g.If(len(items) > 0, h.Ol(h.Class("gallery saved"), items)),
	}
}
