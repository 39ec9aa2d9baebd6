// Package figure draws the explorer's figures. Each is laid out once as a [Scene]
// of plain shapes, which is then written as SVG, for the page or on its own, or
// as TikZ. Coordinates are pixels, with y pointing down.
package figure

import "unicode/utf8"

// Scene is a finished layout.
type Scene struct {
	Width, Height float64
	// Title names the figure, and Description says in words what it shows.
	Title, Description string
	groups             []group
}

// group is shapes that the page treats as one thing.
type group struct {
	attributes []attribute
	tooltip    string
	shapes     []shape
}

type attribute struct{ name, value string }

type point struct{ x, y float64 }

type shapeKind int

const (
	boxShape shapeKind = iota
	pathShape
	// segmentsShape joins its points two by two.
	segmentsShape
	textShape
)

type anchor int

const (
	middle anchor = iota
	start
	end
)

type shape struct {
	kind  shapeKind
	style style
	// A box is centred on at. Text is centred on it vertically.
	at            point
	width, height float64
	radius        float64
	points        []point
	text          string
	size          float64
	anchor        anchor
}

func box(s style, at point, width, height, radius float64) shape {
	return shape{kind: boxShape, style: s, at: at, width: width, height: height, radius: radius}
}

func disc(s style, at point, radius float64) shape { return box(s, at, 2*radius, 2*radius, radius) }

func path(s style, points ...point) shape { return shape{kind: pathShape, style: s, points: points} }

func segments(s style, ends []point) shape { return shape{kind: segmentsShape, style: s, points: ends} }

func label(s style, at point, size float64, side anchor, text string) shape {
	return shape{kind: textShape, style: s, at: at, size: size, anchor: side, text: text}
}

// textWidth estimates the width of a label in a serif face.
func textWidth(text string, size float64) float64 {
	return 0.5 * size * float64(utf8.RuneCountInString(text))
}

func (s *Scene) add(shapes ...shape) { s.groups = append(s.groups, group{shapes: shapes}) }

// key is an entry of a legend.
type key struct {
	text string
	draw func(at point) []shape
}

// addLegend appends keys below the drawing, in as many lines as they need.
func (s *Scene) addLegend(keys []key) {
	const size, lineHeight, swatch = 13, 20, 14
	x, y := 2.0, s.Height+4+lineHeight/2
	for _, k := range keys {
		width := swatch + 5 + 0.88*textWidth(k.text, size)
		if x > 2 && x+width > s.Width {
			x, y = 2, y+lineHeight
		}
		s.add(append(k.draw(point{x + swatch/2, y}), label(quietText, point{x + swatch + 5, y}, size, start, k.text))...)
		x += width + 16
	}
	s.Height = y + lineHeight/2
}
