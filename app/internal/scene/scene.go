// Package scene holds a figure as plain shapes, and writes it as SVG, for the page
// or on its own, or as TikZ. Coordinates are CSS pixels, with y pointing down.
//
// Labels are prose with mathematics between dollars: "$J ∪ {4}$", "$A_1$", "$10^{17}$".
// There, letters are italic unless they stand in double quotes.
package scene

import "math"

// Scene is a finished layout.
type Scene struct {
	Width, Height float64
	// Title names the figure, and Description says in words what it shows.
	// A scene without a title is a decoration.
	Title, Description string
	// HasControls is set if some groups take the keyboard's focus.
	HasControls bool
	Groups      []Group
	Legend      []Key
}

// Group is shapes that the page treats as one thing.
type Group struct {
	Attributes []Attribute
	Tooltip    string
	// PageOnly groups answer the pointer, and are left out on paper.
	PageOnly bool
	Shapes   []Shape
}

// Attribute is a hook for the page.
type Attribute struct{ Name, Value string }

// Attr returns an attribute.
func Attr(name, value string) Attribute { return Attribute{name, value} }

// Add appends shapes that need no hooks.
func (s *Scene) Add(shapes ...Shape) { s.Groups = append(s.Groups, Group{Shapes: shapes}) }

// Point is a place in a scene.
type Point struct{ X, Y float64 }

// Pt returns a point.
func Pt(x, y float64) Point { return Point{x, y} }

// Plus returns p moved right and down.
func (p Point) Plus(dx, dy float64) Point { return Point{p.X + dx, p.Y + dy} }

// Distance returns how far q is from p.
func (p Point) Distance(q Point) float64 {
	return math.Sqrt((p.X-q.X)*(p.X-q.X) + (p.Y-q.Y)*(p.Y-q.Y))
}

// Towards returns the point that lies the given share of the way from p to q.
func (p Point) Towards(q Point, share float64) Point { return p.Plus(share*(q.X-p.X), share*(q.Y-p.Y)) }

// Rect is an upright rectangle.
type Rect struct{ Left, Top, Right, Bottom float64 }

// Around returns the rectangle with the given centre and size.
func Around(at Point, width, height float64) Rect {
	return Rect{at.X - width/2, at.Y - height/2, at.X + width/2, at.Y + height/2}
}

// Width returns the distance between the sides.
func (r Rect) Width() float64 { return r.Right - r.Left }

// Height returns the distance between top and bottom.
func (r Rect) Height() float64 { return r.Bottom - r.Top }

// Centre returns the middle of r.
func (r Rect) Centre() Point { return Point{(r.Left + r.Right) / 2, (r.Top + r.Bottom) / 2} }

// Grown returns r with a margin on each side.
func (r Rect) Grown(margin float64) Rect {
	return Rect{r.Left - margin, r.Top - margin, r.Right + margin, r.Bottom + margin}
}

// Holds reports whether p lies in r.
func (r Rect) Holds(p Point) bool {
	return p.X >= r.Left && p.X <= r.Right && p.Y >= r.Top && p.Y <= r.Bottom
}

// Encloses reports whether all of other lies in r.
func (r Rect) Encloses(other Rect) bool {
	return r.Holds(Point{other.Left, other.Top}) && r.Holds(Point{other.Right, other.Bottom})
}

// Overlaps reports whether the rectangles share more than an edge.
func (r Rect) Overlaps(other Rect) bool {
	return r.Left < other.Right && other.Left < r.Right && r.Top < other.Bottom && other.Top < r.Bottom
}

// Union returns the least rectangle that encloses both.
func (r Rect) Union(other Rect) Rect {
	return Rect{min(r.Left, other.Left), min(r.Top, other.Top), max(r.Right, other.Right), max(r.Bottom, other.Bottom)}
}
