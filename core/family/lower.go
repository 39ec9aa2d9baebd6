package family

import (
	"context"

	"example.com/lacuna/core/internal/bivariate"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// loweringWork bounds [generators.lowered], which may stop anywhere.
const loweringWork = 1e7

// lowered returns generators of the same algebra at every a ≠ 0, often of far lower degrees.
//
// Let g be a monomial in the generators other than f, with the degree of f and a leading coefficient c·aᵏ.
// Then some u·f − v·g has a lower degree, where u divides c·aᵏ. As u is a unit for a ≠ 0, that can replace f.
// This is subduction (Robbiano and Sweedler, Subalgebra bases, 1990).
func (fs generators) lowered(ctx context.Context) (generators, error) {
	ring := genericRing(ctx, &budget{loweringWork})
	for {
		i, g := fs.subductor(ring)
		if g == nil {
			return fs, ring.err
		}
		fs = fs.with(i, ring.Eliminate(fs[i], g))
	}
}

// subductor returns the first generator that has such a monomial g, and that.
// It is nil if there is none, or if the ring's budget is spent.
func (fs generators) subductor(ring *dynamicRing) (i int, g bivariate.Poly) {
	for i, f := range fs {
		var others generators
		for j, other := range fs {
			if j != i && other.Lead().TermCount() == 1 {
				others = append(others, other)
			}
		}
		exponents, ok := semigroup.NewMonoid(others.degrees()...).Factor(f.Degree())
		if ok {
			return i, others.monomial(ring, exponents)
		}
	}
	return 0, nil
}

// monomial returns a product of powers of the generators, or nil once the ring's budget is spent.
func (fs generators) monomial(ring *dynamicRing, exponents []int) bivariate.Poly {
	product := bivariate.Of(poly.Q.Power(0))
	for i, exponent := range exponents {
		for range exponent {
			product = ring.Mul(product, fs[i])
			if ring.check() != nil {
				return nil
			}
		}
	}
	return product
}
