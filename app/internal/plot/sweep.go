package plot

import (
	"math"
	"slices"

	"example.com/lacuna/app/internal/scene"
)

// sweep draws an equation's curve. Between two lines that meet it equally often, the kth
// roots are joined by a cubic. Where that is not close, or the count changes, the strip is
// halved, down to a width at which any joins within it look right.
type sweep struct {
	*equation
	window
	// chains holds the strokes so far, and ends the one that ends at each point.
	chains   [][]cubic
	ends     map[scene.Point]int
	sections int
	partial  bool
}

func (e *equation) trace(w window) *stroke {
	const strip = 10 // pixels
	s := sweep{equation: e, window: w, ends: map[scene.Point]int{}}
	u, _ := e.axes()
	// The lines avoid round numbers, where singular points like to be.
	count := math.Ceil(w.extent(u) * s.pixelsPer(u) / strip)
	cuts := []float64{w.Low[u] + 1e-7*w.extent(u), w.High[u] - 1e-7*w.extent(u)}
	for i := math.Sqrt2 / 2; i < count; i++ {
		cuts = append(cuts, w.Low[u]+w.extent(u)*i/count)
	}
	// An oval narrower than a strip lies between two features.
	for i := 1; i < len(e.features); i++ {
		if a, b := e.features[i-1][0], e.features[i][0]; a < b && a > cuts[0] && b < cuts[1] && (b-a)*s.pixelsPer(u) < strip {
			cuts = append(cuts, a+(b-a)*math.Sqrt2/3)
		}
	}
	slices.Sort(cuts)
	last := e.section(cuts[0])
	for _, cut := range cuts[1:] {
		next := e.section(cut)
		if last.isBlurred && next.isBlurred {
			s.partial = true
		} else {
			s.fill(last, next)
		}
		last = next
	}
	_, v := e.axes()
	for _, at := range e.lines {
		if at >= w.Low[u] && at <= w.High[u] {
			s.chains = append(s.chains, []cubic{straight(s.point(at, w.Low[v]), s.point(at, w.High[v]))})
		}
	}
	drawn := &stroke{partial: s.partial}
	for _, point := range e.isolated {
		if at := s.point(point[0], point[1]); w.area.Holds(at) {
			drawn.dots = append(drawn.dots, at)
		}
	}
	for _, chain := range s.chains {
		drawn.path.MoveTo(chain[0][0])
		for _, c := range chain {
			drawn.add(c)
		}
	}
	return drawn
}

func (s *sweep) pixelsPer(axis int) float64 {
	x, y := s.scale()
	return [2]float64{x, -y}[axis]
}

func (s *sweep) point(u, v float64) scene.Point {
	if s.swapped {
		return s.pixel([2]float64{v, u})
	}
	return s.pixel([2]float64{u, v})
}

// join returns the cubic between the kth roots of two sections, with the curve's tangents.
func (s *sweep) join(a, b section, k int) cubic {
	third := (b.u - a.u) / 3
	return cubic{s.point(a.u, a.roots[k]), s.point(a.u+third, a.roots[k]+third*a.slopes[k]), s.point(b.u-third, b.roots[k]-third*b.slopes[k]), s.point(b.u, b.roots[k])}
}

// side returns −1, 0 or 1 for a root below, in or above the frame.
func (s *sweep) side(root float64) int {
	switch _, v := s.axes(); {
	case root < s.Low[v]:
		return -1
	case root > s.High[v]:
		return 1
	}
	return 0
}

func (s *sweep) fill(a, b section) {
	const thinnest, mostSections = 0.01, 2500
	u, v := s.axes()
	if min(a.doubt, b.doubt)*s.pixelsPer(v) > 1 || s.sections > mostSections {
		s.partial = true
		return
	}
	if width := (b.u - a.u) * s.pixelsPer(u); width < thinnest && (width < 1e-9 || !s.hasSpike(a, b)) {
		s.bridge(a, b)
		return
	}
	s.sections++
	middle := s.section((a.u + b.u) / 2)
	var joins []cubic
	isClose := len(a.roots) == len(b.roots) && len(a.roots) == len(middle.roots)
	for k := 0; isClose && k < len(a.roots); k++ {
		from, half, to := s.side(a.roots[k]), s.side(middle.roots[k]), s.side(b.roots[k])
		if isRepeat := k > 0 && a.roots[k] == a.roots[k-1] && b.roots[k] == b.roots[k-1]; isRepeat || from != 0 && from == half && from == to {
			continue
		}
		// Both halves must start as the whole does, which a symmetric error would not show in the middle.
		c, first := s.join(a, b, k), s.join(a, middle, k)
		steepness := math.Hypot(1, middle.slopes[k]*s.pixelsPer(v)/s.pixelsPer(u))
		if a.slopes[k]*b.slopes[k] < 0 { // it may be the tip of a cusp
			steepness = 1
		}
		tolerance := 0.08 * min(steepness, 20)
		isClose = c.at(0.5).Distance(first[3]) < tolerance && c.at(0.25).Distance(first.at(0.5)) < tolerance && (from == 0 || from != to)
		joins = append(joins, c)
	}
	if !isClose {
		s.fill(a, middle)
		s.fill(middle, b)
		return
	}
	for _, c := range joins {
		s.draw(c)
	}
}

// hasSpike reports whether a root goes out and comes back steeply, as at a cusp along the sweep's lines.
func (s *sweep) hasSpike(a, b section) bool {
	_, v := s.axes()
	for k := 0; len(a.roots) == len(b.roots) && k < len(a.roots); k++ {
		if a.slopes[k]*b.slopes[k] < 0 && math.Abs(a.slopes[k]-b.slopes[k])*(b.u-a.u)*s.pixelsPer(v) > 0.1 {
			return true
		}
	}
	return false
}

// bridge joins the two sides of a very thin strip. Roots that one side lacks have met in pairs, or gone far away.
func (s *sweep) bridge(a, b section) {
	if len(a.roots) < len(b.roots) {
		s.bridge(b, a)
		return
	}
	line := func(from, to scene.Point) { s.draw(straight(from, to)) }
	roots := slices.Clone(a.roots)
	for len(roots) > len(b.roots)+1 {
		k := closestPair(roots)
		line(s.point(a.u, roots[k]), s.point(a.u, roots[k+1]))
		roots = slices.Delete(roots, k, k+2)
	}
	if len(roots) > len(b.roots) && -roots[0] > roots[len(roots)-1] {
		roots = roots[1:]
	}
	for k, root := range b.roots {
		// A root that passes through infinity, at an asymptote, does not cross the frame.
		if from, to := s.point(a.u, roots[k]), s.point(b.u, root); s.side(roots[k])*s.side(root) == 0 || len(s.rows[len(s.rows)-1]) == 1 {
			line(from, to)
		}
	}
}

// draw adds the part of a cubic that is in the area, which it crosses at most once.
func (s *sweep) draw(c cubic) {
	_, v := s.axes()
	side := func(share float64) int { return s.side(s.plane(c.at(share))[v]) }
	from, to := side(0), side(1)
	if from != 0 && from == to {
		return
	}
	// edge finds where the cubic leaves the side that it has at one end.
	edge := func(outside, inside float64, of int) float64 {
		for i := 0; i < 50 && of != 0; i++ {
			if middle := (outside + inside) / 2; side(middle) == of {
				outside = middle
			} else {
				inside = middle
			}
		}
		return outside
	}
	if from != 0 || to != 0 {
		c = c.part(edge(0, 1, from), edge(1, 0, to))
	}
	if !s.area.Grown(1).Holds(c[0]) || !s.area.Grown(1).Holds(c[3]) {
		return
	}
	chain, ok := s.ends[c[0]]
	if delete(s.ends, c[0]); !ok {
		chain, s.chains = len(s.chains), append(s.chains, nil)
	}
	s.chains[chain], s.ends[c[3]] = append(s.chains[chain], c), chain
}

func straight(from, to scene.Point) cubic {
	return cubic{from, from.Towards(to, 1.0/3), from.Towards(to, 2.0/3), to}
}

// part returns the piece of a cubic between two shares of it.
func (c cubic) part(from, to float64) cubic {
	return cubic{c.blossom(from, from, from), c.blossom(from, from, to), c.blossom(from, to, to), c.blossom(to, to, to)}
}
