//go:build js && wasm

package main

import (
	"fmt"
	"math"
	"syscall/js"
)

// zoom pans and scales the lattice within its frame. Offsets are pixels from the centre.
type zoom struct {
	scale, x, y float64
	// panning says that the pointer went down in the frame, at lastX and lastY.
	panning      bool
	lastX, lastY float64
	// dragged says that the pointer has moved since, so its click is no choice.
	dragged bool
}

func (z *zoom) listen() {
	frame := element("lattice-frame")
	frame.Call("addEventListener", "pointermove", callback(z.move))
	// A pinch on a touchpad arrives as the wheel with Ctrl. The plain wheel scrolls the page.
	frame.Call("addEventListener", "wheel", callback(func(event js.Value) {
		if isCommand(event) {
			event.Call("preventDefault")
			z.scaleBy(math.Exp(-max(-40, min(40, event.Get("deltaY").Float())) / 100))
		}
	}), map[string]any{"passive": false})
}

func (z *zoom) press(event js.Value) {
	z.panning, z.dragged = z.scale > 1 && closest(event, "#lattice-frame").Truthy(), false
	z.lastX, z.lastY = event.Get("clientX").Float(), event.Get("clientY").Float()
}

func (z *zoom) release() { z.panning = false }

func (z *zoom) move(event js.Value) {
	const slack = 4
	dx, dy := event.Get("clientX").Float()-z.lastX, event.Get("clientY").Float()-z.lastY
	if z.panning && (z.dragged || math.Hypot(dx, dy) > slack) {
		z.x, z.y, z.lastX, z.lastY, z.dragged = z.x+dx, z.y+dy, z.lastX+dx, z.lastY+dy, true
		z.show()
	}
}

// step takes +, − or 0, and brings the selected ideal to the middle.
func (z *zoom) step(key string) {
	z.scaleBy(map[string]float64{"+": 1.5, "=": 1.5, "-": 1 / 1.5}[key])
	z.follow()
}

func (z *zoom) scaleBy(factor float64) {
	scale := max(1, min(6, z.scale*factor))
	z.scale, z.x, z.y = scale, z.x*scale/z.scale, z.y*scale/z.scale
	z.show()
}

// follow centres the selected ideal, or the curve's own.
func (z *zoom) follow() {
	node := document.Call("querySelector", "#lattice [data-selected] > rect")
	if node.IsNull() {
		node = document.Call("querySelector", "#lattice [aria-current] > rect")
	}
	if node.IsNull() || z.scale == 1 {
		return
	}
	centre := func(of js.Value) (float64, float64) {
		box := of.Call("getBoundingClientRect")
		return box.Get("x").Float() + box.Get("width").Float()/2, box.Get("y").Float() + box.Get("height").Float()/2
	}
	nodeX, nodeY := centre(node)
	frameX, frameY := centre(element("lattice-frame"))
	z.x, z.y = z.x+frameX-nodeX, z.y+frameY-nodeY
	z.show()
}

func (z *zoom) show() {
	frame := element("lattice-frame")
	clamp := func(offset float64, side string) float64 {
		room := (z.scale - 1) * frame.Get(side).Float() / 2
		return max(-room, min(room, offset))
	}
	z.x, z.y = clamp(z.x, "clientWidth"), clamp(z.y, "clientHeight")
	frame.Get("classList").Call("toggle", "zoomed", z.scale > 1)
	element("lattice-figure").Get("style").Set("transform", fmt.Sprintf("translate(%.1fpx, %.1fpx) scale(%.3f)", z.x, z.y, z.scale))
}
