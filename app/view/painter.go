// Package view turns the explorer's state into HTML. It touches no browser:
// [Page] renders everything once, and a [Painter] says what has changed since.
//
// The page is a fixed frame with regions whose content is replaced whole. No
// region that changes during typing holds an input, so focus and caret stay put.
package view

import (
	"slices"

	g "maragu.dev/gomponents"

	"example.com/lacuna/app"
	"example.com/lacuna/app/internal/mathml"
)

// region is an element whose content depends on the state.
type region struct {
	id string
	// key changes whenever the content does. It is empty if rendering is as cheap as a key.
	key    string
	render func() g.Node
	// parent is the region that holds this one, if any.
	parent string
}

// ChangeKind says what a [Change] sets.
type ChangeKind int

// The things that a change can set.
const (
	SetContent ChangeKind = iota
	// SetAttribute removes the attribute when the text is empty.
	SetAttribute
	// SetValue is for the text of an input, and does nothing if it is already that.
	SetValue
)

// Change is one edit to the element with an id.
type Change struct {
	Kind           ChangeKind
	ID, Name, Text string
}

// Painter remembers what the page shows. Its zero value knows nothing, and paints all.
type Painter struct{ shown map[string]string }

// Changes returns the edits that bring the page up to date, in order.
func (p *Painter) Changes(state *app.State) []Change {
	var changes []Change
	var replaced []string
	v, shown := page{State: state}, map[string]string{}
	isNew := func(name, text, parent string) bool {
		old, known := p.shown[name]
		shown[name] = text
		return !known || old != text || slices.Contains(replaced, parent)
	}
	for _, r := range v.regions() {
		content := r.key
		if r.key == "" {
			content = mathml.String(r.render())
		}
		if !isNew(r.id, content, r.parent) {
			continue
		}
		if r.key != "" {
			content = mathml.String(r.render())
		}
		changes, replaced = append(changes, Change{Kind: SetContent, ID: r.id, Text: content}), append(replaced, r.id)
	}
	for _, a := range v.attributes() {
		if isNew(a.id+" "+a.name, a.value, a.parent) {
			changes = append(changes, Change{SetAttribute, a.id, a.name, a.value})
		}
	}
	p.shown = shown
	return append(changes, v.values()...)
}
