package family

import (
	"context"
	"slices"

	"example.com/lacuna/core/internal/modular"
)

const (
	// scoutedPrimes is how often the scout looks. A polynomial has no root modulo a third of the primes.
	scoutedPrimes = 6
	// largeShare is the degree from which a condition is cheaper to prove by a chart than at its roots.
	largeShare = 12
)

// scout looks for the paths of large sets of special values while the generic chart is filled.
// They leave the generic path only near its end, so they cost little more then. It proves nothing.
type scout struct {
	*sieve
	seen   []plan
	visits int
}

// look returns the charts, which start with the generic one, and any more that show modulo p.
func (s *scout) look(ctx context.Context, p modular.Prime, charts []chart) ([]chart, error) {
	if s.visits++; s.visits > scoutedPrimes {
		return charts, nil
	}
	rest := []uint32{1}
	for _, sheet := range charts[0].sheets {
		if image := sheet.imageModulo(p, sheet.lastPivot()); image != nil {
			rest = p.Product(rest, image[slices.IndexFunc(image, func(c uint32) bool { return c != 0 }):])
		}
	}
	rest, _ = p.DivMod(rest, p.GCD(rest, p.Derivative(rest)))
	for _, c := range charts[1:] {
		rest, _ = p.DivMod(rest, c.shareModulo(p, rest))
	}
	if len(rest) <= largeShare {
		s.visits = scoutedPrimes
		return charts, nil
	}
	found, err := modular.NonzeroRoots(ctx, p, rest)
	for b := newBoard(p, s.curve); err == nil && len(found) > 0 && len(rest) > largeShare; found = found[1:] {
		if p.At(rest, found[0]) != 0 || !b.moveTo(found[0]) {
			continue
		}
		var there plan
		if there, err = b.plan(ctx); err != nil || s.isAccident(there) || slices.ContainsFunc(s.seen, there.sameAs) {
			continue
		}
		s.seen = append(s.seen, there)
		c, err := newChart(ctx, s.curve, there)
		if err != nil {
			return nil, err
		}
		if lucky, err := evaluate(ctx, p, s.curve, unfilled(c)); !lucky {
			return charts, err
		}
		share := c.shareModulo(p, rest)
		if rest, _ = p.DivMod(rest, share); len(share) > largeShare {
			charts = append(charts, c)
		}
	}
	return charts, err
}

// imageModulo returns minor j modulo p if the last reading has it, and otherwise nil.
func (s *sheet) imageModulo(p modular.Prime, j int) []uint32 {
	if last := len(s.readings) - 1; j >= 0 && last >= 0 && s.readings[last].p == p {
		return s.image(s.readings[last], j)
	}
	return nil
}

// shareModulo is a guess at [chart.share] modulo the latest prime.
func (c chart) shareModulo(p modular.Prime, f []uint32) []uint32 {
	for _, s := range c.sheets {
		for j, m := range s.minors {
			if !m.isPivot && len(f) > 1 {
				f = p.GCD(f, s.imageModulo(p, j))
			}
		}
		if image := s.imageModulo(p, s.lastPivot()); image != nil {
			f, _ = p.DivMod(f, p.GCD(f, image))
		}
	}
	return f
}
