// Package chrome is what surrounds the figures: the menu, the theme, and the modes
// that show less of the page.
package chrome

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/paint"
	"example.com/lacuna/app/internal/ui"
)

// SetTheme takes light, dark, or nothing to follow the system.
const SetTheme model.Action = "theme"

const themeKey = "lacuna.theme"

// Menu is the row of buttons at the top, and the news under it.
type Menu struct {
	model.Idle
	Theme string
}

// Handle keeps the theme.
func (f *Menu) Handle(m *model.Model, e model.Event) bool {
	switch e.Action {
	case model.Start:
		if theme, _ := m.Storage.Get(themeKey); theme == "light" || theme == "dark" {
			f.Theme = theme
		}
	case SetTheme:
		if f.Theme = e.Value; m.Storage.Set(themeKey, e.Value) != nil {
			m.Message = "This browser blocks storage, so the theme lasts for this visit only."
		}
	}
	return false
}

// Draw gives the menu, the news, and the state of the page.
func (f *Menu) Draw(m *model.Model, c *paint.Canvas) {
	c.Region("menu", "theme "+f.Theme, f.buttons)
	c.Inside("menu", func() {
		c.Flag(string(model.Undo), "aria-disabled", !m.CanUndo())
		c.Flag(string(model.Redo), "aria-disabled", !m.CanRedo())
	})
	// An open dialog shows the news in place of the page.
	c.Region("banner", "", func() g.Node { return g.If(m.Dialog == "", ui.News(m)) })
	if m.Dialog == "" {
		c.Region("dialog", "none", func() g.Node { return nil })
	}
	c.Attribute("dialog", "data-name", m.Dialog)
	c.Attribute("root", "data-theme", f.Theme)
	if !c.Filled {
		c.Attribute("main", "data-state", string(m.Phase()))
	}
}

func (f *Menu) buttons() g.Node {
	open := func(dialog, label string) g.Node {
		return ui.Button(model.OpenDialog, dialog, h.ID("open-"+dialog), h.Aria("haspopup", "dialog"), g.Text(label))
	}
	icon := func(action model.Action, value, label string, symbol ui.Icon) g.Node {
		return ui.Button(action, value, h.ID(string(action)), h.Class("square"), ui.Named(label), symbol.Node())
	}
	next := map[string]string{"": "dark", "dark": "light"}[f.Theme]
	return g.Group{
		open("lessons", "Lessons"), open("examples", "Examples"), open("share", "Share"), open("export", "Export"),
		ui.Button(model.Set, Present.To(true), h.ID("open-present"), g.Text("Present")), open("help", "Help"),
		h.Span(h.Class("icons"), icon(model.Undo, "", "Undo", ui.Back), icon(model.Redo, "", "Redo", ui.Onward),
			icon(SetTheme, next, "Switch to the "+map[string]string{"": "system’s", "dark": "dark", "light": "light"}[next]+" theme", ui.Half)),
	}
}
