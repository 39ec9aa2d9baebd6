package poly

import (
	"math/big"
	"slices"
)

// Scalar returns the coefficient of t^degree as a constant, which can be any number of the field.
func (f Poly) Scalar(degree int) Poly {
	if degree < 0 {
		return f.field.Zero()
	}
	// The numbers are reduced modulo p already, so they need no more than over ℚ.
	return f.field.Unflatten(Q.normalize(slices.Clone(block(f.num, degree, f.field.Degree())), f.denominator()))
}

// LeadScalar returns the leading coefficient as a constant.
func (f Poly) LeadScalar() Poly { return f.Scalar(f.Degree()) }

// Inverse returns 1/f. It panics unless f is a nonzero constant.
func (f Poly) Inverse() Poly {
	switch {
	case f.Degree() != 0:
		panic("poly: only a nonzero constant has an inverse")
	case f.IsRational():
		return f.field.Constant(new(big.Rat).Inv(f.Lead()))
	}
	return f.field.Unflatten(f.Flatten().InverseMod(f.field.ext.Minimal))
}

// InverseMod returns 1/f modulo a polynomial that is coprime to it. Both lie over ℚ.
// It is Euclid's algorithm, where monic remainders keep the numbers as small as minors.
func (f Poly) InverseMod(modulus Poly) Poly {
	r0, r1, s0, s1 := modulus, f, Q.Zero(), Q.Power(0)
	for {
		s1, r1 = s1.Scale(new(big.Rat).Inv(r1.Lead())), r1.Monic()
		if r1.Degree() == 0 {
			return s1
		}
		quotient, rest := r0.DivMod(r1)
		r0, r1, s0, s1 = r1, rest, s1, s0.Sub(quotient.Mul(s1))
	}
}

// Cancel returns f − c·g and the constant c that removes f's term of the nonzero g's degree.
func (f Poly) Cancel(g Poly) (rest, c Poly) {
	if f.field.ext != nil || g.field.ext != nil {
		if c = f.Scalar(g.Degree()); !g.isMonic() {
			c = c.Mul(g.LeadScalar().Inverse())
		}
		return f.SubMultiple(c, g), c
	}
	ratio := f.Coefficient(g.Degree())
	c = g.field.Constant(ratio.Quo(ratio, g.Lead()))
	return f.SubScaled(ratio, g), c
}

// SubMultiple returns f − c·g for a constant c.
func (f Poly) SubMultiple(c, g Poly) Poly {
	if c.IsRational() {
		return f.SubScaled(c.Lead(), g)
	}
	if g.IsZero() || f.field != c.field || g.field != c.field {
		return f.Sub(g.Mul(c))
	}
	return c.field.ext.addMultiple(f, c.Neg(), g)
}

func (f Poly) isMonic() bool {
	last := len(f.num) - 1
	return last >= 0 && last%f.field.Degree() == 0 && f.num[last].Cmp(f.den) == 0
}

// Polynomial returns Σ scalars[i]·tⁱ, for constants that k can [Field.Embed].
func (k Field) Polynomial(scalars ...Poly) Poly {
	den := big.NewInt(1)
	for _, c := range scalars {
		if c = k.Embed(c); !c.IsZero() {
			den.Mul(den, new(big.Int).Quo(c.den, content([]*big.Int{den}, c.den)))
		}
	}
	num := zeros(len(scalars) * k.Degree())
	for d, c := range scalars {
		c = k.Embed(c)
		scale := new(big.Int).Quo(den, c.denominator())
		for j, part := range c.num {
			num[d*k.Degree()+j] = new(big.Int).Mul(part, scale)
		}
	}
	return k.normalize(num, den)
}

func (f Poly) denominator() *big.Int {
	if f.IsZero() {
		return one
	}
	return f.den
}
