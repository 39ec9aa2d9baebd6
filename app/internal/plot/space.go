package plot

import (
	"math"

	"example.com/lacuna/app/internal/scene"
)

// addSpace draws what a turned curve has in place of a grid: the edges of its box, and
// in a corner the directions of the three axes.
func (p Plot) addSpace(c *canvas, s shadow, w window) {
	corner := func(bits int) [3]float64 {
		var point [3]float64
		for i, axis := range s.axes {
			point[i] = p.Curve.box[axis][bits>>i&1]
		}
		return point
	}
	var edges, arrows scene.Path
	for bits := range 8 {
		for i := range 3 {
			if bits>>i&1 == 0 {
				from, to := s.project(corner(bits)), s.project(corner(bits|1<<i))
				r := newTracer(w, floats{from[0], to[0] - from[0]}, floats{from[1], to[1] - from[1]})
				if edge := r.clip(r.clip(span{0, 1}, 0), 1); edge.from < edge.to {
					edges.Line(r.at(edge.from), r.at(edge.to))
				}
			}
		}
	}
	length := 2 * c.text
	origin := scene.Pt(w.area.Left+0.6*length, w.area.Bottom-0.9*length)
	for j, axis := range s.axes {
		// The matrix, without its change of scale, is the rotation.
		entry := func(i int) float64 {
			to, from := p.Curve.box[s.axes[i]], p.Curve.box[axis]
			return s.matrix[i][j] * (from[1] - from[0]) / (to[1] - to[0])
		}
		dx, dy := entry(0), -entry(1)
		if shown := math.Hypot(dx, dy); shown > 0.2 {
			arrows.Arrow(origin, origin.Plus(length*dx, length*dy), 5)
			reach := length + 0.7*c.text/shown
			c.place(scene.Label(scene.InkText, origin.Plus(reach*dx, reach*dy), c.text+2, scene.Middle, "$"+p.name(axis)+"$"))
		}
	}
	c.Add(edges.Shape(scene.RuleLine), arrows.Shape(scene.QuietLine))
}
