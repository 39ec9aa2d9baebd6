package family

import (
	"math/big"
	"slices"

	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// centre returns the c for which the curve has the fewest terms in a − c, among 0
// and the roots of its linear coefficients. With fewer terms it may deflate further.
func centre(curve []vector) *big.Rat {
	terms := func(c *big.Rat) (count int) {
		for _, coefficient := range slices.Concat(translated(curve, c)...) {
			count += coefficient.TermCount()
		}
		return count
	}
	best := new(big.Rat)
	fewest, tries := terms(best), 0
	for _, coefficient := range slices.Concat(curve...) {
		if coefficient.Degree() != 1 || !coefficient.Has(0) {
			continue
		}
		if c := coefficient.Monic().Neg().Coefficient(0); terms(c) < fewest {
			best, fewest = c, terms(c)
		}
		if tries++; tries == 4 { // a curve with more is dense about any centre
			break
		}
	}
	return best
}

// translated returns the curve with a + c for a.
func translated(curve []vector, c *big.Rat) (moved []vector) {
	for _, v := range curve {
		moved = append(moved, v.mapped(func(f poly.Poly) poly.Poly { return f.Translate(c) }).integral())
	}
	return moved
}

// deflated returns a family in b = a^power whose member is isomorphic to the given one
// whenever a ≠ 0. It scales t and each polynomial by rational powers of a. A sparse
// family often has a high power, and its conditions then have that much less degree.
// The polynomials have no constant terms.
func deflated(curve []vector) (family []vector, power int) {
	// The differences of the exponents of tᵈ·aᵏ within a polynomial span a lattice, with the basis (g, h), (0, power).
	var g, h int
	for _, v := range curve {
		for d, c := range v {
			for k := range c.Degree() + 1 {
				if !c.Has(k) {
					continue
				}
				across, up := v.Degree()-d, v.lead().Order()-k
				for across != 0 {
					g, h, across, up = across, up, g%across, h-g/across*up
				}
				if power = semigroup.GCD(power, max(up, -up)); power > 0 {
					h %= power
				}
			}
		}
	}
	if power == 1 {
		return curve, 1
	}
	power, g = max(power, 1), max(g, 1)
	for _, v := range curve {
		exponent := func(d, k int) int { return (k - v.lead().Order() + (v.Degree()-d)/g*h) / power }
		lowest, scaled := 0, make(vector, len(v))
		for d, c := range v {
			if !c.IsZero() {
				lowest = min(lowest, exponent(d, c.Order()))
			}
		}
		for d, c := range v {
			for _, term := range c.Terms() {
				scaled[d] = scaled[d].AddScaled(term.Coefficient, poly.Q.Power(exponent(d, term.Exponents[0])-lowest))
			}
		}
		family = append(family, scaled)
	}
	return family, power
}
