//go:build js && wasm

package main

import (
	"strings"
	"syscall/js"

	"example.com/lacuna/app"
)

func (p *page) onKey(event js.Value) {
	if event.Get("key").IsUndefined() || event.Get("isComposing").Truthy() {
		return
	}
	if key := event.Get("key").String(); isZoom(event, key) && data(event, "gestures") == "lattice" {
		p.zoom.step(key)
	} else if asked := p.shortcut(event, key); asked.Action != "" {
		event.Call("preventDefault")
		noteUse(event)
		p.dispatch(asked)
	}
}

func isZoom(event js.Value, key string) bool {
	return strings.Contains("+=-0", key) && !isCommand(event)
}

func isCommand(event js.Value) bool {
	return event.Get("ctrlKey").Bool() || event.Get("metaKey").Bool()
}

var altShortcuts = map[string]app.Event{
	"KeyE": {Action: app.OpenDialog, Value: "examples"},
	"KeyH": {Action: app.OpenDialog, Value: "help"},
	"KeyP": {Action: app.Set, Value: "present=1"},
}

// shortcut returns what a key asks for, and no action if it is the browser's.
func (p *page) shortcut(event js.Value, key string) app.Event {
	isArrow, input := strings.HasPrefix(key, "Arrow"), closest(event, "input, select, textarea")
	switch keys, status := app.Action(data(event, "keys")), p.state.Status(); {
	case key == "Enter" && data(event, "enter") != "":
		return app.Event{Action: app.Action(data(event, "enter"))}
	case status.Dialog:
	case isCommand(event) && closest(event, "#tools input").IsNull():
		letter := strings.ToLower(key)
		if letter == "y" || letter == "z" && event.Get("shiftKey").Bool() {
			return app.Event{Action: app.Redo}
		} else if letter == "z" {
			return app.Event{Action: app.Undo}
		}
	case event.Get("altKey").Bool():
		// In an input, Alt makes characters such as π on some keyboards.
		if input.IsNull() || len(key) == 1 {
			return altShortcuts[event.Get("code").String()]
		}
	case key == "Escape" && closest(event, ".defined").Truthy():
		event.Get("target").Call("blur")
	case key == "Escape":
		return app.Event{Action: app.Escape}
	case key == "Enter" && input.Truthy():
		return app.Event{Action: app.Spread, Value: input.Get("id").String()}
	case (key == "Enter" || key == " ") && data(event, "point") != "":
		return app.Event{Action: app.Set, Value: "point=" + data(event, "point")}
	case keys != "" && (isArrow || key == "Home" || key == "End" || isZoom(event, key) && data(event, "gestures") != ""):
		return app.Event{Action: keys, Field: data(event, "field"), Value: key}
	case keys != "" && (key == "Delete" || key == "Backspace") && data(event, "grips") != "":
		return app.Event{Action: keys, Field: data(event, "field"), Value: key}
	case status.Presenting && (key == "PageUp" || key == "PageDown"):
		return app.Event{Action: app.MoveSlide, Value: "Arrow" + strings.TrimPrefix(key, "Page")}
	case status.Presenting && isArrow && input.IsNull():
		return app.Event{Action: app.MoveSlide, Value: key}
	case input.IsNull() && (key == "ArrowLeft" || key == "ArrowRight") && element("step-"+key).Truthy():
		return app.Event{Action: app.MoveStep, Value: key}
	}
	return app.Event{}
}
