package plot

import (
	"math"
	"slices"
)

// polyline is points of a curve, with their parameters.
type polyline []sample

type sample struct{ t, x, y float64 }

// crossings returns the two parameters at each place where the line crosses itself.
func (line polyline) crossings() [][2]float64 {
	var found [][2]float64
	for i := range len(line) - 1 {
		a, b := line[i], line[i+1]
		left, right := min(a.x, b.x), max(a.x, b.x)
		for j := i + 2; j+1 < len(line); j++ {
			p, q := line[j], line[j+1]
			if p.x < left && q.x < left || p.x > right && q.x > right {
				continue
			}
			cross := (b.x-a.x)*(q.y-p.y) - (b.y-a.y)*(q.x-p.x)
			// A curve that is traced twice runs along itself, and does not cross.
			if math.Abs(cross) < 0.02*math.Abs((b.x-a.x)*(q.y-p.y)) {
				continue
			}
			along := ((p.x-a.x)*(q.y-p.y) - (p.y-a.y)*(q.x-p.x)) / cross
			other := ((p.x-a.x)*(b.y-a.y) - (p.y-a.y)*(b.x-a.x)) / cross
			if along >= 0 && along < 1 && other >= 0 && other < 1 {
				found = append(found, [2]float64{a.t + along*(b.t-a.t), p.t + other*(q.t-p.t)})
			}
		}
	}
	return found
}

// underpasses cuts a gap in the farther strand wherever the shadow of a space curve
// crosses itself, as in the picture of a knot. Strands that nearly meet stay whole.
func (r tracer) underpasses(arcs []span, depth floats, thickness, gap float64) []span {
	var line polyline
	pieces := min(max(160/max(len(arcs), 1), 2), 24)
	for i, arc := range arcs {
		if i > 0 && arcs[i-1].to != arc.from {
			line = append(line, sample{arc.from, math.NaN(), math.NaN()}) // crosses nothing
		}
		for j := range pieces + 1 {
			t := arc.from + (arc.to-arc.from)*float64(j)/float64(pieces)
			at := r.at(t)
			line = append(line, sample{t, at.X, at.Y})
		}
	}
	for _, pair := range line.crossings() {
		under, over, ok := r.meet(pair[0], pair[1])
		if depth.at(under) > depth.at(over) {
			under, over = over, under
		}
		if !ok || depth.at(over)-depth.at(under) < 0.005*thickness {
			continue
		}
		ux, uy := r.speed(under)
		ox, oy := r.speed(over)
		// The gap is as wide across the upper strand at any angle, within reason.
		half := gap / max(math.Abs(ux*oy-uy*ox)/math.Hypot(ox, oy), 0.4*math.Hypot(ux, uy))
		half = min(half, math.Abs(over-under)/4)
		var rest []span
		for _, arc := range arcs {
			rest = append(rest, span{arc.from, min(arc.to, under-half)}, span{max(arc.from, under+half), arc.to})
		}
		arcs = slices.DeleteFunc(rest, func(arc span) bool { return arc.from >= arc.to })
	}
	return arcs
}

// meet improves the parameters of a crossing by Newton's method.
func (r tracer) meet(s, t float64) (_, _ float64, ok bool) {
	for range 4 {
		a, b := r.at(s), r.at(t)
		sx, sy := r.speed(s)
		tx, ty := r.speed(t)
		cross := sx*ty - sy*tx
		s, t = s+((b.X-a.X)*ty-(b.Y-a.Y)*tx)/cross, t+((b.X-a.X)*sy-(b.Y-a.Y)*sx)/cross
	}
	return s, t, r.at(s).Distance(r.at(t)) < 0.5
}
