package plot

import "example.com/lacuna/app/internal/scene"

// The released API traces a curve in one place and draws it in another. Its lines
// are points whose coordinates run from 0 to 1, right and down across the frame.

// Blank returns the plane without a curve.
func Blank() Curve { return Curve{axes: make([]axis, 2)} }

// Absolute returns a frame of a plane curve in plain coordinates, if floating point can hold it.
func (c Curve) Absolute(f Frame) (Frame, bool) {
	for i, a := range c.axes[:2] {
		if a.origin != nil {
			origin, _ := a.origin.Float64()
			f.Low[i], f.High[i] = f.Low[i]+origin, f.High[i]+origin
		}
	}
	return f, f.isUsable() && c.axes[0].power == 0 && c.axes[1].power == 0
}

// Lines returns the arcs in view.
func (p Plot) Lines() [][][2]float64 {
	const side = 800
	s := p.Curve.shadow(p.Projection)
	r := newTracer(window{p.window().Frame, scene.Rect{Right: side, Bottom: side}}, s.f[0], s.f[1])
	var lines [][][2]float64
	arcs, _ := r.visible()
	for _, arc := range arcs {
		var line [][2]float64
		for _, at := range append(r.draw([]span{arc}).samples, r.at(arc.to)) {
			at = r.inside(at)
			line = append(line, [2]float64{at.X / side, at.Y / side})
		}
		lines = append(lines, line)
	}
	return lines
}

// Traced draws the plot with the given lines in place of its curve.
func (p Plot) Traced(lines [][][2]float64) scene.Scene {
	w, drawn := p.window(), &stroke{}
	for _, line := range lines {
		from := len(drawn.samples)
		for _, at := range line {
			drawn.samples = append(drawn.samples, scene.Pt(w.area.Left+at[0]*w.area.Width(), w.area.Top+at[1]*w.area.Height()))
		}
		drawn.path.Line(drawn.samples[from:]...)
	}
	return p.scene(p.Curve.shadow(p.Projection), w, drawn)
}
