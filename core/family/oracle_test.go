package family

import (
	"context"
	"math"
	"math/big"
	"slices"

	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/internal/table"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// audit is a stratum that notes all that a table takes to be a unit: each leading
// coefficient, and each factor that it divides out.
type audit struct {
	*stratum
	units   []poly.Poly
	outcome Outcome
}

func (a *audit) Eliminate(v, w vector) vector {
	if v = v.eliminate(w); a.inField {
		return a.Simplify(v)
	}
	return v
}

func (a *audit) Simplify(v vector) vector {
	if a.inField {
		v = v.mapped(func(c poly.Poly) poly.Poly { return c.Rem(a.modulus) })
	}
	simple := a.stratum.Simplify(v)
	if len(simple) > 0 {
		a.units = append(a.units, v.lead().Quo(simple.lead()))
	}
	return simple
}

func (a *audit) Row(v vector) vector {
	if v = a.withTrueDegree(a.Simplify(v)); len(v) > 0 {
		a.units = append(a.units, v.lead())
	}
	if a.modulus.Degree() > smallModulus { // an inverse would cost more than it saves
		return v
	}
	return a.stratum.Row(v)
}

// solve runs the tables of the algebra and of Ω from start to end, with no shortcut.
func (a *audit) solve(curve []vector) {
	var generators, derivatives []vector
	for _, v := range curve {
		if v = a.Row(slices.Concat(vector{{}}, v[1:]).trimmed()); len(v) > 0 {
			generators, derivatives = append(generators, v), append(derivatives, v.derivative())
		}
	}
	if len(generators) == 0 {
		return
	}
	slices.SortStableFunc(generators, func(v, w vector) int { return len(v) - len(w) })
	degrees := func(module []vector) []int {
		t := table.New(generators, module)
		_ = t.Finish(a, context.Background().Err) // it never ends early
		return t.Degrees()
	}
	gamma := slices.DeleteFunc(append(degrees([]vector{{poly.Q.Power(0)}}), generators[0].Degree()), func(d int) bool { return d == 0 })
	if a.outcome.Index = semigroup.GCD(gamma...); a.outcome.Index == 1 {
		a.outcome.Differentials = sample.Must(semigroup.New(gamma...)).Ideal(degrees(derivatives)...)
	}
}

// holdsModulo reports whether the units stay units at every point of the stratum modulo p.
// For the generic stratum, the other strata hold the roots of their primitive parts.
func (a *audit) holdsModulo(p modular.Prime) bool {
	modulus, ok := p.Image(a.modulus.Primitive())
	return ok && !slices.ContainsFunc(a.units, func(unit poly.Poly) bool {
		numerators, denominator := unit.Fraction()
		image := make([]uint32, len(numerators))
		for i, c := range numerators {
			image[i] = p.Int(c)
		}
		image = modular.Trim(image)
		return p.Int(denominator) == 0 || len(image) == 0 || len(modulus) > 0 && len(p.GCD(image, modulus)) > 1
	})
}

// SolveWithoutMinors is [Solve] as it runs for high degrees.
func SolveWithoutMinors(curve [][]poly.Poly) Family {
	vectors := newVectors(curve)
	generic, others, err := solveByTables(context.Background(), moving(vectors), &meter{math.Inf(1)})
	origin := sample.Must(solveAt(context.Background(), vectors, new(big.Rat)))
	origin.Condition = poly.Q.Power(1)
	return gathered(vectors, sample.Must(generic, err), append(others, origin))
}

// SolveByTables is the slow oracle, which shares no step with the minors. It covers the line by
// strata, and runs the table algorithm on each with exact coefficients in ℚ[a].
//
// It also returns a test that all but finitely many primes pass. If p divides no unit of any
// run, then each run reduces modulo p step by step, so a value modulo p has the outcome of
// the complex values that reduce to it.
func SolveByTables(curve [][]poly.Poly) (solved Family, isGood func(p int64) bool) {
	vectors, generic := newVectors(curve), &audit{stratum: &stratum{work: &meter{}}}
	for i, v := range vectors {
		if !curve[i][0].IsZero() { // newVector has divided by a number
			generic.units = append(generic.units, poly.Q.Constant(new(big.Rat).Quo(v.at(new(big.Rat)).Lead(), curve[i][0].Lead())))
		}
	}
	generic.solve(vectors)
	var pieces []poly.Poly
	for _, f := range generic.shed {
		pieces = refine(pieces, f)
	}
	var others []Outcome
	audits := []*audit{generic}
	for len(pieces) > 0 {
		a := &audit{stratum: rootsOf(pieces[0], &meter{})}
		a.solve(vectors)
		a.outcome.Condition = a.modulus
		audits, others, pieces = append(audits, a), append(others, a.outcome), append(pieces[1:], a.shed...)
	}
	return gathered(vectors, generic.outcome, others), func(p int64) bool {
		return !slices.ContainsFunc(audits, func(a *audit) bool { return !a.holdsModulo(modular.Prime(p)) })
	}
}
