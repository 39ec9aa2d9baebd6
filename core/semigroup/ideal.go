package semigroup

import "slices"

// Ideal is a relative ideal of a semigroup S: a nonempty set I of integers,
// bounded below, with I + S ⊆ I. Two ideals in one operation must share S.
type Ideal struct {
	s     Semigroup
	apery []int
}

// Ideal returns the union of a + S over the given generators. It panics if there are none.
func (s Semigroup) Ideal(generators ...int) Ideal {
	if len(generators) == 0 {
		panic("semigroup: an ideal needs a generator")
	}
	m := len(s.apery)
	apery := slices.Repeat([]int{unreached}, m)
	for _, a := range generators {
		for _, w := range s.apery {
			class := mod(a+w, m)
			apery[class] = min(apery[class], a+w)
		}
	}
	return Ideal{s, apery}
}

// Naturals returns ℕ as an ideal of s.
func (s Semigroup) Naturals() Ideal {
	apery := make([]int, len(s.apery))
	for class := range apery {
		apery[class] = class
	}
	return Ideal{s, apery}
}

// Exact returns J = {n − 1 : n ∈ s, n > 0}, the degrees of exact differentials.
func (s Semigroup) Exact() Ideal {
	shifted := s.Generators()
	for i := range shifted {
		shifted[i]--
	}
	return s.Ideal(shifted...)
}

// Semigroup returns the semigroup of which i is an ideal.
func (i Ideal) Semigroup() Semigroup { return i.s }

// Contains reports whether n lies in i.
func (i Ideal) Contains(n int) bool { return n >= i.Least(n) }

// Least returns the least element congruent to n modulo the multiplicity.
func (i Ideal) Least(n int) int { return i.apery[mod(n, len(i.apery))] }

// Conductor returns the least c such that i holds every integer from c on.
func (i Ideal) Conductor() int { return slices.Max(i.apery) - len(i.apery) + 1 }

// Generators returns the minimal generators in ascending order.
func (i Ideal) Generators() []int {
	var generators []int
	for _, w := range i.apery {
		if !slices.ContainsFunc(i.s.generators, func(g int) bool { return i.Contains(w - g) }) {
			generators = append(generators, w)
		}
	}
	slices.Sort(generators)
	return generators
}

// Colength returns how many natural numbers lie outside i.
func (i Ideal) Colength() int {
	count := 0
	for _, w := range i.apery {
		count += max(w, 0) / len(i.apery)
	}
	return count
}

// Minus returns the elements of i outside other, in ascending order.
func (i Ideal) Minus(other Ideal) []int {
	elements := []int{}
	for n, end := slices.Min(i.apery), other.Conductor(); n < end; n++ {
		if i.Contains(n) && !other.Contains(n) {
			elements = append(elements, n)
		}
	}
	return elements
}

// Union returns the union of the two ideals.
func (i Ideal) Union(other Ideal) Ideal {
	apery := slices.Clone(i.apery)
	for class, w := range other.apery {
		apery[class] = min(apery[class], w)
	}
	return Ideal{i.s, apery}
}

// Intersection returns the intersection of the two ideals.
func (i Ideal) Intersection(other Ideal) Ideal {
	apery := slices.Clone(i.apery)
	for class, w := range other.apery {
		apery[class] = max(apery[class], w)
	}
	return Ideal{i.s, apery}
}

// Equal reports whether the two ideals have the same elements.
func (i Ideal) Equal(other Ideal) bool { return slices.Equal(i.apery, other.apery) }

// Includes reports whether other ⊆ i.
func (i Ideal) Includes(other Ideal) bool {
	return slices.EqualFunc(i.apery, other.apery, func(own, others int) bool { return own <= others })
}
