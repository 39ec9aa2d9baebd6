package semigroup

import "slices"

// Min returns the least element of i.
func (i Ideal) Min() int { return slices.Min(i.apery) }

// Shift returns n + i.
func (i Ideal) Shift(n int) Ideal {
	apery := make([]int, len(i.apery))
	for _, w := range i.apery {
		apery[mod(w+n, len(apery))] = w + n
	}
	return Ideal{i.s, apery}
}

// Sum returns i + other = {a + b : a ∈ i, b ∈ other}.
func (i Ideal) Sum(other Ideal) Ideal {
	sum := i.Shift(other.Min())
	for _, b := range other.Generators() {
		sum = sum.Union(i.Shift(b))
	}
	return sum
}

// Difference returns i − other = {n : n + other ⊆ i}. For the elements of i outside other, see [Ideal.Minus].
func (i Ideal) Difference(other Ideal) Ideal {
	difference := i.Shift(-other.Min())
	for _, b := range other.Generators() {
		difference = difference.Intersection(i.Shift(-b))
	}
	return difference
}

// Canonical returns the standard canonical ideal K = {F − n : n ∉ s}, for the Frobenius
// number F. It lies between s and ℕ, and K − (K − I) = I for every ideal I.
func (s Semigroup) Canonical() Ideal {
	// The largest n outside s in the class of w is w − m.
	m, frobenius := len(s.apery), s.Frobenius()
	apery := make([]int, m)
	for _, w := range s.apery {
		least := frobenius - (w - m)
		apery[mod(least, m)] = least
	}
	return Ideal{s, apery}
}

// PseudoFrobenius returns, in ascending order, each n outside s such that n + a lies in s
// for every positive a of s. Their number is the type of s, and the last is the Frobenius number.
func (s Semigroup) PseudoFrobenius() []int {
	var numbers []int
	for _, generator := range slices.Backward(s.Canonical().Generators()) {
		numbers = append(numbers, s.Frobenius()-generator)
	}
	return numbers
}
