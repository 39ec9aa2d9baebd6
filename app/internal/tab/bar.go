package tab

import (
	"cmp"
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/paint"
	"example.com/lacuna/app/internal/ui"
)

// Move takes an arrow key, Home or End.
const Move model.Action = "move-tab"

// Bar is the feature that shows the row of tabs.
type Bar struct{ model.Idle }

// Handle moves along the row.
func (Bar) Handle(m *model.Model, e model.Event) bool {
	if e.Action == Move {
		tabs := m.Tabs()
		next := tabs[model.Within(slices.IndexFunc(tabs, func(t *model.Tab) bool { return IsOpen(m, t.Name) }), e.Value, len(tabs))]
		model.OpenTab.Set(m, next.Name)
		m.Focus("tab-" + next.Name)
	}
	return false
}

// Draw gives the row.
func (Bar) Draw(m *model.Model, c *paint.Canvas) {
	open := model.OpenTab.Get(m)
	c.Attribute("tabpanel", "aria-labelledby", "tab-"+open)
	key, tabs := open, m.Tabs()
	for _, t := range tabs {
		if t.Retitle != nil {
			t.Title = cmp.Or(t.Retitle(m), t.Title)
			key += t.Title
		}
	}
	c.Region("tabs", key, func() g.Node {
		return g.Map(tabs, func(t *model.Tab) g.Node {
			return ui.Button(model.Set, model.OpenTab.To(t.Name), h.ID("tab-"+t.Name), h.Role("tab"), h.Aria("controls", "tabpanel"),
				h.Aria("selected", strconv.FormatBool(t.Name == open)), g.If(t.Name != open, h.TabIndex("-1")), g.Text(t.Title))
		})
	})
}
