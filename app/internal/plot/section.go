package plot

import (
	"math"
	"slices"
)

// section is where the curve meets one line of the sweep.
type section struct {
	u float64
	// roots ascends, with a multiple root as often as it counts. slopes holds dv/du at each.
	roots, slopes []float64
	// turns holds each v at which f turns, and drifts holds ∂f/∂u there.
	turns, drifts []float64
	// doubt is how far rounding errors may have moved a root.
	doubt float64
	// isBlurred is set if two roots cannot be told apart, so that they may not be real.
	isBlurred bool
}

func (e *equation) section(u float64) section {
	along, across, sizes := onLine(e.rows, u).plus(0, nil), onLine(e.slopes, u), make(floats, len(e.rows))
	for j, row := range e.rows {
		sizes[j].high = row.size(u)
	}
	if slices.ContainsFunc(along, func(c wide) bool { return !(math.Abs(c.high) < 1e280) }) {
		return section{u: u, doubt: math.Inf(1)}
	}
	steepness := along.derivative()
	s := section{u: u, turns: steepness.roots(sizes.derivative())}
	s.roots = along.rootsBetween(s.turns, sizes)
	for _, v := range s.turns {
		s.drifts = append(s.drifts, across.at(v))
	}
	for i := 0; i < len(s.roots); {
		// A root of multiplicity m is a simple one of the (m − 1)th derivative.
		v, rises, shifts, noise := s.roots[i], steepness, across, sizes
		for i++; i < len(s.roots) && s.roots[i] == v; i++ {
			rises, shifts, noise = rises.derivative(), shifts.derivative(), noise.derivative()
			s.isBlurred = !e.repeats
		}
		rise := rises.at(v)
		for slope := -shifts.at(v) / rise; len(s.slopes) < i; {
			s.slopes = append(s.slopes, slope)
		}
		if rise != 0 {
			s.doubt = max(s.doubt, noise.noise(v)/math.Abs(rise))
		}
	}
	return s
}

// roots returns the real roots in ascending order, each as often as it counts.
// The rounding errors of f depend on the sizes of the terms that it was made from.
func (f floats) roots(sizes floats) []float64 {
	if len(f) <= 2 {
		return f.rootsBetween(nil, nil)
	}
	return f.rootsBetween(f.derivative().roots(sizes.derivative()), sizes)
}

// rootsBetween takes the roots of the derivative. One at which f is zero but for rounding errors is a multiple root.
func (f floats) rootsBetween(turns []float64, sizes floats) []float64 {
	if len(f) < 2 {
		return nil
	} else if len(f) == 2 {
		return []float64{-f[0].high / f[1].high}
	}
	bound := max(2.01*f.rootScale(), math.SmallestNonzeroFloat64)
	fences := append(slices.Clip(turns), bound)
	var roots []float64
	from, last := -bound, f.at(-bound)
	for i, to := range fences {
		value := f.at(to)
		switch isTurn := i < len(fences)-1; {
		case isTurn && math.Abs(value) <= 1e3*sizes.noise(to):
			if value = 0; i == 0 || last != 0 {
				roots = append(roots, to)
			}
			roots = append(roots, to)
		case last != 0 && value < 0 != (last < 0):
			roots = append(roots, f.solve(0, from, to))
		}
		from, last = to, value
	}
	return roots
}
