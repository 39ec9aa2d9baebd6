//go:build js && wasm

package main

import (
	"strconv"
	"strings"
	"syscall/js"

	"example.com/lacuna/app"
	"example.com/lacuna/app/view"
)

func (p *page) paint() {
	if p.holding {
		return
	}
	focused := document.Get("activeElement")
	for _, change := range p.painter.Changes(p.state) {
		if apply(change); change.ID == "lattice-figure" {
			p.zoom.follow()
		}
	}
	p.showDialog()
	if focused.Truthy() && !focused.Get("isConnected").Bool() {
		refocus(focused)
	}
	selected := ""
	if p.state.Degree != app.NoDegree {
		selected = strconv.Itoa(p.state.Degree)
	}
	if selected != "" || p.selected != "" {
		highlight("selected", selected)
	}
	if p.selected = selected; p.pointed != "" {
		highlight("pointed", p.pointed)
	}
}

func apply(change view.Change) {
	switch target := element(change.ID); {
	case change.Kind == view.SetContent:
		target.Set("innerHTML", change.Text)
	case change.Kind == view.SetValue:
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
	if successor.IsNull() && (id == "find" || strings.HasPrefix(id, "cover-") || id == "stop-search") {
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
	switch dialog := element("dialog"); {
	case p.state.Dialog != "" && !dialog.Get("open").Bool():
		dialog.Call("showModal")
	case p.state.Dialog == "" && dialog.Get("open").Bool():
		dialog.Call("close")
	}
}

// highlight gives a class to all that has a degree, and takes it from all else.
func highlight(class, degree string) {
	toggle := func(selector string) {
		found := document.Call("querySelectorAll", selector)
		for i := range found.Length() {
			found.Index(i).Get("classList").Call("toggle", class)
		}
	}
	wanted := `[data-degree="` + degree + `"]`
	toggle("." + class + ":not(" + wanted + "), " + wanted + ":not(." + class + ")")
}
