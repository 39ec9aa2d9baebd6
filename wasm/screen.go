//go:build js && wasm

package main

import (
	"fmt"
	"syscall/js"

	"example.com/lacuna/app"
)

// followScreen tells the explorer the room that the stylesheet leaves for each figure, now and whenever that changes.
func (p *page) followScreen() {
	narrow, still := window.Call("matchMedia", "screen and (max-width: 660px)"), window.Call("matchMedia", "(prefers-reduced-motion: reduce)")
	told := map[string]string{}
	measure := func(js.Value) {
		sizes := map[string]string{
			"":       map[bool]string{true: "narrow", false: "wide"}[narrow.Get("matches").Bool()],
			"motion": map[bool]string{true: "still", false: "moving"}[still.Get("matches").Bool()],
		}
		each("[data-room]", func(room js.Value) {
			sizes[room.Get("dataset").Get("room").String()] = fmt.Sprint(room.Get("clientWidth").Int(), ",", room.Get("clientHeight").Int())
		})
		var effects []app.Effect
		changed := false
		for name, size := range sizes {
			if told[name] != size {
				told[name], changed = size, true
				effects = append(effects, p.state.Update(app.Event{Action: app.Resize, Field: name, Value: size})...)
			}
		}
		if changed {
			p.settle(effects)
		}
	}
	observer := window.Get("ResizeObserver").New(callback(measure))
	each("[data-room]", func(room js.Value) { observer.Call("observe", room) })
	measure(js.Undefined())
}
