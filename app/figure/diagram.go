package figure

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"example.com/lacuna/core/semigroup"
)

// kind is what a diagram says of a degree. Shape repeats what colour says: the
// degrees that come from Γ are square, and the others are round.
type kind struct {
	name, legend string
	fill, text   style
	round        bool
}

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
	// chosen holds the degrees to ring, and chosenLegend says why.
	chosen       func(degree int) bool
	chosenLegend string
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
		kinds: []kind{{"member", "in Γ", solidBlue, paperText, false}, {"gap", "gap", hollow, inkText, true}},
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
		kinds: []kind{{"exact", "exact", solidPale, inkText, false}, {"non-exact", "non-exact", solidOrange, paperText, true}, {"absent", "not in d(Ω)", hollowDashed, quietText, true}},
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
		kinds: []kind{{"given", legend[0], solidPale, inkText, false}, {"gained", legend[1], solidOrange, paperText, true}, {"absent", "not reached", hollowDashed, quietText, true}},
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
	d.chosenLegend = "in the selected ideal"
	return d
}

// Last returns the greatest degree that the number line shows.
func (d Diagram) Last() int { return d.last }

// describe lists the first few of count degrees below limit that pass the test.
func describe(noun string, count, limit int, test func(int) bool) string {
	const shown = 40
	var first []int
	for n := 0; n < limit && len(first) < min(count, shown); n++ {
		if test(n) {
			first = append(first, n)
		}
	}
	switch {
	case count == 0:
		return "There is no " + noun + "."
	case count == 1:
		return fmt.Sprintf("The one %s is %d.", noun, first[0])
	case count > shown:
		return fmt.Sprintf("The first of %d %ss are %s.", count, noun, List(first, shown))
	}
	return fmt.Sprintf("The %d %ss are %s.", count, noun, List(first, shown))
}

// List writes numbers with commas. Past limit, an ellipsis stands for the middle ones.
func List(numbers []int, limit int) string {
	var texts []string
	for i, n := range numbers {
		if len(numbers) <= limit || i < limit-2 || i == len(numbers)-1 {
			texts = append(texts, strconv.Itoa(n))
		} else if i == limit-2 {
			texts = append(texts, "…")
		}
	}
	return strings.Join(texts, ", ")
}

// Key writes numbers with commas alone, as data-generators does.
func Key(numbers []int) string { return strings.ReplaceAll(List(numbers, len(numbers)), " ", "") }
