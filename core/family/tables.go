package family

import (
	"context"
	"errors"
	"slices"

	"example.com/lacuna/core/internal/factoring"
	"example.com/lacuna/core/internal/progress"
	"example.com/lacuna/core/internal/table"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

var errBudget = errors.New("family: the tables are over their budget")

// solveByTables returns what [solveByMinors] does, by the table algorithm over ℚ[a]. That needs
// no matrix, and is quick for high degrees if the rows stay sparse or fall at once.
//
// The generic run notes each polynomial that it takes for a unit. Away from their roots it
// specializes step by step, so the list is complete. The roots get runs of their own.
func solveByTables(ctx context.Context, curve []vector, work *meter) (generic Outcome, others []Outcome, err error) {
	everywhere := &stratum{work: work}
	if generic, err = everywhere.outcome(ctx, curve, "solving the generic curve, row"); err != nil {
		return Outcome{}, nil, err
	}
	var suspects, pieces []poly.Poly
	for _, unit := range everywhere.shed {
		for _, f := range nonzeroRoots(unit) {
			suspects = refine(suspects, f)
		}
	}
	for _, f := range suspects {
		factors, _, err := factoring.Factor(ctx, f)
		if err != nil {
			return Outcome{}, nil, err
		}
		pieces = append(pieces, factors...)
	}
	for len(pieces) > 0 {
		var there Outcome
		s := rootsOf(pieces[0], work)
		if s.modulus.Degree() == 1 {
			there, err = solveAt(ctx, curve, s.modulus.Monic().Neg().Coefficient(0))
		} else {
			there, err = s.outcome(ctx, curve, "settling special values, row")
		}
		if err != nil {
			return Outcome{}, nil, err
		}
		there.Condition = s.modulus
		others, pieces = append(others, there), append(pieces[1:], s.shed...)
	}
	return generic, others, nil
}

// outcome runs the tables on the stratum: that of A as far as Γ needs it, and then that of Ω.
func (s *stratum) outcome(ctx context.Context, curve []vector, stage string) (Outcome, error) {
	var generators, derivatives []vector
	var degrees []int
	for _, v := range curve {
		if v = s.Row(v); len(v) > 0 {
			generators, derivatives, degrees = append(generators, v), append(derivatives, v.derivative()), append(degrees, v.Degree())
		}
	}
	if len(generators) == 0 {
		return Outcome{}, nil
	}
	slices.SortStableFunc(generators, func(v, w vector) int { return len(v) - len(w) })
	steps := 0
	pause := func() error {
		if s.work.isSpent() {
			return errBudget
		}
		return progress.Report(ctx, stage, steps, 0)
	}
	// For a plane curve, coprime degrees generate Γ, and the first powers of y are a basis over K[x].
	algebra := table.New(generators, []vector{{poly.Q.Power(0)}})
	for ; !algebra.IsDone() && (len(generators) > 2 || !algebra.IsFull() && semigroup.GCD(degrees...) > 1); steps++ {
		if err := algebra.Step(s, pause); err != nil {
			return Outcome{}, err
		}
	}
	degrees = slices.DeleteFunc(append(degrees, algebra.Degrees()...), func(d int) bool { return d == 0 })
	if index := semigroup.GCD(degrees...); index > 1 {
		return Outcome{Index: index}, nil
	}
	gamma, err := semigroup.New(degrees...)
	if err != nil {
		return Outcome{}, err
	}
	if gamma.Genus() == 0 {
		return Outcome{Index: 1, Differentials: gamma.Naturals()}, nil
	}
	forms := table.New(generators, derivatives)
	for ; !forms.IsDone(); steps++ {
		if err := forms.Step(s, pause); err != nil {
			return Outcome{}, err
		}
	}
	return Outcome{Index: 1, Differentials: gamma.Ideal(forms.Degrees()...)}, nil
}

// meter counts products of machine words, so that no clock decides which method runs.
type meter struct{ left float64 }

func (m *meter) isSpent() bool { return m.left < 0 }

// multiply charges for the products of all entries of v with all of w.
func (m *meter) multiply(v, w vector) { m.left -= v.weight() * w.weight() }

// weight is about the number of machine words in v, with some for each entry's upkeep.
func (v vector) weight() (words float64) {
	for _, c := range v {
		if !c.IsZero() {
			words += 8 + float64(c.TermCount())*float64(2+c.Height()/64)
		}
	}
	return words
}
