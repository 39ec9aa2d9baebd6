package family

import (
	"context"
	"math"
	"slices"

	"example.com/lacuna/core/internal/bivariate"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/internal/table"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// audit is a ring that notes all that a table takes to be a unit: each leading
// coefficient, and each factor that it divides out.
type audit struct {
	*dynamicRing
	units  []poly.Poly
	result Outcome
}

func (a *audit) Eliminate(v, w bivariate.Poly) bivariate.Poly {
	v = a.crossMultiply(v, w)
	if a.reduces {
		return a.Simplify(v)
	}
	return v
}

func (a *audit) Simplify(v bivariate.Poly) bivariate.Poly {
	if a.reduces {
		v = v.Map(func(c poly.Poly) poly.Poly { return c.Rem(a.modulus) })
	}
	simple := a.dynamicRing.Simplify(v)
	if len(simple) > 0 {
		a.units = append(a.units, v.Lead().Quo(simple.Lead()))
	}
	return simple
}

func (a *audit) Row(v bivariate.Poly) bivariate.Poly {
	if v = a.trim(a.Simplify(v)); len(v) > 0 {
		a.units = append(a.units, v.Lead())
	}
	if a.modulus.Degree() > smallModulus { // an inverse would cost more than it saves
		return v
	}
	return a.dynamicRing.Row(v)
}

// solve runs the tables of the algebra and of Ω from start to end, with no shortcut.
func (a *audit) solve(curve []bivariate.Poly) {
	var generators, derivatives []bivariate.Poly
	for _, v := range curve {
		v = a.Row(bivariate.Of(slices.Concat(bivariate.Poly{{}}, v[1:])...))
		if len(v) > 0 {
			_, byT := v.Derivatives()
			generators, derivatives = append(generators, v), append(derivatives, byT)
		}
	}
	if len(generators) == 0 {
		return
	}
	slices.SortStableFunc(generators, func(v, w bivariate.Poly) int { return len(v) - len(w) })
	degrees := func(module []bivariate.Poly) []int {
		t := table.New(generators, module)
		_ = t.Finish(a, context.Background().Err) // it never ends early
		return t.Degrees()
	}
	gamma := slices.DeleteFunc(append(degrees([]bivariate.Poly{{poly.Q.Power(0)}}), generators[0].Degree()), func(d int) bool { return d == 0 })
	if a.result.Index = semigroup.GCD(gamma...); a.result.Index == 1 {
		a.result.Differentials = sample.Must(semigroup.New(gamma...)).Ideal(degrees(derivatives)...)
	}
}

// holdsModulo reports whether the units stay units at every point of the set modulo p.
// For the generic run, the other runs hold the roots of their primitive parts.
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

// SolveWithoutMinors is [Solve] by the tables alone.
func SolveWithoutMinors(curve [][]poly.Poly) Family {
	ctx, fs := context.Background(), newGenerators(curve)
	found := sample.Must(coverByTables(ctx, fs, &budget{math.Inf(1)}))
	origin := sample.Must(fs.outcomeAt(ctx, poly.Q.Int(0)))
	found.parts = append(found.parts, origin.where(poly.Q.Power(1)))
	return sample.Must(found.merged(ctx, fs.leadProduct()))
}

// SolveByTables is the slow oracle, which shares no step with the minors. It covers the line by
// sets of values, and runs the table algorithm on each with exact coefficients in ℚ[a].
//
// It also returns a test that all but finitely many primes pass. If p divides no unit of any
// run, then each run reduces modulo p step by step, so a value modulo p has the outcome of
// the complex values that reduce to it.
func SolveByTables(curve [][]poly.Poly) (solved Family, isGood func(p int64) bool) {
	ctx := context.Background()
	generic := &audit{dynamicRing: genericRing(ctx, &budget{})}
	var given []bivariate.Poly
	for _, byPower := range curve {
		f := bivariate.Of(byPower...).Transposed()
		integral := f.Integral()
		given = append(given, integral)
		generic.units = append(generic.units, integral.Lead().Quo(f.Lead()))
	}
	generic.solve(given)
	pieces := sample.Must(coprimeBasis(ctx, generic.excluded))
	if slices.ContainsFunc(generic.excluded, func(f poly.Poly) bool { return f.Order() > 0 }) {
		pieces = append(pieces, poly.Q.Power(1))
	}
	found, audits := cover{generic: generic.result}, []*audit{generic}
	for len(pieces) > 0 {
		a := &audit{dynamicRing: ringAtRoots(ctx, pieces[0], &budget{})}
		a.solve(given)
		audits = append(audits, a)
		found.parts = append(found.parts, a.result.where(a.modulus))
		pieces = append(pieces[1:], a.excluded...)
	}
	return sample.Must(found.merged(ctx, normalized(given).leadProduct())), func(p int64) bool {
		return !slices.ContainsFunc(audits, func(a *audit) bool { return !a.holdsModulo(modular.Prime(p)) })
	}
}
