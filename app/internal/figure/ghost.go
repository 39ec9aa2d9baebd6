package figure

import "example.com/lacuna/app/internal/scene"

// WithGhost marks the degrees that are of another kind in the same diagram of a pinned curve.
func (d Diagram) WithGhost(pinned Diagram) Diagram {
	d.ghost = pinned.kindOf
	// The gaps of the pinned curve may go on further.
	d.last = max(d.last, min(pinned.last, 4*d.last))
	return d
}

// badge is a small cell in a ring, for what a degree is on the pinned curve.
func badge(k kind, at scene.Point, size float64) []scene.Shape {
	return []scene.Shape{k.shape(scene.GhostPlate, at, size, size), k.shape(k.fill, at, 0.62*size, 0.62*size)}
}

// addGhost gives a cell its badge, if the pinned curve differs there.
func (h *sheet) addGhost(cell *scene.Group, degree int, at scene.Point) {
	if h.ghost == nil || h.ghost(degree) == h.kindOf(degree) {
		return
	}
	k, size := h.kinds[h.ghost(degree)], max(0.36*min(h.cellWidth, h.cellHeight), 8)
	cell.Attributes = append(cell.Attributes, scene.Attr("data-pinned", k.name))
	cell.Shapes = append(cell.Shapes, badge(k, at.Plus((h.cellWidth-size)/2, (size-h.cellHeight)/2), size)...)
}

// ghostRing marks the node of the pinned curve.
func (b *board) ghostRing(v *vertex) scene.Shape {
	const gap = 6
	return scene.Box(scene.GhostLine, v.at, b.glyph.width+2*gap, max(b.glyph.height, 1)+2*gap, b.glyph.pad+gap)
}
