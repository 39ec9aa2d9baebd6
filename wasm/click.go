//go:build js && wasm

package main

import (
	"syscall/js"

	"example.com/lacuna/app"
)

// firstClick is what a click hit, in case a second one follows it.
type firstClick struct {
	// control may take the second click too. It is null if there is none that may.
	control js.Value
	// onDouble is the action of a double click, if it has one.
	onDouble app.Action
}

// isStray reports whether a click is the second of a double click, and hits something
// that the first has put under the pointer: the next example, or the page behind a dialog.
func (p *page) isStray(event js.Value) bool {
	if event.Get("detail").Int() > 1 {
		return !p.first.control.Truthy() || !p.first.control.Equal(closest(event, "button"))
	}
	p.first = firstClick{control: closest(event, "button:not([data-once])")}
	if data(event, "generators") != "" {
		p.first.onDouble = app.Action(data(event, "enter"))
	}
	return false
}

func (p *page) onDoubleClick(js.Value) {
	if p.first.onDouble != "" {
		p.dispatch(app.Event{Action: p.first.onDouble})
	}
}

func (p *page) onClick(event js.Value) {
	if p.isStray(event) {
		return
	}
	noteUse(event)
	switch {
	case p.gestures.dragged:
		p.gestures.dragged, p.first = false, firstClick{}
	case data(event, "action") != "":
		p.dispatch(app.Event{Action: app.Action(data(event, "action")), Field: data(event, "part"), Value: data(event, "value")})
	case data(event, "zoom") != "":
		p.zoom.step(data(event, "zoom"))
	case data(event, "focus") != "":
		p.dispatch(app.Event{Action: app.Focus, Value: data(event, "focus")})
	case data(event, "degree") != "" && closest(event, "#figures .drawing").Truthy():
		p.dispatch(app.Event{Action: app.Set, Value: "degree=" + data(event, "degree")})
	case data(event, "generators") != "" && closest(event, "#lattice").Truthy():
		p.dispatch(app.Event{Action: app.Set, Value: "ideal=" + data(event, "generators")})
	case data(event, "point") != "":
		p.dispatch(app.Event{Action: app.Set, Value: "point=" + data(event, "point")})
	case isBackdrop(event) && p.onBackdrop: // a drag that selects text may end there too
		p.dispatch(app.Event{Action: app.OpenDialog})
	}
}
