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
	s := scene.Scene{Width: h.indent + math.Ceil(h.cellsAcross()*h.cellWidth) + 2*margin, Title: view.word(d.title), Description: view.word(d.description)}
	for _, k := range d.kinds {
		s.Explain(view.word(k.legend), k.shape(k.fill, scene.Point{}, 13, 13))
	}
	if h.isPartial() {
		s.Width, _ = view.room()
		h.addOverview(&s)
		h.top += h.overview + captionHeight(view)
	}
	s.Height = h.top + float64(h.rowsInBlock())*(h.band+h.cellHeight) + margin
	s.Groups = slices.Grow(s.Groups, h.window.rows*h.window.columns+4)
	h.each(func(degree, column, row int) { s.Groups = append(s.Groups, h.cell(degree, h.centre(column, row))) })
	h.explainMarks(&s)
	if h.layout == Line && h.window.top+h.window.rows == h.rows {
		s.Add(h.ellipsis(h.centre(h.find(d.last)))...)
		h.addTriedBeyond(&s, h.centre(h.find(d.last)))
	}
	if h.band > 0 {
		h.addArrows(&s)
	}
	if h.layout == Triangle && d.staircase != nil {
		h.addStaircase(&s)
	}
	return s
}

// ellipsis follows the last cell of a line.
func (h *sheet) ellipsis(last scene.Point) []scene.Shape {
	at, step, radius := last.Plus(0.88*h.cellWidth, 0), h.cellWidth/5.5, max(h.cellWidth/34, 1)
	return []scene.Shape{scene.Disc(scene.SolidQuiet, at.Plus(-step, 0), radius), scene.Disc(scene.SolidQuiet, at, radius), scene.Disc(scene.SolidQuiet, at.Plus(step, 0), radius)}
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
	return scene.Pt(margin+h.indent+(across+0.5)*h.cellWidth, h.top+float64(down+1)*(h.band+h.cellHeight)-h.cellHeight/2)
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

func (h *sheet) gutter() float64 { return math.Round(min(h.cellHeight/7, (h.cellWidth-5)/6)) }

// digitSize is that of a number in a cell.
func (h *sheet) digitSize(text string) float64 {
	return math.Floor(max(min(0.56*(h.cellHeight-h.gutter()), 0.7*(h.cellWidth-h.gutter())/scene.TextWidth(text, 1)), scene.SmallText))
}

func (h *sheet) box(k kind, degree int, at scene.Point) []scene.Shape {
	text := strconv.Itoa(degree)
	return []scene.Shape{k.shape(k.fill, at, h.cellWidth-h.gutter(), h.cellHeight-h.gutter()), scene.Label(k.text, at, h.digitSize(text), scene.Middle, text)}
}

func (h *sheet) cell(degree int, at scene.Point) scene.Group {
	k, text, gutter := h.kinds[h.kindOf(degree)], strconv.Itoa(degree), h.gutter()
	width, height := h.cellWidth-gutter, h.cellHeight-gutter
	shapes := h.box(k, degree, at)
	if slices.Contains(h.generators, degree) {
		size := h.digitSize(text)
		shapes = append(shapes, underline(at.Plus(0, 0.17*size+0.25*height), max(scene.TextWidth(text, size), 0.4*width)))
	}
	if h.isApery(degree) {
		shapes = append(shapes, overline(at.Plus(0, -h.cellHeight/2), width))
	}
	if h.chosen != nil && h.chosen(degree) {
		shapes = append(shapes, k.shape(scene.VioletLine, at, width+gutter/2, height+gutter/2))
	}
	cell := scene.Group{Attributes: []scene.Attribute{scene.Attr("data-degree", text), scene.Attr("data-kind", k.name)}, Shapes: shapes}
	if k.name == "" {
		cell.Attributes[1] = scene.Attr("data-marked", strconv.FormatBool(h.kindOf(degree) > 0))
	}
	h.addGhost(&cell, degree, at)
	h.addTried(&cell, degree, at)
	return cell
}

func underline(at scene.Point, width float64) scene.Shape {
	return scene.Line(scene.PaperLine, at.Plus(-width/2, 0), at.Plus(width/2, 0))
}

func overline(at scene.Point, width float64) scene.Shape {
	return scene.Line(scene.InkLine, at.Plus(-width/2-1, 0), at.Plus(width/2+1, 0))
}

func (h *sheet) explainMarks(s *scene.Scene) {
	if h.generators != nil {
		s.Explain("generator", member.shape(member.fill, scene.Point{}, 13, 13), underline(scene.Pt(0, 3.5), 6))
	}
	if h.isApery(0) {
		s.Explain("Apéry set", scene.Box(scene.SolidBlue, scene.Pt(0, 2), 13, 11, 1), overline(scene.Pt(0, -6), 13))
	}
	if h.ghost != nil {
		s.Explain("pinned, where it differs", badge(h.kinds[1], scene.Point{}, 13)...)
	}
	if h.tried != nil && h.view.Whole { // on the page a longer legend could move the input
		s.Explain("tried", triedMark(scene.Point{}, 13, 13)...)
	}
	if h.chosen != nil {
		s.Explain("in the selected ideal", scene.Disc(scene.VioletLine, scene.Point{}, 6))
	}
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
