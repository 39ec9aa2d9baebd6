package main

import (
	"context"
	"math/big"
	"slices"

	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/internal/disc"
	"example.com/lacuna/core/internal/factoring"
	"example.com/lacuna/core/internal/hunt"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
	"example.com/lacuna/core/singular"
)

// polish returns the best form of a curve that it finds, with its cost. It drops spare
// polynomials, moves and scales t, and subtracts lower polynomials from higher ones.
func polish(ctx context.Context, gamma semigroup.Semigroup, curve []poly.Poly) (best []poly.Poly, least int, err error) {
	for i := len(curve) - 1; i > 0; i-- {
		fewer := slices.Delete(slices.Clone(curve), i, i+1)
		if _, same, err := hunt.Examine(ctx, gamma, fewer); err != nil {
			return nil, 0, err
		} else if same {
			curve = fewer
		}
	}
	centres, err := centres(ctx, curve)
	if err != nil {
		return nil, 0, err
	}
	var forms [][]poly.Poly
	for _, centre := range centres {
		moved := make([]poly.Poly, len(curve))
		for i, f := range curve {
			moved[i] = f.Compose(centre.Poly().Add(poly.Q.Power(1)))
			moved[i] = moved[i].Sub(moved[i].Truncate(1))
		}
		moved = thinned(moved)
		for _, unit := range units(moved) {
			forms = append(forms, thinned(rescaled(scaled(moved, unit))))
		}
	}
	shortest := slices.MinFunc(forms, func(a, b []poly.Poly) int { return length(a) - length(b) })
	for _, form := range [][]poly.Poly{shortest, scaled(shortest, poly.Q.Int(-1))} {
		if !slices.ContainsFunc(form, func(f poly.Poly) bool { return !f.IsRational() }) {
			for i, f := range form {
				form[i] = f.Rational()
			}
		}
		if c, err := cost(ctx, form); err != nil {
			return nil, 0, err
		} else if best == nil || c < least {
			best, least = form, c
		}
	}
	return best, least, nil
}

func length(curve []poly.Poly) (characters int) {
	for _, f := range curve {
		characters += len(f.String()) + 2
	}
	return characters
}

// The number of characters that it is worth to make one singular value of t real, to
// make the whole curve real, and to lower the degree of its field.
const hiddenCost, complexCost, degreeCost = 2, 500, 1000

func cost(ctx context.Context, curve []poly.Poly) (int, error) {
	if field := poly.FieldOf(curve...); field.IsExtension() {
		total := length(append(slices.Clone(curve), field.Minimal())) + degreeCost*field.Degree()
		real, err := realRoots(ctx, field.Minimal())
		if len(real) == 0 {
			total += complexCost
		}
		return total, err
	}
	polynomials, err := singularValues(ctx, curve)
	total := length(curve)
	for _, q := range polynomials {
		real, err := realRoots(ctx, q)
		if err != nil {
			return 0, err
		}
		total += hiddenCost * (q.Degree() - len(real))
	}
	return total, err
}

func realRoots(ctx context.Context, f poly.Poly) ([]disc.Real, error) {
	factors, _, err := factoring.Factor(ctx, f)
	if err != nil {
		return nil, err
	}
	return disc.RealRoots(ctx, factors)
}

func singularValues(ctx context.Context, curve []poly.Poly) ([]poly.Poly, error) {
	algebra, err := basis.NewAlgebra(ctx, curve...)
	if err != nil {
		return nil, err
	}
	omega, err := algebra.Differentials(ctx)
	if err != nil {
		return nil, err
	}
	return singular.NewLocus(algebra, omega).Polynomials(ctx)
}

// centres returns 0, and the mean of each rational set of singular values or of zeros of a polynomial.
func centres(ctx context.Context, curve []poly.Poly) ([]poly.Number, error) {
	polynomials, err := singularValues(ctx, curve)
	if err != nil {
		return nil, err
	}
	for _, q := range polynomials {
		factors, _, err := factoring.Factor(ctx, q)
		if err != nil {
			return nil, err
		}
		polynomials = append(polynomials, factors...)
	}
	means := []poly.Number{{}}
	for _, q := range append(polynomials, curve...) {
		mean := q.Monic().Coeff(q.Degree() - 1).Quo(poly.Q.Int(-int64(q.Degree())))
		if !slices.ContainsFunc(means, mean.Equal) {
			means = append(means, mean)
		}
	}
	return means, nil
}

func tidy(f poly.Poly) poly.Poly {
	if len(f.Monic().String()) < len(f.Primitive().String()) {
		return f.Monic()
	}
	return f.Primitive()
}

// thinned cancels terms of each polynomial with lower ones and their products, while that leaves fewer or shorter terms.
func thinned(curve []poly.Poly) []poly.Poly {
	curve = slices.Clone(curve)
	for i, f := range curve {
		lower := slices.Clone(curve[:i])
		for k := 0; k < len(lower); k++ {
			if product := lower[k].Mul(curve[0]); product.Degree() < f.Degree() {
				lower = append(lower, product)
			}
		}
		slices.SortFunc(lower, func(g, h poly.Poly) int { return h.Degree() - g.Degree() })
		for _, g := range lower {
			f = cancelled(f, g, g.Degree())
		}
		for range 2 {
			for _, g := range lower {
				for _, degree := range support(g) {
					if h := cancelled(f, g, degree); h.TermCount()*1000+len(h.String()) < f.TermCount()*1000+len(f.String()) {
						f = h
					}
				}
			}
		}
		curve[i] = tidy(f)
	}
	return curve
}

func cancelled(f, g poly.Poly, degree int) poly.Poly {
	return tidy(f.SubTimes(f.Coeff(degree).Quo(g.Coeff(degree)), g))
}

// support lists the degrees of the terms, from the top down.
func support(f poly.Poly) (degrees []int) {
	for degree := f.Degree(); degree >= 0; degree-- {
		if f.Has(degree) {
			degrees = append(degrees, degree)
		}
	}
	return degrees
}

// units lists 1 and, over a number field, the numbers by which [scaled] makes two coefficients equal.
func units(curve []poly.Poly) []poly.Number {
	list, step := []poly.Number{poly.Q.Int(1)}, max(index(curve), 1)
	for _, f := range curve {
		for _, degree := range support(f) {
			if !f.IsRational() && degree > step && f.Has(degree-step) {
				list = append(list, f.Coeff(degree).Quo(f.Coeff(degree-step)))
			}
		}
	}
	return list
}

// rescaled scales t by powers of small primes, while that shortens the curve.
func rescaled(curve []poly.Poly) []poly.Poly {
	size := func(c []poly.Poly) (total int) {
		for _, f := range c {
			total += f.Height()
		}
		return total + 8*length(c)
	}
	// A prime is of use only if it divides a first or a last coefficient.
	ends := big.NewInt(1)
	for _, f := range curve {
		for _, degree := range []int{f.Degree(), f.Order()} {
			numerators, _ := f.Primitive().Coeff(degree).Coordinates().Fraction()
			content := new(big.Int)
			for _, n := range numerators {
				content.GCD(nil, nil, content, n)
			}
			ends.Mul(ends, content)
		}
	}
	for p := int64(2); p < 200; p++ {
		if new(big.Int).Mod(ends, big.NewInt(p)).Sign() != 0 || !big.NewInt(p).ProbablyPrime(0) {
			continue
		}
		for _, c := range []poly.Number{poly.Q.Int(p), poly.Q.Int(p).Inv()} {
			for next := scaled(curve, c); size(next) < size(curve); next = scaled(curve, c) {
				curve = next
			}
		}
	}
	return curve
}

// index is the order of the group of rotations of t that only scale the polynomials, or 0.
func index(curve []poly.Poly) (order int) {
	for _, f := range curve {
		for _, degree := range support(f) {
			order = semigroup.GCD(order, f.Degree()-degree)
		}
	}
	return order
}

// scaled puts t divided by a root of c for t. Its index is the greatest that keeps the field.
func scaled(curve []poly.Poly, c poly.Number) []poly.Poly {
	result, step := make([]poly.Poly, len(curve)), max(index(curve), 1)
	for i, f := range curve {
		factor := poly.Q.Int(1)
		for degree := f.Degree(); degree > 0; degree -= step {
			result[i] = result[i].Add(f.Coeff(degree).Mul(factor).Poly().Shift(degree))
			factor = factor.Mul(c)
		}
		result[i] = tidy(result[i])
	}
	return result
}
