package poly

import "math/big"

// Number is an element of a [Field]. The zero value is 0. Every method takes every
// number, rational or not, and only division by zero panics.
//
// A result lies in the larger of the operands' fields. A number of ℚ goes with any
// field that contains it, 𝔽_p included.
type Number struct{ constant Poly }

// Int returns the integer n as a number of k.
func (k Field) Int(n int64) Number { return Number{k.Ints(n)} }

// Rat returns c as a number of k, which must contain it.
func (k Field) Rat(c *big.Rat) Number { return Number{k.Constant(c)} }

// FromCoeffs returns Σ coefficients[i]·tⁱ over k.
func (k Field) FromCoeffs(coefficients ...Number) Poly {
	constants := make([]Poly, len(coefficients))
	for i, c := range coefficients {
		constants[i] = k.adopt(c.constant)
	}
	return k.Polynomial(constants...)
}

// adopt is [Field.Embed], but also reduces a polynomial over ℚ modulo p.
func (k Field) adopt(f Poly) Poly {
	if k.p != 0 && f.field == Q {
		return k.Fraction(f.Fraction())
	}
	return k.Embed(f)
}

// joined returns f and g over the larger of their fields.
func joined(f, g Poly) (Poly, Poly) {
	if f.field == g.field {
		return f, g
	}
	k := FieldOf(f, g)
	return k.adopt(f), k.adopt(g)
}

// Coeff returns the coefficient of t^degree.
func (f Poly) Coeff(degree int) Number { return Number{f.Scalar(degree)} }

// LeadCoeff returns the leading coefficient, which is 0 for the zero polynomial.
func (f Poly) LeadCoeff() Number { return f.Coeff(f.Degree()) }

// Eval returns f(c).
func (f Poly) Eval(c Number) Number {
	f, point := joined(f, c.constant)
	if f.field.ext == nil {
		return f.field.Rat(f.At(point.Lead()))
	}
	return Number{f.Compose(point)}
}

// Times returns c·f.
func (f Poly) Times(c Number) Poly {
	f, factor := joined(f, c.constant)
	return f.Mul(factor)
}

// SubTimes returns f − c·g, the step of every reduction.
func (f Poly) SubTimes(c Number, g Poly) Poly {
	k := FieldOf(f, c.constant, g)
	return k.adopt(f).SubMultiple(k.adopt(c.constant), k.adopt(g))
}

// Coeff returns the coefficient, in ℚ if it is rational.
func (t Term) Coeff() Number { return Number{t.Scalar()} }

// Term returns c times a power product.
func (c Number) Term(exponents ...int) Term { return NewTerm(c.constant, exponents...) }

// Poly returns c as a constant polynomial.
func (c Number) Poly() Poly { return c.constant }

// Field returns the field that c was computed in.
func (c Number) Field() Field { return c.constant.field }

// Rat returns c if it is rational, and otherwise nil and false. A number of 𝔽_p is one of 0…p−1.
func (c Number) Rat() (*big.Rat, bool) {
	if !c.constant.IsRational() {
		return nil, false
	}
	return c.Coordinates().Lead(), true
}

// Coordinates returns the polynomial g over ℚ or 𝔽_p, of the least degree, with c = g(a)
// for the generator a of c's field.
func (c Number) Coordinates() Poly { return c.constant.Flatten() }

// IsZero reports whether c is 0.
func (c Number) IsZero() bool { return c.constant.IsZero() }

// Equal reports whether c − d is 0.
func (c Number) Equal(d Number) bool {
	f, g := joined(c.constant, d.constant)
	return f.Equal(g)
}

// Add returns c + d.
func (c Number) Add(d Number) Number {
	f, g := joined(c.constant, d.constant)
	return Number{f.Add(g)}
}

// Sub returns c − d.
func (c Number) Sub(d Number) Number {
	f, g := joined(c.constant, d.constant)
	return Number{f.Sub(g)}
}

// Neg returns −c.
func (c Number) Neg() Number { return Number{c.constant.Neg()} }

// Mul returns c·d.
func (c Number) Mul(d Number) Number { return Number{c.constant.Times(d)} }

// Inv returns 1/c. It panics if c is zero.
func (c Number) Inv() Number { return Number{c.constant.Inverse()} }

// Quo returns c/d. It panics if d is zero.
func (c Number) Quo(d Number) Number { return c.Mul(d.Inv()) }

// Pow returns cⁿ, with 0⁰ = 1. It panics if c is zero and n is negative.
func (c Number) Pow(n int) Number {
	if n < 0 {
		return c.Inv().Pow(-n)
	}
	return Number{c.constant.Pow(n)}
}

// Summands writes c as a person would: see [Poly.Summands].
func (c Number) Summands() []Summand { return c.constant.Summands() }

// String writes c as [Poly.String] does.
func (c Number) String() string { return c.constant.String() }
