//go:build js && wasm

package main

import (
	"strings"
	"syscall/js"
	"time"

	"example.com/lacuna/app"
)

// listen sets one listener for each kind of event, on the window. Controls say
// what they do in data attributes, so repainting them makes no new function.
func (p *page) listen() {
	on := func(name string, handle func(event js.Value)) {
		window.Call("addEventListener", name, callback(handle), map[string]any{"capture": true, "passive": false})
	}
	release := newTimer(func() {
		p.holding = false
		p.paint()
	})
	on("input", p.onInput)
	on("paste", p.onPaste)
	on("click", p.onClick)
	on("keydown", p.onKey)
	on("pointerover", p.onPoint)
	on("pointerdown", func(event js.Value) {
		p.pressed, p.holding = true, closest(event, "button").Truthy()
		p.zoom.press(event)
	})
	for _, name := range []string{"pointerup", "pointercancel", "contextmenu"} {
		on(name, func(js.Value) {
			p.pressed = false
			p.zoom.release()
			if p.holding {
				release.start(50 * time.Millisecond)
			}
		})
	}
	on("close", func(js.Value) {
		if p.state.Dialog != "" && !element("dialog").Get("open").Bool() {
			p.dispatch(app.Event{Action: app.OpenDialog})
		}
	})
	on("hashchange", func(js.Value) { p.dispatch(app.Event{Action: app.OpenLink, Value: p.address.arrive()}) })
	on("storage", func(js.Value) { p.dispatch(app.Event{Action: app.ReloadExamples}) })
	p.zoom.listen()
}

func closest(event js.Value, selector string) js.Value {
	if target := event.Get("target"); target.Get("closest").Truthy() {
		return target.Call("closest", selector)
	}
	return js.Null()
}

// data returns a data attribute of the event's target or of its nearest ancestor with one.
func data(event js.Value, name string) string {
	if holder := closest(event, "[data-"+name+"]"); holder.Truthy() {
		return holder.Call("getAttribute", "data-"+name).String()
	}
	return ""
}

func (p *page) onInput(event js.Value) {
	input := event.Get("target")
	if input.Get("type").String() == "file" {
		p.files.read(input)
		return
	}
	p.dispatch(app.Event{Action: app.Edit, Field: input.Get("id").String(), Value: input.Get("value").String()})
}

// onPaste takes the text before the input has dropped its line breaks.
func (p *page) onPaste(event js.Value) {
	input := closest(event, `input[id^="curve-"], input[id^="module-"]`)
	if input.IsNull() {
		return
	}
	event.Call("preventDefault")
	pasted := event.Get("clipboardData").Call("getData", "text/plain")
	value := window.Get("Object").Invoke(input.Get("value"))
	before, after := value.Call("slice", 0, input.Get("selectionStart")).String(), value.Call("slice", input.Get("selectionEnd")).String()
	input.Call("setRangeText", pasted, input.Get("selectionStart"), input.Get("selectionEnd"), "end")
	p.dispatch(app.Event{Action: app.Paste, Field: input.Get("id").String(), Value: before + pasted.String() + after})
}

func (p *page) onClick(event js.Value) {
	p.holding = false
	switch {
	case p.zoom.dragged:
		p.zoom.dragged = false
	case data(event, "action") != "":
		p.dispatch(app.Event{Action: app.Action(data(event, "action")), Value: data(event, "value")})
	case data(event, "zoom") != "":
		p.zoom.step(data(event, "zoom"))
	case data(event, "focus") != "":
		p.dispatch(app.Event{Action: app.Focus, Value: data(event, "focus")})
	case data(event, "degree") != "" && closest(event, "#figures figure").Truthy():
		p.dispatch(app.Event{Action: app.Set, Value: "degree=" + data(event, "degree")})
	case data(event, "generators") != "" && closest(event, "#lattice").Truthy():
		p.dispatch(app.Event{Action: app.Set, Value: "ideal=" + data(event, "generators")})
	case event.Get("target").Equal(element("dialog")): // only the backdrop is not covered by its content
		p.dispatch(app.Event{Action: app.OpenDialog})
	}
}

func (p *page) onPoint(event js.Value) {
	if degree := data(event, "degree"); degree != p.pointed {
		p.pointed = degree
		highlight("pointed", degree)
	}
}

func (p *page) onKey(event js.Value) {
	if event.Get("key").IsUndefined() || event.Get("isComposing").Truthy() {
		return
	}
	if key := event.Get("key").String(); strings.Contains("+=-0", key) && closest(event, "#lattice-frame").Truthy() && !isCommand(event) {
		p.zoom.step(key)
	} else if asked := p.shortcut(event, key); asked.Action != "" {
		event.Call("preventDefault")
		p.dispatch(asked)
	}
}

func isCommand(event js.Value) bool {
	return event.Get("ctrlKey").Bool() || event.Get("metaKey").Bool()
}

var altShortcuts = map[string]app.Event{
	"KeyE": {Action: app.OpenDialog, Value: string(app.DialogExamples)},
	"KeyH": {Action: app.OpenDialog, Value: string(app.DialogHelp)},
	"KeyP": {Action: app.Set, Value: "present=1"},
}

// shortcut returns what a key asks for, and no action if it is the browser's.
func (p *page) shortcut(event js.Value, key string) app.Event {
	isArrow, input := strings.HasPrefix(key, "Arrow"), closest(event, "input, select, textarea")
	switch keys := app.Action(data(event, "keys")); {
	case key == "Enter" && data(event, "enter") != "":
		return app.Event{Action: app.Action(data(event, "enter"))}
	case p.state.Dialog != "":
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
	case key == "Enter" && keys == app.MoveIdeal:
		return app.Event{Action: app.FindCurve}
	case keys != "" && (isArrow || key == "Home" || key == "End"):
		return app.Event{Action: keys, Field: data(event, "field"), Value: key}
	case p.state.Present && (key == "PageUp" || key == "PageDown"):
		return app.Event{Action: app.MoveSlide, Value: "Arrow" + strings.TrimPrefix(key, "Page")}
	case p.state.Present && isArrow && input.IsNull():
		return app.Event{Action: app.MoveSlide, Value: key}
	case p.state.Tab == app.TabSteps && input.IsNull() && (key == "ArrowLeft" || key == "ArrowRight"):
		return app.Event{Action: app.MoveStep, Value: key}
	}
	return app.Event{}
}
