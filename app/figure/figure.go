// Package figure keeps the names of the first release working. The explorer's
// figures are now drawn by internal packages, which these names wrap.
//
// Deprecated: run "lacuna figure" for a figure as SVG or TikZ.
package figure

import (
	"fmt"
	"math"
	"math/big"
	"strings"

	inner "example.com/lacuna/app/internal/figure"
	"example.com/lacuna/app/internal/plot"
	"example.com/lacuna/app/internal/scene"
	"example.com/lacuna/core/curve"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// Scene is a finished layout, with its legend.
type Scene struct {
	Width, Height float64
	// Title names the figure, and Description says in words what it shows.
	Title, Description string
	drawn              scene.Scene
}

func wrap(s scene.Scene) Scene {
	s = s.WithLegend()
	return Scene{s.Width, s.Height, s.Title, s.Description, s}
}

func (s Scene) unwrap() scene.Scene {
	s.drawn.Width, s.drawn.Height, s.drawn.Title, s.drawn.Description = s.Width, s.Height, s.Title, s.Description
	return s.drawn
}

// Inline returns SVG for a page, which styles it through [Stylesheet].
func (s Scene) Inline() string { return s.unwrap().Inline() }

// SVG returns a document that stands alone, and links back to the given address.
func (s Scene) SVG(link string) string { return s.unwrap().SVG(scene.Paper{Link: link}) }

// TikZ returns a picture that can be \input into a document that loads TikZ, and
// also compiles on its own. A comment links back to the given address.
func (s Scene) TikZ(link string) string { return s.unwrap().TikZ(scene.Paper{Link: link}) }

// Stylesheet returns the CSS that [Scene.Inline] needs.
func Stylesheet() string { return scene.Stylesheet() }

// Layout is a way to arrange degrees.
type Layout string

// The layouts of a diagram.
const (
	Line     Layout = "line"
	Table    Layout = "table"
	Triangle Layout = "triangle"
)

// View is how a diagram is shown.
type View struct {
	Layout Layout
	// Narrow lays out for a phone.
	Narrow bool
	// Focus is a degree to keep in sight, when they do not all fit.
	Focus int
	// Whole asks for every cell, up to a few thousand, as on paper.
	Whole bool
}

func (v View) unwrap() inner.View {
	view := inner.View{Layout: inner.Layout(v.Layout), Width: 610, Height: 194, Focus: v.Focus, Whole: v.Whole}
	if v.Narrow {
		view.Width, view.Height = 350, 0
	} else if v.Layout == Table || v.Layout == Triangle {
		view.Width, view.Height = 295, 400
	}
	return view
}

// Diagram sorts the natural numbers into kinds.
type Diagram struct{ diagram inner.Diagram }

// Gaps is the diagram of the members and gaps of Γ.
func Gaps(gamma semigroup.Semigroup) Diagram { return Diagram{inner.Gaps(gamma)} }

// Degrees is the diagram of exact and non-exact degrees, for the ideal d(Ω).
func Degrees(omega semigroup.Ideal) Diagram { return Diagram{inner.Degrees(omega)} }

// Growth is the diagram of a set of degrees that has grown from a smaller one.
// The legend names the first set and what was gained.
func Growth(title string, gamma semigroup.Semigroup, last int, before, after func(int) bool, legend [2]string) Diagram {
	return Diagram{inner.Growth(title, gamma, last, before, after, legend)}
}

// WithStaircase outlines, in the triangle, the gaps n + 1 for non-exact n.
func (d Diagram) WithStaircase(omega semigroup.Ideal) Diagram {
	return Diagram{d.diagram.WithStaircase(omega)}
}

// WithIdeal rings what an over-ideal adds to the exact degrees.
func (d Diagram) WithIdeal(ideal semigroup.Ideal) Diagram { return Diagram{d.diagram.WithIdeal(ideal)} }

// Last returns the greatest degree that the number line shows.
func (d Diagram) Last() int { return d.diagram.Last() }

// Scene lays the diagram out.
func (d Diagram) Scene(view View) Scene { return wrap(d.diagram.Scene(view.unwrap())) }

// Move returns the degree that lies right and down of the given one, or that one at an edge.
func (d Diagram) Move(view View, degree, right, down int) int {
	return d.diagram.Move(view.unwrap(), degree, right, down)
}

// Status is what is known of the curves that have an ideal.
type Status string

// The statuses, as data-status gives them.
const (
	NotFound Status = "not-found"
	Realized Status = "realized"
	RuledOut Status = "ruled-out"
)

// Lattice is the figure of the over-ideals of an ideal.
type Lattice struct {
	// Bottom is the least ideal, and Name is its letter.
	Bottom semigroup.Ideal
	Name   string
	// Own is the ideal of the curve or the module, and OwnName says which.
	Own     semigroup.Ideal
	OwnName string
	// Selected is the reader's choice, if any. A large lattice is centred on it.
	Selected *semigroup.Ideal
	// Count is the number of ideals in words, such as "3978" or "at least 10".
	Count string
	// Status and InFamily may be nil.
	Status   func(semigroup.Ideal) Status
	InFamily func(semigroup.Ideal) bool
}

func (l Lattice) unwrap() inner.Lattice {
	lattice := inner.Lattice{Bottom: l.Bottom, Name: l.Name, Own: l.Own, OwnName: l.OwnName, Selected: l.Selected, Centre: l.Selected, Unfolded: true, Count: l.Count, InFamily: l.InFamily}
	if l.Status != nil {
		lattice.Status = func(ideal semigroup.Ideal) inner.Status { return inner.Status(l.Status(ideal)) }
	}
	return lattice
}

// Label names an ideal as the paper does, listing at most limit of its extra elements.
func (l Lattice) Label(ideal semigroup.Ideal, limit int) string {
	if extra := l.Bottom.Colength() - ideal.Colength(); min(extra, ideal.Colength()) > max(limit, 0) {
		return fmt.Sprintf("%s and %d more", l.Name, extra)
	}
	return l.unwrap().Label(ideal, limit)
}

// Scene draws a small lattice whole, and of a large one the part near its centre.
func (l Lattice) Scene() Scene { return wrap(l.unwrap().Scene(inner.View{Width: 340, Height: 400})) }

// Move returns the ideal that an arrow key leads to from the centre.
func (l Lattice) Move(right, up int) semigroup.Ideal { return l.unwrap().Move(right, up) }

// DOT returns the lattice for Graphviz, linked back to the given address.
func (l Lattice) DOT(link string) string { return l.unwrap().DOT(link) }

// List writes numbers with commas. Past limit, an ellipsis stands for the middle ones.
func List(numbers []int, limit int) string { return inner.List(numbers, limit) }

// Key writes numbers with commas alone, as data-generators does.
func Key(numbers []int) string { return inner.Key(numbers) }

// Counted writes a number and a noun that agrees with it.
func Counted(count int, noun string) string { return inner.Counted(count, noun) }

// Trace is the real curve (x(t), y(t)) within a frame, in floating point.
type Trace struct {
	// Low and High are the corners of the frame.
	Low, High [2]float64
	// Paths holds the visible arcs as x₀, y₀, x₁, y₁, …, in tenths of a pixel.
	Paths [][]int
}

// A trace is this many tenths of a pixel wide and high.
const traceWidth, traceHeight = 2800, 2000

var pointNames = [...]string{curve.Node: "node", curve.IsolatedNode: "isolated node", curve.Cusp: "cusp", curve.Multiple: "multiple point"}

func marks(points []curve.Point) []plot.Mark {
	all := make([]plot.Mark, len(points))
	for i, p := range points {
		name := fmt.Sprintf("%s near (%.3g, %.3g)", pointNames[p.Kind], p.X, p.Y)
		at := []*big.Rat{new(big.Rat).SetFloat64(p.X), new(big.Rat).SetFloat64(p.Y)}
		all[i] = plot.Mark{At: at, Label: pointNames[p.Kind], Name: name, Index: i, Isolated: p.Kind == curve.IsolatedNode}
	}
	return all
}

// NewTrace frames the curve on its turning points, its crossings and any singular points that
// are known, and follows it through the frame. It reports false if the numbers are past floating point.
func NewTrace(x, y poly.Poly, singular curve.Singularities) (Trace, bool) {
	c, ok := plot.NewCurve(x, y)
	if !ok {
		return Trace{}, false
	}
	p := plot.Plot{Curve: c, Marks: marks(singular.Real)}
	p.Frame = p.Fit()
	frame, ok := c.Absolute(p.Frame)
	if !ok {
		return Trace{}, false
	}
	trace := Trace{Low: frame.Low, High: frame.High}
	for _, line := range p.Lines() {
		var path []int
		for _, at := range line {
			path = append(path, int(math.Round(traceWidth*at[0])), int(math.Round(traceHeight*at[1])))
		}
		trace.Paths = append(trace.Paths, path)
	}
	return trace, true
}

func (t Trace) plot(points []curve.Point) plot.Plot {
	return plot.Plot{Curve: plot.Blank(), Frame: plot.Frame{Low: t.Low, High: t.High}, Marks: marks(points), Width: 300, Height: 240}
}

// Plot draws a traced curve with the given names for its axes, and marks its singular points.
func Plot(trace Trace, axes [2]string, points []curve.Point) Scene {
	lines := make([][][2]float64, len(trace.Paths))
	for i, path := range trace.Paths {
		for j := 0; j+1 < len(path); j += 2 {
			lines[i] = append(lines[i], [2]float64{float64(path[j]) / traceWidth, float64(path[j+1]) / traceHeight})
		}
	}
	p := trace.plot(points)
	p.Names = axes[:]
	return wrap(p.Traced(lines))
}

// Census says in a sentence or two which singular points a curve has.
func Census(trace Trace, found curve.Singularities) string {
	var counts [len(pointNames)]int
	for _, p := range found.Real {
		counts[p.Kind]++
	}
	var parts []string
	for kind, count := range counts {
		if count > 0 {
			parts = append(parts, Counted(count, pointNames[kind]))
		}
	}
	switch {
	case len(parts) == 0 && found.NonReal == 0:
		return "The curve has no singular point."
	case len(parts) == 0:
		return fmt.Sprintf("No real singular point, and %d that are not real.", found.NonReal)
	}
	text := "Real: " + strings.Join(parts, ", ")
	if outside := trace.plot(found.Real).Outside(); outside > 0 {
		text += fmt.Sprintf(" (%d outside the frame)", outside)
	}
	if found.NonReal == 0 {
		return text + ". There is no other singular point."
	}
	return fmt.Sprintf("%s. Not real: %s.", text, Counted(found.NonReal, "singular point"))
}
