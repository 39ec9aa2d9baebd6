package figure

import (
	"math"
	"slices"
	"sort"

	"example.com/lacuna/core/curve"
	"example.com/lacuna/core/poly"
)

// Trace is the real curve (x(t), y(t)) within a frame, in floating point.
type Trace struct {
	// Low and High are the corners of the frame.
	Low, High [2]float64
	// Paths holds the visible arcs as x₀, y₀, x₁, y₁, …, in tenths of a pixel.
	Paths [][]int
}

const plotWidth, plotHeight = 280, 200

type floatPoly []float64

func newFloatPoly(f poly.Poly) floatPoly {
	coefficients := make(floatPoly, f.Degree()+1)
	for d := range coefficients {
		coefficients[d], _ = f.Coefficient(d).Float64()
	}
	return coefficients
}

func (f floatPoly) at(t float64) float64 {
	value := 0.0
	for d := len(f) - 1; d >= 0; d-- {
		value = value*t + f[d]
	}
	return value
}

// rootScale is about the size of the largest root.
func (f floatPoly) rootScale() float64 {
	scale, n := 0.0, len(f)-1
	for d := range max(n, 0) {
		scale = max(scale, math.Pow(math.Abs(f[d]/f[n]), 1/float64(n-d)))
	}
	return scale
}

type floatCurve [2]floatPoly

func (c floatCurve) at(t float64) point { return point{c[0].at(t), c[1].at(t)} }

// NewTrace frames the curve on its turning points, its crossings and any singular
// points that are known, and follows it through the frame. It reports false if the numbers are past floating point.
func NewTrace(x, y poly.Poly, singular curve.Singularities) (Trace, bool) {
	c, velocity := floatCurve{newFloatPoly(x), newFloatPoly(y)}, floatCurve{newFloatPoly(x.Derivative()), newFloatPoly(y.Derivative())}
	scale := max(velocity[0].rootScale(), velocity[1].rootScale())
	if scale == 0 {
		scale = 1
	}
	// Parameters crowd near zero, and reach past every root of the derivatives.
	const count = 360
	ts := make([]float64, count+1)
	for i := range ts {
		ts[i] = min(scale, 1) * math.Sinh(math.Asinh(2.5*max(scale, 1))*float64(2*i-count)/count)
	}
	trace := frame(c, slices.Concat(turningPoints(velocity, ts), crossingPoints(c, ts), singular.Parameters), min(scale, 1))
	trace.widen(singular.Real)
	for axis := range 2 {
		if extent := trace.High[axis] - trace.Low[axis]; !(extent > 0) || math.IsInf(extent, 0) {
			return Trace{}, false
		}
	}
	pen := &pen{curve: c, trace: &trace}
	ts = slices.Concat([]float64{8 * ts[0]}, ts, []float64{8 * ts[count]})
	for i := 0; i+2 < len(ts); i += 2 {
		pen.follow(ts[i], ts[i+2], 0)
	}
	return trace, true
}

// turningPoints returns the parameters at which a coordinate's speed is locally least.
func turningPoints(velocity floatCurve, ts []float64) []float64 {
	var found []float64
	for _, v := range velocity {
		for i := 1; i+1 < len(ts); i++ {
			if speed := math.Abs(v.at(ts[i])); speed < math.Abs(v.at(ts[i-1])) && speed <= math.Abs(v.at(ts[i+1])) {
				found = append(found, ts[i])
			}
		}
	}
	return found
}

func crossingPoints(c floatCurve, ts []float64) []float64 {
	points := make([]point, len(ts))
	for i, t := range ts {
		points[i] = c.at(t)
	}
	side := func(a, b, p point) bool { return (b.x-a.x)*(p.y-a.y) > (b.y-a.y)*(p.x-a.x) }
	var found []float64
	for i := range len(points) - 1 {
		a, b := points[i], points[i+1]
		left, right := min(a.x, b.x), max(a.x, b.x)
		for j := i + 2; j+1 < len(points); j++ {
			p, q := points[j], points[j+1]
			if (p.x >= left || q.x >= left) && (p.x <= right || q.x <= right) && side(a, b, p) != side(a, b, q) && side(p, q, a) != side(p, q, b) {
				found = append(found, ts[i], ts[i+1])
			}
		}
	}
	return found
}

// frame surrounds the features, leaving out any so far off that the rest would be a dot.
func frame(c floatCurve, features []float64, step float64) Trace {
	if len(features) == 0 {
		features = []float64{0}
	}
	if first, last := slices.Min(features), slices.Max(features); last-first < step/5 {
		features = append(features, first-step, last+step)
	}
	var trace Trace
	for axis, f := range c {
		values := make([]float64, len(features))
		for i, t := range features {
			values[i] = f.at(t)
		}
		sort.SliceStable(values, func(i, j int) bool { return values[i] < values[j] })
		if n := len(values); n >= 6 {
			core := values[n-1-n/4] - values[n/4]
			median := values[n/2]
			if near := slices.DeleteFunc(slices.Clone(values), func(v float64) bool { return math.Abs(v-median) > 300*core }); len(near) > 0 && near[len(near)-1]-near[0] > 0.05*math.Abs(f.at(step)-f.at(0)) {
				values = near
			}
		}
		low, high := values[0], values[len(values)-1]
		margin := 0.35 * (high - low)
		if margin <= 1e-9*math.Abs(high) {
			margin = max(math.Abs(f.at(features[0]+step)-high), math.Abs(high)/10, 1)
		}
		trace.Low[axis], trace.High[axis] = low-margin, high+margin
	}
	return trace
}

// widen takes in the points off the real arcs, if they are within two frames of this one.
func (t *Trace) widen(points []curve.Point) {
	before := *t
	for _, p := range points {
		if at := before.pixel(point{p.X, p.Y}); !inFrame(point{(at.x + 2*plotWidth) / 5, (at.y + 2*plotHeight) / 5}) {
			continue
		}
		for axis, value := range [2]float64{p.X, p.Y} {
			margin := (before.High[axis] - before.Low[axis]) / 8
			t.Low[axis], t.High[axis] = min(t.Low[axis], value-margin), max(t.High[axis], value+margin)
		}
	}
}

// pixel returns where a point of the plane is drawn.
func (t Trace) pixel(p point) point {
	return point{plotWidth * (p.x - t.Low[0]) / (t.High[0] - t.Low[0]), plotHeight * (t.High[1] - p.y) / (t.High[1] - t.Low[1])}
}

func inFrame(p point) bool { return p.x >= 0 && p.x <= plotWidth && p.y >= 0 && p.y <= plotHeight }

// pen draws a curve by halving each arc until it is short, or clear of the frame.
type pen struct {
	curve floatCurve
	trace *Trace
	down  bool
	last  point
	work  int
}

func (p *pen) follow(from, to float64, depth int) {
	const longest, deepest, mostWork = 4, 24, 20000
	a, mid, b := p.trace.pixel(p.curve.at(from)), p.trace.pixel(p.curve.at((from+to)/2)), p.trace.pixel(p.curve.at(to))
	length := math.Hypot(mid.x-a.x, mid.y-a.y) + math.Hypot(b.x-mid.x, b.y-mid.y)
	beyond := func(u, v, w, limit float64) bool { return max(u, v, w) < 0 || min(u, v, w) > limit }
	p.work++
	switch {
	case beyond(a.x, mid.x, b.x, plotWidth) || beyond(a.y, mid.y, b.y, plotHeight) || math.IsNaN(length):
		p.down = false
	case length > longest && depth < deepest && p.work < mostWork:
		p.follow(from, (from+to)/2, depth+1)
		p.follow((from+to)/2, to, depth+1)
	case !inFrame(b):
		p.down = false
	case !p.down || math.Hypot(b.x-p.last.x, b.y-p.last.y) > 0.8:
		if !p.down {
			p.trace.Paths = append(p.trace.Paths, nil)
		}
		arc := &p.trace.Paths[len(p.trace.Paths)-1]
		*arc, p.down, p.last = append(*arc, int(10*b.x), int(10*b.y)), true, b
	}
}
