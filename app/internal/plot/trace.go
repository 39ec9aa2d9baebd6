package plot

import (
	"math"
	"slices"

	"example.com/lacuna/app/internal/scene"
)

// tracer follows a curve through a window. Between two turns both coordinates are
// monotone, so the part in view is one interval of the parameter, which bisection finds
// at any zoom. That part is drawn as cubics with the curve's own tangents: it has no corners.
type tracer struct {
	window
	f, velocity [2]floats
}

// span is an interval of the parameter.
type span struct{ from, to float64 }

func newTracer(w window, x, y floats) tracer {
	return tracer{w, [2]floats{x, y}, [2]floats{x.derivative(), y.derivative()}}
}

func (r tracer) at(t float64) scene.Point { return r.pixel([2]float64{r.f[0].at(t), r.f[1].at(t)}) }

// speed returns the velocity in pixels.
func (r tracer) speed(t float64) (dx, dy float64) {
	x, y := r.scale()
	return x * r.velocity[0].at(t), y * r.velocity[1].at(t)
}

// visible returns the monotone arcs in view, in ascending order. It leaves out those
// that rounding errors would move by a pixel, and reports whether there were none.
func (r tracer) visible() (arcs []span, complete bool) {
	bound := math.Inf(1) // beyond it, some coordinate has left the frame for good
	for axis, f := range r.f {
		if len(f) > 1 {
			bound = min(bound, 2.01*max(f.plus(-r.Low[axis], constant(1)).rootScale(), f.plus(-r.High[axis], constant(1)).rootScale()))
		}
	}
	if math.IsInf(bound, 0) {
		return nil, true
	}
	cuts := slices.Concat([]float64{-bound, bound}, r.velocity[0].signChanges(), r.velocity[1].signChanges())
	cuts = slices.DeleteFunc(cuts, func(t float64) bool { return !(math.Abs(t) <= bound) })
	slices.Sort(cuts)
	complete = true
	x, y := r.scale()
	for i := range len(cuts) - 1 {
		arc := r.clip(r.clip(span{cuts[i], cuts[i+1]}, 0), 1)
		if arc.from >= arc.to {
			continue
		}
		if t := max(-arc.from, arc.to); x*r.f[0].noise(t) > 1 || -y*r.f[1].noise(t) > 1 {
			complete = false
		} else {
			arcs = append(arcs, arc)
		}
	}
	return arcs, complete
}

// clip returns the part of a monotone arc along which one coordinate is in the frame.
func (r tracer) clip(arc span, axis int) span {
	f, low, high := r.f[axis], r.Low[axis], r.High[axis]
	first, last := f.at(arc.from), f.at(arc.to)
	if !(max(first, last) >= low && min(first, last) <= high) {
		return span{}
	}
	clipped := arc
	if edge := min(max(first, low), high); edge != first {
		clipped.from = f.solve(edge, arc.from, arc.to)
	}
	if edge := min(max(last, low), high); edge != last {
		clipped.to = f.solve(edge, arc.from, arc.to)
	}
	return clipped
}

// stroke is a traced curve: its path, and points along it a few pixels apart.
type stroke struct {
	path    scene.Path
	samples []scene.Point
	cubics  int
	// dots holds the points of an equation that lie on no arc.
	dots []scene.Point
	// partial is set if some of the curve could not be drawn.
	partial bool
}

func (r tracer) draw(arcs []span) *stroke {
	s := &stroke{}
	for i, arc := range arcs {
		if i == 0 || arcs[i-1].to != arc.from {
			s.path.MoveTo(r.inside(r.at(arc.from)))
		}
		r.follow(s, arc, 0)
	}
	return s
}

// inside keeps rounding errors within the area.
func (r tracer) inside(p scene.Point) scene.Point {
	if math.IsNaN(p.X + p.Y) {
		return r.area.Centre()
	}
	return scene.Pt(min(max(p.X, r.area.Left), r.area.Right), min(max(p.Y, r.area.Top), r.area.Bottom))
}

type cubic [4]scene.Point

func (c cubic) at(share float64) scene.Point { return c.blossom(share, share, share) }

// blossom is de Casteljau's construction, with a share for each of its three rounds.
func (c cubic) blossom(first, second, third float64) scene.Point {
	a, b, d := c[0].Towards(c[1], first), c[1].Towards(c[2], first), c[2].Towards(c[3], first)
	return a.Towards(b, second).Towards(b.Towards(d, second), third)
}

// follow halves an arc until a cubic is within a tenth of a pixel of it.
func (r tracer) follow(s *stroke, arc span, depth int) {
	// The limits are met only where rounding errors show, and then the cubic is a straight line.
	const tolerance, deepest, mostCubics = 0.1, 24, 1500
	length := arc.to - arc.from
	start, end := r.inside(r.at(arc.from)), r.inside(r.at(arc.to))
	dx0, dy0 := r.speed(arc.from)
	dx1, dy1 := r.speed(arc.to)
	c := cubic{start, start.Plus(dx0*length/3, dy0*length/3), end.Plus(-dx1*length/3, -dy1*length/3), end}
	isClose := func(share float64) bool { return c.at(share).Distance(r.at(arc.from+share*length)) < tolerance }
	if !isClose(0.5) || !isClose(0.2) || !isClose(0.8) {
		if depth < deepest && s.cubics < mostCubics && start.Distance(end) > 2*tolerance {
			r.follow(s, span{arc.from, arc.from + length/2}, depth+1)
			r.follow(s, span{arc.from + length/2, arc.to}, depth+1)
			return
		}
		c[1], c[2] = start, end
	}
	s.add(c)
}

// add continues the path with a cubic.
func (s *stroke) add(c cubic) {
	s.path.CurveTo(c[1], c[2], c[3])
	s.cubics++
	steps := int(c[0].Distance(c[3])/6) + 1
	for i := range steps {
		s.samples = append(s.samples, c.at(float64(i)/float64(steps)))
	}
}
