package poly

import (
	"math/big"
	"slices"
)

// Term is a coefficient times a power product of variables. Exponents[i]
// belongs to the i-th variable, and missing exponents are zero.
type Term struct {
	Coefficient *big.Rat
	Exponents   []int
}

// Multi is a polynomial in several variables: a sum of terms with nonzero
// coefficients and distinct exponents, in the order in which they are printed.
type Multi []Term

// Terms returns f as a polynomial in one variable, highest degree first.
func (f Poly) Terms() Multi {
	var terms Multi
	for d := f.Degree(); d >= 0; d-- {
		if f.Has(d) {
			terms = append(terms, Term{f.Coefficient(d), []int{d}})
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
			result = result.Add(field.Constant(term.Coefficient))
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
