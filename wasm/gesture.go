//go:build js && wasm

package main

import (
	"math"
	"slices"
	"syscall/js"

	"example.com/lacuna/app"
	"example.com/lacuna/app/explorer"
)

type motion = explorer.Motion

type finger struct {
	id   int
	x, y float64
}

// gestures follows each mouse button or finger that went down in a figure with data-gestures.
type gestures struct {
	frame   js.Value
	fingers []finger
	// dragged says that they have moved since, so the click that follows is no choice.
	dragged bool
	// gripping says that the page has been told of a grab, and not yet of its end.
	gripping bool
}

func fingerOf(event js.Value) finger {
	return finger{event.Get("pointerId").Int(), event.Get("clientX").Float(), event.Get("clientY").Float()}
}

func (g *gestures) press(event js.Value) {
	frame := closest(event, "[data-gestures]")
	if event.Get("isPrimary").Bool() {
		*g = gestures{frame: frame}
	}
	if frame.Truthy() && frame.Equal(g.frame) && event.Get("button").Int() == 0 {
		g.fingers = append(g.fingers, fingerOf(event))
	}
}

func (g *gestures) release(event js.Value) {
	g.fingers = slices.DeleteFunc(g.fingers, func(f finger) bool {
		return event.Get("pointerId").IsUndefined() || f.id == event.Get("pointerId").Int()
	})
}

// grip returns the middle of the fingers, and how far apart the first two are.
func (g *gestures) grip() (x, y, span float64) {
	first, last := g.fingers[0], g.fingers[min(1, len(g.fingers)-1)]
	return (first.x + last.x) / 2, (first.y + last.y) / 2, max(math.Hypot(first.x-last.x, first.y-last.y), 1)
}

func (g *gestures) move(event js.Value) (motion, bool) {
	const slack = 4
	if len(g.fingers) == 0 {
		return motion{}, false
	}
	moved := fingerOf(event)
	i := slices.IndexFunc(g.fingers, func(f finger) bool { return f.id == moved.id })
	if i < 0 || !g.dragged && math.Hypot(moved.x-g.fingers[i].x, moved.y-g.fingers[i].y) <= slack {
		return motion{}, false
	}
	x, y, span := g.grip()
	g.fingers[i], g.dragged = moved, true
	toX, toY, toSpan := g.grip()
	box := g.frame.Call("getBoundingClientRect")
	return motion{X: x - box.Get("x").Float(), Y: y - box.Get("y").Float(), DX: toX - x, DY: toY - y, Scale: toSpan / span}, true
}

// grab tells a figure with data-grips where the first finger has gone down, since what moves depends on that.
func (p *page) grab(event js.Value) {
	g := &p.gestures
	if len(g.fingers) == 0 || data(event, "grips") == "" {
		return
	}
	if len(g.fingers) > 1 { // a second finger would move the middle of the grip
		g.fingers = g.fingers[:1]
		return
	}
	noteUse(event)
	g.gripping = true
	box := g.frame.Call("getBoundingClientRect")
	at := motion{X: g.fingers[0].x - box.Get("x").Float(), Y: g.fingers[0].y - box.Get("y").Float()}
	p.dispatch(app.Event{Action: app.Grab, Field: data(event, "gestures"), Motion: at})
}

func (p *page) letGo() {
	if g := &p.gestures; g.gripping && len(g.fingers) == 0 {
		g.gripping = false
		p.dispatch(app.Event{Action: app.Release})
	}
}

func (p *page) onMove(event js.Value) {
	if m, ok := p.gestures.move(event); ok {
		p.steer(p.gestures.frame, m)
	}
}

// onWheel zooms for a pinch on a touchpad, which arrives as the wheel with Ctrl. The
// plain wheel scrolls the page, unless the reader has gone into the figure.
func (p *page) onWheel(event js.Value) {
	frame := event.Get("currentTarget")
	entered := frame.Call("matches", "#plot-frame:focus-within, [data-filled] *").Bool()
	if !isCommand(event) && !entered {
		return
	}
	event.Call("preventDefault")
	box := frame.Call("getBoundingClientRect")
	x, y := event.Get("clientX").Float()-box.Get("x").Float(), event.Get("clientY").Float()-box.Get("y").Float()
	p.steer(frame, motion{X: x, Y: y, Scale: math.Exp(-max(-25, min(25, event.Get("deltaY").Float())) / 100)})
}

func (p *page) steer(frame js.Value, m motion) {
	if name := frame.Get("dataset").Get("gestures").String(); name == "lattice" {
		p.zoom.move(m)
	} else {
		p.dispatch(app.Event{Action: app.Gesture, Field: name, Motion: m})
	}
}
