package atlas

import (
	"fmt"
	"slices"

	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// byRule applies what holds for every semigroup. docs/mathematics.md has the proofs.
func byRule(setting Setting, ideal semigroup.Ideal) Entry {
	gamma := ideal.Semigroup()
	e, generators := Entry{NonExact: append([]int{}, ideal.Minus(gamma.Exact())...)}, gamma.Generators()
	switch {
	case len(e.NonExact) == 0:
		e.Status, e.Reason = Occurs, "Every differential of the monomial curve is exact."
		for _, g := range generators {
			e.Curve = append(e.Curve, poly.Q.Power(g).String())
		}
	case setting == Orders && len(generators) == 2:
		e.byCriterion(ideal)
	case setting == Orders:
		if bound := generators[0] + generators[1] - 1; e.NonExact[0] <= bound {
			e.ruleOut(Theorem, "Up to exact ones, all differentials are multiples of the Wronskians of two coordinates. "+
				"Those have orders above %d + %d − 1 = %d, so the order %d cannot be non-exact.", generators[0], generators[1], bound, e.NonExact[0])
		}
	case generators[0] == 2:
		n, loops := generators[1], len(e.NonExact)
		e.Status, e.Curve = Occurs, []string{"t^2", poly.Q.Power(n).Sub(poly.Q.Power(n - 2*loops)).String()}
		e.Reason = "Each node of this curve costs one non-exact degree, and for ⟨2, n⟩ their number determines the ideal."
	case len(generators) == 2:
		e.byPairing(generators[0], generators[1])
	default:
		top := generators[len(generators)-2:]
		if bound := top[0] + top[1] - 1; e.NonExact[0] >= bound {
			e.ruleOut(Theorem, "If the Wronskian of every two coordinates is exact, then all differentials are. "+
				"So some non-exact degree lies below %d + %d − 1 = %d, and here none does.", top[0], top[1], bound)
		}
	}
	if setting == Degrees && e.Status == Open {
		e.byAbsence(ideal)
	}
	return e
}

// byAbsence bounds the greatest degree that Ω lacks by the number of those that it lacks.
func (e *Entry) byAbsence(ideal semigroup.Ideal) {
	count, generators := ideal.Colength(), len(ideal.Semigroup().Generators())
	if bound, last := (generators+1)*count, ideal.Conductor()-1; count > 0 && last >= bound {
		e.ruleOut(Theorem, "If Ω has s generators and lacks k degrees, it holds all multiples of a polynomial of degree at most (s + 1)·k. "+
			"So every degree from (%d + 1)·%d = %d on would be there, and here %d is not.", generators, count, bound, last)
	}
}

func (e *Entry) ruleOut(ground Ground, reason string, numbers ...any) {
	e.Status, e.Ground, e.Reason = Impossible, ground, fmt.Sprintf(reason, numbers...)
}

// byPairing applies the two rules for the degrees of a plane curve with Γ = ⟨m, n⟩.
func (e *Entry) byPairing(m, n int) {
	low, _ := slices.BinarySearch(e.NonExact, m+n-1)
	if low == 0 {
		e.ruleOut(NormalForm, "In the normal form, a curve that has non-exact degrees has one below %d + %d − 1 = %d: that of its Wronskian. Here there is none.", m, n, m+n-1)
		return
	}
	wronskian, last := e.NonExact[low-1], len(e.NonExact)-1
	for i, degree := range e.NonExact {
		if partner, top := e.NonExact[last-i], e.NonExact[last]; degree+partner > wronskian+top {
			e.ruleOut(Theorem, "Pair the non-exact degrees from the outside in: first with last, second with last but one, and so on. "+
				"By duality in the Milnor algebra, no pair has a greater sum than the last degree and that of the Wronskian, which is non-exact and below %d + %d − 1. "+
				"But here %d + %d > %d + %d.", m, n, degree, partner, top, wronskian)
			return
		}
	}
}

// A stage of Delorme's algorithm for the orders of a branch with Γ = ⟨m, n⟩.
type stage struct {
	// generator is the latest one of the orders. Its multiples first meet those of the earlier ones at meeting.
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

// byCriterion decides the orders of a branch with Γ = ⟨m, n⟩.
func (e *Entry) byCriterion(ideal semigroup.Ideal) {
	const criterion = "By the criterion of Delorme, Almirón and Moyano-Fernández, "
	list := stages(ideal)
	for i, next := range list[1:] {
		if next.generator <= list[i].meeting {
			e.ruleOut(Theorem, criterion+"each new generator of the orders comes from a cancellation. After the generator %d, the first one is at the order %d, "+
				"so the next generator lies above that. But here it is %d.", list[i].generator, list[i].meeting, next.generator)
			return
		}
	}
	e.Status, e.Reason = Occurs, criterion+"these orders occur: each new generator lies above the first cancellation that the one before it allows."
}
