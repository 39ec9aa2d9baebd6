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

// Cover is a neighbour in the lattice, and the one element that sets it apart.
type Cover struct {
	Ideal   Ideal
	Element int
}

// Above returns the ideals that have one element more than i, by that element.
func (l Lattice) Above(i Ideal) []Cover {
	var covers []Cover
	m := len(i.apery)
	for _, w := range slices.Sorted(slices.Values(i.apery)) {
		n := w - m
		if n >= 0 && !slices.ContainsFunc(i.s.generators, func(g int) bool { return !i.Contains(n + g) }) {
			covers = append(covers, Cover{i.withLeast(n), n})
		}
	}
	return covers
}

// Below returns the ideals that have one element fewer than i, by that element.
func (l Lattice) Below(i Ideal) []Cover {
	var covers []Cover
	for _, n := range i.Generators() {
		if !l.bottom.Contains(n) {
			covers = append(covers, Cover{i.withLeast(n + len(i.apery)), n})
		}
	}
	return covers
}

func (i Ideal) withLeast(n int) Ideal {
	apery := slices.Clone(i.apery)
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
		for _, cover := range append(l.Above(ideals[next]), l.Below(ideals[next])...) {
			key := cover.Ideal.Key()
			if seen[key] {
				continue
			}
			if len(ideals) >= limit {
				return ideals, false
			}
			seen[key] = true
			ideals = append(ideals, cover.Ideal)
		}
	}
	return ideals, true
}
