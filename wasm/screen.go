//go:build js && wasm

package main

import (
	"syscall/js"

	"example.com/lacuna/app"
	"example.com/lacuna/app/explorer"
)

// followScreen tells the explorer the room that the stylesheet leaves for each figure, now and whenever that changes.
func (p *page) followScreen() {
	narrow, still := window.Call("matchMedia", "screen and (max-width: 660px)"), window.Call("matchMedia", "(prefers-reduced-motion: reduce)")
	told := map[string]app.Event{}
	measure := func(js.Value) {
		events := []app.Event{
			{Value: map[bool]string{true: "narrow", false: "wide"}[narrow.Get("matches").Bool()]},
			{Field: "motion", Value: map[bool]string{true: "still", false: "moving"}[still.Get("matches").Bool()]},
		}
		each("[data-room]", func(room js.Value) {
			size := explorer.Room{Width: room.Get("clientWidth").Float(), Height: room.Get("clientHeight").Float()}
			events = append(events, app.Event{Field: room.Get("dataset").Get("room").String(), Room: size})
		})
		var effects []app.Effect
		changed := false
		for _, event := range events {
			event.Action = app.Resize
			if told[event.Field] != event {
				told[event.Field], changed = event, true
				effects = append(effects, p.state.Update(event)...)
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
