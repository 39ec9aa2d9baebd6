package tab

import (
	"fmt"

	g "maragu.dev/gomponents"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/paint"
	"example.com/lacuna/app/internal/ui"
)

// IsOpen reports whether a tab is the open one.
func IsOpen(m *model.Model, name string) bool { return model.OpenTab.Get(m) == name }

// Excuse says why there is no curve to give details of, if there is none.
func Excuse(m *model.Model) string {
	switch p := m.Picture(); {
	case m.Approximate:
		return "This tab needs the special value in a number field of degree at most 32. The Family tab describes it."
	case p.Explanation != "":
		return Needs(p.Lacks)
	}
	return ""
}

// Needs is the excuse of a tab for what the curve lacks.
func Needs(what string) string { return "This tab needs " + what + "." }

// NotLocal is the excuse of a tab that has no meaning for a branch.
func NotLocal(reason string) string {
	return reason + " It has no meaning for the orders of a branch: switch to degrees, beside the headline."
}

// View is the open tab, as it is now.
type View struct {
	// Excuse is prose that stands in place of the content.
	Excuse string
	// Content is the last that was written. It changes only with Serial and Key.
	Content func() g.Node
	Serial  int
	Key     string
	// Tools may be nil. It changes only with ToolsKey.
	Tools    func() g.Node
	ToolsKey string
}

// Draw gives the regions of the open tab.
func Draw(m *model.Model, c *paint.Canvas, v View) {
	name := model.OpenTab.Get(m)
	status := m.Status(name)
	if v.Tools == nil {
		v.Tools = func() g.Node { return nil }
	}
	c.Region("tools", name+v.ToolsKey, v.Tools)
	c.Region("panel-status", "", func() g.Node { return ui.Progress(m, name) })
	switch {
	case v.Excuse != "":
		c.Region("panel", v.Excuse, func() g.Node { return ui.Aside(v.Excuse) })
	case status.Refusal != nil:
		c.Region("panel", "", func() g.Node { return ui.Block(doc.Aside("", doc.Words(status.Refusal.Cause))) })
	default:
		c.Region("panel", fmt.Sprint(name, v.Serial, v.Key), v.Content)
	}
	shown := v.Excuse == "" && status.Refusal == nil
	c.Flag("panel", "aria-busy", shown && status.Serial == 0)
	c.Flag("copy-tab", "aria-disabled", !shown || m.Wanted(name) == "")
}
