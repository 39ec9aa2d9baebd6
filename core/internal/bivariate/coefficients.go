package bivariate

import (
	"math/big"

	"example.com/lacuna/core/poly"
)

// Degree returns the degree in y, which is −1 for zero.
func (f Poly) Degree() int { return len(f) - 1 }

// Has reports whether the coefficient of yᵏ is not zero.
func (f Poly) Has(k int) bool { return k < len(f) && !f[k].IsZero() }

// Lead returns the coefficient of the highest power of y in the nonzero f.
func (f Poly) Lead() poly.Poly { return f[len(f)-1] }

// Map changes the coefficient of each power of y.
func (f Poly) Map(change func(poly.Poly) poly.Poly) Poly {
	changed := make(Poly, len(f))
	for k, coefficient := range f {
		changed[k] = change(coefficient)
	}
	return Of(changed...)
}

// AtX returns the polynomial in y that f is at x = c.
func (f Poly) AtX(c poly.Number) poly.Poly {
	values := make([]poly.Number, len(f))
	for k, coefficient := range f {
		values[k] = coefficient.Eval(c)
	}
	return c.Field().FromCoeffs(values...)
}

// Integral returns the positive multiple of f, over ℚ, whose coefficients are coprime integers.
func (f Poly) Integral() Poly {
	gcd, lcm := new(big.Int), big.NewInt(1)
	for _, coefficient := range f {
		numerators, denominator := coefficient.Fraction()
		for _, n := range numerators {
			if gcd.BitLen() != 1 {
				gcd.GCD(nil, nil, gcd, n)
			}
		}
		shared := new(big.Int).GCD(nil, nil, lcm, denominator)
		lcm.Mul(lcm, shared.Quo(denominator, shared))
	}
	if gcd.Sign() == 0 || gcd.BitLen() == 1 && lcm.BitLen() == 1 {
		return f
	}
	scale := new(big.Rat).SetFrac(lcm, gcd)
	return f.Map(func(coefficient poly.Poly) poly.Poly { return coefficient.Scale(scale) })
}
