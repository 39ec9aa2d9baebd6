package plot

import (
	"cmp"
	"math"
	"slices"

	"example.com/lacuna/app/internal/scene"
)

// closestPair returns the first of the two neighbours that are nearest each other.
func closestPair(roots []float64) int {
	best := 0
	for i := range len(roots) - 1 {
		if roots[i+1]-roots[i] < roots[best+1]-roots[best] {
			best = i
		}
	}
	return best
}

// nearest is how near the survey comes to u = 0, where singular points like to be.
const nearest = 1.1e-3

// sections sweeps outwards from zero, closely at moderate sizes, for as long as the roots can be trusted.
func (e *equation) sections() (all []section) {
	for _, sign := range []float64{-1, 1} {
		for u := nearest; u < 1e9; u *= 1.13 {
			s := e.section(sign * u)
			if u > 1 && (s.doubt > 1e-6*u || s.isBlurred) {
				break
			}
			if all = append(all, s); u < 0.05 || u > 50 {
				u *= 1.6
			}
		}
	}
	// A small oval far from zero lies near where f(u, 0) turns.
	for _, u := range e.slopes[0].signChanges() {
		if s := e.section(u * (1 + 1e-7)); math.Abs(u) > 1 && s.doubt < 1e-6*math.Abs(u) {
			all = append(all, s)
		}
	}
	slices.SortStableFunc(all, func(a, b section) int { return cmp.Compare(a.u, b.u) })
	return all
}

// crosses reports whether two numbers lie on different sides of a third, by more than rounding errors.
func crosses(a, b, level float64) bool {
	return (a-level)*(b-level) < 0 && math.Abs(a-b) > 1e-4*(math.Abs(a)+math.Abs(b))
}

// survey finds the features.
func (e *equation) survey() {
	for _, v := range e.section(0).roots {
		e.features = append(e.features, [2]float64{0, v})
	}
	for _, u := range e.lines {
		e.features = append(e.features, [2]float64{u, 0})
	}
	sections := e.sections()
	e.findIsolated(sections)
	e.features = append(e.features, e.isolated...)
	for i := 1; i < len(sections); i++ {
		a, b := sections[i-1], sections[i]
		switch {
		case len(a.roots) != len(b.roots):
			e.addFold(a, b)
			continue
		case a.u*b.u < 0:
			continue
		}
		for j, v := range a.roots {
			from, to := a.slopes[j], b.slopes[j]
			if meetsAxis := v*b.roots[j] < 0 && v*from < 0; meetsAxis || crosses(from, to, 0) || crosses(math.Abs(from), math.Abs(to), 1) {
				e.features = append(e.features, [2]float64{a.u, v})
			}
			if c := sections[min(i+1, len(sections)-1)]; len(c.roots) == len(b.roots) && b.u*c.u > 0 && crosses(to-from, c.slopes[j]-to, 0) && math.Abs(to-from) > 1e-6*math.Abs(to) {
				e.inflections = append(e.inflections, [2]float64{b.u, b.roots[j]})
			}
		}
	}
	slices.SortStableFunc(e.features, func(a, b [2]float64) int { return slices.Compare(a[:], b[:]) })
}

// addFold finds, between two sections, where two roots meet.
func (e *equation) addFold(a, b section) {
	for range 14 {
		if middle := e.section((a.u + b.u) / 2); len(middle.roots) == len(a.roots) {
			a = middle
		} else {
			b = middle
		}
	}
	if len(a.roots) < len(b.roots) {
		a = b
	}
	k := closestPair(a.roots)
	e.features = append(e.features, [2]float64{a.u, (a.roots[k] + a.roots[min(k+1, len(a.roots)-1)]) / 2})
}

// spans returns the ranges of x and y over some points (u, v), and the longer's length.
func (e *equation) spans(points [][2]float64) (spans [2][2]float64, size float64) {
	u, v := e.axes()
	for i, axis := range [2]int{u, v} {
		for k, at := range points {
			if k == 0 {
				spans[axis] = [2]float64{at[i], at[i]}
			}
			spans[axis] = [2]float64{min(spans[axis][0], at[i]), max(spans[axis][1], at[i])}
		}
	}
	return spans, max(spans[0][1]-spans[0][0], spans[1][1]-spans[1][0])
}

// fit returns a frame around the features and the marks. Where that wastes little room, both
// axes have one scale, so that a circle is round.
func (e *equation) fit(marks [2][]float64, area scene.Rect) Frame {
	const least = 5 * nearest
	spans, size := e.spans(e.features)
	shortest := least
	if size < least {
		if spans, size = e.spans(slices.Concat(e.features, e.inflections)); size < least {
			size = 1
		}
		size *= 1.5
		shortest = size
	}
	var perPixel [2]float64
	for axis, span := range spans {
		if middle := (span[0] + span[1]) / 2; span[1]-span[0] < shortest {
			span = [2]float64{middle - size/2, middle + size/2}
		}
		spans[axis] = grown(withMarks(span, marks[axis]), 0.35)
		perPixel[axis] = (spans[axis][1] - spans[axis][0]) / [2]float64{area.Width(), area.Height()}[axis]
	}
	var f Frame
	for axis, span := range spans {
		if stretch := perPixel[1-axis] / perPixel[axis]; stretch > 1 && stretch < 2.4 {
			span = grown(span, (stretch-1)/2)
		}
		f.Low[axis], f.High[axis] = span[0], span[1]
	}
	return f
}
