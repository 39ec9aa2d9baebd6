package figure

import (
	"math"
	"slices"
	"strconv"

	"example.com/lacuna/app/internal/scene"
)

// sheet is a diagram being drawn on its grid.
type sheet struct {
	Diagram
	grid
	view View
	top  float64
}

// Scene lays the diagram out. When not all degrees fit, it shows an overview of
// them all, and below it a window of cells around the view's focus.
func (d Diagram) Scene(view View) scene.Scene {
	h := sheet{Diagram: d, grid: d.grid(view), view: view, top: margin}
	if d.shift == 0 {
		h.band = 0
	}
	s := scene.Scene{Width: math.Ceil(h.cellsAcross()*h.cellWidth) + 2*margin, Title: view.word(d.title), Description: view.word(d.description)}
	for _, k := range d.kinds {
		s.Explain(k.legend, k.shape(k.fill, scene.Point{}, 13, 13))
	}
	if h.isPartial() {
		s.Width, _ = view.room()
		h.addOverview(&s)
		h.top += h.overview + captionHeight(view)
	}
	s.Height = h.top + float64(h.rowsInBlock())*(h.band+h.cellHeight) + margin
	h.each(func(degree, column, row int) { s.Groups = append(s.Groups, h.cell(degree, h.centre(column, row))) })
	h.explainMarks(&s)
	if h.layout == Line && h.window.top+h.window.rows == h.rows {
		at := h.centre(h.find(d.last)).Plus(0.88*h.cellWidth, 0)
		step, radius := h.cellWidth/5.5, max(h.cellHeight/34, 1.1)
		s.Add(scene.Disc(scene.SolidQuiet, at.Plus(-step, 0), radius), scene.Disc(scene.SolidQuiet, at, radius), scene.Disc(scene.SolidQuiet, at.Plus(step, 0), radius))
	}
	if h.band > 0 {
		h.addArrows(&s)
	}
	if h.layout == Triangle && d.staircase != nil {
		h.addStaircase(&s)
	}
	return s
}

// each visits the cells of the window.
func (h *sheet) each(visit func(degree, column, row int)) {
	for row := h.window.top; row < h.window.top+h.window.rows; row++ {
		for column := h.window.left; column < h.window.left+h.window.columns; column++ {
			if degree, ok := h.at(column, row); ok {
				visit(degree, column, row)
			}
		}
	}
}

func (h *sheet) centre(column, row int) scene.Point {
	block, down := (row-h.window.top)/h.rowsInBlock(), (row-h.window.top)%h.rowsInBlock()
	across := float64(block)*(float64(h.window.columns)+blockGap) + float64(column-h.window.left)
	return scene.Pt(margin+(across+0.5)*h.cellWidth, h.top+float64(down+1)*(h.band+h.cellHeight)-h.cellHeight/2)
}

func (k kind) shape(style scene.Style, at scene.Point, width, height float64) scene.Shape {
	if k.round {
		return scene.Box(style, at, width, height, min(width, height)/2)
	}
	return scene.Box(style, at, width, height, min(width, height)/10)
}

func (h *sheet) isApery(degree int) bool {
	return h.layout == Table && h.generators != nil && h.gamma.Least(degree) == degree
}

func (h *sheet) gutter() float64 { return math.Round(h.cellHeight / 7) }

func (h *sheet) cell(degree int, at scene.Point) scene.Group {
	k, text, gutter := h.kinds[h.kindOf(degree)], strconv.Itoa(degree), h.gutter()
	width, height := h.cellWidth-gutter, h.cellHeight-gutter
	size := math.Floor(max(min(0.56*height, 0.7*width/scene.TextWidth(text, 1)), scene.SmallText))
	shapes := []scene.Shape{k.shape(k.fill, at, width, height), scene.Label(k.text, at, size, scene.Middle, text)}
	if slices.Contains(h.generators, degree) {
		shapes = append(shapes, underline(at.Plus(0, 0.17*size+0.25*height), max(scene.TextWidth(text, size), 0.4*width)))
	}
	if h.isApery(degree) {
		shapes = append(shapes, overline(at.Plus(0, -h.cellHeight/2), width))
	}
	if h.chosen != nil && h.chosen(degree) {
		shapes = append(shapes, k.shape(scene.VioletLine, at, width+gutter/2, height+gutter/2))
	}
	return scene.Group{Attributes: []scene.Attribute{scene.Attr("data-degree", text), scene.Attr("data-kind", k.name)}, Shapes: shapes}
}

func underline(at scene.Point, width float64) scene.Shape {
	return scene.Line(scene.PaperLine, at.Plus(-width/2, 0), at.Plus(width/2, 0))
}

func overline(at scene.Point, width float64) scene.Shape {
	return scene.Line(scene.InkLine, at.Plus(-width/2-1, 0), at.Plus(width/2+1, 0))
}

func (h *sheet) explainMarks(s *scene.Scene) {
	member := s.Legend[0].Swatch[0]
	if h.generators != nil {
		s.Explain("generator", member, underline(scene.Pt(0, 3.5), 6))
	}
	if h.isApery(0) {
		s.Explain("Apéry set", scene.Box(scene.SolidBlue, scene.Pt(0, 2), 13, 11, 1), overline(scene.Pt(0, -6), 13))
	}
	if h.chosen != nil {
		s.Explain("in the selected ideal", scene.Disc(scene.VioletLine, scene.Point{}, 6))
	}
}

// addArrows leads from each s in Γ to the exact degree s − 1. Those of a single row start
// under the line of Γ. A wrapped line is too far from it, so a small square stands for s.
func (h *sheet) addArrows(s *scene.Scene) {
	const rule = "$s ↦ s − 1$"
	var arrows, sources scene.Path
	head := min(max(h.cellHeight/8, 4), 9)
	h.each(func(degree, column, row int) {
		if degree == h.last || !h.gamma.Contains(degree+1) {
			return
		}
		top := h.centre(column, row).Plus(0, -h.cellHeight/2)
		if h.rows == 1 {
			arrows.Arrow(scene.Pt(top.X+0.9*h.cellWidth, 1), top.Plus(0.12*h.cellWidth, -1), head)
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
		s.Add(scene.Label(scene.BlueText, scene.Pt(left, h.top+h.band/2), size, scene.Start, rule))
		s.Width = max(s.Width, right)
		return
	}
	var key scene.Path
	key.Arrow(scene.Pt(6, -5), scene.Pt(-6, 5), 4)
	s.Explain(rule+" for $s$ in $Γ$", key.Shape(scene.ArrowLine))
}

// addStaircase draws the sides between the staircase and the cells above and right of it.
func (h *sheet) addStaircase(s *scene.Scene) {
	inside := func(column, row int) bool {
		degree, ok := h.at(column, row)
		return ok && !h.gamma.Contains(degree+h.shift) && h.staircase(degree+h.shift)
	}
	var edges scene.Path
	h.each(func(_, column, row int) {
		corner := h.centre(column, row).Plus(h.cellWidth/2, -h.cellHeight/2)
		if inside(column, row) && !inside(column, row-1) {
			edges.Line(corner.Plus(-h.cellWidth, 0), corner)
		}
		if inside(column, row) && !inside(column+1, row) {
			edges.Line(corner, corner.Plus(0, h.cellHeight))
		}
	})
	if !edges.IsEmpty() {
		s.Add(edges.Shape(scene.OrangeLine))
		s.Explain([]string{"non-exact + 1", "staircase"}[h.shift], scene.Line(scene.OrangeLine, scene.Pt(-6, -5), scene.Pt(0, -5), scene.Pt(0, 5), scene.Pt(6, 5)))
	}
}
