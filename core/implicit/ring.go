package implicit

import (
	"context"
	"math/big"
	"slices"

	"example.com/lacuna/core/internal/bivariate"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// expand writes a in the standard monomials x^λ₀·g₁^λ₁ ⋯ gₖ^λₖ, where λᵢ < eᵢ for
// i ≥ 1. Their degrees Σ λᵢrᵢ differ, so the result is a polynomial in which tᵈ stands
// for the monomial of degree d. The degree of a in y must be below that of g_{k+1}.
func (c *Curve) expand(ctx context.Context, a bivariate.Poly, k int) (poly.Poly, error) {
	if len(a) == 0 {
		return poly.Poly{}, nil
	}
	if k == 0 {
		return picked(a[0], 0, 1, c.sequence[0]), nil
	}
	digits, err := a.Digits(ctx, c.roots[k-1])
	var sum poly.Poly
	for j := 0; j < len(digits) && err == nil; j++ {
		var part poly.Poly
		part, err = c.expand(ctx, digits[j], k-1)
		sum = sum.Add(part.Shift(j * c.sequence[k]))
	}
	return sum, err
}

// picked returns the polynomial whose coefficient of degree i·to is that of f in degree start + i·from.
func picked(f poly.Poly, start, from, to int) poly.Poly {
	if f.Degree() < start {
		return poly.Poly{}
	}
	numerators, denominator := f.Flatten().Fraction()
	n, last := f.Field().Degree(), (f.Degree()-start)/from
	var moved []*big.Int
	for i := last; i >= 0; i-- {
		if moved == nil && f.Has(start+i*from) {
			moved = make([]*big.Int, (i*to+1)*n)
		}
		if moved != nil {
			copy(moved[i*to*n:][:n], numerators[(start+i*from)*n:])
		}
	}
	return f.Field().Unflatten(poly.Q.Fraction(moved, denominator))
}

// ring is A = K[x, y]/(f), with elements as [Curve.expand] writes them. It is free
// over K[x], on one monomial for each class of degrees modulo m, and
// multiplying by x is a shift by m. A table is a list of m elements, one for each class.
type ring struct {
	semigroup.Arrangement
	m int
	// apery holds the degree of the basis monomial of each class.
	apery []int
	// times[k][class] is g_{k+1} times that monomial.
	times [][]poly.Poly
	// The rest are partial derivatives of f.
	fx, fy, fxx, fxy, fyy poly.Poly
}

func (c *Curve) coordinateRing(ctx context.Context) (_ *ring, err error) {
	if c.ring != nil {
		return c.ring, nil
	}
	a := &ring{m: c.sequence[0]}
	if a.Arrangement, err = semigroup.Arrange(c.sequence...); err != nil {
		return nil, err
	}
	for class := range a.m {
		a.apery = append(a.apery, class-a.Standard(class)[0]*a.m)
	}
	for k, root := range c.roots {
		next, carry := c.f, poly.Q.Zero()
		if k+1 < len(c.roots) {
			next, carry = c.roots[k+1], poly.Q.Power(a.R[k+2])
		}
		power, err := root.Pow(ctx, a.E[k])
		if err != nil {
			return nil, err
		}
		lower, err := c.expand(ctx, power.Sub(next), k+1)
		if err != nil {
			return nil, err
		}
		a.times = append(a.times, make([]poly.Poly, a.m))
		a.times[k][(a.E[k]-1)*a.R[k+1]%a.m] = lower.Add(carry)
	}
	for k := range a.times {
		for class := range a.m {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			a.product(k, class)
		}
	}
	byX, byY := c.f.Derivatives()
	byXX, byXY := byX.Derivatives()
	_, byYY := byY.Derivatives()
	for expansion, derivative := range map[*poly.Poly]bivariate.Poly{&a.fx: byX, &a.fy: byY, &a.fxx: byXX, &a.fxy: byXY, &a.fyy: byYY} {
		if *expansion, err = c.expand(ctx, derivative, len(c.roots)); err != nil {
			return nil, err
		}
	}
	c.ring = a
	return a, nil
}

// product fills in times[k][class], from the products that rewrite each root's
// power. Those are a Gröbner basis, so the recursion ends.
func (a *ring) product(k, class int) poly.Poly {
	if known := a.times[k][class]; !known.IsZero() {
		return known
	}
	degree := a.apery[class]
	exponents := a.Standard(degree)[1:]
	if exponents[k]+1 < a.E[k] {
		a.times[k][class] = poly.Q.Power(degree + a.R[k+1])
	} else {
		exponents[k] = 0
		j := slices.IndexFunc(exponents, func(e int) bool { return e > 0 })
		a.times[k][class] = a.timesRoot(j, a.product(k, (degree-a.R[j+1])%a.m))
	}
	return a.times[k][class]
}

func (a *ring) timesRoot(k int, v poly.Poly) poly.Poly {
	return a.apply(func(class int) poly.Poly { return a.product(k, class) }, v)
}

// apply returns the image of v under the K[x]-linear map with these images of the basis.
func (a *ring) apply(image func(class int) poly.Poly, v poly.Poly) poly.Poly {
	var sum poly.Poly
	for class, least := range a.apery {
		if inX := picked(v, least, a.m, a.m); !inX.IsZero() {
			sum = sum.Add(inX.Mul(image(class)))
		}
	}
	return sum
}

// factor returns k and a class such that the monomial of the given class,
// which must not be 0, is g_{k+1} times the monomial of that class.
func (a *ring) factor(class int) (k, rest int) {
	k = slices.IndexFunc(a.Standard(a.apery[class])[1:], func(e int) bool { return e > 0 })
	return k, (a.apery[class] - a.R[k+1]) % a.m
}

// multiplier returns multiplication by v, as a function.
func (a *ring) multiplier(v poly.Poly) func(poly.Poly) poly.Poly {
	images := make([]poly.Poly, a.m)
	images[0] = v
	var image func(class int) poly.Poly
	image = func(class int) poly.Poly {
		if images[class].IsZero() {
			k, rest := a.factor(class)
			images[class] = a.timesRoot(k, image(rest))
		}
		return images[class]
	}
	return func(w poly.Poly) poly.Poly { return a.apply(image, w) }
}

// spans reports whether v is a combination over K[x] of the rows of a table.
func (a *ring) spans(ctx context.Context, table []poly.Poly, v poly.Poly) (bool, error) {
	for !v.IsZero() {
		row := table[v.Degree()%a.m]
		if err := ctx.Err(); err != nil || row.Degree() > v.Degree() {
			return false, err
		}
		v, _ = v.Cancel(row.Shift(v.Degree() - row.Degree()))
	}
	return true, nil
}
