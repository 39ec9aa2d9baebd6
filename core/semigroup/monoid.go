package semigroup

import "slices"

// Monoid is a submonoid of ℕ with an ordered list of positive generators,
// which may repeat, be redundant, or share a factor. It is what the degrees of
// some polynomials generate. It builds tables as it is asked, so it must not
// be used from two goroutines at once.
type Monoid struct {
	generators []int
	// tails[i] is leastInClasses for generators[i:], modulo generators[i].
	tails [][]int
}

// NewMonoid returns the monoid with the given positive generators.
func NewMonoid(generators ...int) *Monoid {
	return &Monoid{slices.Clone(generators), make([][]int, len(generators))}
}

// Contains reports whether n is a sum of generators.
func (m *Monoid) Contains(n int) bool { return m.tailContains(0, n) }

func (m *Monoid) tailContains(i, n int) bool {
	if n <= 0 || i == len(m.generators) {
		return n == 0
	}
	if m.tails[i] == nil {
		m.tails[i] = leastInClasses(m.generators[i], m.generators[i+1:])
	}
	return n >= m.tails[i][n%m.generators[i]]
}

// Factor returns the lexicographically least exponents e with
// n = Σ e[i]·generators[i], and whether there are any.
func (m *Monoid) Factor(n int) ([]int, bool) {
	if !m.Contains(n) {
		return nil, false
	}
	exponents := make([]int, len(m.generators))
	for i, g := range m.generators {
		for !m.tailContains(i+1, n) {
			n -= g
			exponents[i]++
		}
	}
	return exponents, true
}

// Relation is two factorizations of the same degree.
type Relation struct {
	Degree      int
	Left, Right []int
}

// Presentation returns a minimal set of relations from which all others
// follow, in ascending degree.
//
// Join generators i and j when n − gᵢ − gⱼ is in the monoid. Then n needs one
// relation fewer than this graph has components, and it can have several only
// when n is a generator plus an element of an Apéry set.
func (m *Monoid) Presentation() []Relation {
	if len(m.generators) == 0 {
		return nil
	}
	var candidates []int
	for _, w := range leastInClasses(m.generators[0], m.generators[1:]) {
		for _, g := range m.generators[1:] {
			if w != unreached {
				candidates = append(candidates, w+g)
			}
		}
	}
	slices.Sort(candidates)
	var relations []Relation
	for _, n := range slices.Compact(candidates) {
		classes := m.factorizationClasses(n)
		for _, other := range classes[1:] {
			relations = append(relations, Relation{n, classes[0], other})
		}
	}
	return relations
}

// factorizationClasses returns one factorization of n for each component of its graph.
func (m *Monoid) factorizationClasses(n int) [][]int {
	seen := make([]bool, len(m.generators))
	var visit func(i int)
	visit = func(i int) {
		seen[i] = true
		for j, g := range m.generators {
			if !seen[j] && m.Contains(n-m.generators[i]-g) {
				visit(j)
			}
		}
	}
	var classes [][]int
	for i, g := range m.generators {
		if seen[i] {
			continue
		}
		if exponents, ok := m.Factor(n - g); ok {
			exponents[i]++
			classes = append(classes, exponents)
			visit(i)
		}
	}
	return classes
}
