// Package figure lays out the figures of a semigroup: its gaps, the exact and
// non-exact degrees, and the lattice of over-ideals.
package figure

import (
	"slices"

	"example.com/lacuna/app/internal/scene"
	"example.com/lacuna/core/semigroup"
)

// kind is what a diagram says of a degree. Shape repeats what colour says: the
// degrees that come from Γ are square, and the others are round.
type kind struct {
	name, legend string
	fill, text   scene.Style
	round        bool
}

var member = kind{"member", "in $Γ$", scene.SolidBlue, scene.PaperText, false}

// Diagram sorts the natural numbers into kinds.
type Diagram struct {
	title, description string
	gamma              semigroup.Semigroup
	kinds              []kind
	kindOf             func(degree int) int
	// last is the greatest degree worth showing.
	last int
	// shift is 1 where degree n stands for n + 1 in Γ, as for differentials.
	shift      int
	generators []int
	// staircase holds the gaps that the triangle outlines.
	staircase func(gap int) bool
	// chosen holds the degrees to ring.
	chosen func(degree int) bool
	// tried is the degree of an expression, or nil.
	tried *int
	// ghost is the kindOf for the pinned curve, or nil.
	ghost func(degree int) int
}

// nested is the kindOf for sets that each hold the one before.
func nested(sets ...func(int) bool) func(int) int {
	return func(degree int) int {
		if i := slices.IndexFunc(sets, func(contains func(int) bool) bool { return contains(degree) }); i >= 0 {
			return i
		}
		return len(sets)
	}
}

func lastDegree(gamma semigroup.Semigroup) int {
	return max(gamma.Conductor()+1, slices.Max(gamma.Generators()), 8)
}

// Gaps is the diagram of the members and gaps of Γ.
func Gaps(gamma semigroup.Semigroup) Diagram {
	return Diagram{
		title:       "Gaps of Γ = ⟨" + List(gamma.Generators(), 12) + "⟩",
		description: describe("gap", gamma.Genus(), gamma.Conductor(), func(n int) bool { return !gamma.Contains(n) }),
		gamma:       gamma, last: lastDegree(gamma), generators: gamma.Generators(), kindOf: nested(gamma.Contains),
		kinds: []kind{member, {"gap", "gap", scene.Hollow, scene.InkText, true}},
	}
}

// Degrees is the diagram of exact and non-exact degrees, for the ideal d(Ω).
func Degrees(omega semigroup.Ideal) Diagram {
	gamma := omega.Semigroup()
	exact := gamma.Exact()
	return Diagram{
		title:       "Exact and non-exact degrees",
		description: describe("non-exact degree", exact.Colength()-omega.Colength(), gamma.Conductor(), func(n int) bool { return omega.Contains(n) && !exact.Contains(n) }),
		gamma:       gamma, last: lastDegree(gamma), shift: 1, kindOf: nested(exact.Contains, omega.Contains),
		kinds: []kind{{"exact", "exact", scene.SolidPale, scene.InkText, false}, {"non-exact", "non-exact", scene.SolidOrange, scene.PaperText, true}, {"absent", `not in $"d"(Ω)$`, scene.HollowDashed, scene.QuietText, true}},
	}.WithStaircase(omega)
}

// Growth is the diagram of a set of degrees that has grown from a smaller one.
// The legend names the first set and what was gained.
func Growth(title string, gamma semigroup.Semigroup, last int, before, after func(int) bool, legend [2]string) Diagram {
	last = max(last, lastDegree(gamma))
	gained := func(n int) bool { return after(n) && !before(n) }
	count := 0
	for n := range last + 1 {
		if gained(n) {
			count++
		}
	}
	return Diagram{
		title: title, description: describe("gained degree", count, last+1, gained), gamma: gamma, last: last, kindOf: nested(before, after),
		kinds: []kind{{"given", legend[0], scene.SolidPale, scene.InkText, false}, {"gained", legend[1], scene.SolidOrange, scene.PaperText, true}, {"absent", "not reached", scene.HollowDashed, scene.QuietText, true}},
	}
}

// WithStaircase outlines, in the triangle, the gaps n + 1 for non-exact n.
func (d Diagram) WithStaircase(omega semigroup.Ideal) Diagram {
	d.staircase = func(gap int) bool { return omega.Contains(gap - 1) }
	return d
}

// WithIdeal rings what an over-ideal adds to the exact degrees.
func (d Diagram) WithIdeal(ideal semigroup.Ideal) Diagram {
	d.chosen = func(n int) bool { return ideal.Contains(n) && !d.gamma.Contains(n+1) }
	return d
}

// Last returns the greatest degree that the number line shows.
func (d Diagram) Last() int { return d.last }
