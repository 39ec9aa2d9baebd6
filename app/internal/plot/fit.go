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
	ts := features(s.f[:2])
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
		fitted.Low[axis], fitted.High[axis] = span[0], span[1]
	}
	return frame.or(fitted)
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
	var ts []float64
	for _, f := range coordinates {
		ts = append(ts, slices.DeleteFunc(f.derivative().signChanges(), func(t float64) bool {
			return f.noise(t) > 1e-5*(math.Abs(f.at(t))+math.Abs(f[len(f)-1].high))
		})...)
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
		ts = append(ts, pair[0], pair[1])
	}
	slices.Sort(ts)
	return ts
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
	return line.crossings()
}

func grown(span [2]float64, share float64) [2]float64 {
	margin := share * (span[1] - span[0])
	return [2]float64{span[0] - margin, span[1] + margin}
}

// extent returns the range of one coordinate to show, given the parameters of features and the marks.
func extent(f floats, ts, marks []float64) [2]float64 {
	// farthest is how many times its size the picture may grow, to take in one more thing.
	const farthest = 40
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
	core := span
	for _, mark := range marks {
		if limit := grown(core, farthest); mark >= limit[0] && mark <= limit[1] {
			span = [2]float64{min(span[0], mark), max(span[1], mark)}
		}
	}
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
