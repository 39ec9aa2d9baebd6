package figure

import (
	"math"

	"example.com/lacuna/app/internal/scene"
)

// addArrows leads from each s in Γ to the exact degree s − 1. They start under the line of Γ.
// A wrapped line is too far from that, unless it has its own, so a small square stands for s.
func (h *sheet) addArrows(s *scene.Scene) {
	const rule = "$s ↦ s − 1$"
	var arrows, sources scene.Path
	// A line of Γ takes a cell's height of the band, and in a wrapped line some room above it.
	length := h.band - 1
	if h.indent > 0 {
		length -= h.cellHeight + h.lead()
		h.addGamma(s)
	}
	head := min(max(h.cellHeight/8, 4), 9)
	h.each(func(degree, column, row int) {
		if degree == h.last || !h.gamma.Contains(degree+1) {
			return
		}
		top := h.centre(column, row).Plus(0, -h.cellHeight/2)
		if h.rows == 1 || h.indent > 0 {
			arrows.Arrow(top.Plus(0.9*h.cellWidth, -length), top.Plus(0.12*h.cellWidth, -1), head)
			return
		}
		r := max(h.band/7, 2)
		from := top.Plus(h.cellWidth, -h.band+r+1)
		sources.Rect(scene.Around(from, 2*r, 2*r))
		arrows.Arrow(from.Plus(-r-2, r/2), top.Plus(0.2*h.cellWidth, -0.5), head)
	})
	s.Add(arrows.Shape(scene.ArrowLine), sources.Shape(scene.SolidBlue))
	width, _ := h.view.room()
	left, size := margin+h.indent+(float64(h.last)+0.5)*h.cellWidth, math.Floor(min(max(0.33*h.cellHeight, scene.SmallText), 26))
	if right := math.Ceil(left + scene.TextWidth(rule, size)); h.rows == 1 && right <= width {
		s.Add(scene.Label(scene.BlueText, scene.Pt(left, h.top+h.band-length/2), size, scene.Start, rule))
		s.Width = max(s.Width, right)
		return
	}
	var key scene.Path
	key.Arrow(scene.Pt(6, -5), scene.Pt(-6, 5), 4)
	s.Explain(rule+" for $s$ in $Γ$", key.Shape(scene.ArrowLine))
}

// lead is the room that sets one pair of rows apart from the next.
func (h *sheet) lead() float64 {
	if h.rows == 1 {
		return 0
	}
	return math.Floor(0.3 * h.cellHeight)
}

// addGamma draws the line of Γ above that of the degrees, with each s in the row of s − 1, and names both.
func (h *sheet) addGamma(s *scene.Scene) {
	gaps, up, size := Gaps(h.gamma), h.lead()-h.band, h.view.textSize()
	add := func(n int, at scene.Point) { s.Add(h.box(gaps.kinds[gaps.kindOf(n)], n, at.Plus(0, up))...) }
	add(0, h.centre(0, 0))
	h.each(func(degree, column, row int) {
		at := h.centre(column, row)
		if degree < h.last {
			add(degree+1, at.Plus(h.cellWidth, 0))
		} else {
			s.Add(h.ellipsis(at.Plus(0, up))...)
		}
		if column == 0 {
			at.X = h.indent - 3
			s.Add(scene.Label(scene.InkText, at.Plus(0, up), size, scene.End, "$Γ$"), scene.Label(scene.InkText, at, size, scene.End, h.view.word(`$"d"(Ω)$`)))
		}
	})
	for _, k := range gaps.kinds {
		s.Explain(k.legend, k.shape(k.fill, scene.Point{}, 13, 13))
	}
}
