package glue

import (
	"slices"

	"example.com/lacuna/core/poly"
)

// Term is Coefficient times the derivative of the given Order at the value At of t.
type Term struct {
	Coefficient, At poly.Number
	Order           int
}

// Condition says that the sum of its terms is 0.
type Condition []Term

func (t Term) isLike(other Term) bool { return t.Order == other.Order && t.At.Equal(other.At) }

// Plus returns c + factor·d, with like terms collected.
func (c Condition) Plus(factor poly.Number, d Condition) Condition {
	sum := slices.Clone(c)
	for _, term := range d {
		term.Coefficient = term.Coefficient.Mul(factor)
		if i := slices.IndexFunc(sum, term.isLike); i >= 0 {
			sum[i].Coefficient = sum[i].Coefficient.Add(term.Coefficient)
		} else {
			sum = append(sum, term)
		}
	}
	return slices.DeleteFunc(sum, func(term Term) bool { return term.Coefficient.IsZero() })
}

// Of returns the sum of the terms for f. It is 0 if f satisfies the condition.
func (c Condition) Of(f poly.Poly) (sum poly.Number) {
	for _, term := range c {
		derivative := f
		for range term.Order {
			derivative = derivative.Derivative()
		}
		sum = sum.Add(term.Coefficient.Mul(derivative.Eval(term.At)))
	}
	return sum
}

// ofPower is Of for tⁿ, whose derivative of order k is n(n − 1)⋯(n − k + 1)·tⁿ⁻ᵏ.
func (c Condition) ofPower(k poly.Field, n int) (sum poly.Number) {
	for _, term := range c {
		if term.Order > n {
			continue
		}
		value := term.Coefficient.Mul(term.At.Pow(n - term.Order))
		for i := range term.Order {
			value = value.Mul(k.Int(int64(n - i)))
		}
		sum = sum.Add(value)
	}
	return sum
}

// highestTerms returns, for each value of t in order of appearance, a term of the highest order there.
func highestTerms(conditions []Condition) (highest []Term) {
	for _, term := range slices.Concat(conditions...) {
		i := slices.IndexFunc(highest, func(other Term) bool { return other.At.Equal(term.At) })
		if i < 0 {
			highest = append(highest, term)
		} else if term.Order > highest[i].Order {
			highest[i] = term
		}
	}
	return highest
}

// degreeOfIdeal returns the degree of h.
func degreeOfIdeal(conditions []Condition) (degree int) {
	for _, term := range highestTerms(conditions) {
		degree += term.Order + 1
	}
	return degree
}
