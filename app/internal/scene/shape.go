package scene

import (
	"math"
	"slices"
)

type kind uint8

const (
	boxKind kind = iota
	pathKind
	textKind
)

// Anchor says which part of a label lies at its point.
type Anchor uint8

// The anchors.
const (
	Middle Anchor = iota
	Start
	End
)

// Shape is a box, a path or a label.
type Shape struct {
	kind   kind
	style  Style
	anchor Anchor
	// A box is centred on at. The digits of a label are centred on it vertically.
	at                    Point
	width, height, radius float64
	path                  Path
	text                  string
	size                  float64
}

// Box returns a rectangle with rounded corners, centred on a point.
func Box(style Style, at Point, width, height, radius float64) Shape {
	return Shape{kind: boxKind, style: style, at: at, width: width, height: height, radius: radius}
}

// Disc returns a circle.
func Disc(style Style, at Point, radius float64) Shape {
	return Box(style, at, 2*radius, 2*radius, radius)
}

// Fill returns the box of a rectangle.
func (r Rect) Fill(style Style) Shape { return Box(style, r.Centre(), r.Width(), r.Height(), 0) }

// Label returns a line of text.
func Label(style Style, at Point, size float64, anchor Anchor, text string) Shape {
	return Shape{kind: textKind, style: style, at: at, size: size, anchor: anchor, text: text}
}

// Line returns the straight lines through some points.
func Line(style Style, points ...Point) Shape {
	var p Path
	p.Line(points...)
	return p.Shape(style)
}

// Path collects lines and curves to be drawn in one style.
type Path struct {
	// verbs holds SVG's M, L, C and Z, which take one, one, three and no points.
	verbs  []byte
	points []Point
}

func pointsOf(verb byte) int {
	switch verb {
	case 'C':
		return 3
	case 'Z':
		return 0
	}
	return 1
}

// MoveTo starts a new stroke.
func (p *Path) MoveTo(to Point) { p.verbs, p.points = append(p.verbs, 'M'), append(p.points, to) }

// CurveTo continues the stroke with a cubic Bézier curve.
func (p *Path) CurveTo(first, second, to Point) {
	p.verbs, p.points = append(p.verbs, 'C'), append(p.points, first, second, to)
}

// Line adds a stroke of straight lines.
func (p *Path) Line(points ...Point) {
	verb := byte('M')
	p.verbs, p.points = slices.Grow(p.verbs, len(points)+1), slices.Grow(p.points, len(points))
	for _, to := range points {
		p.verbs, p.points, verb = append(p.verbs, verb), append(p.points, to), 'L'
	}
}

// Polygon adds a closed stroke of straight lines.
func (p *Path) Polygon(points ...Point) {
	p.Line(points...)
	p.verbs = append(p.verbs, 'Z')
}

// Rect adds the outline of a rectangle.
func (p *Path) Rect(r Rect) {
	p.Polygon(Point{r.Left, r.Top}, Point{r.Right, r.Top}, Point{r.Right, r.Bottom}, Point{r.Left, r.Bottom})
}

// Head adds an open arrowhead at tip, pointing away from tail.
func (p *Path) Head(tail, tip Point, size float64) {
	length := tail.Distance(tip)
	dx, dy := size*(tip.X-tail.X)/length, size*(tip.Y-tail.Y)/length
	p.Line(tip.Plus(-dx-0.5*dy, -dy+0.5*dx), tip, tip.Plus(-dx+0.5*dy, -dy-0.5*dx))
}

// Arrow adds a straight arrow with a head of the given size.
func (p *Path) Arrow(tail, tip Point, size float64) {
	p.Line(tail, tip)
	p.Head(tail, tip, size)
}

// IsEmpty reports whether nothing was added.
func (p *Path) IsEmpty() bool { return len(p.verbs) == 0 }

// Shape returns the path in a style.
func (p *Path) Shape(style Style) Shape { return Shape{kind: pathKind, style: style, path: *p} }

// Bounds returns the room that a shape takes, without the width of its strokes.
func (s Shape) Bounds() Rect {
	switch s.kind {
	case boxKind:
		return Around(s.at, s.width, s.height)
	case textKind:
		width, above, below := measure(s.text)
		left, base := s.at.X-[...]float64{Middle: 0.5, Start: 0, End: 1}[s.anchor]*width*s.size, s.baseline()
		return Rect{left, base - above*s.size, left + width*s.size, base + below*s.size}
	}
	bounds := Rect{math.Inf(1), math.Inf(1), math.Inf(-1), math.Inf(-1)}
	for _, p := range s.path.points {
		bounds = bounds.Union(Around(p, 0, 0))
	}
	return bounds
}

// baseline centres digits by hand, as not every renderer has dominant-baseline.
func (s Shape) baseline() float64 { return s.at.Y + 0.325*s.size }

// Moved returns a copy of the shape further right and down.
func (s Shape) Moved(dx, dy float64) Shape {
	points := make([]Point, len(s.path.points))
	for i, p := range s.path.points {
		points[i] = p.Plus(dx, dy)
	}
	s.at, s.path.points = s.at.Plus(dx, dy), points
	return s
}
