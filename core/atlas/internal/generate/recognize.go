package main

import (
	"context"
	"math/big"
	"slices"

	"example.com/lacuna/core/internal/factoring"
	"example.com/lacuna/core/internal/hunt"
	"example.com/lacuna/core/numberfield"
	"example.com/lacuna/core/poly"
)

// maxFieldDegree bounds the number fields of the witnesses.
const maxFieldDegree = 16

// padic is a curve whose coefficients are known modulo a high power of a prime.
type padic struct {
	curve   [][]*big.Int
	p       int64
	modulus *big.Int
}

// recognize guesses the curve that a p-adic one is, over a field of at most the given degree, or returns nil.
func recognize(ctx context.Context, a *hunt.Approximation, maxDegree int) []poly.Poly {
	c := padic{p: a.Prime()}
	c.curve, c.modulus = a.Coefficients(100 + 16*maxDegree*maxDegree)
	// A coefficient that is next to the leading one tends to be a short generator.
	var best []poly.Poly
	thetas := c.irrational(3)
	for _, theta := range thetas {
		minimal := c.minimal(ctx, theta, maxDegree)
		if minimal.IsZero() {
			break
		}
		for _, centred := range []bool{true, false} {
			if curve := c.over(ctx, c.integral(minimal, theta, centred)); curve != nil && (best == nil || length(curve) < length(best)) {
				best = curve
			}
		}
	}
	if thetas == nil {
		return c.over(ctx, generatorOfField{})
	}
	return best
}

// irrational returns the first few coefficients that look irrational, from the top down.
func (c padic) irrational(most int) (values []*big.Int) {
	for weight := 1; weight < len(c.curve[len(c.curve)-1]); weight++ {
		for _, f := range c.curve {
			if k := len(f) - 1 - weight; k > 0 && len(values) < most && relation(c.powers(f[k], 2), c.p, c.modulus) == nil &&
				!slices.ContainsFunc(values, func(v *big.Int) bool { return v.Cmp(f[k]) == 0 }) {
				values = append(values, f[k])
			}
		}
	}
	return values
}

func (c padic) powers(theta *big.Int, count int) []*big.Int {
	powers := []*big.Int{big.NewInt(1)}
	for len(powers) < count {
		next := new(big.Int).Mul(powers[len(powers)-1], theta)
		powers = append(powers, next.Mod(next, c.modulus))
	}
	return powers
}

// minimal returns the monic irreducible polynomial that theta seems to be a root of, or zero.
func (c padic) minimal(ctx context.Context, theta *big.Int, maxDegree int) poly.Poly {
	r := relation(c.powers(theta, maxDegree+1), c.p, c.modulus)
	if r == nil {
		return poly.Poly{}
	}
	distinct, err := factoring.Distinct(ctx, poly.Q.Fraction(r, big.NewInt(1)))
	if err != nil {
		return poly.Poly{} // the search notices that the context has ended
	}
	factors, _, _ := factoring.Factor(ctx, distinct) // likewise
	for _, f := range factors {
		if value := f.At(new(big.Rat).SetInt(theta)).Num(); value.Mod(value, c.modulus).Sign() == 0 {
			return f
		}
	}
	return poly.Poly{}
}

// generatorOfField is an algebraic number, with its p-adic value. The zero value stands for ℚ.
type generatorOfField struct {
	minimal poly.Poly
	value   *big.Int
}

// integral scales a root, with its trace taken off if it is to be centred, to a small algebraic integer.
func (c padic) integral(minimal poly.Poly, theta *big.Int, centred bool) generatorOfField {
	value, degree := new(big.Rat).SetInt(theta), minimal.Degree()
	if centred {
		mean := new(big.Rat).Quo(minimal.Coefficient(degree-1), big.NewRat(-int64(degree), 1))
		minimal, value = minimal.Translate(mean), value.Sub(value, mean)
	}
	divide := func(by *big.Rat) bool {
		next := minimal.Compose(poly.Q.Monomial(by, 1)).Monic()
		_, denominator := next.Fraction()
		if denominator.BitLen() == 1 {
			minimal, value = next, value.Quo(value, by)
		}
		return denominator.BitLen() == 1
	}
	_, denominator := minimal.Fraction()
	divide(new(big.Rat).SetFrac(big.NewInt(1), denominator))
	for n := int64(2); n < 1000; {
		if !divide(big.NewRat(n, 1)) {
			n++
		}
	}
	inverse := new(big.Int).ModInverse(value.Denom(), c.modulus)
	if inverse == nil {
		return generatorOfField{}
	}
	return generatorOfField{minimal, inverse.Mod(inverse.Mul(inverse, value.Num()), c.modulus)}
}

// over writes the curve over the field of a number, or returns nil.
func (c padic) over(ctx context.Context, g generatorOfField) []poly.Poly {
	root := poly.Q.Ints(1)
	if g.value != nil {
		var err error
		if root, err = numberfield.New(ctx, g.minimal, numberfield.Naming{Letter: "a", Symbol: "a"}, nil); err != nil {
			return nil
		}
	}
	field := root.Field()
	powers, curve := c.powers(g.value, field.Degree()), make([]poly.Poly, len(c.curve))
	for i, f := range c.curve {
		coefficients := make([]poly.Number, len(f))
		for k, value := range f {
			r := relation(append(slices.Clone(powers), value), c.p, c.modulus)
			if r == nil || r[len(powers)].Sign() == 0 {
				return nil
			}
			for j, n := range r[:len(powers)] {
				weight := poly.Q.Rat(new(big.Rat).SetFrac(n, r[len(powers)]))
				coefficients[k] = coefficients[k].Sub(weight.Mul(root.Coeff(0).Pow(j)))
			}
		}
		curve[i] = field.FromCoeffs(coefficients...)
	}
	return curve
}
