package basis

import (
	"fmt"
	"slices"

	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// monomials makes power products of some nonconstant polynomials.
type monomials struct {
	factors []poly.Poly
	monoid  *semigroup.Monoid
	// The last factor takes the large exponents, so its powers are kept apart
	// from the few products of the others.
	powers []poly.Poly
	heads  map[string]poly.Poly
}

func newMonomials(factors []poly.Poly) *monomials {
	return &monomials{
		factors: slices.Clone(factors),
		monoid:  semigroup.NewMonoid(poly.Degrees(factors)...),
		powers:  []poly.Poly{factors[0].Field().Power(0)},
		heads:   map[string]poly.Poly{},
	}
}

// cheapMonomials prefers powers of the factor of least degree.
func cheapMonomials(factors []poly.Poly) *monomials {
	sorted := byDegree(factors)
	slices.Reverse(sorted)
	return newMonomials(sorted)
}

func (m *monomials) product(exponents []int) poly.Poly {
	last := len(m.factors) - 1
	for len(m.powers) <= exponents[last] {
		m.powers = append(m.powers, m.powers[len(m.powers)-1].Mul(m.factors[last]))
	}
	return timesPowers(m.powers[0], m.factors, slices.Clone(exponents[:last]), m.heads).Mul(m.powers[exponents[last]])
}

// timesPowers returns f times a power product, and keeps those on the way in known.
func timesPowers(f poly.Poly, factors []poly.Poly, exponents []int, known map[string]poly.Poly) poly.Poly {
	i := slices.IndexFunc(exponents, func(e int) bool { return e > 0 })
	if i < 0 {
		return f
	}
	key := fmt.Sprint(exponents)
	if _, ok := known[key]; !ok {
		exponents[i]--
		known[key] = timesPowers(f, factors, exponents, known).Mul(factors[i])
	}
	return known[key]
}

// ofDegree returns a power product of the given degree, if there is one.
func (m *monomials) ofDegree(degree int) (poly.Poly, bool) {
	exponents, ok := m.monoid.Factor(degree)
	if !ok {
		return poly.Poly{}, false
	}
	return m.product(exponents), true
}

func byDegree(polynomials []poly.Poly) []poly.Poly {
	return slices.SortedStableFunc(slices.Values(polynomials), func(f, g poly.Poly) int { return f.Degree() - g.Degree() })
}

func withDegreeAtLeast(least int, polynomials []poly.Poly) []poly.Poly {
	return slices.DeleteFunc(slices.Clone(polynomials), func(f poly.Poly) bool { return f.Degree() < least })
}

func mapped(polynomials []poly.Poly, change func(poly.Poly) poly.Poly) []poly.Poly {
	changed := make([]poly.Poly, len(polynomials))
	for i, f := range polynomials {
		changed[i] = change(f)
	}
	return changed
}

func allMonomials(polynomials []poly.Poly) bool {
	return !slices.ContainsFunc(polynomials, func(f poly.Poly) bool { return f.TermCount() > 1 })
}

// normalized returns f monic and without its constant term.
func normalized(f poly.Poly) poly.Poly { return f.Sub(f.Truncate(1)).Monic() }
