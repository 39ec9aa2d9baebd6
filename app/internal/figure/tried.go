package figure

import (
	"strconv"

	"example.com/lacuna/app/internal/scene"
)

// WithTried marks the degree of an expression, unless that is negative. The diagram keeps
// its size, so that the input below it stays where it is.
func (d Diagram) WithTried(degree int) Diagram {
	if degree >= 0 {
		d.tried = &degree
	}
	return d
}

// triedMark is a frame with a point at its foot.
func triedMark(at scene.Point, width, height float64) []scene.Shape {
	size := max(height/7, 3)
	return []scene.Shape{
		scene.Box(scene.VioletLine, at, width, height, 2),
		scene.Line(scene.VioletLine, at.Plus(-size, height/2), at.Plus(0, height/2-size), at.Plus(size, height/2)),
	}
}

func (h *sheet) addTried(cell *scene.Group, degree int, at scene.Point) {
	if h.tried != nil && *h.tried == degree {
		cell.Attributes = append(cell.Attributes, scene.Attr("data-tried", "true"))
		cell.Shapes = append(cell.Shapes, triedMark(at, h.cellWidth-1, h.cellHeight-1)...)
	}
}

// addTriedBeyond writes a degree past the end of the line above its dots.
func (h *sheet) addTriedBeyond(s *scene.Scene, last scene.Point) {
	if h.tried == nil || *h.tried <= h.last {
		return
	}
	text, at := strconv.Itoa(*h.tried), last.Plus(0.88*h.cellWidth, 0)
	size := min(0.4*h.cellHeight, 0.62*h.cellWidth/scene.TextWidth(text, 1))
	s.Groups = append(s.Groups, scene.Group{
		Attributes: []scene.Attribute{scene.Attr("data-tried", "true")},
		Shapes:     append(triedMark(at, 0.72*h.cellWidth, h.cellHeight-1), scene.Label(scene.InkText, at.Plus(0, -0.27*h.cellHeight), size, scene.Middle, text)),
	})
}
