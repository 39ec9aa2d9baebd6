package semigroup

import (
	"encoding/binary"
	"slices"
)

// Lattice is the set of ideals I with bottom ⊆ I ⊆ ℕ, ordered by inclusion.
// It is walked along its covers, and never has to be listed.
type Lattice struct{ bottom Ideal }

// OverIdeals returns the lattice above i, which must lie in ℕ.
func (i Ideal) OverIdeals() Lattice { return Lattice{i} }

// Bottom returns the least ideal of the lattice.
func (l Lattice) Bottom() Ideal { return l.bottom }

// Contains reports whether i lies between the bottom and ℕ.
func (l Lattice) Contains(i Ideal) bool {
	return i.Includes(l.bottom) && l.bottom.s.Naturals().Includes(i)
}

// Rank returns how many more elements i has than the bottom.
func (l Lattice) Rank(i Ideal) int { return l.bottom.Colength() - i.Colength() }

// Above returns, in ascending order, each number that can be added to i.
func (l Lattice) Above(i Ideal) []int {
	var elements []int
	for _, w := range i.apery {
		n := w - len(i.apery)
		if n >= 0 && !slices.ContainsFunc(i.s.generators, func(g int) bool { return !i.Contains(n + g) }) {
			elements = append(elements, n)
		}
	}
	slices.Sort(elements)
	return elements
}

// Below returns, in ascending order, each number that can be taken from i.
func (l Lattice) Below(i Ideal) []int { return slices.DeleteFunc(i.Generators(), l.bottom.Contains) }

// Step follows a cover: it adds a number of [Lattice.Above] to i, or takes away one of [Lattice.Below].
func (l Lattice) Step(i Ideal, n int) Ideal {
	apery := slices.Clone(i.apery)
	if i.Contains(n) {
		n += len(apery)
	}
	apery[mod(n, len(apery))] = n
	return Ideal{i.s, apery}
}

// Key returns a string that identifies i among the ideals of its semigroup.
func (i Ideal) Key() string {
	var key []byte
	for _, w := range i.apery {
		key = binary.AppendVarint(key, int64(w))
	}
	return string(key)
}

// Around returns up to limit ideals, nearest to center first, and whether they
// are the whole lattice.
func (l Lattice) Around(center Ideal, limit int) (ideals []Ideal, whole bool) {
	ideals = []Ideal{center}
	seen := map[string]bool{center.Key(): true}
	for next := 0; next < len(ideals); next++ {
		for _, n := range append(l.Above(ideals[next]), l.Below(ideals[next])...) {
			neighbour := l.Step(ideals[next], n)
			key := neighbour.Key()
			if seen[key] {
				continue
			}
			if len(ideals) >= limit {
				return ideals, false
			}
			seen[key] = true
			ideals = append(ideals, neighbour)
		}
	}
	return ideals, true
}
