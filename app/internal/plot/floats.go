package plot

import (
	"math"
	"slices"
)

// floats is a polynomial in floating point, from the constant term up.
type floats []float64

func (f floats) at(t float64) float64 {
	value := 0.0
	for d := len(f) - 1; d >= 0; d-- {
		value = value*t + f[d]
	}
	return value
}

func (f floats) derivative() floats {
	slope := make(floats, max(len(f)-1, 0))
	for d := range slope {
		slope[d] = float64(d+1) * f[d+1]
	}
	return slope
}

// plus returns f + c·g.
func (f floats) plus(c float64, g floats) floats {
	sum := make(floats, max(len(f), len(g)))
	copy(sum, f)
	for d, coefficient := range g {
		sum[d] += c * coefficient
	}
	for len(sum) > 0 && sum[len(sum)-1] == 0 {
		sum = sum[:len(sum)-1]
	}
	return sum
}

// rootScale is at least half the size of every root.
func (f floats) rootScale() float64 {
	scale, n := 0.0, len(f)-1
	for d := range max(n, 0) {
		if f[d] != 0 {
			scale = max(scale, math.Exp((math.Log(math.Abs(f[d]))-math.Log(math.Abs(f[n])))/float64(n-d)))
		}
	}
	return scale
}

// signChanges returns, in ascending order, the real roots at which f changes its sign.
// A root at zero is returned whatever its multiplicity.
func (f floats) signChanges() []float64 {
	if zeros := slices.IndexFunc(f, func(c float64) bool { return c != 0 }); zeros > 0 {
		roots := append(f[zeros:].signChanges(), 0)
		slices.Sort(roots)
		return roots
	}
	if len(f) < 2 {
		return nil
	}
	// Between the roots of the derivative there is at most one root. For a high degree,
	// going down through all derivatives costs too much, and samples stand in for them.
	const mostRecursive, samples = 24, 1200
	bound := 2.01 * f.rootScale()
	fences := []float64{-bound}
	if len(f) <= mostRecursive {
		fences = append(fences, f.derivative().signChanges()...)
	} else {
		reach := math.Atan(bound)
		for i := 1; i < samples; i++ {
			fences = append(fences, math.Tan(reach*float64(2*i-samples)/samples))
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
	for range 200 {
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
