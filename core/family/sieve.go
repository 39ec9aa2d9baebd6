package family

import (
	"context"
	"slices"

	"example.com/lacuna/core/internal/factoring"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/progress"
	"example.com/lacuna/core/internal/roots"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// sieve finds the outcomes of a family for all a ≠ 0.
type sieve struct {
	// curve is as [moving] leaves it.
	curve []vector
	// generic is proved for the curve. It has no index if that is only a part of the family.
	generic plan
	found   []Outcome
}

// moving returns the nonconstant polynomials without their constant terms, lowest first.
func moving(curve []vector) (kept []vector) {
	for _, v := range curve {
		if v.Degree() > 0 {
			kept = append(kept, slices.Concat(vector{{}}, v[1:]).integral())
		}
	}
	slices.SortStableFunc(kept, func(v, w vector) int { return len(v) - len(w) })
	return kept
}

// solveByMinors returns the generic outcome, and outcomes whose conditions have all
// other nonzero values among their roots.
//
// The list is complete. Let the conditions of a path vanish identically, let D be its last
// pivot, and L the product of the leading coefficients. Over ℚ(a) the path is then the
// true one, and by Cramer's rule the reduced echelon form of its rows has coefficients in
// R = ℚ[a, 1/(D·L)]. Its rows are monic and have the least degree of each class, so division by
// them and their multiples by powers of x stays in R. Hence they span the module over R[x],
// and so at every a where D·L ≠ 0. All roots of D·L are settled one factor at a time.
func solveByMinors(ctx context.Context, curve []vector) (Outcome, []Outcome, error) {
	s := &sieve{curve: curve}
	charts, err := s.survey(ctx)
	if err != nil {
		return Outcome{}, nil, err
	}
	var drops, suspects []poly.Poly
	for _, v := range curve {
		for _, f := range nonzeroRoots(v.lead()) {
			drops = refine(drops, f)
		}
	}
	for _, sheet := range charts[0].sheets {
		if j := sheet.lastPivot(); j >= 0 {
			for _, f := range nonzeroRoots(sheet.exact(j)) {
				suspects = refine(suspects, without(f, drops))
			}
		}
	}
	for _, c := range charts[1:] {
		for i := 0; i < len(suspects) && err == nil; i++ {
			suspects[i], err = s.peel(ctx, c, suspects[i])
		}
	}
	for i, f := range slices.Concat(drops, suspects) {
		if err == nil {
			err = progress.Report(ctx, "settling special values", i, len(drops)+len(suspects))
		}
		if err == nil {
			err = s.settle(ctx, f)
		}
	}
	return s.generic.Outcome, s.found, err
}

// survey proves the generic plan. It returns the filled chart of that, and then those of the scout.
func (s *sieve) survey(ctx context.Context) ([]chart, error) {
	for p := range modular.Primes() {
		b := newBoard(p, s.curve)
		if !b.moveTo(arbitrary(p)) {
			continue
		}
		var err error
		if s.generic, err = b.plan(ctx); err != nil {
			return nil, err
		}
		charts, err := fill(ctx, s.curve, s.generic, &scout{sieve: s})
		if err != nil || charts[0].holdsEverywhere() {
			return charts, err
		}
	}
	panic("unreachable: the primes do not end")
}

// peel records the roots of f that follow a filled chart, and returns the rest of f.
func (s *sieve) peel(ctx context.Context, c chart, f poly.Poly) (poly.Poly, error) {
	share, err := c.share(ctx, f)
	if err != nil || isConstant(share) {
		return f, err
	}
	s.record(c.Outcome, share)
	return f.Quo(share), nil
}

func (s *sieve) record(outcome Outcome, condition poly.Poly) {
	outcome.Condition = condition
	s.found = append(s.found, outcome)
}

// isAccident reports whether a member modulo a prime shows that all which reduce to it are generic.
//
// If A has elements with coprime degrees whose leading coefficients are units, then K[t]/A and
// K[t]/Ω are finite modules, and the number of gaps above any degree can only grow under
// specialization. A complex member lies between the generic one and its reduction.
// Such elements are the generators, or those that the generic path for A finds.
func (s *sieve) isAccident(there plan) bool {
	degrees := make([]int, len(s.curve))
	for i, v := range s.curve {
		degrees[i] = v.Degree()
	}
	return there.Outcome.sameAs(s.generic.Outcome) && (semigroup.GCD(degrees...) == 1 || slices.Equal(there.algebra, s.generic.algebra))
}

// settle records the outcomes at the roots of a squarefree f.
func (s *sieve) settle(ctx context.Context, f poly.Poly) error {
	factors, irreducible, err := factoring.Factor(ctx, f)
	for i := 0; i < len(factors) && err == nil; i++ {
		err = s.settleFactor(ctx, factors[i].Primitive(), irreducible || i < len(factors)-1)
	}
	return err
}

func (s *sieve) settleFactor(ctx context.Context, f poly.Poly, irreducible bool) error {
	if f.Degree() == 1 {
		outcome, err := solveAt(ctx, s.curve, f.Monic().Neg().Coefficient(0))
		s.record(outcome, f)
		return err
	}
	for i, v := range s.curve {
		if vanishing := roots.GCD(f, v.lead()); !isConstant(vanishing) {
			lower := &sieve{curve: slices.Clone(s.curve)}
			lower.curve[i] = v[:v.Degree()].trimmed()
			lower.curve = moving(lower.curve)
			err := lower.settleFactor(ctx, vanishing.Primitive(), irreducible)
			if s.found = append(s.found, lower.found...); err != nil {
				return err
			}
			f = f.Quo(vanishing).Primitive()
		}
	}
	if len(s.curve) == 0 {
		s.record(Outcome{}, f)
		return nil
	}
	return s.settleAtRoots(ctx, f, irreducible)
}
