package plot

import (
	"math"
	"slices"
)

// wide is a number of about 32 digits: a float, and its rounding error.
type wide struct{ high, low float64 }

func (a wide) plus(b wide) wide {
	sum := a.high + b.high
	part := sum - a.high
	low := (a.high - (sum - part)) + (b.high - part) + a.low + b.low
	high := sum + low
	return wide{high, low - (high - sum)}
}

func (a wide) times(c float64) wide {
	product := float64(a.high * c) // the conversion keeps it from being fused
	return wide{product, math.FMA(a.high, c, -product) + a.low*c}
}

// floats is a polynomial in floating point, from the constant term up.
type floats []wide

func constant(c float64) floats { return floats{{high: c}} }

// at takes the slow, wide way only where terms cancel, as those of Chebyshev's T₅₀ do to 19 digits.
func (f floats) at(t float64) float64 {
	const mostPlain, mostCancellation = 12, 1e9
	value, terms, size := 0.0, 0.0, math.Abs(t)
	for d := len(f) - 1; d >= 0; d-- {
		value, terms = value*t+f[d].high, terms*size+math.Abs(f[d].high)
	}
	if len(f) <= mostPlain || !(terms > mostCancellation*math.Abs(value) && terms > 1e3*math.Abs(f[0].high) && terms < 1e290) {
		return value
	}
	var sum wide
	for d := len(f) - 1; d >= 0; d-- {
		sum = sum.times(t).plus(f[d])
	}
	return sum.high
}

// noise bounds the rounding error that is left in the wide value at t.
func (f floats) noise(t float64) float64 {
	terms := 0.0
	for d := len(f) - 1; d >= 0; d-- {
		terms = terms*math.Abs(t) + math.Abs(f[d].high)
	}
	return 1e-31 * terms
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
// A root at zero is returned whatever its multiplicity.
func (f floats) signChanges() []float64 {
	if zeros := slices.IndexFunc(f, func(c wide) bool { return c.high != 0 }); zeros > 0 {
		roots := append(f[zeros:].signChanges(), 0)
		slices.Sort(roots)
		return roots
	}
	if len(f) < 2 {
		return nil
	}
	// Between the roots of the derivative there is at most one root. With many terms,
	// going down through all derivatives costs too much, and samples stand in for them.
	const mostRecursive, mostWork = 16, 600_000
	bound := 2.01 * f.rootScale()
	fences := []float64{-bound}
	if f.termCount() <= mostRecursive {
		fences = append(fences, f.derivative().signChanges()...)
	} else {
		reach, samples := math.Atan(bound), max(min(2*len(f)*len(f), mostWork/len(f)), 600)
		for i := 1; i < samples; i++ {
			fences = append(fences, math.Tan(reach*float64(2*i-samples)/float64(samples)))
		}
	}
	var roots []float64
	from, below := -bound, f.at(-bound) < 0
	for _, to := range append(fences[1:], bound) {
		if f.at(to) < 0 != below {
			roots, below = append(roots, f.solve(0, from, to)), !below
		}
		from = to
	}
	return roots
}

// solve returns where f takes a value that lies between those at the two ends.
func (f floats) solve(value, from, to float64) float64 {
	below := f.at(from) < value
	for range 120 {
		middle := (from + to) / 2
		if middle == from || middle == to {
			break
		} else if f.at(middle) < value == below {
			from = middle
		} else {
			to = middle
		}
	}
	return (from + to) / 2
}
