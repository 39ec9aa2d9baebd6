package figure

import (
	"math"

	"example.com/lacuna/app/internal/scene"
)

// addArrows leads from each s in Γ to the exact degree s − 1. Those of a single row start
// under the line of Γ. A wrapped line is too far from it, so a small square stands for s.
func (h *sheet) addArrows(s *scene.Scene) {
	const rule = "$s ↦ s − 1$"
	var arrows, sources scene.Path
	start := 1.0
	if h.view.isAlone() && h.rows == 1 {
		start += h.top + h.cellHeight
		s.Explain(member.legend, member.shape(member.fill, scene.Point{}, 13, 13))
	}
	head := min(max(h.cellHeight/8, 4), 9)
	h.each(func(degree, column, row int) {
		if degree == h.last || !h.gamma.Contains(degree+1) {
			return
		}
		top := h.centre(column, row).Plus(0, -h.cellHeight/2)
		if h.rows == 1 {
			if h.view.isAlone() {
				s.Add(h.box(member, degree+1, scene.Pt(top.X+h.cellWidth, h.top+h.cellHeight/2))...)
			}
			arrows.Arrow(scene.Pt(top.X+0.9*h.cellWidth, start), top.Plus(0.12*h.cellWidth, -1), head)
			return
		}
		r := max(h.band/7, 2)
		from := top.Plus(h.cellWidth, -h.band+r+1)
		sources.Rect(scene.Around(from, 2*r, 2*r))
		arrows.Arrow(from.Plus(-r-2, r/2), top.Plus(0.2*h.cellWidth, -0.5), head)
	})
	s.Add(arrows.Shape(scene.ArrowLine), sources.Shape(scene.SolidBlue))
	width, _ := h.view.room()
	left, size := margin+(float64(h.last)+0.5)*h.cellWidth, math.Floor(min(max(0.3*h.cellHeight, scene.SmallText), 26))
	if right := math.Ceil(left + scene.TextWidth(rule, size)); h.rows == 1 && right <= width {
		s.Add(scene.Label(scene.BlueText, scene.Pt(left, (start+h.top+h.band)/2), size, scene.Start, rule))
		s.Width = max(s.Width, right)
		return
	}
	var key scene.Path
	key.Arrow(scene.Pt(6, -5), scene.Pt(-6, 5), 4)
	s.Explain(rule+" for $s$ in $Γ$", key.Shape(scene.ArrowLine))
}
