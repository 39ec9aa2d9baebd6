package plot

import (
	"math"
	"math/big"
	"strings"

	"example.com/lacuna/app/internal/scene"
)

func (p Plot) branchParameter() (u float64, ok bool) {
	if p.Branch == nil || !p.Curve.hasParameter() {
		return 0, false
	}
	u, _ = new(big.Rat).Sub(p.Branch, p.Curve.shift).Float64()
	return math.Ldexp(u, -p.Curve.stretch), true
}

// branch returns in bold the curve near the chosen t, as far each way as it stays in a small square, and reserves its room.
func (p Plot) branch(c *canvas, s shadow, w window) (shapes []scene.Shape) {
	u, ok := p.branchParameter()
	if !ok {
		return nil
	}
	at := newTracer(w, s.f[0], s.f[1]).at(u)
	if !w.area.Holds(at) {
		return nil
	}
	square := scene.Around(at, 7*c.text, 7*c.text)
	square = scene.Rect{Left: max(square.Left, w.area.Left), Top: max(square.Top, w.area.Top), Right: min(square.Right, w.area.Right), Bottom: min(square.Bottom, w.area.Bottom)}
	r := newTracer(window{Frame{w.plane(scene.Pt(square.Left, square.Bottom)), w.plane(scene.Pt(square.Right, square.Top))}, square}, s.f[0], s.f[1])
	arcs, _ := r.visible()
	for len(arcs) > 0 {
		joined := 1
		for joined < len(arcs) && arcs[joined].from == arcs[joined-1].to {
			joined++
		}
		if arcs[0].from <= u && u <= arcs[joined-1].to {
			shapes = append(shapes, r.draw(arcs[:joined]).path.Shape(scene.BranchLine))
		}
		arcs = arcs[joined:]
	}
	radius := 0.5 * c.text
	shapes = append(shapes, scene.Disc(scene.SolidViolet, at, radius))
	c.taken = append(c.taken, scene.Around(at, 2*radius, 2*radius))
	text := "$t = " + strings.ReplaceAll(p.Branch.RatString(), "-", "−") + "$"
	if len(text) > 24 {
		text = "$t = t_0$"
	}
	if label, ok := c.beside(at, 1.42*(0.33*c.text+6.1), w.area, scene.ChosenText, text); ok {
		shapes = append(shapes, label)
	}
	c.Explain("the branch shown", scene.Line(scene.BranchLine, scene.Pt(-6, 0), scene.Pt(6, 0)))
	return shapes
}
