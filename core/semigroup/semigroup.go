package semigroup

import (
	"errors"
	"fmt"
	"math"
	"slices"
)

// Semigroup is a numerical semigroup: a submonoid of ℕ with finite complement.
type Semigroup struct {
	generators []int
	apery      []int
}

// New returns the semigroup with the given generators. They must be positive
// and have gcd 1, and need not be minimal.
func New(generators ...int) (Semigroup, error) {
	sorted := slices.Sorted(slices.Values(generators))
	if len(sorted) == 0 || sorted[0] < 1 {
		return Semigroup{}, errors.New("a numerical semigroup needs positive generators")
	}
	if d := GCD(sorted...); d != 1 {
		return Semigroup{}, fmt.Errorf("the generators have the common factor %d, so they leave infinitely many gaps", d)
	}
	m := sorted[0]
	s := Semigroup{generators: []int{m}, apery: leastInClasses(m, nil)}
	for _, g := range sorted {
		if g < s.apery[g%m] {
			s.generators = append(s.generators, g)
			closeUnder(s.apery, g)
		}
	}
	return s, nil
}

// GCD returns the greatest common divisor of the numbers, and 0 for none.
func GCD(numbers ...int) int {
	d := 0
	for _, n := range numbers {
		for n != 0 {
			d, n = n, d%n
		}
	}
	return max(d, -d)
}

// unreached marks a class that holds no element yet.
const unreached = math.MaxInt

// leastInClasses returns the least sum of generators in each class modulo n.
func leastInClasses(n int, generators []int) []int {
	least := slices.Repeat([]int{unreached}, n)
	least[0] = 0
	for _, g := range generators {
		closeUnder(least, g)
	}
	return least
}

// closeUnder lowers the entries until adding g to one never beats another.
// Adding g permutes the classes in cycles, and two laps settle a cycle.
func closeUnder(least []int, g int) {
	n := len(least)
	cycles := GCD(n, g)
	for start := range cycles {
		class := start
		for range 2 * n / cycles {
			next := (class + g) % n
			if least[class] != unreached {
				least[next] = min(least[next], least[class]+g)
			}
			class = next
		}
	}
}

func mod(a, n int) int { return (a%n + n) % n }

// Generators returns the minimal generators in ascending order.
func (s Semigroup) Generators() []int { return slices.Clone(s.generators) }

// Multiplicity returns the least positive element.
func (s Semigroup) Multiplicity() int { return len(s.apery) }

// Contains reports whether n lies in s.
func (s Semigroup) Contains(n int) bool { return n >= s.Least(n) }

// Least returns the least element congruent to n modulo the multiplicity.
func (s Semigroup) Least(n int) int { return s.apery[mod(n, len(s.apery))] }

// Frobenius returns the largest integer outside s, which is −1 for ℕ.
func (s Semigroup) Frobenius() int { return slices.Max(s.apery) - len(s.apery) }

// Conductor returns the least c such that s holds every integer from c on.
func (s Semigroup) Conductor() int { return s.Frobenius() + 1 }

// Genus returns the number of gaps.
func (s Semigroup) Genus() int { return s.Ideal(0).Colength() }

// Gaps returns the natural numbers outside s in ascending order.
func (s Semigroup) Gaps() []int { return s.Naturals().Minus(s.Ideal(0)) }

// IsSymmetric reports whether s holds exactly one of n and F − n, for every n.
func (s Semigroup) IsSymmetric() bool { return 2*s.Genus() == s.Conductor() }

// Apery returns the Apéry set {a ∈ s : a − n ∉ s} in ascending order. The
// number n must be a positive element of s.
func (s Semigroup) Apery(n int) ([]int, error) {
	if n < 1 || !s.Contains(n) {
		return nil, fmt.Errorf("%d is not a positive element of the semigroup", n)
	}
	least := leastInClasses(n, s.generators)
	slices.Sort(least)
	return least, nil
}

// Equal reports whether the two semigroups have the same elements.
func (s Semigroup) Equal(other Semigroup) bool { return slices.Equal(s.generators, other.generators) }
