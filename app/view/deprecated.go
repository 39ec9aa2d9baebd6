// Package view turns an [app.State] into HTML.
//
// Deprecated: use Explorer.Page and Explorer.Changes, in package explorer.
package view

import (
	g "maragu.dev/gomponents"

	"example.com/lacuna/app"
	"example.com/lacuna/app/internal/bridge"
	"example.com/lacuna/app/internal/paint"
	"example.com/lacuna/app/internal/shell"
)

// Page returns the body of the page, as it looks before the program has started.
func Page(state *app.State) g.Node { return shell.Page(bridge.Model(state)) }

// Change is one edit to the element with an id, and ChangeKind says what it sets.
type (
	Change     = paint.Change
	ChangeKind = paint.ChangeKind
)

// The things that a change can set.
const SetContent, SetAttribute, SetValue = paint.SetContent, paint.SetAttribute, paint.SetValue

// Painter remembers what the page shows. Its zero value knows nothing, and paints all.
type Painter struct{ painter paint.Painter }

// Changes returns the edits that bring the page up to date, in order.
func (p *Painter) Changes(state *app.State) []Change {
	return p.painter.Changes(bridge.Model(state).Draw(false))
}
