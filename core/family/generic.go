package family

import (
	"context"

	"example.com/lacuna/core/internal/factoring"
	"example.com/lacuna/core/internal/lifting"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/progress"
	"example.com/lacuna/core/poly"
)

// Theorem 2. Take the traces of a member modulo a prime. If all their vanishing minors are the zero
// polynomial, they are the generic traces, and every value with D·L ≠ 0 has the generic outcome.
//
// The pivot minors are not zero at that member, so they are not zero in ℚ(a). That gives the first claim.
//
// Let M be A or Ω of the generic member, and R = ℚ[a, 1/(D·L)]. The independent rows of the trace have, in
// their pivot columns, a determinant that is a unit of R. By Cramer's rule, their reduced echelon form
// is made of them with coefficients in R. Its rows are monic, and by theorem 1 they include one of the least
// degree in each class of d(M) modulo m. Call these the bᵢ.
//
// The leading coefficient of x is a unit of R too. So any row of the whole Macaulay matrix can be divided by
// the xᵏbᵢ within R[t]. The remainder lies in M and has no degree of M, so it is zero. Hence the bᵢ span the
// same R[x]-module as the rows. At a value with D·L ≠ 0, they therefore span the member's module over ℂ[x].
// They keep their degrees, which are distinct modulo m, so that module has the degrees d(M).
//
// An earlier pivot minor may well be zero at such a value. It then has other traces, and the same outcome.

// stratification is the work of the method of minors.
type stratification struct {
	fs         generators
	maxEntries int
	// generic holds the generic traces of fs. It is the zero value where they are not needed.
	generic traces
	parts   []Outcome
}

// coverByMinors covers the values a ≠ 0. It finds D, and then the outcome at each root of D·L.
func coverByMinors(ctx context.Context, fs generators, maxEntries int) (cover, error) {
	s := &stratification{fs: fs, maxEntries: maxEntries}
	generic, likely, err := s.findGeneric(ctx)
	if err != nil {
		return cover{}, err
	}
	d, err := generic.lastPivots(ctx)
	if err != nil {
		return cover{}, err
	}
	pieces, err := coprimeBasis(ctx, append(fs.leads(), d...))
	if err != nil {
		return cover{}, err
	}
	for i, f := range pieces {
		if err := progress.Report(ctx, "settling special values", i, len(pieces)); err != nil {
			return cover{}, err
		}
		rest, err := s.splitByAll(ctx, f, likely)
		if err != nil {
			return cover{}, err
		}
		if err := s.classify(ctx, rest); err != nil {
			return cover{}, err
		}
	}
	return cover{generic.outcome, s.parts}, nil
}

// findGeneric returns the generic stratum, and those that the [lookahead] has met. Their minors are complete.
func (s *stratification) findGeneric(ctx context.Context) (generic *stratum, likely []*stratum, err error) {
	err = lifting.Search(ctx, func(p modular.Prime) (bool, error) {
		r, err := s.fs.modulo(p)
		if err != nil {
			return false, err
		}
		member, ok := r.at(r.arbitrary())
		if !ok {
			return false, lifting.ErrUnlucky
		}
		s.generic, err = findTraces(ctx, member, s.maxEntries)
		if err != nil {
			return false, err
		}
		generic, err = newStratum(ctx, s.fs, s.generic)
		if err != nil {
			return false, err
		}
		likely, err = s.proveGeneric(ctx, generic)
		return true, err
	})
	return generic, likely, err
}

// proveGeneric completes the minors of a stratum that should be the generic one, and those of the
// strata that it returns. It gives [lifting.ErrUnlucky] as soon as a vanishing minor is not zero.
func (s *stratification) proveGeneric(ctx context.Context, generic *stratum) ([]*stratum, error) {
	ahead := lookahead{stratification: s, strata: []*stratum{generic}}
	err := lifting.Search(ctx, func(p modular.Prime) (bool, error) {
		r, err := s.fs.modulo(p)
		if err != nil {
			return false, err
		}
		if err := r.sample(ctx, ahead.strata...); err != nil {
			return false, err
		}
		if !generic.isOpen() {
			return true, nil
		}
		if err := ahead.look(ctx, r); err != nil {
			return false, err
		}
		return len(incompleteOf(ahead.strata...)) == 0, nil
	})
	if err == nil && !generic.isOpen() {
		err = lifting.ErrUnlucky
	}
	return ahead.strata[1:], err
}

// splitByAll records the roots of a piece of the coprime basis that lie in the strata, and returns the rest.
func (s *stratification) splitByAll(ctx context.Context, f poly.Poly, strata []*stratum) (poly.Poly, error) {
	if len(strata) == 0 {
		return f, nil
	}
	drops, err := factoring.GCD(ctx, f, s.fs.leadProduct())
	if err != nil || !isConstant(drops) {
		return f, err // no stratum holds a root of L
	}
	for _, stratum := range strata {
		f, err = s.split(ctx, f, stratum)
		if err != nil {
			return poly.Poly{}, err
		}
	}
	return f, nil
}

// split records the roots of f that lie in a stratum, and returns the rest. See [stratum.intersect].
func (s *stratification) split(ctx context.Context, f poly.Poly, by *stratum) (poly.Poly, error) {
	inside, err := by.intersect(ctx, f)
	if err != nil || isConstant(inside) {
		return f, err
	}
	s.record(by.outcome, inside)
	return f.Quo(inside), nil
}

func (s *stratification) record(outcome Outcome, condition poly.Poly) {
	s.parts = append(s.parts, outcome.where(condition))
}
