package family

import (
	"context"
	"slices"

	"example.com/lacuna/core/family/internal/macaulay"
	"example.com/lacuna/core/internal/bivariate"
	"example.com/lacuna/core/internal/factoring"
	"example.com/lacuna/core/internal/lifting"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/progress"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// The outcomes at the roots of D·L. Each factor f gets one of these proofs.
//
//   - f is linear: the member is computed as a single curve.
//   - f divides a leading coefficient: that term is dropped, which leaves a smaller family to ask.
//   - f is irreducible, and a root modulo a prime looks generic: theorem 3.
//   - f is irreducible and small: a root modulo a prime proposes traces, and theorem 4 proves them.
//   - Otherwise a root modulo a prime proposes traces, and gcds with their minors give the roots that have them.
//
// All but finitely many primes propose the true traces, and infinitely many have a root of f. So the searches end.

// classify records the outcomes at the roots of a squarefree f, none of which is 0.
func (s *stratification) classify(ctx context.Context, f poly.Poly) error {
	if isConstant(f) {
		return nil
	}
	factors, allIrreducible, err := factoring.Factor(ctx, f)
	if err != nil {
		return err
	}
	for i, factor := range factors {
		irreducible := allIrreducible || i < len(factors)-1
		if err := s.classifyFactor(ctx, factor, irreducible); err != nil {
			return err
		}
	}
	return nil
}

func (s *stratification) classifyFactor(ctx context.Context, f poly.Poly, irreducible bool) error {
	if len(s.fs) == 0 {
		s.record(Outcome{}, f)
		return nil
	}
	if f.Degree() == 1 {
		outcome, err := s.fs.outcomeAt(ctx, rootOfLinear(f))
		s.record(outcome, f)
		return err
	}
	f, err := s.splitDrops(ctx, f, irreducible)
	switch {
	case err != nil || isConstant(f):
		return err
	case irreducible:
		return s.classifyIrreducible(ctx, f.Primitive())
	}
	return s.classifyByMinors(ctx, f)
}

// splitDrops records the outcomes at the roots that f shares with L, and returns the rest of f.
func (s *stratification) splitDrops(ctx context.Context, f poly.Poly, irreducible bool) (poly.Poly, error) {
	for i, g := range s.fs {
		drops, err := factoring.GCD(ctx, f, g.Lead())
		if err != nil {
			return poly.Poly{}, err
		}
		if isConstant(drops) {
			continue
		}
		tail := bivariate.Of(g[:g.Degree()]...)
		smaller := &stratification{fs: s.fs.with(i, tail), maxEntries: s.maxEntries}
		if err := smaller.classifyFactor(ctx, drops, irreducible); err != nil {
			return poly.Poly{}, err
		}
		s.parts = append(s.parts, smaller.parts...)
		f = f.Quo(drops)
	}
	return f, nil
}

// atRoots visits the members with L ≠ 0 at the nonzero roots of f, modulo one prime after another, until visit is done.
func (s *stratification) atRoots(ctx context.Context, f poly.Poly, visit func(modular.Prime, *macaulay.Member) (done bool, err error)) error {
	return lifting.Search(ctx, func(p modular.Prime) (bool, error) {
		r, err := s.fs.modulo(p)
		if err != nil {
			return false, err
		}
		roots, err := r.rootsOf(ctx, f)
		if err != nil {
			return false, err
		}
		for _, root := range roots {
			member, ok := r.at(root)
			if !ok {
				continue
			}
			done, err := visit(p, member)
			if done || err != nil {
				return done, err
			}
		}
		return false, nil
	})
}

// classifyByMinors takes an f that is coprime to a·L, and splits off one stratum after another.
func (s *stratification) classifyByMinors(ctx context.Context, f poly.Poly) error {
	rest := f
	var tried []traces
	return s.atRoots(ctx, f, func(_ modular.Prime, member *macaulay.Member) (bool, error) {
		t, err := findTraces(ctx, member, s.maxEntries)
		if err != nil || slices.ContainsFunc(tried, t.equal) {
			return false, err
		}
		tried = append(tried, t)
		proposed, err := newStratum(ctx, s.fs, t)
		if err != nil {
			return false, err
		}
		rest, err = s.completeAndSplit(ctx, rest, proposed)
		return isConstant(rest), err
	})
}

func (s *stratification) completeAndSplit(ctx context.Context, f poly.Poly, by *stratum) (poly.Poly, error) {
	if err := by.complete(ctx, s.fs); err != nil {
		return poly.Poly{}, err
	}
	return s.split(ctx, f, by)
}

// classifyIrreducible takes a primitive irreducible f that is coprime to a·L. Its roots are conjugate, and so have the same traces.
func (s *stratification) classifyIrreducible(ctx context.Context, f poly.Poly) error {
	// test is that of the traces that were proposed last, until a member refutes them.
	var test *resultantTest
	return s.atRoots(ctx, f, func(p modular.Prime, member *macaulay.Member) (done bool, err error) {
		if test != nil {
			test.add(p, member)
		}
		if test == nil || test.isRefuted {
			test, done, err = s.propose(ctx, f, member)
			if test == nil {
				return done, err
			}
		}
		if test.isProved() {
			s.record(test.outcome, f)
			return true, nil
		}
		return false, progress.Report(ctx, "proving a special value", test.bits, test.neededBits)
	})
}

// propose takes the traces of a member at a root of an irreducible f modulo a prime. It returns a test
// of them, unless it has a cheaper way to decide. Then it reports whether that has settled f.
func (s *stratification) propose(ctx context.Context, f poly.Poly, member *macaulay.Member) (test *resultantTest, settled bool, err error) {
	t, err := findTraces(ctx, member, s.maxEntries)
	if err != nil {
		return nil, false, err
	}
	if s.looksGeneric(t) {
		return nil, true, nil
	}
	proposed, err := newStratum(ctx, s.fs, t)
	if err != nil {
		return nil, false, err
	}
	test = newResultantTest(f, proposed, s.generic)
	if !test.isDearerThanMinors() {
		return test, false, nil
	}
	rest, err := s.completeAndSplit(ctx, f, proposed)
	return nil, isConstant(rest), err
}

// Theorem 3. Let α be a complex value that reduces to a value ᾱ modulo p, with L(ᾱ) ≠ 0. Let the traces
// at ᾱ give the generic outcome. If the degrees of the generators are coprime, or if ᾱ has the generic
// trace for A, then α is not special.
//
// In the second case α has the generic trace for A as well, as no pivot minor is zero at ᾱ. That settles
// an index above 1. Otherwise let S be the local ring of ℤ[a] at (p, ᾱ). The algebra over S has elements
// of coprime degrees whose leading coefficients are units: the generators, or the cleared rows of the
// trace. So for M = A or Ω, and for each k, the S-module
//
//	S[t] / (M + the polynomials of degree below k)
//
// is finitely generated. Its fibre at a point has the dimension gₖ, the number of degrees from k on that M lacks
// there. By Nakayama's lemma, gₖ(generic) ≤ gₖ(α) ≤ gₖ(ᾱ). The traces at ᾱ find only degrees that M has there,
// so gₖ(ᾱ) ≤ gₖ(generic). Hence all three are equal for all k.
//
// The roots of an irreducible f are conjugate, and one of them reduces to any given root of f modulo p.

// looksGeneric reports whether theorem 3 applies to the traces of a member modulo a prime.
func (s *stratification) looksGeneric(t traces) bool {
	if !t.outcome.sameAs(s.generic.outcome) {
		return false
	}
	coprime := semigroup.GCD(s.fs.degrees()...) == 1
	return coprime || slices.Equal(t.of[macaulay.Algebra], s.generic.of[macaulay.Algebra])
}
