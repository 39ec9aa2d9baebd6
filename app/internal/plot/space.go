package plot

import (
	"math"

	"example.com/lacuna/app/internal/scene"
)

// addSpace draws what a turned curve has in place of a grid: a floor under it, and
// in a corner the directions of the three axes.
func (p Plot) addSpace(c *canvas, s shadow, w window) {
	const squares = 6
	floor := func(across, deep float64) [2]float64 {
		var point [3]float64
		for i, share := range [3]float64{across, 0.05, deep} {
			box := p.Curve.box[s.axes[i]]
			point[i] = box[0] + share*(box[1]-box[0])
		}
		return s.project(point)
	}
	var edges, arrows scene.Path
	line := func(from, to [2]float64) {
		r := newTracer(w, floats{{high: from[0]}, {high: to[0] - from[0]}}, floats{{high: from[1]}, {high: to[1] - from[1]}})
		if edge := r.clip(r.clip(span{0, 1}, 0), 1); edge.from < edge.to {
			edges.Line(r.at(edge.from), r.at(edge.to))
		}
	}
	for i := range squares + 1 {
		share := 0.1 + 0.8*float64(i)/squares
		line(floor(share, 0.1), floor(share, 0.9))
		line(floor(0.1, share), floor(0.9, share))
	}
	length := 2 * c.text
	origin := scene.Pt(1.65*length, c.Height-1.65*length)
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
