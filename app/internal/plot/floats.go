package plot

import (
	"math"
	"slices"
)

// floats is a polynomial in floating point, from the constant term up.
type floats []wide

func constant(c float64) floats { return floats{{high: c}} }

// at takes the slow, wide way only where terms cancel, as those of Chebyshev's T₅₀ do to 19 digits.
func (f floats) at(t float64) float64 {
	const mostCancellation = 1e9
	value, terms, size := 0.0, 0.0, math.Abs(t)
	for d := len(f) - 1; d >= 0; d-- {
		value, terms = value*t+f[d].high, terms*size+math.Abs(f[d].high)
	}
	if !(terms > mostCancellation*math.Abs(value) && terms < 1e290) {
		return value
	}
	return f.wideAt(t).high
}

func (f floats) wideAt(t float64) wide {
	var sum wide
	for d := len(f) - 1; d >= 0; d-- {
		sum = sum.times(t).plus(f[d])
	}
	return sum
}

// noise bounds the rounding error that is left in the wide value at t.
func (f floats) noise(t float64) float64 { return 1e-31 * f.size(t) }

// size is the value at t if no terms cancelled.
func (f floats) size(t float64) float64 {
	terms := 0.0
	for d := len(f) - 1; d >= 0; d-- {
		terms = terms*math.Abs(t) + math.Abs(f[d].high)
	}
	return terms
}

func (f floats) derivative() floats {
	slope := make(floats, max(len(f)-1, 0))
	for d := range slope {
		if f[d+1].high != 0 {
			slope[d] = f[d+1].times(float64(d + 1))
		}
	}
	return slope
}

// plus returns f + c·g.
func (f floats) plus(c float64, g floats) floats {
	sum := make(floats, max(len(f), len(g)))
	copy(sum, f)
	for d, coefficient := range g {
		if c != 0 && coefficient.high != 0 {
			sum[d] = sum[d].plus(coefficient.times(c))
		}
	}
	for len(sum) > 0 && sum[len(sum)-1].high == 0 {
		sum = sum[:len(sum)-1]
	}
	return sum
}

func (f floats) termCount() int {
	count := 0
	for _, c := range f {
		if c.high != 0 {
			count++
		}
	}
	return count
}

// rootScale is at least half the size of every root.
func (f floats) rootScale() float64 {
	scale, n := 0.0, len(f)-1
	for d := range max(n, 0) {
		if f[d].high != 0 {
			scale = max(scale, math.Exp((math.Log(math.Abs(f[d].high))-math.Log(math.Abs(f[n].high)))/float64(n-d)))
		}
	}
	return scale
}

// signChanges returns, in ascending order, the real roots at which f changes its sign.
// With many terms, going down through all derivatives costs too much, and samples stand in for them.
func (f floats) signChanges() []float64 {
	const mostTerms, mostWork = 16, 600_000
	if f.termCount() <= mostTerms {
		return f.signChangesByDerivatives()
	}
	reach, samples := math.Atan(2.01*f.rootScale()), max(min(2*len(f)*len(f), mostWork/len(f)), 600)
	fences := make([]float64, samples-1)
	for i := range fences {
		fences[i] = math.Tan(reach * float64(2*i+2-samples) / float64(samples))
	}
	return f.signChangesBetween(fences)
}

// signChangesByDerivatives uses that f has at most one root between two of its derivative's.
func (f floats) signChangesByDerivatives() []float64 {
	if zeros := slices.IndexFunc(f, func(c wide) bool { return c.high != 0 }); zeros > 0 {
		roots := f[zeros:].signChangesByDerivatives()
		if i, _ := slices.BinarySearch(roots, 0); zeros%2 == 1 {
			return slices.Insert(roots, i, 0)
		}
		return roots
	}
	switch len(f) {
	case 0, 1:
		return nil
	case 2:
		return []float64{-f[0].high / f[1].high}
	}
	return f.signChangesBetween(f.derivative().signChangesByDerivatives())
}

func (f floats) signChangesBetween(fences []float64) []float64 {
	bound := 2.01 * f.rootScale()
	var roots []float64
	from, below := -bound, f.at(-bound) < 0
	for _, to := range append(fences, bound) {
		if f.at(to) < 0 != below {
			roots, below = append(roots, f.solve(0, from, to)), !below
		}
		from = to
	}
	return roots
}

// solve returns where f takes a value that lies between those at the two ends.
// It is Ridders' method, which at least halves the interval at each step.
func (f floats) solve(value, from, to float64) float64 {
	first, last := f.at(from)-value, f.at(to)-value
	narrow := func(t float64) float64 {
		at := f.at(t) - value
		if at < 0 == (first < 0) {
			from, first = t, at
		} else {
			to, last = t, at
		}
		return at
	}
	guess := math.NaN()
	for step := 0; step < 120 && first != 0 && last != 0; step++ {
		a, b, middle := first, last, (from+to)/2
		half := middle - from
		if middle == from || middle == to {
			break
		}
		m := narrow(middle)
		next := middle + half*math.Copysign(1, a)*math.Copysign(1, m)/math.Sqrt(1-(a/m)*(b/m))
		if math.Abs(next-guess) <= 4e-16*math.Abs(guess) && next != middle {
			return next
		} else if next > from && next < to {
			guess = next
			narrow(next)
		}
	}
	if math.Abs(first) < math.Abs(last) {
		return from
	}
	return to
}
