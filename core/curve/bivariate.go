package curve

import (
	"slices"

	"example.com/lacuna/core/poly"
)

// bivariate is a polynomial in an outer and an inner variable. Entry k is the
// coefficient of the outer one's k-th power.
type bivariate []poly.Poly

func (f bivariate) add(g bivariate) bivariate {
	sum := make(bivariate, max(len(f), len(g)))
	copy(sum, f)
	for k, coefficient := range g {
		sum[k] = sum[k].Add(coefficient)
	}
	return sum
}

func (f bivariate) scale(c poly.Poly) bivariate { return f.mul(bivariate{c}) }

func (f bivariate) mul(g bivariate) bivariate {
	product := make(bivariate, len(f)+len(g)-1)
	for i, a := range f {
		for j, b := range g {
			product[i+j] = product[i+j].Add(a.Mul(b))
		}
	}
	return product
}

// into returns p(f).
func (f bivariate) into(p poly.Poly) bivariate {
	value := bivariate{p.LeadScalar()}
	for d := p.Degree() - 1; d >= 0; d-- {
		value = value.mul(f).add(bivariate{p.Scalar(d)})
	}
	return value
}

// transposed exchanges the two variables.
func (f bivariate) transposed() bivariate {
	g := make(bivariate, slices.Max(poly.Degrees(f))+1)
	for k, coefficient := range slices.Backward(f) {
		for _, term := range coefficient.Terms() {
			i := term.Exponents[0]
			g[i] = g[i].Add(term.Scalar().Shift(k))
		}
	}
	return g
}

// terms returns f in the variables (inner, outer), highest outer power first.
func (f bivariate) terms() poly.Multi {
	var terms poly.Multi
	for k, coefficient := range slices.Backward(f) {
		for _, term := range coefficient.Terms() {
			terms = append(terms, term.With(term.Exponents[0], k))
		}
	}
	return terms
}
