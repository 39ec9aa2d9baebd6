package plot

import (
	"math"
	"math/big"
	"slices"

	"example.com/lacuna/core/poly"
)

// equation is a plane curve f = 0. It is swept by lines on which one coordinate, u, is
// fixed, and on each the roots in the other, v, are found.
type equation struct {
	// rows[j] is the coefficient of vʲ, as a polynomial in u, and slopes[j] is its derivative.
	rows, slopes []floats
	// swapped is set if u is y.
	swapped bool
	// features holds, as (u, v), where the curve turns, has slope ±1 or meets an axis, in ascending order of u.
	features [][2]float64
}

// NewImplicit prepares the curve f(x, y) = 0, for a squarefree f. It has no parameter. It reports
// false if f is constant, has a degree above 48 in both variables, or is past floating point.
func NewImplicit(f poly.Multi) (Curve, bool) {
	const mostDegree, mostBits = 48, 400
	exponent := func(term poly.Term, axis int) int {
		if axis < len(term.Exponents) {
			return term.Exponents[axis]
		}
		return 0
	}
	var degrees [2]int
	exact := make([]*big.Float, len(f))
	least, greatest := math.MaxInt, math.MinInt
	for i, term := range f {
		degrees = [2]int{max(degrees[0], exponent(term, 0)), max(degrees[1], exponent(term, 1))}
		if exact[i] = new(big.Float).SetPrec(precision).SetRat(term.Coefficient); exact[i].Sign() != 0 {
			least, greatest = min(least, exact[i].MantExp(nil)), max(greatest, exact[i].MantExp(nil))
		}
	}
	e := &equation{swapped: degrees[1] == 0 || degrees[0] > 0 && degrees[0] < degrees[1]}
	u, v := e.axes()
	if degrees[v] == 0 || degrees[v] > mostDegree || greatest-least > mostBits {
		return Curve{}, false
	}
	for range degrees[v] + 1 {
		e.rows = append(e.rows, make(floats, degrees[u]+1))
	}
	for i, term := range f {
		c := &e.rows[exponent(term, v)][exponent(term, u)]
		*c = c.plus(newWide(exact[i].SetMantExp(exact[i], -(least+greatest)/2)))
	}
	for j, row := range e.rows {
		e.rows[j] = row.plus(0, nil)
		e.slopes = append(e.slopes, e.rows[j].derivative())
	}
	e.survey()
	return Curve{axes: make([]axis, 2), equation: e}, true
}

// axes returns which of x and y are u and v.
func (e *equation) axes() (u, v int) {
	if e.swapped {
		return 1, 0
	}
	return 0, 1
}

// section is where the curve meets one line of the sweep.
type section struct {
	u float64
	// roots ascends, and slopes holds dv/du at each.
	roots, slopes []float64
	// doubt is how far rounding errors may have moved a root.
	doubt float64
}

func (e *equation) section(u float64) section {
	along, across, noise := make(floats, len(e.rows)), make(floats, len(e.rows)), make(floats, len(e.rows))
	for j, row := range e.rows {
		along[j], across[j], noise[j].high = row.wideAt(u), e.slopes[j].wideAt(u), row.noise(u)
	}
	along = along.plus(0, nil)
	s, steepness := section{u: u}, along.derivative()
	if slices.ContainsFunc(along, func(c wide) bool { return !(math.Abs(c.high) < 1e280) }) {
		return section{u: u, doubt: math.Inf(1)}
	}
	s.roots = along.signChangesByDerivatives()
	for _, v := range s.roots {
		rise := steepness.at(v)
		if s.slopes = append(s.slopes, -across.at(v)/rise); rise != 0 {
			s.doubt = max(s.doubt, noise.at(math.Abs(v))/math.Abs(rise))
		}
	}
	return s
}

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

// survey sweeps outwards from zero, closely at moderate sizes, for as long as the roots can be trusted.
func (e *equation) survey() {
	for _, v := range e.section(0).roots {
		e.features = append(e.features, [2]float64{0, v})
	}
	var sections []section
	for _, sign := range []float64{-1, 1} {
		slices.Reverse(sections)
		for u := 1.1e-3; u < 1e9; u *= 1.13 {
			s := e.section(sign * u)
			if u > 1 && s.doubt > 1e-6*u {
				break
			}
			if sections = append(sections, s); u < 0.05 || u > 50 {
				u *= 1.6
			}
		}
	}
	for i := 1; i < len(sections); i++ {
		a, b := sections[i-1], sections[i]
		if len(a.roots) == len(b.roots) {
			for j, v := range a.roots {
				turns, bends := a.slopes[j]*b.slopes[j] < 0, math.Abs(a.slopes[j]) < 1 != (math.Abs(b.slopes[j]) < 1)
				if meetsAxis := v*b.roots[j] < 0 && v*a.slopes[j] < 0; turns || bends || meetsAxis {
					e.features = append(e.features, [2]float64{a.u, v})
				}
			}
			continue
		}
		for range 8 {
			if middle := e.section((a.u + b.u) / 2); len(middle.roots) == len(a.roots) {
				a = middle
			} else {
				b = middle
			}
		}
		if len(a.roots) < len(b.roots) {
			a = b
		}
		e.features = append(e.features, [2]float64{a.u, a.roots[closestPair(a.roots)]})
	}
	slices.SortFunc(e.features, func(a, b [2]float64) int { return slices.Compare(a[:], b[:]) })
}

// fit returns a frame around the features and the marks.
func (e *equation) fit(marks [2][]float64) Frame {
	var spans [2][2]float64
	u, v := e.axes()
	for i, axis := range [2]int{u, v} {
		for k, at := range e.features {
			if k == 0 {
				spans[axis] = [2]float64{at[i], at[i]}
			}
			spans[axis] = [2]float64{min(spans[axis][0], at[i]), max(spans[axis][1], at[i])}
		}
	}
	size := max(spans[0][1]-spans[0][0], spans[1][1]-spans[1][0])
	if size < 5e-3 {
		size = 1.5
	}
	var f Frame
	for axis, span := range spans {
		if span[1]-span[0] < 5e-3 {
			span = [2]float64{span[0] - size/2, span[1] + size/2}
		}
		span = grown(withMarks(span, marks[axis]), 0.4)
		f.Low[axis], f.High[axis] = span[0], span[1]
	}
	return f
}
