package family

import (
	"context"
	"errors"
	"slices"

	"example.com/lacuna/core/internal/lifting"
	"example.com/lacuna/core/internal/minors"
	"example.com/lacuna/core/internal/modular"
)

const (
	// lookaheadPrimes is how often it looks. A large irreducible polynomial has no root modulo a third of the primes.
	lookaheadPrimes = 6
	// largeDegree is the degree of a condition above which its minors are cheaper than theorem 4.
	largeDegree = 12
)

// lookahead guesses the strata that hold many roots of D, from D modulo the first primes. Their traces
// leave the generic ones only near the end, so their minors cost little more if both are sampled together.
// It only saves time: no proof depends on what it finds or misses.
type lookahead struct {
	*stratification
	// strata starts with the generic one.
	strata []*stratum
	tried  []traces
	primes int
}

// look adds the strata that show modulo a prime, at which those so far have just been sampled.
func (l *lookahead) look(ctx context.Context, r *reduction) error {
	if l.primes == lookaheadPrimes {
		return nil
	}
	l.primes++
	p := r.p
	rest := l.unexplained(p)
	if len(rest) <= largeDegree {
		l.primes = lookaheadPrimes
		return nil
	}
	roots, err := modular.NonzeroRoots(ctx, p, rest)
	if err != nil {
		return err
	}
	for _, root := range roots {
		if len(rest) <= largeDegree {
			break
		}
		if p.At(rest, root) != 0 {
			continue
		}
		s, err := l.stratumAt(ctx, r, root)
		if err != nil {
			return err
		}
		if s == nil {
			continue
		}
		inside := s.intersectModulo(p, rest)
		rest, _ = p.DivMod(rest, inside)
		if len(inside) > largeDegree {
			l.strata = append(l.strata, s)
		}
	}
	return nil
}

// unexplained returns, modulo p, the polynomial of the nonzero roots of D that seem to lie in no stratum so far.
func (l *lookahead) unexplained(p modular.Prime) []uint32 {
	d := []uint32{1}
	for _, known := range l.strata[0].minors {
		pivot := lastPivotModulo(known, p)
		if pivot != nil {
			order := slices.IndexFunc(pivot, func(c uint32) bool { return c != 0 })
			d = p.Product(d, pivot[order:])
		}
	}
	d, _ = p.DivMod(d, p.GCD(d, p.Derivative(d)))
	for _, s := range l.strata[1:] {
		d, _ = p.DivMod(d, s.intersectModulo(p, d))
	}
	return d
}

// stratumAt returns that of a value, with a sample modulo its prime. It is nil if that would be of no use.
func (l *lookahead) stratumAt(ctx context.Context, r *reduction, a uint32) (*stratum, error) {
	member, ok := r.at(a)
	if !ok {
		return nil, nil
	}
	t, err := findTraces(ctx, member, l.maxEntries)
	if err != nil || l.looksGeneric(t) || slices.ContainsFunc(l.tried, t.equal) {
		return nil, err
	}
	l.tried = append(l.tried, t)
	s, err := newStratum(ctx, l.fs, t)
	if err != nil {
		return nil, err
	}
	err = r.sample(ctx, s)
	if errors.Is(err, lifting.ErrUnlucky) {
		return nil, nil
	}
	return s, err
}

// intersectModulo is a guess at [stratum.intersect], from the samples modulo p.
func (s *stratum) intersectModulo(p modular.Prime, f []uint32) []uint32 {
	for _, known := range s.minors {
		sample := known.Modulo(p)
		if sample == nil {
			continue
		}
		for _, j := range known.Conditions() {
			if len(f) > 1 {
				f = p.GCD(f, sample.Image(j))
			}
		}
		pivot := lastPivotModulo(known, p)
		if pivot != nil {
			f, _ = p.DivMod(f, p.GCD(f, pivot))
		}
	}
	return f
}

// lastPivotModulo returns nil unless a sample modulo p holds the last pivot minor.
func lastPivotModulo(known *minors.Interpolation, p modular.Prime) []uint32 {
	sample := known.Modulo(p)
	j, ok := known.LastPivot()
	if sample == nil || !ok {
		return nil
	}
	return sample.Image(j)
}
