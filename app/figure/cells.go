package figure

import (
	"math"
	"slices"
	"strconv"
)

// Scene lays the diagram out. When not all degrees fit, it shows an overview of
// them all, and below it a window of cells around the view's focus.
func (d Diagram) Scene(view View) Scene {
	g := d.grid(view)
	s := Scene{Width: g.width, Title: d.title, Description: d.description}
	if g.isPartial() && g.layout == Line {
		d.addBars(&s, g)
	} else if g.isPartial() {
		d.addMap(&s, g)
	}
	top := s.Height + 2
	centre := func(column, row int) point {
		return point{(float64(column-g.window.left) + 0.5) * g.cellWidth, top + (float64(row-g.window.top)+0.5)*g.cellHeight}
	}
	s.Height = top + float64(g.window.rows)*g.cellHeight
	for row := g.window.top; row < g.window.top+g.window.rows; row++ {
		for column := g.window.left; column < g.window.left+g.window.columns; column++ {
			if degree, ok := g.at(column, row); ok {
				s.groups = append(s.groups, d.cell(g, degree, centre(column, row)))
			}
		}
	}
	if column, row := g.find(d.last + 1); g.layout == Line && !g.isPartial() {
		at := centre(column, row)
		s.add(label(quietText, at, 0.45*g.cellWidth, middle, "→"))
		s.Height = at.y + g.cellHeight/2
	}
	keys := d.keys(g)
	if g.layout == Triangle && d.staircase != nil {
		if steps := d.staircaseEdges(g, centre); len(steps) > 0 {
			s.add(steps...)
			keys = append(keys, key{[]string{"non-exact + 1", "staircase"}[d.shift], func(at point) []shape {
				return []shape{path(orangeLine, point{at.x - 6, at.y - 5}, point{at.x, at.y - 5}, point{at.x, at.y + 5}, point{at.x + 6, at.y + 5})}
			}})
		}
	}
	s.addLegend(keys)
	return s
}

func (k kind) shape(look style, at point, width, height float64) shape {
	if k.round {
		return box(look, at, width, height, min(width, height)/2)
	}
	return box(look, at, width, height, min(width, height)/7)
}

func (d Diagram) isApery(g grid, degree int) bool {
	return g.layout == Table && d.generators != nil && d.gamma.Least(degree) == degree
}

func (d Diagram) cell(g grid, degree int, at point) group {
	k, text := d.kinds[d.kindOf(degree)], strconv.Itoa(degree)
	gutter := math.Round(min(g.cellWidth, g.cellHeight) / 7)
	width, height := g.cellWidth-gutter, g.cellHeight-gutter
	size := math.Floor(min(max(0.48*height, 11.5), (width-3)/textWidth(text, 1)))
	shapes := []shape{k.shape(k.fill, at, width, height), label(k.text, at, size, middle, text)}
	if slices.Contains(d.generators, degree) {
		shapes = append(shapes, underline(at, width, height))
	}
	if d.isApery(g, degree) {
		shapes = append(shapes, overline(at, width, height+gutter))
	}
	if d.chosen != nil && d.chosen(degree) {
		shapes = append(shapes, k.shape(violetRing, at, width+gutter/2, height+gutter/2))
	}
	return group{attributes: []attribute{{"data-degree", text}, {"data-kind", k.name}}, shapes: shapes}
}

func underline(at point, width, height float64) shape {
	return box(paperText, point{at.x, at.y + 0.35*height}, 0.5*width, max(1.4, height/20), 0)
}

func overline(at point, width, height float64) shape {
	return box(solidInk, point{at.x, at.y - height/2}, width+2, 2.4, 0)
}

func (d Diagram) keys(g grid) []key {
	var keys []key
	for _, k := range d.kinds {
		keys = append(keys, key{k.legend, func(at point) []shape { return []shape{k.shape(k.fill, at, 13, 13)} }})
	}
	marked := func(mark func(point, float64, float64) shape, height float64) func(point) []shape {
		return func(at point) []shape { return append(keys[0].draw(at), mark(at, 13, height)) }
	}
	if d.generators != nil {
		keys = append(keys, key{"generator", marked(underline, 11)})
	}
	if d.isApery(g, 0) {
		keys = append(keys, key{"Apéry set", marked(overline, 17)})
	}
	if d.chosen != nil {
		keys = append(keys, key{d.chosenLegend, func(at point) []shape { return []shape{disc(violetRing, at, 6)} }})
	}
	return keys
}

// staircaseEdges returns the sides between the staircase and the cells above and right of it.
func (d Diagram) staircaseEdges(g grid, centre func(column, row int) point) []shape {
	inside := func(column, row int) bool {
		degree, ok := g.at(column, row)
		return ok && !d.gamma.Contains(degree+d.shift) && d.staircase(degree+d.shift)
	}
	var edges []shape
	for row := g.window.top; row < g.window.top+g.window.rows; row++ {
		for column := g.window.left; column < g.window.left+g.window.columns; column++ {
			if !inside(column, row) {
				continue
			}
			at := centre(column, row)
			corner := point{at.x + g.cellWidth/2, at.y - g.cellHeight/2}
			if !inside(column, row-1) {
				edges = append(edges, path(orangeLine, point{corner.x - g.cellWidth - 1.2, corner.y}, point{corner.x + 1.2, corner.y}))
			}
			if !inside(column+1, row) {
				edges = append(edges, path(orangeLine, corner, point{corner.x, corner.y + g.cellHeight}))
			}
		}
	}
	return edges
}
