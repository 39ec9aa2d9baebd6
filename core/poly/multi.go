package poly

import (
	"math/big"
	"slices"
)

// Term is a coefficient times a power product of variables. Exponents[i]
// belongs to the i-th variable, and missing exponents are zero.
type Term struct {
	// Coefficient is nil if it is irrational, and Irrational then holds it as a constant.
	Coefficient *big.Rat
	Exponents   []int
	Irrational  *Poly
}

// NewTerm returns the constant c times a power product.
func NewTerm(c Poly, exponents ...int) Term {
	if c.IsRational() {
		return Term{Coefficient: c.Lead(), Exponents: exponents}
	}
	return Term{Exponents: exponents, Irrational: &c}
}

// Scalar returns the coefficient as a constant, over ℚ if it is rational.
func (t Term) Scalar() Poly {
	if t.Irrational != nil {
		return *t.Irrational
	}
	return Q.Constant(t.Coefficient)
}

// With returns the same coefficient with other exponents.
func (t Term) With(exponents ...int) Term {
	t.Exponents = exponents
	return t
}

// Multi is a polynomial in several variables: a sum of terms with nonzero
// coefficients and distinct exponents, in the order in which they are printed.
type Multi []Term

// Terms returns f as a polynomial in one variable, highest degree first.
func (f Poly) Terms() Multi {
	var terms Multi
	for d := f.Degree(); d >= 0; d-- {
		switch {
		case !f.Has(d):
		case f.field.ext != nil:
			terms = append(terms, NewTerm(f.Scalar(d), d))
		default:
			terms = append(terms, Term{Coefficient: f.Coefficient(d), Exponents: []int{d}})
		}
	}
	return terms
}

// Substitute returns the polynomial in t that results from putting values[i]
// for the i-th variable. There must be a value for each variable, and at least one.
func (m Multi) Substitute(values ...Poly) Poly {
	return m.horner(values, 0)
}

// horner substitutes for the variables from the i-th on, one at a time.
func (m Multi) horner(values []Poly, i int) Poly {
	field := values[0].field
	result := field.Zero()
	if i == len(values) {
		for _, term := range m {
			if term.Irrational != nil {
				result = result.Add(*term.Irrational)
			} else {
				result = result.Add(field.Constant(term.Coefficient))
			}
		}
		return result
	}
	var byExponent []Multi
	for _, term := range m {
		e := 0
		if i < len(term.Exponents) {
			e = term.Exponents[i]
		}
		for len(byExponent) <= e {
			byExponent = append(byExponent, nil)
		}
		byExponent[e] = append(byExponent[e], term)
	}
	for _, group := range slices.Backward(byExponent) {
		result = result.Mul(values[i]).Add(group.horner(values, i+1))
	}
	return result
}
