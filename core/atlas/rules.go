package atlas

import (
	"fmt"
	"slices"

	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// The rules that hold for every semigroup. docs/atlas.md states and proves them, with the
// numbers and the letters that they have here.

// A rule decides an over-ideal I of J, with the non-exact degrees e, or leaves its entry open.
// r holds the minimal generators of Γ. Both lists ascend, and only rule 1 meets an empty e.
type rule func(ideal semigroup.Ideal, r, e []int) Entry

var (
	degreeRules = []rule{monomialCurve, multiplicityTwo, leastNonExactDegree, pairing, greatestAbsentDegree, nodalCurve}
	orderRules  = []rule{monomialCurve, delormeCriterion, leastNonExactOrder}
)

// byRule returns what the first rule that decides an ideal says of it.
func byRule(setting Setting, ideal semigroup.Ideal) Entry {
	gamma := ideal.Semigroup()
	r := gamma.Generators()
	e := append([]int{}, ideal.Minus(gamma.Exact())...)
	rules := degreeRules
	if setting == Orders {
		rules = orderRules
	}
	for _, apply := range rules {
		entry := apply(ideal, r, e)
		if entry.Status != Open {
			entry.NonExact = e
			return entry
		}
	}
	return Entry{NonExact: e}
}

func impossible(ground Ground, reason string, numbers ...any) Entry {
	return Entry{Status: Impossible, Ground: ground, Reason: fmt.Sprintf(reason, numbers...)}
}

// Rule 1. J occurs.
func monomialCurve(_ semigroup.Ideal, r, e []int) Entry {
	if len(e) > 0 {
		return Entry{}
	}
	var curve []string
	for _, degree := range r {
		curve = append(curve, poly.Q.Power(degree).String())
	}
	return Entry{Status: Occurs, Curve: curve, Reason: "Every differential of the monomial curve is exact."}
}

// Rule 2. For ⟨2, n⟩, the ideal with k non-exact degrees is that of (t², tⁿ − tⁿ⁻²ᵏ).
func multiplicityTwo(_ semigroup.Ideal, r, e []int) Entry {
	if r[0] != 2 {
		return Entry{}
	}
	n, k := r[1], len(e)
	y := poly.Q.Power(n).Sub(poly.Q.Power(n - 2*k))
	return Entry{Status: Occurs, Curve: []string{"t^2", y.String()},
		Reason: "Each node of this curve costs one non-exact degree, and for ⟨2, n⟩ their number determines the ideal."}
}

// Rule 3. The least non-exact degree is below r_{s−1} + r_s − 1.
func leastNonExactDegree(_ semigroup.Ideal, r, e []int) Entry {
	s := len(r)
	bound := r[s-2] + r[s-1] - 1
	switch {
	case e[0] < bound:
		return Entry{}
	case s == 2:
		return impossible(NormalForm, "In the normal form, a curve that has non-exact degrees has one below %d + %d − 1 = %d: "+
			"that of its Wronskian. Here there is none.", r[0], r[1], bound)
	}
	return impossible(Theorem, "If the Wronskian of every two coordinates is exact, then all differentials are. "+
		"So some non-exact degree lies below %d + %d − 1 = %d, and here none does.", r[s-2], r[s-1], bound)
}

// Rule 4. For ⟨m, n⟩, eᵢ + e_{k+1−i} ≤ w + e_k, where w is the greatest non-exact degree
// below m + n − 1. There is one, as rule 3 comes first.
func pairing(_ semigroup.Ideal, r, e []int) Entry {
	if len(r) != 2 {
		return Entry{}
	}
	m, n, k := r[0], r[1], len(e)
	below, _ := slices.BinarySearch(e, m+n-1)
	w := e[below-1]
	for i := range e {
		if e[i]+e[k-1-i] > w+e[k-1] {
			return impossible(Theorem, "Pair the non-exact degrees from the outside in: first with last, second with last but one, and so on. "+
				"By duality in the Milnor algebra, no pair has a greater sum than the last degree and that of the Wronskian, which is non-exact and below %d + %d − 1. "+
				"But here %d + %d > %d + %d.", m, n, e[i], e[k-1-i], e[k-1], w)
		}
	}
	return Entry{}
}

// Rule 5. If Ω lacks k degrees, all of them are below (s + 1)k.
func greatestAbsentDegree(ideal semigroup.Ideal, r, _ []int) Entry {
	s, k := len(r), ideal.Colength()
	greatest := ideal.Conductor() - 1
	if k == 0 || greatest < (s+1)*k {
		return Entry{}
	}
	return impossible(Theorem, "If Ω has s generators and lacks k degrees, it holds all multiples of a polynomial of degree at most (s + 1)·k. "+
		"So every degree from (%d + 1)·%d = %d on would be there, and here %d is not.", s, k, (s+1)*k, greatest)
}

// Rule 6. For ⟨m, n⟩, the ideal ℕ is that of ((t + 1)ᵐ, tⁿ).
func nodalCurve(ideal semigroup.Ideal, r, _ []int) Entry {
	if len(r) != 2 || ideal.Colength() > 0 {
		return Entry{}
	}
	m, n := r[0], r[1]
	return Entry{Status: Occurs, Curve: []string{fmt.Sprintf("(t+1)^%d", m), fmt.Sprintf("t^%d", n)},
		Reason: "The only singular points of this curve are nodes, so Ω holds every polynomial."}
}

// Rule 7. No non-exact order is below r₁ + r₂.
func leastNonExactOrder(_ semigroup.Ideal, r, e []int) Entry {
	if e[0] >= r[0]+r[1] {
		return Entry{}
	}
	return impossible(Theorem, "Up to exact ones, all differentials are multiples of the Wronskians of two coordinates. "+
		"Those have orders above %d + %d − 1 = %d, so the order %d cannot be non-exact.", r[0], r[1], r[0]+r[1]-1, e[0])
}

// Rule 8. For the orders ⟨m, n⟩, an ideal occurs exactly if λᵢ₊₁ > uᵢ for all i. This includes rule 7.
func delormeCriterion(ideal semigroup.Ideal, r, _ []int) Entry {
	if len(r) != 2 {
		return Entry{}
	}
	const criterion = "By the criterion of Delorme, Almirón and Moyano-Fernández, "
	list := stages(ideal)
	for i, next := range list[1:] {
		if next.generator <= list[i].meeting {
			return impossible(Theorem, criterion+"each new generator of the orders comes from a cancellation. After the generator %d, the first one is at the order %d, "+
				"so the next generator lies above that. But here it is %d.", list[i].generator, list[i].meeting, next.generator)
		}
	}
	return Entry{Status: Occurs, Reason: criterion + "these orders occur: each new generator lies above the first cancellation that the one before it allows."}
}

// A stage of Delorme's algorithm for the orders of a branch with Γ = ⟨m, n⟩.
type stage struct {
	// generator is λᵢ, and meeting is uᵢ, where its multiples first meet those of the earlier ones.
	generator, meeting int
}

// stages lists them for n − 1 and for each non-exact generator of an over-ideal.
func stages(ideal semigroup.Ideal) []stage {
	gamma := ideal.Semigroup()
	exact := gamma.Exact().Generators()
	before := gamma.Ideal(exact[0])
	var list []stage
	for _, generator := range append(exact[1:], slices.DeleteFunc(ideal.Generators(), gamma.Exact().Contains)...) {
		multiples := gamma.Ideal(generator)
		list = append(list, stage{generator, multiples.Intersection(before).Generators()[0]})
		before = before.Union(multiples)
	}
	return list
}
