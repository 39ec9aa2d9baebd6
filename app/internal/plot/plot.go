package plot

import (
	"fmt"
	"math/big"

	"example.com/lacuna/app/internal/scene"
)

// Plot is a curve and how it is shown.
type Plot struct {
	Curve Curve
	// Ghost is a pinned curve, drawn behind it. It may be empty.
	Ghost Curve
	// Names holds those of the coordinates, as mathematics. By default they are x, y, z, x₄, ….
	Names      []string
	Projection Projection
	Marks      []Mark
	Frame      Frame
	// Width and Height are the scene's size. A height of zero follows the width.
	Width, Height float64
	// Branch, if set, is the value of t near which the curve is drawn in bold.
	Branch *big.Rat
	// Running asks for a point at the parameter T.
	Running bool
	T       float64
}

func (p Plot) area() scene.Rect { return plotArea(p.Width, p.Height) }

func (p Plot) name(axis int) string {
	switch {
	case axis < len(p.Names):
		return p.Names[axis]
	case axis < 3:
		return "xyz"[axis : axis+1]
	}
	return fmt.Sprintf("x_{%d}", axis+1)
}

// Scene draws the curve in its frame.
func (p Plot) Scene() scene.Scene {
	if p.Curve.axes == nil {
		return newCanvas(p.Width, p.Height).Scene
	}
	s, w := p.Curve.shadow(p.Projection), p.window()
	drawn := p.scene(s, w, p.Curve.trace(s, w, 0.45*textSize(p.Width, p.Height)))
	if p.Running && p.Curve.equation == nil {
		drawn.Groups = append(drawn.Groups, scene.Group{
			Attributes: []scene.Attribute{scene.Attr("id", "runner"), scene.Attr("data-runner", ""), scene.Attr("transform", p.runner(s, w, p.T))},
			PageOnly:   true, Shapes: []scene.Shape{scene.Disc(scene.BlueDot, scene.Point{}, 0.45*textSize(p.Width, p.Height))},
		})
	}
	return drawn
}

// trace follows the curve through a window, with gaps of the given size where a space curve passes behind itself.
func (c Curve) trace(s shadow, w window, gap float64) *stroke {
	if c.equation != nil {
		return c.equation.trace(w)
	}
	r := newTracer(w, s.f[0], s.f[1])
	arcs, complete := r.visible()
	if len(s.axes) == 3 {
		depth := c.box[s.axes[2]]
		arcs = r.underpasses(arcs, s.f[2], depth[1]-depth[0], gap)
	}
	drawn := r.draw(arcs)
	drawn.partial = !complete
	return drawn
}

func (p Plot) scene(s shadow, w window, curve *stroke) scene.Scene {
	c := newCanvas(p.Width, p.Height)
	plain := func(i int) string { return scene.Plain("$" + p.name(s.axes[i]) + "$") }
	c.Title = fmt.Sprintf("The real curve in the (%s, %s) plane", plain(0), plain(1))
	c.Description = fmt.Sprintf("Singular points marked: %d.", len(p.Marks))
	c.HasControls, c.lines = len(p.Marks) > 0, curve.samples
	c.Explain("real points", scene.Line(scene.BlueLine, scene.Pt(-7, 0), scene.Pt(7, 0)))

	if curve.partial {
		c.admit("Parts of the curve are left out, as rounding errors would move them.")
	}
	var dots []scene.Shape
	for _, at := range curve.dots {
		dots = append(dots, scene.Disc(scene.SolidBlue, at, 0.25*c.text))
		c.taken = append(c.taken, dots[len(dots)-1].Bounds())
	}
	marks := p.marks(c, s, w)
	branch := p.branch(c, s, w)
	if s.turned {
		c.Title = fmt.Sprintf("The real curve in (%s, %s, %s) space, turned", plain(0), plain(1), plain(2))
		p.addSpace(c, s, w)
	} else {
		c.addAxes(w, [2]axis{p.Curve.axes[s.axes[0]], p.Curve.axes[s.axes[1]]}, [2]string{p.name(s.axes[0]), p.name(s.axes[1])})
	}
	if ghost, isDrawn := p.ghost(); isDrawn {
		if path := ghost.trace(ghost.shadow(p.Projection), w, 0).path; !path.IsEmpty() {
			c.Add(path.Shape(scene.GhostLine))
		}
		c.Explain("the pinned curve", scene.Line(scene.GhostLine, scene.Pt(-7, 0), scene.Pt(7, 0)))
	}
	c.Add(curve.path.Shape(c.curveStyle()))
	c.Add(append(dots, branch...)...)
	c.Add(c.labels...)
	p.nameMarks(c, marks, w.area)
	// A hollow mark over a cusp would make that look isolated, so those come first.
	for _, isolated := range []bool{true, false} {
		for i, m := range marks {
			if p.Marks[i].Isolated == isolated {
				c.Groups = append(c.Groups, m.Group)
			}
		}
	}
	return c.Scene
}

// Range returns the first and the last t at which the curve is in view, or zeros if it is not.
func (p Plot) Range() (from, to float64) {
	if !p.Curve.hasParameter() {
		return 0, 0
	}
	s := p.Curve.shadow(p.Projection)
	arcs, _ := newTracer(p.window(), s.f[0], s.f[1]).visible()
	if len(arcs) == 0 {
		return 0, 0
	}
	return p.Curve.parameter(arcs[0].from), p.Curve.parameter(arcs[len(arcs)-1].to)
}

// Runner returns the transform that puts the running point at t, or out of sight.
// It is quick if the plot has a frame.
func (p Plot) Runner(t float64) string {
	if !p.Curve.hasParameter() {
		return outOfSight.Translation()
	}
	return p.runner(p.Curve.shadow(p.Projection), p.window(), t)
}

var outOfSight = scene.Pt(-99, -99)

func (p Plot) runner(s shadow, w window, t float64) string {
	u := p.Curve.localParameter(t)
	if at := w.pixel([2]float64{s.f[0].at(u), s.f[1].at(u)}); w.area.Grown(0.5).Holds(at) {
		return at.Translation()
	}
	return outOfSight.Translation()
}

// Thumbnail draws a curve small and bare, as a decoration.
func Thumbnail(curve Curve, width, height float64) scene.Scene {
	small := scene.Scene{Width: width, Height: height}
	if curve.axes == nil {
		return small
	}
	w := window{Plot{Curve: curve, Width: 10 * width, Height: 10 * height}.Fit(), scene.Rect{Right: width, Bottom: height}.Grown(-2)}
	small.Add(curve.trace(curve.shadow(Projection{}), w, 3).path.Shape(scene.ThinBlueLine))
	return small
}
