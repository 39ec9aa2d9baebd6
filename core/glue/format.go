package glue

import (
	"slices"
	"strconv"
	"strings"

	"example.com/lacuna/core/poly"
)

// Chain is a run of equal sides, as in f(0) = f(1) = f(2) or f′(0) = f″(0) = 0. An empty side is 0.
type Chain []Condition

// Conditions returns one for each “=”.
func (c Chain) Conditions() (conditions []Condition) {
	for i := 1; i < len(c); i++ {
		conditions = append(conditions, c[i-1].Plus(poly.Q.Int(-1), c[i]))
	}
	return conditions
}

// Chains writes nonempty conditions with their first terms on the left, and joins those that share a side.
func Chains(conditions []Condition) (chains []Chain) {
	for _, c := range conditions {
		left, right := c[:1], Condition{}.Plus(poly.Q.Int(-1), c[1:])
		isGluing := len(right) == 1 && left[0].Order == 0
		i := slices.IndexFunc(chains, func(chain Chain) bool {
			if isGluing {
				return len(chain[0].Plus(poly.Q.Int(-1), right)) == 0
			}
			return len(right) == 0 && len(chain[len(chain)-1]) == 0 && chain[0][0].At.Equal(left[0].At)
		})
		switch {
		case i < 0 && isGluing:
			chains = append(chains, Chain{right, left})
		case i < 0:
			chains = append(chains, Chain{left, right})
		case isGluing:
			chains[i] = append(chains[i], left)
		default:
			chains[i] = slices.Insert(chains[i], len(chains[i])-1, left)
		}
	}
	return chains
}

// Typed writes a chain as package parse reads it, with the given letter for the function.
func (c Chain) Typed(letter string) string {
	sides := make([]string, len(c))
	for i, side := range c {
		sides[i] = side.typed(letter)
	}
	return strings.Join(sides, "=")
}

func (c Condition) typed(letter string) string {
	if len(c) == 0 {
		return "0"
	}
	var sum poly.Multi
	var names []string
	for i, term := range c {
		marks := strings.Repeat("'", term.Order)
		if term.Order > 3 {
			marks = "^(" + strconv.Itoa(term.Order) + ")"
		}
		exponents := make([]int, i+1)
		exponents[i] = 1
		sum, names = append(sum, term.Coefficient.Term(exponents...)), append(names, letter+marks+"("+term.At.Poly().Typed()+")")
	}
	return sum.Typed(names...)
}

// Typed writes nonempty conditions as one line of chains.
func Typed(conditions []Condition, letter string) string {
	var texts []string
	for _, chain := range Chains(conditions) {
		texts = append(texts, chain.Typed(letter))
	}
	return strings.Join(texts, ", ")
}
