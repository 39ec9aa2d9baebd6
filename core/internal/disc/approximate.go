package disc

import (
	"context"
	"math"
	"math/cmplx"
	"slices"
)

// Nothing in this file is trusted: it only proposes places for the roots.

const epsilon = 0x1p-52

// inRange keeps the squares and inverses of differences within float64.
func inRange(z complex128) bool {
	size := taxicab(z)
	return 0x1p-150 < size && size < 0x1p150
}

// starts spreads guesses on circles, whose radii the Newton polygon of f gives.
func starts(f []dyadic) []wide {
	logs := make([]float64, len(f))
	var hull []int
	slope := func(i, j int) float64 { return (logs[j] - logs[i]) / float64(j-i) }
	for k, c := range f {
		if c.size() == zeroSize {
			continue
		}
		logs[k] = c.log()
		for n := len(hull); n > 1 && slope(hull[n-2], hull[n-1]) <= slope(hull[n-1], k); n-- {
			hull = hull[:n-1]
		}
		hull = append(hull, k)
	}
	var guesses []wide
	for i, from := range hull[:len(hull)-1] {
		count := hull[i+1] - from
		exp, fraction := math.Modf(-slope(from, hull[i+1]))
		for k := range count {
			angle := 2*math.Pi*float64(k)/float64(count) + 2.4*float64(i) + 0.7
			guesses = append(guesses, wide{cmplx.Rect(math.Exp2(fraction), angle), int(exp)})
		}
	}
	return guesses
}

// logDerivative returns f′/f at z, the guess for the i-th root. It reports false if
// f(z) is lost in rounding.
type logDerivative func(i int, z complex128) (complex128, bool)

// aberth improves the active guesses by the iteration of Ehrlich and Aberth.
func aberth(ctx context.Context, guesses []complex128, active []int, ratio logDerivative) {
	active = slices.Clone(active)
	for round := 0; len(active) > 0 && round < 100 && ctx.Err() == nil; round++ {
		active = slices.DeleteFunc(active, func(i int) bool {
			z := guesses[i]
			total, ok := ratio(i, z)
			if !ok {
				return true
			}
			for j, other := range guesses {
				if j != i {
					total -= inverse(z - other)
				}
			}
			step := inverse(total)
			if !inRange(z - step) {
				return true
			}
			guesses[i] = z - step
			return taxicab(step) < 4*epsilon*taxicab(z)
		})
	}
}

// byCoefficients evaluates f from its coefficients, rounded.
func byCoefficients(f []dyadic) logDerivative {
	top := zeroSize
	for _, c := range f {
		top = max(top, c.size())
	}
	rising := make([]complex128, len(f))
	for k, c := range f {
		w := c.wide()
		rising[k] = ldexp(w.m, w.exp-top+400)
	}
	falling := slices.Clone(rising)
	slices.Reverse(falling)
	return func(_ int, z complex128) (complex128, bool) {
		// Outside the unit circle the reversed polynomial avoids overflow.
		coefficients, outside := falling, squared(z) > 1
		if outside {
			coefficients, z = rising, inverse(z)
		}
		var value, slope complex128
		noise, size := 0.0, math.Sqrt(squared(z))
		for _, c := range coefficients {
			slope, value, noise = slope*z+value, value*z+c, noise*size+taxicab(c)
		}
		ratio := slope / value
		if outside {
			ratio = z * (complex(float64(len(f)-1), 0) - z*ratio)
		}
		return ratio, taxicab(value) > 2*epsilon*noise
	}
}

// byWeights evaluates f as Π(z − bⱼ)·(1 + Σ wⱼ/(z − bⱼ)). That loses the fewer
// digits the nearer the nodes b are to the roots, however large the coefficients.
func byWeights(nodes, weights []complex128) logDerivative {
	return func(i int, z complex128) (complex128, bool) {
		var poles, sum, slope complex128
		noise := 1.0
		for j, node := range nodes {
			if j != i {
				pole := inverse(z - node)
				term := weights[j] * pole
				poles, sum, slope, noise = poles+pole, sum+term, slope-term*pole, noise+taxicab(term)
			}
		}
		offset := z - nodes[i]
		value := offset*(1+sum) + weights[i]
		return poles + (1+sum+offset*slope)/value, taxicab(value) > 4*epsilon*noise*taxicab(offset)
	}
}
