//go:build js && wasm

package main

import (
	"fmt"
	"syscall/js"
)

// zoom pans and scales the lattice within its frame. Offsets are pixels from the centre.
type zoom struct {
	scale, x, y float64
	// followed holds the generators of the ideal that was last kept in sight.
	followed string
}

// move keeps the point under the fingers under them.
func (z *zoom) move(m motion) {
	frame := element("lattice-frame")
	aboutX, aboutY := m.X-frame.Get("clientWidth").Float()/2, m.Y-frame.Get("clientHeight").Float()/2
	scale := max(1, min(6, z.scale*m.Scale))
	z.x, z.y = aboutX+(z.x-aboutX)*scale/z.scale+m.DX, aboutY+(z.y-aboutY)*scale/z.scale+m.DY
	z.scale = scale
	z.show()
}

// step takes +, − or 0, and brings the selected ideal to the middle.
func (z *zoom) step(key string) {
	scale := max(1, min(6, z.scale*map[string]float64{"+": 1.5, "=": 1.5, "-": 1 / 1.5}[key]))
	z.scale, z.x, z.y = scale, z.x*scale/z.scale, z.y*scale/z.scale
	z.show()
	if node := currentNode(); node.Truthy() {
		z.centre(node)
	}
}

// currentNode returns the target of the selected ideal, or else of the curve's own.
func currentNode() js.Value {
	if node := document.Call("querySelector", "#lattice [data-selected] > rect"); node.Truthy() {
		return node
	}
	return document.Call("querySelector", "#lattice [aria-current] > rect")
}

// follow brings a newly chosen ideal into the frame. One that was clicked is in it, and stays under the pointer.
func (z *zoom) follow() {
	if z.scale == 1 {
		return
	}
	node := currentNode()
	if node.IsNull() {
		return
	}
	generators := node.Get("parentNode").Get("dataset").Get("generators").String()
	if generators != z.followed && !overlap(node, element("lattice-frame")) {
		z.centre(node)
	}
	z.followed = generators
}

func overlap(a, b js.Value) bool {
	a, b = a.Call("getBoundingClientRect"), b.Call("getBoundingClientRect")
	before := func(start, end string) bool {
		return a.Get(start).Float() < b.Get(end).Float() && b.Get(start).Float() < a.Get(end).Float()
	}
	return before("left", "right") && before("top", "bottom")
}

func (z *zoom) centre(node js.Value) {
	middle := func(of js.Value) (float64, float64) {
		box := of.Call("getBoundingClientRect")
		return box.Get("x").Float() + box.Get("width").Float()/2, box.Get("y").Float() + box.Get("height").Float()/2
	}
	nodeX, nodeY := middle(node)
	frameX, frameY := middle(element("lattice-frame"))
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
