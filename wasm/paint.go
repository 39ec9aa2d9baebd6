//go:build js && wasm

package main

import (
	"slices"
	"strings"
	"syscall/js"

	"example.com/lacuna/app/explorer"
)

func (p *page) paint() { p.show(p.state.Changes()) }

// paintInSight leaves what is below the fold until the rest has been on screen.
func (p *page) paintInSight() {
	p.show(p.state.ChangesInSight(strings.Fields(window.Call("belowTheFold").String()))) // see web/static/patch.js
	p.awaitFrame()
}

func (p *page) show(changes []explorer.Change) {
	focused, redrawn, wasSelected := document.Get("activeElement"), false, p.selected
	for _, change := range changes {
		apply(change)
		switch redrawn = redrawn || change.Kind == explorer.SetContent; {
		case change.ID == "lattice-figure":
			p.zoom.follow()
		case change.Name == "data-chosen":
			p.selected = change.Text
		}
	}
	p.showDialog()
	if focused.Truthy() && !focused.Get("isConnected").Bool() {
		refocus(focused)
	}
	if p.selected != wasSelected || redrawn && p.selected != "" {
		highlight("selected", p.selected)
	}
	if redrawn && p.pointed != "" {
		highlight("pointed", p.pointed)
	}
	window.Call("keepInView") // see web/static/reveal.js
}

func apply(change explorer.Change) {
	switch target := element(change.ID); {
	case change.Kind == explorer.SetContent:
		window.Call("patch", target, change.Text) // see web/static/patch.js
	case change.Kind == explorer.SetValue:
		// Setting the same text would still move the caret.
		if target.Get("value").String() != change.Text {
			target.Set("value", change.Text)
		}
	case change.Text == "":
		target.Call("removeAttribute", change.Name)
	default:
		target.Call("setAttribute", change.Name, change.Text)
	}
}

// refocus gives the focus to the successor of an element that was replaced.
func refocus(old js.Value) {
	id := old.Get("id").String()
	successor := element(id)
	if successor.IsNull() && (strings.HasPrefix(id, "cover-") || slices.Contains([]string{"find", "undo-load", "stop-search"}, id)) {
		successor = element("lattice-frame")
	} else if successor.IsNull() {
		successor = element("close-dialog")
	}
	if successor.IsNull() {
		return
	}
	successor.Call("focus", map[string]any{"preventScroll": true})
	if caret := old.Get("selectionStart"); caret.Type() == js.TypeNumber && successor.Get("id").String() == id {
		successor.Call("setSelectionRange", caret, old.Get("selectionEnd"))
	}
}

func (p *page) showDialog() {
	switch dialog, wanted := element("dialog"), p.state.Status().Dialog; {
	case wanted && !dialog.Get("open").Bool():
		dialog.Call("showModal")
	case !wanted && dialog.Get("open").Bool():
		dialog.Call("close")
	}
}

// highlight gives a class to all that has a degree, and takes it from all else.
func highlight(class, degree string) {
	wanted := `[data-degree="` + degree + `"]`
	each("."+class+":not("+wanted+"), "+wanted+":not(."+class+")", func(found js.Value) { found.Get("classList").Call("toggle", class) })
}
