package main

import (
	"context"
	"math/big"
	"slices"

	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/internal/hunt"
	"example.com/lacuna/core/internal/roots"
	"example.com/lacuna/core/parse"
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
			moved[i] = f.Translate(centre).Sub(poly.Q.Constant(f.At(centre)))
		}
		forms = append(forms, thinned(rescaled(thinned(moved))))
	}
	shortest := slices.MinFunc(forms, func(a, b []poly.Poly) int { return length(a) - length(b) })
	for _, form := range [][]poly.Poly{shortest, scaled(shortest, big.NewRat(-1, 1))} {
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

// hiddenCost is the number of characters that it is worth to make one singular value of t real.
const hiddenCost = 2

func cost(ctx context.Context, curve []poly.Poly) (int, error) {
	polynomials, err := singularValues(ctx, curve)
	total := length(curve)
	for _, q := range polynomials {
		real, err := roots.Real(ctx, q)
		if err != nil {
			return 0, err
		}
		total += hiddenCost * (q.Degree() - len(real))
	}
	return total, err
}

func costOfText(ctx context.Context, texts []string) (int, error) {
	reading, err := parse.Each(ctx, texts, parse.Options{})
	if err != nil {
		return 0, err
	}
	return cost(ctx, reading.Polynomials)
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
func centres(ctx context.Context, curve []poly.Poly) ([]*big.Rat, error) {
	polynomials, err := singularValues(ctx, curve)
	if err != nil {
		return nil, err
	}
	for _, q := range polynomials {
		factors, _, err := roots.Factor(ctx, q)
		if err != nil {
			return nil, err
		}
		polynomials = append(polynomials, factors...)
	}
	means := []*big.Rat{new(big.Rat)}
	for _, q := range append(polynomials, curve...) {
		mean := new(big.Rat).Quo(q.Monic().Coefficient(q.Degree()-1), big.NewRat(-int64(q.Degree()), 1))
		if !slices.ContainsFunc(means, func(c *big.Rat) bool { return c.Cmp(mean) == 0 }) {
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
				for _, term := range g.Terms() {
					if h := cancelled(f, g, term.Exponents[0]); h.TermCount()*1000+len(h.String()) < f.TermCount()*1000+len(f.String()) {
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
	return tidy(f.SubScaled(new(big.Rat).Quo(f.Coefficient(degree), g.Coefficient(degree)), g))
}

// rescaled scales t by powers of small primes, while that shortens the curve.
func rescaled(curve []poly.Poly) []poly.Poly {
	size := func(c []poly.Poly) (total int) {
		for _, f := range c {
			total += f.Height()
		}
		return total + 8*length(c)
	}
	for p := int64(2); p < 200; p++ {
		if !big.NewInt(p).ProbablyPrime(0) {
			continue
		}
		for _, c := range []*big.Rat{big.NewRat(p, 1), big.NewRat(1, p)} {
			for next := scaled(curve, c); size(next) < size(curve); next = scaled(curve, c) {
				curve = next
			}
		}
	}
	return curve
}

// scaled puts t divided by a root of c for t. Its index is the greatest that keeps the curve over ℚ.
func scaled(curve []poly.Poly, c *big.Rat) []poly.Poly {
	index := 0
	for _, f := range curve {
		for _, term := range f.Terms() {
			index = semigroup.GCD(index, f.Degree()-term.Exponents[0])
		}
	}
	result := make([]poly.Poly, len(curve))
	for i, f := range curve {
		factor := big.NewRat(1, 1)
		for degree := f.Degree(); degree > 0; degree -= max(index, 1) {
			result[i] = result[i].AddScaled(factor, poly.Q.Monomial(f.Coefficient(degree), degree))
			factor = new(big.Rat).Mul(factor, c)
		}
		result[i] = tidy(result[i])
	}
	return result
}
