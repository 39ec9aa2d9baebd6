package scene

import "math"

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
	for _, step := range s.path.steps {
		bounds = bounds.Union(Around(step.to, 0, 0))
	}
	return bounds
}

// baseline centres digits by hand, as not every renderer has dominant-baseline.
func (s Shape) baseline() float64 { return s.at.Y + 0.325*s.size }

// Moved returns a copy of the shape further right and down.
func (s Shape) Moved(dx, dy float64) Shape {
	steps := make([]step, len(s.path.steps))
	for i, old := range s.path.steps {
		steps[i] = step{old.verb, old.to.Plus(dx, dy)}
	}
	s.at, s.path.steps = s.at.Plus(dx, dy), steps
	return s
}
