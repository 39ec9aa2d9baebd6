package plot

import (
	"cmp"
	"fmt"
	"math"
	"math/cmplx"
	"slices"

	"example.com/lacuna/app/internal/scene"
)

// Fibre is the values of t that go to one singular point. Its other fields are those of a [Mark].
type Fibre struct {
	Values            []complex128
	Label, Name, Type string
	Index             int
	Selected          bool
}

// Gluing shows how the curve is made from the line: the values of t at its singular
// points, in the complex plane, with those of one point joined.
type Gluing struct {
	Fibres        []Fibre
	Width, Height float64
}

// joins returns the pairs to join, each with the top of its arc. Arcs bend towards the
// middle, or else upwards, so that those on one line do not cover each other.
func (f Fibre) joins(middle complex128) [][3]complex128 {
	values := slices.Clone(f.Values)
	slices.SortStableFunc(values, func(a, b complex128) int { return cmp.Or(cmp.Compare(real(a), real(b)), cmp.Compare(imag(a), imag(b))) })
	var arcs [][3]complex128
	for joined := 1; joined < len(values); joined++ {
		// The shortest join to what is joined already makes a tree without long detours.
		from, to := 0, joined
		for i := range joined {
			for j := joined; j < len(values); j++ {
				if cmplx.Abs(values[i]-values[j]) < 0.999*cmplx.Abs(values[from]-values[to]) {
					from, to = i, j
				}
			}
		}
		values[joined], values[to] = values[to], values[joined]
		a, b := values[from], values[joined]
		centre, normal := (a+b)/2, (b-a)*0.15i
		if imag(a) == 0 && imag(b) == 0 {
			normal *= 2
		}
		inwards := real(normal * cmplx.Conj(middle-centre))
		if math.Abs(inwards) < 1e-6*real(normal*cmplx.Conj(normal)) {
			inwards = imag(normal) + 1e-3*real(normal)
		}
		if inwards < 0 {
			normal = -normal
		}
		arcs = append(arcs, [3]complex128{a, centre + normal, b})
	}
	return arcs
}

func pair(z complex128) [2]float64 { return [2]float64{real(z), imag(z)} }

// frameAround holds the points with one scale on both axes, and the real axis.
func frameAround(points []complex128, area scene.Rect) Frame {
	var f Frame
	if len(points) > 0 {
		f.Low[0], f.High[0] = real(points[0]), real(points[0])
	}
	for _, z := range points {
		for axis, x := range pair(z) {
			f.Low[axis], f.High[axis] = min(f.Low[axis], x), max(f.High[axis], x)
		}
	}
	perPixel := max(f.extent(0)/(0.8*area.Width()), f.extent(1)/(0.75*area.Height()))
	if size := math.Abs(f.Low[0]); perPixel <= 1e-11*size {
		perPixel = max(3, 1e-6*size) / area.Width()
	}
	for axis, pixels := range [2]float64{area.Width(), area.Height()} {
		middle := (f.Low[axis] + f.High[axis]) / 2
		f.Low[axis], f.High[axis] = middle-perPixel*pixels/2, middle+perPixel*pixels/2
	}
	return Frame{[2]float64{-1, -1}, [2]float64{1, 1}}.or(f)
}

// Scene draws the gluing.
func (g Gluing) Scene() scene.Scene {
	c := newCanvas(g.Width, g.Height)
	count := len(g.Fibres)
	g.Fibres = slices.DeleteFunc(slices.Clone(g.Fibres), func(f Fibre) bool {
		return slices.ContainsFunc(f.Values, func(z complex128) bool { return !(cmplx.Abs(z) < 1e100) })
	})
	var points []complex128
	var middle complex128
	for _, f := range g.Fibres {
		points = append(points, f.Values...)
	}
	for _, z := range points {
		middle += complex(real(z)/float64(len(points)), 0)
	}
	c.Title, c.HasControls = "The values of t at the singular points", len(points) > 0
	c.Description = fmt.Sprintf("In the complex plane, those of one point are joined. Values: %d. Points: %d.", len(points), len(g.Fibres))
	if len(g.Fibres) < count {
		c.admit("Points whose values are too large to draw are left out.")
	}
	radius := c.text * min(max(0.36-0.002*float64(len(points)), 0.18), 0.33)
	joins := make([][][3]complex128, len(g.Fibres))
	for i, f := range g.Fibres {
		joins[i] = f.joins(middle)
		for _, arc := range joins[i] {
			points = append(points, arc[1])
		}
	}
	area := plotArea(g.Width, g.Height)
	w := window{frameAround(points, area), area}
	groups := make([]scene.Group, len(g.Fibres))
	for i, f := range g.Fibres {
		groups[i] = f.draw(c, w, joins[i], radius)
	}
	c.addAxes(w, [2]axis{}, [2]string{`"Re" t`, `"Im" t`})
	if y := crisp(w.pixel([2]float64{}).Y); y > area.Top && y < area.Bottom {
		c.Add(scene.Line(scene.BlueLine, scene.Pt(area.Left, y), scene.Pt(area.Right, y)))
		c.Explain("real $t$", scene.Line(scene.BlueLine, scene.Pt(-7, 0), scene.Pt(7, 0)))
	}
	c.Add(c.labels...)
	for _, selected := range []bool{true, false} {
		for i, f := range g.Fibres {
			if f.Selected != selected || f.Label == "" || len(f.Values) == 0 || !selected && len(g.Fibres) > 8 {
				continue
			}
			at, distance := f.Values[0], 1.42*(radius+5.6)
			if len(joins[i]) > 0 {
				at, distance = joins[i][0][1], 4
			}
			if label, ok := c.beside(w.pixel(pair(at)), distance, area, textStyle(selected), f.Label); ok {
				c.Add(label)
			}
		}
	}
	c.Groups = append(c.Groups, groups...)
	return c.Scene
}

// arcs draws joins, and keeps labels off them.
func (c *canvas) arcs(w window, joins [][3]complex128) *scene.Path {
	arcs := new(scene.Path)
	for _, join := range joins {
		a, top, b := w.pixel(pair(join[0])), w.pixel(pair(join[1])), w.pixel(pair(join[2]))
		chord := a.Towards(b, 0.5)
		dx, dy := (top.X-chord.X)*4/3, (top.Y-chord.Y)*4/3
		arc := cubic{a, a.Towards(b, 0.2).Plus(dx, dy), a.Towards(b, 0.8).Plus(dx, dy), b}
		arcs.MoveTo(a)
		arcs.CurveTo(arc[1], arc[2], b)
		for i, steps := 0, int(a.Distance(b)/6)+1; i < steps; i++ {
			c.lines = append(c.lines, arc.at(float64(i)/float64(steps)))
		}
		var key scene.Path
		key.MoveTo(scene.Pt(-6, 4))
		key.CurveTo(scene.Pt(-4, -6), scene.Pt(4, -6), scene.Pt(6, 4))
		c.Explain("glued into one point", key.Shape(scene.QuietLine), scene.Disc(scene.SolidInk, scene.Pt(-6, 4), 2.5), scene.Disc(scene.SolidInk, scene.Pt(6, 4), 2.5))
	}
	return arcs
}

func (f Fibre) draw(c *canvas, w window, joins [][3]complex128, radius float64) scene.Group {
	g, arcs := button(f.Index, f.Type, f.Name, f.Selected), c.arcs(w, joins)
	for _, z := range f.Values {
		g.Shapes = append(g.Shapes, scene.Disc(scene.Invisible, w.pixel(pair(z)), 12))
	}
	line := scene.QuietLine
	if f.Selected {
		line = scene.VioletLine
	}
	g.Shapes = append(g.Shapes, arcs.Shape(line))
	for _, z := range f.Values {
		at, reach := w.pixel(pair(z)), radius+0.5
		if len(f.Values) == 1 {
			g.Shapes = append(g.Shapes, wedge(at, radius+1.5))
			reach += 1.5
			c.Explain("pinched: a point with one branch", wedge(scene.Point{}, 5.5))
		} else {
			g.Shapes = append(g.Shapes, scene.Disc(scene.Dot, at, reach))
		}
		if f.Selected {
			reach += 3.5
			g.Shapes = append(g.Shapes, scene.Disc(scene.VioletLine, at, reach))
		}
		c.taken = append(c.taken, scene.Around(at, 2*reach, 2*reach))
	}
	return g
}

func wedge(at scene.Point, r float64) scene.Shape {
	var outline scene.Path
	outline.Polygon(at.Plus(0, -r), at.Plus(r, 0.75*r), at.Plus(-r, 0.75*r))
	return outline.Shape(scene.SolidInk)
}
