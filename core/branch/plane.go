package branch

import (
	"slices"

	"example.com/lacuna/core/semigroup"
)

// Plane holds the invariants of a plane branch over ℚ.
type Plane struct {
	// Exponents is the Puiseux characteristic (β₀, β₁, …). It is (1) for a smooth branch.
	Exponents []int
	// Milnor is μ, the conductor of Γ, and Tjurina is τ = μ − ne.
	Milnor, Tjurina int
	// Zariski is Zariski's invariant, or 0 if every order is exact.
	Zariski int
}

// NewPlane returns the invariants of the branch with these differentials. It
// reports false unless there are two generators, or two nonconstant ones.
func NewPlane(differentials *Module) (Plane, bool) {
	factors, gamma := differentials.algebra.factors, differentials.algebra.semigroup
	varying := slices.DeleteFunc(slices.Clone(factors), func(f given) bool { return f.IsZero() && !isTruncated(f) })
	if len(factors) != 2 && len(varying) != 2 {
		return Plane{}, false
	}
	nonExact := differentials.NonExact()
	plane := Plane{Exponents: characteristic(gamma.Generators()), Milnor: gamma.Conductor(), Tjurina: gamma.Conductor() - len(nonExact)}
	if len(nonExact) > 0 {
		plane.Zariski = nonExact[0] + 1 - gamma.Multiplicity()
	}
	return plane, true
}

// characteristic solves Zariski's formula vᵢ₊₁ = nᵢvᵢ + βᵢ₊₁ − βᵢ for β, where v
// generates Γ and the gcd of v₀, …, vᵢ drops by the factor nᵢ at vᵢ.
func characteristic(v []int) []int {
	beta := slices.Clone(v)
	for i := 1; i+1 < len(v); i++ {
		drop := semigroup.GCD(v[:i]...) / semigroup.GCD(v[:i+1]...)
		beta[i+1] = v[i+1] - drop*v[i] + beta[i]
	}
	return beta
}
