package plot

import (
	"math"
	"slices"
)

// Fit returns a frame around what the curve does: its turns, its crossings and its
// marks. It leaves out only what is so far away that the rest would shrink to a dot.
func (p Plot) Fit() Frame {
	frame := Frame{Low: [2]float64{-1, -1}, High: [2]float64{1, 1}}
	if p.Curve.axes == nil {
		return frame
	}
	s := p.Curve.shadow(p.Projection)
	var marks [2][]float64
	for _, m := range p.Marks {
		at := p.Curve.place(s, m)
		marks[0], marks[1] = append(marks[0], at[0]), append(marks[1], at[1])
	}
	var fitted Frame
	if e := p.Curve.equation; e != nil {
		return p.withGhost(frame.or(e.fit(marks, p.area())))
	}
	ts := features(s.f[:2])
	// A mark that is too far along one axis has no say in the other.
	reach := [2][2]float64{extent(s.f[0], ts, marks[0]), extent(s.f[1], ts, marks[1])}
	for i := len(marks[0]) - 1; i >= 0; i-- {
		if x, y := marks[0][i], marks[1][i]; x < reach[0][0] || x > reach[0][1] || y < reach[1][0] || y > reach[1][1] {
			marks[0], marks[1] = slices.Delete(marks[0], i, i+1), slices.Delete(marks[1], i, i+1)
		}
	}
	for axis := range 2 {
		span := extent(s.f[axis], ts, marks[axis])
		if len(s.axes) == 3 {
			// A space curve gets room to be turned in.
			box := p.Curve.box[s.axes[axis]]
			if s.turned {
				span = box
			}
			span = grown([2]float64{min(span[0], box[0]), max(span[1], box[1])}, 0.12)
		}
		if u, ok := p.branchParameter(); ok {
			span = reaching(span, s.f[axis].at(u), 0.15)
		}
		fitted.Low[axis], fitted.High[axis] = span[0], span[1]
	}
	return p.withGhost(frame.or(fitted))
}

func spaceBox(axes []axis) [][2]float64 {
	coordinates := make([]floats, len(axes))
	for i, a := range axes {
		coordinates[i] = a.f
	}
	ts := features(coordinates)
	box := make([][2]float64, len(axes))
	for i, f := range coordinates {
		box[i] = extent(f, ts, nil)
	}
	return box
}

// features returns, in ascending order, the parameters at which a coordinate turns or
// the first two cross themselves. If there are none, it gives those of inflections.
func features(coordinates []floats) []float64 {
	isNoise := func(t float64) bool {
		return slices.ContainsFunc(coordinates, func(f floats) bool {
			return len(f) > 0 && f.noise(t) > 1e-5*(math.Abs(f.at(t))+math.Abs(f[len(f)-1].high))
		})
	}
	var ts []float64
	for _, f := range coordinates {
		ts = append(ts, f.derivative().signChanges()...)
	}
	ts = slices.DeleteFunc(ts, isNoise)
	if slices.ContainsFunc(coordinates, func(f floats) bool { return len(f) > 2 && f[1].high == 0 }) {
		ts = append(ts, 0) // it may stop there without turning
	}
	if len(ts) == 0 {
		for _, f := range coordinates {
			ts = append(ts, f.derivative().derivative().signChanges()...)
		}
	}
	if len(ts) == 0 {
		return []float64{0}
	}
	slices.Sort(ts)
	for _, pair := range selfCrossings(coordinates[0], coordinates[1], ts) {
		if !isNoise(pair[0]) && !isNoise(pair[1]) {
			ts = append(ts, pair[0], pair[1])
		}
	}
	slices.Sort(ts)
	// Both coordinates turn at a cusp, which should not count for more than any other feature.
	return slices.CompactFunc(ts, func(s, t float64) bool { return math.Abs(s-t) < 1e-9 })
}

// selfCrossings looks for crossings between the turns, and some way beyond them.
func selfCrossings(x, y floats, turns []float64) [][2]float64 {
	first, last := turns[0], turns[len(turns)-1]
	if first == last {
		return nil
	}
	const beyond = 14
	var line polyline
	add := func(t float64) { line = append(line, sample{t, x.at(t), y.at(t)}) }
	step := func(i int) float64 { return (last - first) * 0.01 * math.Pow(1.5, float64(i)) }
	for i := beyond - 1; i >= 0; i-- {
		add(first - step(i))
	}
	pieces := max(80/len(turns), 2)
	for i, t := range turns[:len(turns)-1] {
		for j := 0; j < pieces && turns[i+1]-t > 1e-6*(last-first); j++ {
			add(t + (turns[i+1]-t)*float64(j)/float64(pieces))
		}
	}
	add(last)
	for i := range beyond {
		add(last + step(i))
	}
	return slices.DeleteFunc(line.crossings(), func(pair [2]float64) bool { return !isCrossing(x, y, pair[0], pair[1]) })
}

// isCrossing tries Newton's method. The chords of two strands that only run close, as into a cusp, cross too.
func isCrossing(x, y floats, s, t float64) bool {
	dx, dy, apart := x.derivative(), y.derivative(), t-s
	var step float64
	for range 12 {
		u, v, cross := x.at(t)-x.at(s), y.at(t)-y.at(s), dx.at(s)*dy.at(t)-dy.at(s)*dx.at(t)
		ds, dt := (u*dy.at(t)-v*dx.at(t))/cross, (u*dy.at(s)-v*dx.at(s))/cross
		if s, t, step = s+ds, t+dt, math.Abs(ds)+math.Abs(dt); step < 1e-4*apart {
			break
		}
	}
	return step < 0.01*apart && t-s > apart/2 && t-s < 2*apart
}

func grown(span [2]float64, share float64) [2]float64 {
	margin := share * (span[1] - span[0])
	return [2]float64{span[0] - margin, span[1] + margin}
}

// reaching widens a range until a value lies a share of it from either end.
func reaching(span [2]float64, value, share float64) [2]float64 {
	margin := share * (max(span[1], value) - min(span[0], value))
	if !(margin < 1e130) {
		return span
	}
	return [2]float64{min(span[0], value-margin), max(span[1], value+margin)}
}

// withMarks widens a range to the marks, but for those that are so far that it would shrink to a dot.
func withMarks(span [2]float64, marks []float64) [2]float64 {
	const farthest = 40
	limit := grown(span, farthest)
	for _, mark := range marks {
		if mark >= limit[0] && mark <= limit[1] {
			span = [2]float64{min(span[0], mark), max(span[1], mark)}
		}
	}
	return span
}

// extent returns the range of one coordinate to show, given the parameters of features and the marks.
func extent(f floats, ts, marks []float64) [2]float64 {
	values := make([]float64, len(ts))
	for i, t := range ts {
		values[i] = f.at(t)
	}
	values = slices.DeleteFunc(values, func(v float64) bool { return !(math.Abs(v) < 1e130) })
	if slices.Sort(values); len(values) == 0 {
		values = []float64{f.at(0)}
	}
	if n := len(values); n >= 6 {
		median, core := values[n/2], values[n-1-n/4]-values[n/4]
		near := slices.DeleteFunc(slices.Clone(values), func(v float64) bool { return math.Abs(v-median) > 300*core })
		if near[len(near)-1]-near[0] > 1e-4*(values[n-1]-values[0]) || core > 0.01*math.Abs(f.at(1)-f.at(0)) && core > 0 {
			values = near
		}
	}
	span := [2]float64{values[0], values[len(values)-1]}
	// Features that all lie at one value say nothing of the scale, so follow the curve some way.
	first, last := ts[0], ts[len(ts)-1]
	reach := (last - first) / 2
	if reach < 1e-4 {
		reach = 1
	}
	low, high := f.at(first-reach), f.at(last+reach)
	wide := [2]float64{min(span[0], low, high), max(span[1], low, high)}
	isFlat := last-first < 2e-4 || span[1]-span[0] <= 1e-9*max(math.Abs(span[0]), math.Abs(span[1]))
	if isFlat && wide[1]-wide[0] < 1e130 {
		span = wide
	}
	if size := max(math.Abs(span[0]), math.Abs(span[1])); span[1]-span[0] <= 1e-9*size {
		span = [2]float64{span[0] - max(size/10, 1), span[1] + max(size/10, 1)}
	}
	span = withMarks(span, marks)
	// The ends of the curve need more room than a side at which it turns back.
	size, below, above := span[1]-span[0], 0.14, 0.14
	if n := len(f) - 1; n > 0 && !isFlat {
		if n%2 == 1 || f[n].high < 0 {
			below = 0.33
		}
		if n%2 == 1 || f[n].high > 0 {
			above = 0.33
		}
	}
	return [2]float64{span[0] - below*size, span[1] + above*size}
}
