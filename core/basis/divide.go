package basis

import (
	"context"
	"errors"
	"slices"

	"example.com/lacuna/core/poly"
)

// Product is a power product of algebra generators, times one module generator.
type Product struct {
	Exponents []int
	// Generator counts the module's generators from 0, and is 0 in an algebra.
	Generator int
}

// Division is F = Σ gᵢFᵢ + R. For an algebra there is one quotient, and F₁ = 1.
type Division struct {
	// Quotients holds each gᵢ as a polynomial in the algebra's generators.
	// No term of gᵢFᵢ has a degree above F's.
	Quotients []poly.Multi
	// Remainder has no term whose degree a [Product] reaches.
	Remainder poly.Poly
}

// Divide divides f by nonconstant generators of an algebra, which need not be a
// basis. Each step takes the lexicographically least product of the right degree.
func Divide(ctx context.Context, f poly.Poly, generators []poly.Poly) (Division, error) {
	return DivideModule(ctx, f, generators, []poly.Poly{f.Field().Power(0)})
}

// DivideModule divides f by nonzero generators of a module, over the algebra
// with the given basis. The generators need not be a basis of the module.
func DivideModule(ctx context.Context, f poly.Poly, algebra, generators []poly.Poly) (Division, error) {
	by, err := newDivisor(algebra, generators)
	if err != nil {
		return Division{}, err
	}
	return by.divide(ctx, f, nil)
}

// divisor is what the paper's division divides by.
type divisor struct {
	*monomials
	generators []poly.Poly
}

func newDivisor(algebra, generators []poly.Poly) (divisor, error) {
	if len(algebra) == 0 || len(generators) == 0 {
		return divisor{}, ErrEmpty
	}
	if slices.Min(poly.Degrees(algebra)) < 1 || slices.Min(poly.Degrees(generators)) < 0 {
		return divisor{}, errors.New("basis: cannot divide by a constant algebra generator or a zero module generator")
	}
	return divisor{newMonomials(algebra), slices.Clone(generators)}, nil
}

func (by divisor) find(degree int) (Product, bool) {
	for i, g := range by.generators {
		if exponents, ok := by.monoid.Factor(degree - g.Degree()); ok {
			return Product{exponents, i}, true
		}
	}
	return Product{}, false
}

func (by divisor) value(p Product) poly.Poly {
	return by.product(p.Exponents).Mul(by.generators[p.Generator])
}

// divide calls observe, if set, with each multiple subtracted and what is left.
func (by divisor) divide(ctx context.Context, f poly.Poly, observe func(poly.Poly, Product, poly.Poly) error) (Division, error) {
	quotients := make([]poly.Multi, len(by.generators))
	for d := f.Degree(); d >= 0; d-- {
		if err := ctx.Err(); err != nil {
			return Division{}, err
		}
		if !f.Has(d) {
			continue
		}
		p, ok := by.find(d)
		if !ok {
			continue
		}
		var c poly.Poly
		f, c = f.Cancel(by.value(p))
		quotients[p.Generator] = append(quotients[p.Generator], poly.NewTerm(c, p.Exponents...))
		if observe != nil {
			if err := observe(c, p, f); err != nil {
				return Division{}, err
			}
		}
	}
	return Division{quotients, f}, nil
}
