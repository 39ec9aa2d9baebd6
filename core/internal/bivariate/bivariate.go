// Package bivariate does arithmetic in K[x][y], for ℚ or a number field K.
package bivariate

import (
	"context"
	"math/big"
	"slices"

	"example.com/lacuna/core/internal/series"
	"example.com/lacuna/core/poly"
)

// Poly is a polynomial in x and y. Entry k is the coefficient of yᵏ, and the
// last entry is not zero. No operation changes its operands.
type Poly []poly.Poly

// X returns the first variable.
func X() Poly { return Poly{poly.Q.Power(1)} }

// Y returns the second variable.
func Y() Poly { return Poly{poly.Q.Zero(), poly.Q.Power(0)} }

// Of returns the polynomial with the given coefficients of 1, y, y², ….
func Of(coefficients ...poly.Poly) Poly {
	for len(coefficients) > 0 && coefficients[len(coefficients)-1].IsZero() {
		coefficients = coefficients[:len(coefficients)-1]
	}
	return coefficients
}

// FromTerms reads a polynomial in the variables (x, y).
func FromTerms(terms poly.Multi) Poly {
	var f Poly
	for _, term := range terms {
		exponents := slices.Concat(term.Exponents, []int{0, 0})
		for len(f) <= exponents[1] {
			f = append(f, poly.Q.Zero())
		}
		f[exponents[1]] = f[exponents[1]].Add(term.Coeff().Poly().Shift(exponents[0]))
	}
	return Of(f...)
}

// Terms returns f in the variables (x, y), highest power of y first.
func (f Poly) Terms() poly.Multi {
	var terms poly.Multi
	for k, coefficient := range slices.Backward(f) {
		for _, term := range coefficient.Terms() {
			terms = append(terms, term.With(term.Exponents[0], k))
		}
	}
	return terms
}

// Degrees returns the degrees in x and in y, which are −1 for zero.
func (f Poly) Degrees() (x, y int) { return slices.Max(append(poly.Degrees(f), -1)), len(f) - 1 }

// Transposed exchanges x and y.
func (f Poly) Transposed() Poly {
	terms := f.Terms()
	for _, term := range terms {
		slices.Reverse(term.Exponents)
	}
	return FromTerms(terms)
}

// AddScaled returns f + c·g.
func (f Poly) AddScaled(c *big.Rat, g Poly) Poly {
	sum := make(Poly, max(len(f), len(g)))
	copy(sum, f)
	for k, coefficient := range g {
		sum[k] = sum[k].AddScaled(c, coefficient)
	}
	return Of(sum...)
}

// Add returns f + g.
func (f Poly) Add(g Poly) Poly { return f.AddScaled(big.NewRat(1, 1), g) }

// Sub returns f − g.
func (f Poly) Sub(g Poly) Poly { return f.AddScaled(big.NewRat(-1, 1), g) }

// Scale returns c·f.
func (f Poly) Scale(c *big.Rat) Poly { return Poly{}.AddScaled(c, f) }

// Times returns c·f, for a polynomial c in x.
func (f Poly) Times(c poly.Poly) Poly {
	product := make(Poly, len(f))
	for k, coefficient := range f {
		product[k] = coefficient.Mul(c)
	}
	return Of(product...)
}

// Monic divides the nonzero f by the coefficient of its first term.
func (f Poly) Monic() Poly { return f.Times(f[len(f)-1].LeadCoeff().Inv().Poly()) }

// Mul returns f·g.
func (f Poly) Mul(ctx context.Context, g Poly) (Poly, error) {
	product := make(Poly, len(f)+len(g))
	for i, a := range f {
		for j := 0; j < len(g) && !a.IsZero(); j++ {
			if g[j].IsZero() {
				continue
			}
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			product[i+j] = product[i+j].Add(a.Mul(g[j]))
		}
	}
	return Of(product...), nil
}

// Pow returns fⁿ for n ≥ 0.
func (f Poly) Pow(ctx context.Context, n int) (Poly, error) {
	if n == 0 {
		return Poly{poly.Q.Power(0)}, nil
	}
	power, err := f.Pow(ctx, n/2)
	if err == nil {
		power, err = power.Mul(ctx, power)
	}
	if err == nil && n%2 == 1 {
		power, err = power.Mul(ctx, f)
	}
	return power, err
}

// Into returns p(f), by Horner's rule.
func (f Poly) Into(ctx context.Context, p poly.Poly) (value Poly, err error) {
	for d := p.Degree(); d >= 0; d-- {
		value, err = value.Mul(ctx, f)
		if err != nil {
			return nil, err
		}
		value = value.Add(Of(p.Coeff(d).Poly()))
	}
	return value, nil
}

// ApproximateRoot returns the g, monic in y, for which f − gᵈ has a degree in y below that of
// g^(d−1). It is the polynomial part of f^(1/d) as a series in 1/y. So f must be monic in y, of a
// degree that d divides.
func (f Poly) ApproximateRoot(ctx context.Context, d int) (Poly, error) {
	descending := slices.Clone(f)
	slices.Reverse(descending)
	root, err := series.Power(ctx, descending, big.NewRat(1, int64(d)), (len(f)-1)/d+1)
	slices.Reverse(root)
	return root, err
}

// Digits returns the cᵢ with f = Σ cᵢgⁱ whose degrees in y are below that of g,
// which must be monic in y.
func (f Poly) Digits(ctx context.Context, g Poly) ([]Poly, error) {
	var digits []Poly
	n := len(g) - 1
	for f = slices.Clone(f); len(f) > n; f = f[n:] {
		for top := len(f) - 1; top >= n; top-- {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			for j, b := range g[:n] {
				f[top-n+j] = f[top-n+j].Sub(f[top].Mul(b))
			}
		}
		digits = append(digits, Of(f[:n:n]...))
	}
	return append(digits, f), nil
}

// Sheared returns f(x, y + p(x)).
func (f Poly) Sheared(ctx context.Context, p poly.Poly) (Poly, error) {
	digits, err := f.Digits(ctx, Poly{p.Neg(), poly.Q.Power(0)})
	sheared := make(Poly, len(digits))
	for k, digit := range digits {
		if len(digit) > 0 {
			sheared[k] = digit[0]
		}
	}
	return Of(sheared...), err
}

// Derivatives returns ∂f/∂x and ∂f/∂y.
func (f Poly) Derivatives() (byX, byY Poly) {
	for k, coefficient := range f {
		if byX = append(byX, coefficient.Derivative()); k > 0 {
			byY = append(byY, coefficient.Scale(big.NewRat(int64(k), 1)))
		}
	}
	return Of(byX...), byY
}
