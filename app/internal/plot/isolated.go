package plot

import (
	"math"
	"slices"
)

// findIsolated looks for points of the curve at which f has a peak or a pit: no sweep meets them.
// Both derivatives vanish there, so each lies between two sections whose drifts differ in sign.
func (e *equation) findIsolated(sections []section) {
	for i := 1; i < len(sections); i++ {
		a, b := sections[i-1], sections[i]
		for k := 0; len(a.turns) == len(b.turns) && k < len(a.turns); k++ {
			if a.drifts[k]*b.drifts[k] >= 0 {
				continue
			}
			at := e.stationary((a.u+b.u)/2, (a.turns[k]+b.turns[k])/2)
			if reach := 1e-3 * (1 + math.Abs(at[0]) + math.Abs(at[1])); e.isIsolated(at, reach) &&
				!slices.ContainsFunc(e.isolated, func(known [2]float64) bool { return math.Hypot(known[0]-at[0], known[1]-at[1]) < reach }) {
				e.isolated = append(e.isolated, at)
			}
		}
	}
}

// onLine returns a polynomial in u and v, given by its rows, as one in v alone.
func onLine(rows []floats, u float64) floats {
	f := make(floats, len(rows))
	for j, row := range rows {
		f[j] = row.wideAt(u)
	}
	return f
}

// stationary follows Newton's method to where both derivatives vanish.
func (e *equation) stationary(u, v float64) [2]float64 {
	bends := make([]floats, len(e.slopes))
	for j, slope := range e.slopes {
		bends[j] = slope.derivative()
	}
	for range 60 {
		byU, byV := onLine(e.slopes, u), onLine(e.rows, u).derivative()
		fu, fv, fuu, fuv, fvv := byU.at(v), byV.at(v), onLine(bends, u).at(v), byU.derivative().at(v), byV.derivative().at(v)
		determinant := fuu*fvv - fuv*fuv
		du, dv := (fu*fvv-fv*fuv)/determinant, (fv*fuu-fu*fuv)/determinant
		if !(determinant > 0) || math.Abs(du)+math.Abs(dv) < 1e-15*(math.Abs(u)+math.Abs(v)) {
			break
		}
		u, v = u-du, v-dv
	}
	return [2]float64{u, v}
}

// isIsolated reports whether f is all but zero at a point, compared with its values at some distance, and no arc is near.
func (e *equation) isIsolated(at [2]float64, reach float64) bool {
	value := func(du, dv float64) float64 { return onLine(e.rows, at[0]+du).at(at[1] + dv) }
	around := []float64{value(reach, 0), value(-reach, 0), value(0, reach), value(0, -reach)}
	least, greatest := slices.Min(around), slices.Max(around)
	if !(least*greatest > 0 && math.Abs(value(0, 0)) < 1e-12*min(math.Abs(least), math.Abs(greatest))) {
		return false
	}
	isNear := func(v float64) bool { return math.Abs(v-at[1]) < reach }
	return !slices.ContainsFunc(slices.Concat(e.section(at[0]-reach/100).roots, e.section(at[0]+reach/100).roots), isNear)
}
