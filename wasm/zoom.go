//go:build js && wasm

package main

import (
	"fmt"
	"syscall/js"
)

// zoom pans and scales the lattice within its frame. Offsets are pixels from the centre.
type zoom struct{ scale, x, y float64 }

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
	z.follow()
}

// follow centres the selected ideal, or the curve's own.
func (z *zoom) follow() {
	if z.scale == 1 {
		return
	}
	node := document.Call("querySelector", "#lattice [data-selected] > rect")
	if node.IsNull() {
		node = document.Call("querySelector", "#lattice [aria-current] > rect")
	}
	if node.IsNull() {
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
