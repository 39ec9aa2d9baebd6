package poly

import (
	"math/big"
	"slices"
)

// Poly is a polynomial in t. The zero value is the zero polynomial over ℚ.
type Poly struct {
	field Field
	// One denominator for all coefficients keeps gcds out of the inner loops.
	// num has no leading zero, and den is positive and coprime to it.
	num []*big.Int
	den *big.Int
}

// Field returns the field of coefficients.
func (f Poly) Field() Field { return f.field }

// Degree returns the degree, which is −1 for the zero polynomial.
func (f Poly) Degree() int { return f.degreeAt(len(f.num) - 1) }

// Order returns the degree of the lowest term, and −1 for the zero polynomial.
func (f Poly) Order() int { return f.degreeAt(slices.IndexFunc(f.num, isNonzero)) }

func (f Poly) degreeAt(index int) int {
	if f.field.ext != nil && index > 0 {
		return index / f.field.ext.n
	}
	return index
}

func isNonzero(c *big.Int) bool { return c.Sign() != 0 }

// IsZero reports whether f is the zero polynomial.
func (f Poly) IsZero() bool { return len(f.num) == 0 }

// Has reports whether f has a term of the given degree.
func (f Poly) Has(degree int) bool {
	if f.field.ext != nil {
		return degree >= 0 && slices.ContainsFunc(block(f.num, degree, f.field.ext.n), isNonzero)
	}
	return degree >= 0 && degree < len(f.num) && f.num[degree].Sign() != 0
}

// Coefficient returns the coefficient of t^degree. It panics if that is irrational: see [Poly.Coeff].
func (f Poly) Coefficient(degree int) *big.Rat {
	switch {
	case f.field.ext != nil:
		c := f.Scalar(degree)
		if !c.IsRational() {
			panic("poly: a coefficient is irrational")
		}
		return c.Flatten().Lead()
	case !f.Has(degree):
		return new(big.Rat)
	case isOne(f.den):
		return new(big.Rat).SetInt(f.num[degree])
	}
	return new(big.Rat).SetFrac(f.num[degree], f.den)
}

// Lead returns the leading coefficient, which is 0 for the zero polynomial.
func (f Poly) Lead() *big.Rat { return f.Coefficient(f.Degree()) }

// TermCount returns the number of nonzero terms.
func (f Poly) TermCount() int {
	count := 0
	for d := range f.Degree() + 1 {
		if f.Has(d) {
			count++
		}
	}
	return count
}

// Fraction returns f as integer coefficients, constant first, over their least
// common denominator. The numbers are f's own and must not be changed. It panics
// if a coefficient is irrational.
func (f Poly) Fraction() (numerators []*big.Int, denominator *big.Int) {
	if f.IsZero() {
		return nil, one
	}
	return slices.Clone(f.Rational().num), f.den
}

// Height returns the bit length of the largest number in the [Poly.Fraction] of [Poly.Flatten].
func (f Poly) Height() int {
	if f.IsZero() {
		return 0
	}
	return max(f.den.BitLen(), maxBitLen(f.num))
}

func maxBitLen(numbers []*big.Int) int {
	bits := 0
	for _, c := range numbers {
		bits = max(bits, c.BitLen())
	}
	return bits
}

// Equal reports whether f and g are the same polynomial over the same field. A rational
// polynomial is the same over every number field.
func (f Poly) Equal(g Poly) bool {
	same := func(a, b *big.Int) bool { return a.Cmp(b) == 0 }
	if f.field.ext != g.field.ext && f.IsRational() && g.IsRational() {
		f, g = f.Rational(), g.Rational()
	}
	return f.field == g.field && slices.EqualFunc(f.num, g.num, same) && (f.IsZero() || same(f.den, g.den))
}

// Add returns f + g.
func (f Poly) Add(g Poly) Poly { return f.AddScaled(big.NewRat(1, 1), g) }

// Sub returns f − g.
func (f Poly) Sub(g Poly) Poly { return f.AddScaled(big.NewRat(-1, 1), g) }

// Neg returns −f.
func (f Poly) Neg() Poly { return f.Scale(big.NewRat(-1, 1)) }

// Scale returns c·f.
func (f Poly) Scale(c *big.Rat) Poly { return f.field.Zero().AddScaled(c, f) }

// SubScaled returns f − c·g.
func (f Poly) SubScaled(c *big.Rat, g Poly) Poly { return f.AddScaled(new(big.Rat).Neg(c), g) }

// AddScaled returns f + c·g.
func (f Poly) AddScaled(c *big.Rat, g Poly) Poly {
	if f.field.ext != g.field.ext {
		f, g = together(f, g)
	}
	if g.IsZero() || c.Sign() == 0 {
		return f
	}
	fDen, gDen := one, new(big.Int).Mul(g.den, c.Denom())
	if !f.IsZero() {
		fDen = f.den
	}
	common := content([]*big.Int{gDen}, fDen)
	fScale := gDen.Quo(gDen, common)
	gScale := new(big.Int).Quo(fDen, common)
	gScale.Mul(gScale, c.Num())

	num := zeros(max(len(f.num), len(g.num)))
	copy(num, f.num)
	if !isOne(fScale) {
		for i, a := range f.num {
			if a.Sign() != 0 {
				num[i] = new(big.Int).Mul(a, fScale)
			}
		}
	}
	for i, b := range g.num {
		if b.Sign() != 0 {
			term := new(big.Int).Mul(b, gScale)
			num[i] = term.Add(term, num[i])
		}
	}
	return g.field.normalize(num, fScale.Mul(fScale, fDen))
}

// Monic returns f divided by its leading coefficient; zero stays zero.
func (f Poly) Monic() Poly {
	if f.IsZero() || f.isMonic() {
		return f
	}
	if f.field.ext != nil {
		return f.Mul(f.LeadScalar().Inverse())
	}
	return f.field.Fraction(f.num, f.num[f.Degree()])
}

// Primitive returns the multiple of f whose coefficients are coprime integers,
// the leading one positive. Over 𝔽_p that is the monic multiple. Over a number
// field it is the monic multiple times its least denominator.
func (f Poly) Primitive() Poly {
	monic := f.Monic()
	if !monic.IsZero() {
		monic.den = one
	}
	return monic
}

// Truncate returns the terms of f of degree below the given one.
func (f Poly) Truncate(degree int) Poly {
	if degree > f.Degree() {
		return f
	}
	return f.field.normalize(slices.Clone(f.num[:degree*f.field.Degree()]), f.den)
}

// Shift returns f·tⁿ for n ≥ 0.
func (f Poly) Shift(n int) Poly {
	if f.IsZero() {
		return f
	}
	return Poly{f.field, append(zeros(n*f.field.Degree()), f.num...), f.den}
}

// Derivative returns df/dt.
func (f Poly) Derivative() Poly {
	if f.Degree() < 1 {
		return f.field.Zero()
	}
	n := f.field.Degree()
	num := make([]*big.Int, len(f.num)-n)
	for i := range num {
		num[i] = new(big.Int).Mul(f.num[i+n], big.NewInt(int64(i/n+1)))
	}
	return f.field.normalize(num, f.den)
}

// Compose returns f(g(t)).
func (f Poly) Compose(g Poly) Poly {
	result := f.field.Zero()
	for d := f.Degree(); d >= 0; d-- {
		result = result.Mul(g).Add(f.Scalar(d))
	}
	return result
}

// At returns f(c). It panics if that is irrational: see [Poly.Eval].
func (f Poly) At(c *big.Rat) *big.Rat {
	if f.field.ext != nil {
		return f.Compose(Q.Constant(c)).Lead()
	}
	if f.IsZero() {
		return new(big.Rat)
	}
	// Horner's rule on the homogeneous form needs a single gcd, at the end.
	value, power := new(big.Int).Set(f.num[f.Degree()]), big.NewInt(1)
	var term big.Int
	for d := f.Degree() - 1; d >= 0; d-- {
		power.Mul(power, c.Denom())
		value.Add(value.Mul(value, c.Num()), term.Mul(f.num[d], power))
	}
	return f.field.normalize([]*big.Int{value}, power.Mul(power, f.den)).Lead()
}

// Degrees returns the degree of each polynomial.
func Degrees(polynomials []Poly) []int {
	degrees := make([]int, len(polynomials))
	for i, f := range polynomials {
		degrees[i] = f.Degree()
	}
	return degrees
}
