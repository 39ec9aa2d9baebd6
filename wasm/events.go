//go:build js && wasm

package main

import (
	"syscall/js"

	"example.com/lacuna/app"
)

// listen sets one listener for each kind of event, on the window. Controls say
// what they do in data attributes, so repainting them makes no new function.
func (p *page) listen() {
	on := func(name string, handle func(event js.Value)) {
		window.Call("addEventListener", name, callback(handle), map[string]any{"capture": true, "passive": false})
	}
	window.Call("followTheWindow") // see web/static/reveal.js
	on("input", p.onInput)
	on("paste", p.onPaste)
	on("click", p.onClick)
	on("dblclick", p.onDoubleClick)
	on("keydown", p.onKey)
	on("pointerover", p.onPoint)
	on("pointermove", func(event js.Value) {
		p.onMove(event)
		p.pointAt(nodeUnder(event), event)
	})
	on("pointerdown", func(event js.Value) {
		p.pressed, p.onBackdrop = true, isBackdrop(event)
		p.gestures.press(event)
		p.grab(event)
	})
	for _, name := range []string{"pointerup", "pointercancel", "contextmenu"} {
		on(name, func(event js.Value) {
			p.pressed, p.onBackdrop = false, p.onBackdrop && isBackdrop(event)
			p.gestures.release(event)
			p.letGo()
		})
	}
	on("close", func(js.Value) {
		if p.state.Status().Dialog && !element("dialog").Get("open").Bool() {
			p.dispatch(app.Event{Action: app.OpenDialog})
		}
	})
	on("hashchange", func(event js.Value) {
		p.dispatch(app.Event{Action: app.OpenLink, Value: arrive(event.Get("newURL").String())})
	})
	on("storage", func(js.Value) { p.dispatch(app.Event{Action: app.ReloadExamples}) })
	wheel := callback(p.onWheel)
	each("[data-gestures]", func(frame js.Value) { frame.Call("addEventListener", "wheel", wheel, map[string]any{"passive": false}) })
}

// noteUse tells reveal.js what the reader is using, before the page answers.
func noteUse(event js.Value) { window.Call("noteUse", event) }

// isBackdrop reports whether an event is outside the open dialog, which its content covers.
func isBackdrop(event js.Value) bool { return event.Get("target").Equal(element("dialog")) }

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
	noteUse(event)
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
	noteUse(event)
	pasted := event.Get("clipboardData").Call("getData", "text/plain")
	value := window.Get("Object").Invoke(input.Get("value"))
	before, after := value.Call("slice", 0, input.Get("selectionStart")).String(), value.Call("slice", input.Get("selectionEnd")).String()
	input.Call("setRangeText", pasted, input.Get("selectionStart"), input.Get("selectionEnd"), "end")
	p.dispatch(app.Event{Action: app.Paste, Field: input.Get("id").String(), Value: before + pasted.String() + after})
}

func (p *page) onPoint(event js.Value) {
	if degree := data(event, "degree"); degree != p.pointed {
		p.pointed = degree
		highlight("pointed", degree)
	}
	// A node that is drawn under a resting pointer raises this event too, so only a move enters one.
	if nodeUnder(event) == "" {
		p.pointAt("", event)
	}
}

// nodeUnder returns the generators of the ideal under the pointer. A finger has no hover: it would leave one behind.
func nodeUnder(event js.Value) string {
	if closest(event, "#lattice").IsNull() || event.Get("pointerType").String() == "touch" {
		return ""
	}
	return data(event, "generators")
}

func (p *page) pointAt(node string, event js.Value) {
	if node != p.node {
		if node != "" {
			noteUse(event)
		}
		p.node = node
		p.dispatch(app.Event{Action: app.Point, Field: "lattice", Value: node})
	}
}
