package family

import (
	"math/big"
	"slices"

	"example.com/lacuna/core/poly"
)

// vector is a polynomial in t. Entry d is the coefficient of t^d, a polynomial in a.
type vector []poly.Poly

func newVectors(curve [][]poly.Poly) (vectors []vector) {
	for _, byPower := range curve {
		vectors = append(vectors, newVector(byPower))
	}
	return vectors
}

// newVector takes a polynomial as its coefficients of a⁰, a¹, ….
func newVector(byPower []poly.Poly) vector {
	v := make(vector, slices.Max(poly.Degrees(byPower))+1)
	for k, f := range byPower {
		for _, term := range f.Terms() {
			d := term.Exponents[0]
			v[d] = v[d].AddScaled(term.Coefficient, poly.Q.Power(k))
		}
	}
	return v.integral()
}

func (v vector) Degree() int     { return len(v) - 1 }
func (v vector) Has(d int) bool  { return d < len(v) && !v[d].IsZero() }
func (v vector) lead() poly.Poly { return v[len(v)-1] }

func (v vector) trimmed() vector {
	for len(v) > 0 && v.lead().IsZero() {
		v = v[:len(v)-1]
	}
	return v
}

func (v vector) mapped(change func(poly.Poly) poly.Poly) vector {
	changed := make(vector, len(v))
	for d, c := range v {
		changed[d] = change(c)
	}
	return changed.trimmed()
}

func (v vector) derivative() vector {
	derivative := make(vector, v.Degree())
	for d := range derivative {
		derivative[d] = v[d+1].Scale(big.NewRat(int64(d+1), 1))
	}
	return derivative
}

// varies reports whether a occurs.
func (v vector) varies() bool { return slices.Max(poly.Degrees(v)) > 0 }

// at returns the polynomial in t at one value of a.
func (v vector) at(value *big.Rat) poly.Poly {
	var f poly.Poly
	for d, c := range slices.Backward(v) {
		f = f.AddScaled(c.At(value), poly.Q.Power(d))
	}
	return f
}

// integral scales v to coprime integer coefficients.
func (v vector) integral() vector {
	common, multiple := new(big.Int), big.NewInt(1)
	for _, c := range v {
		numerators, denominator := c.Fraction()
		for _, n := range numerators {
			if common.BitLen() != 1 {
				common.GCD(nil, nil, common, n)
			}
		}
		multiple.Mul(multiple, new(big.Int).Quo(denominator, new(big.Int).GCD(nil, nil, multiple, denominator)))
	}
	if common.Sign() == 0 || common.BitLen() == 1 && multiple.BitLen() == 1 {
		return v
	}
	scale := new(big.Rat).SetFrac(multiple, common)
	return v.mapped(func(c poly.Poly) poly.Poly { return c.Scale(scale) })
}
