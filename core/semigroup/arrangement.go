package semigroup

import "slices"

// Arrangement is an ordered list of generators r₀, …, r_h of a numerical semigroup.
type Arrangement struct {
	// R holds r₀, …, r_h.
	R []int
	// D holds d₁, …, d_{h+1}, where d_{i+1} = gcd(r₀, …, rᵢ).
	D []int
	// E holds e₁, …, e_h, where eᵢ = dᵢ / d_{i+1}.
	E []int
}

// Arrange returns the arrangement of the generators in the order given. They
// must be positive and have gcd 1.
func Arrange(generators ...int) (Arrangement, error) {
	if _, err := New(generators...); err != nil {
		return Arrangement{}, err
	}
	a := Arrangement{R: slices.Clone(generators), D: []int{generators[0]}}
	for i, r := range generators[1:] {
		a.D = append(a.D, GCD(a.D[i], r))
		a.E = append(a.E, a.D[i]/a.D[i+1])
	}
	return a, nil
}

// IsFree reports whether the semigroup is free for this arrangement.
func (a Arrangement) IsFree() bool { return a.Obstruction() == 0 }

// Obstruction returns the first i ≥ 1 at which freeness fails, because eᵢ = 1
// or eᵢrᵢ ∉ ⟨r₀, …, r_{i−1}⟩. It returns 0 for a free arrangement.
func (a Arrangement) Obstruction() int {
	for i := 1; i < len(a.R); i++ {
		multiple := a.E[i-1] * a.R[i]
		if a.E[i-1] == 1 || multiple < leastInClasses(a.R[0], a.R[1:i])[multiple%a.R[0]] {
			return i
		}
	}
	return 0
}

// Standard returns the unique λ₀, …, λ_h with n = Σ λᵢrᵢ and 0 ≤ λᵢ < eᵢ for
// i ≥ 1. For a free arrangement, n is in the semigroup exactly when λ₀ ≥ 0.
func (a Arrangement) Standard(n int) []int {
	lambda := make([]int, len(a.R))
	for i := len(a.R) - 1; i >= 1; i-- {
		for n%a.D[i-1] != 0 {
			n -= a.R[i]
			lambda[i]++
		}
	}
	lambda[0] = n / a.R[0]
	return lambda
}
