package scene

import "slices"

// Path collects lines and curves to be drawn in one style.
type Path struct{ steps []step }

type step struct {
	verb verb
	to   Point
}

type verb uint8

const (
	move verb = iota
	line
	// A cubic has three steps: its two control points, and its end.
	firstControl
	secondControl
	curveEnd
	closing
)

// Reserve makes room for some more points.
func (p *Path) Reserve(points int) { p.steps = slices.Grow(p.steps, points) }

// MoveTo starts a new stroke.
func (p *Path) MoveTo(to Point) { p.steps = append(p.steps, step{move, to}) }

// LineTo continues the stroke with a straight line.
func (p *Path) LineTo(to Point) { p.steps = append(p.steps, step{line, to}) }

// CurveTo continues the stroke with a cubic Bézier curve.
func (p *Path) CurveTo(first, second, to Point) {
	p.steps = append(p.steps, step{firstControl, first}, step{secondControl, second}, step{curveEnd, to})
}

// Close ends the stroke where it started.
func (p *Path) Close() { p.steps = append(p.steps, step{closing, p.steps[len(p.steps)-1].to}) }

// Line adds a stroke of straight lines.
func (p *Path) Line(points ...Point) {
	p.Reserve(len(points))
	for i, to := range points {
		p.steps = append(p.steps, step{verb(min(i, int(line))), to})
	}
}

// Polygon adds a closed stroke of straight lines.
func (p *Path) Polygon(points ...Point) {
	p.Line(points...)
	p.Close()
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
func (p *Path) IsEmpty() bool { return len(p.steps) == 0 }

// Shape returns the path in a style.
func (p *Path) Shape(style Style) Shape { return Shape{kind: pathKind, style: style, path: *p} }

// appendData writes the path as SVG does. A level or upright line is written as its length.
func (p *Path) appendData(out []byte) []byte {
	var lastX, lastY int64
	for _, s := range p.steps {
		x, y := tenths(s.to.X), tenths(s.to.Y)
		switch {
		case s.verb == closing:
			out = append(out, 'Z')
		case s.verb == line && y == lastY:
			out = appendTenths(append(out, 'h'), x-lastX)
		case s.verb == line && x == lastX:
			out = appendTenths(append(out, 'v'), y-lastY)
		default:
			out = appendTenths(append(appendTenths(append(out, "MLC  "[s.verb]), x), ' '), y)
		}
		lastX, lastY = x, y
	}
	return out
}
