package basis

import (
	"math/big"

	"example.com/lacuna/core/poly"
)

// running is a polynomial from which many multiples are subtracted. Over ℚ it is changed in
// place, and brought to lowest terms only at the end. Its denominator is the least common
// multiple of those of the multipliers, so it does not swell.
//
// Tuned: that saves a tenth of BenchmarkWitness/dense-12-18.
type running struct {
	// other holds it instead, once a field other than ℚ has been seen.
	other       *poly.Poly
	numerators  []*big.Int
	denominator *big.Int
	scratch     big.Int
}

func newRunning(f poly.Poly) *running {
	if f.Field() != poly.Q {
		return &running{other: &f}
	}
	numerators, denominator := f.Fraction()
	for i, c := range numerators {
		numerators[i] = new(big.Int).Set(c)
	}
	return &running{numerators: numerators, denominator: new(big.Int).Set(denominator)}
}

// result must be the last call.
func (r *running) result() poly.Poly {
	if r.other != nil {
		return *r.other
	}
	return poly.Q.Fraction(r.numerators, r.denominator)
}

func (r *running) has(degree int) bool {
	if r.other != nil {
		return r.other.Has(degree)
	}
	return degree < len(r.numerators) && r.numerators[degree].Sign() != 0
}

// staysRational reports whether the sum and these polynomials are all over ℚ.
func (r *running) staysRational(polynomials ...poly.Poly) bool {
	for _, f := range polynomials {
		if r.other == nil && f.Field() != poly.Q {
			r.other = new(r.result())
		}
	}
	return r.other == nil
}

// cancel subtracts the multiple of g that removes the term of its degree.
func (r *running) cancel(g poly.Poly) {
	if !r.staysRational(g) {
		*r.other, _ = r.other.Cancel(g)
		return
	}
	row, _ := g.Fraction()
	r.subtractRow(new(big.Int).Set(r.numerators[g.Degree()]), row[g.Degree()], row)
}

// subtract subtracts c·g.
func (r *running) subtract(c poly.Number, g poly.Poly) {
	if !r.staysRational(c.Poly(), g) {
		*r.other = r.other.SubTimes(c, g)
	} else if !c.IsZero() {
		top, bottom := c.Poly().Fraction()
		row, denominator := g.Fraction()
		r.subtractRow(new(big.Int).Mul(top[0], r.denominator), new(big.Int).Mul(bottom, denominator), row)
	}
}

// subtractRow takes top/bottom times the row from the numerators, and overwrites top.
func (r *running) subtractRow(top, bottom *big.Int, row []*big.Int) {
	common := new(big.Int).GCD(nil, nil, top, bottom)
	if bottom.Sign() < 0 {
		common.Neg(common)
	}
	if top.Quo(top, common); common.Cmp(bottom) != 0 {
		scale := common.Quo(bottom, common)
		r.denominator.Mul(r.denominator, scale)
		for _, c := range r.numerators {
			if c.Sign() != 0 {
				c.Set(r.scratch.Mul(c, scale))
			}
		}
	}
	for len(r.numerators) < len(row) {
		r.numerators = append(r.numerators, new(big.Int))
	}
	for i, c := range row {
		if c.Sign() != 0 {
			r.numerators[i].Sub(r.numerators[i], r.scratch.Mul(top, c))
		}
	}
}
