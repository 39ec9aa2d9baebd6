package curve

import (
	"context"
	"math"
	"math/big"

	"example.com/lacuna/core/internal/progress"
	"example.com/lacuna/core/internal/roots"
	"example.com/lacuna/core/poly"
)

// pointSet is the image under (x, y) of the roots of a squarefree polynomial,
// as a rational univariate representation. Each point is labelled by the value u
// of a linear form that tells them apart, and is real exactly when u is.
type pointSet struct {
	// byPreimages[i] vanishes at the labels of the points that i + 1 roots reach.
	byPreimages []poly.Poly
	// A point is (x(u), y(u)) / weight(u).
	x, y, weight poly.Poly
}

func newPointSet(ctx context.Context, s, x, y poly.Poly) (pointSet, error) {
	basic := powerSums(s, s.Degree()+max(x.Degree(), y.Degree()))
	for slope := int64(0); ; slope++ {
		u := x.AddScaled(big.NewRat(slope, 1), y)
		powers := []poly.Poly{poly.Q.Power(0)}
		for k := range s.Degree() {
			if err := progress.Report(ctx, "locating singular points", k, s.Degree()); err != nil {
				return pointSet{}, err
			}
			powers = append(powers, powers[k].Mul(u).Rem(s))
		}
		set := pointSet{byPreimages: roots.Squarefree(fromPowerSums(traces(basic, powers, powers[0])))}
		labels := poly.Q.Power(0)
		for _, layer := range set.byPreimages {
			labels = labels.Mul(layer)
		}
		// Σ g(t)·labels(U)/(U − u(t)) over the roots is labels times a series of traces.
		weighted := func(g poly.Poly) poly.Poly {
			var series poly.Poly
			for k, trace := range traces(basic, powers[:labels.Degree()], g) {
				series = series.AddScaled(trace, poly.Q.Power(labels.Degree()-1-k))
			}
			return labels.Mul(series).Quo(poly.Q.Power(labels.Degree()))
		}
		set.x, set.y, set.weight = weighted(x), weighted(y), weighted(powers[0])
		// u tells the points apart if y, and with it x, is a function of u.
		if combine(set.weight, powers).Mul(y).Sub(combine(set.y, powers)).Rem(s).IsZero() {
			return set, nil
		}
	}
}

// place rounds the point with the given label, refining until it stops moving.
func (set pointSet) place(label roots.Root) (x, y float64) {
	for precision := 64; ; precision *= 2 {
		u := label.Approximate(precision)
		weight := set.weight.At(u)
		if weight.Sign() == 0 {
			continue
		}
		nextX, nextY := rounded(new(big.Rat).Quo(set.x.At(u), weight)), rounded(new(big.Rat).Quo(set.y.At(u), weight))
		if precision > 64 && math.Hypot(nextX-x, nextY-y) <= 1e-9*(1+math.Hypot(x, y)) || precision > 1000 {
			return nextX, nextY
		}
		x, y = nextX, nextY
	}
}

// combine returns p(u), given the powers of u.
func combine(p poly.Poly, powers []poly.Poly) poly.Poly {
	var total poly.Poly
	for _, term := range p.Terms() {
		total = total.AddScaled(term.Coefficient, powers[term.Exponents[0]])
	}
	return total
}

// powerSums has, at t^k for k < n, the sum of the k-th powers of the roots of s.
// They are the coefficients of s′/s at infinity.
func powerSums(s poly.Poly, n int) poly.Poly {
	numerators, denominator := s.Derivative().Shift(n).Quo(s).Fraction()
	sums := make([]*big.Int, n)
	for k := range sums {
		sums[k] = numerators[n-1-k]
	}
	return poly.Q.Fraction(sums, denominator)
}

// traces returns the sum of g·f over the roots, for each f.
func traces(basic poly.Poly, polynomials []poly.Poly, g poly.Poly) []*big.Rat {
	sums, sumsDenominator := basic.Fraction()
	var all []*big.Rat
	for _, f := range polynomials {
		numerators, denominator := f.Mul(g).Fraction()
		total := new(big.Int)
		for k, c := range numerators[:min(len(numerators), len(sums))] {
			total.Add(total, new(big.Int).Mul(c, sums[k]))
		}
		all = append(all, new(big.Rat).SetFrac(total, new(big.Int).Mul(denominator, sumsDenominator)))
	}
	return all
}

// fromPowerSums returns the monic polynomial whose roots have the given sums of
// 0th, 1st, … powers, by Newton's identities.
func fromPowerSums(sums []*big.Rat) poly.Poly {
	n := len(sums) - 1
	coefficients, f := []poly.Poly{poly.Q.Power(0)}, poly.Q.Power(n)
	for k := 1; k <= n; k++ {
		var total poly.Poly
		for i := 1; i <= k; i++ {
			total = total.AddScaled(sums[i], coefficients[k-i])
		}
		coefficients = append(coefficients, total.Scale(big.NewRat(-1, int64(k))))
		f = f.Add(coefficients[k].Shift(n - k))
	}
	return f
}
