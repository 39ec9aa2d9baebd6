package family

import (
	"context"
	"slices"

	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/progress"
	"example.com/lacuna/core/internal/roots"
	"example.com/lacuna/core/poly"
)

// chart is a plan with the sheets of its two paths.
type chart struct {
	plan
	sheets []*sheet
}

func newChart(curve []vector, p plan) chart {
	return chart{p, []*sheet{newSheet(curve, p.algebra), newSheet(curve, p.forms)}}
}

// sheetsOf orders the sheets so that neighbours begin with the same steps.
func sheetsOf(charts []chart) (sheets []*sheet) {
	for module := range 2 {
		for _, c := range charts {
			if len(c.sheets[module].minors) > 0 {
				sheets = append(sheets, c.sheets[module])
			}
		}
	}
	return sheets
}

// fill computes the minors of the charts modulo enough primes to know them. After
// each prime, scout may return more charts, and then the work starts again with those too.
func fill(ctx context.Context, curve []vector, charts []chart, scout func([]chart) ([]chart, error)) ([]chart, error) {
	for p := range modular.Primes() {
		sheets := sheetsOf(charts)
		_, needed := extent(sheets...)
		if len(sheets) == 0 || sheets[0].known() >= needed {
			break
		}
		if err := progress.Report(ctx, "finding special values", max(sheets[0].known(), 0), needed); err != nil {
			return nil, err
		}
		var more []chart
		lucky, err := interpolate(ctx, p, curve, sheets)
		if lucky && scout != nil {
			more, err = scout(charts)
		}
		if err != nil {
			return nil, err
		}
		if len(more) > 0 {
			for _, s := range sheets {
				s.images, s.primes = nil, nil
			}
			charts = append(charts, more...)
		}
	}
	return charts, nil
}

// holdsEverywhere reports whether all conditions of a filled chart are the zero polynomial.
func (c chart) holdsEverywhere() bool {
	for _, s := range c.sheets {
		for j, m := range s.minors {
			if !m.isPivot && !s.isZero(j) {
				return false
			}
		}
	}
	return true
}

// lastPivot returns the position of the largest pivot among the minors, or −1.
func (s *sheet) lastPivot() int {
	for j, m := range slices.Backward(s.minors) {
		if m.isPivot {
			return j
		}
	}
	return -1
}

// share returns the factor of a squarefree f whose roots take the paths of a filled chart.
// At no root of f may a, or a leading coefficient of the curve, vanish.
func (c chart) share(ctx context.Context, f poly.Poly) (poly.Poly, error) {
	for _, s := range c.sheets {
		for j, m := range s.minors {
			if err := ctx.Err(); err != nil || isConstant(f) {
				return f, err
			}
			if !m.isPivot && !s.isZero(j) {
				f = roots.GCD(f, s.exact(j))
			}
		}
	}
	for _, s := range c.sheets {
		if len(s.minors) == 0 {
			continue
		}
		// What is coprime to f modulo a prime that keeps its degree is so over ℚ.
		p := s.primes[0]
		image, ok := p.Image(f)
		for j, m := range s.minors {
			if m.isPivot && (!ok || len(p.GCD(image, s.images[0][j])) > 1) {
				f = f.Quo(roots.GCD(f, s.exact(j)))
				image, ok = p.Image(f)
			}
		}
	}
	return f, ctx.Err()
}

// shareModulo is [chart.share] modulo the latest prime, which only guides the work.
func (c chart) shareModulo(p modular.Prime, f []uint32) []uint32 {
	for _, s := range c.sheets {
		for j, m := range s.minors {
			if image := s.images[len(s.images)-1][j]; len(image) > 0 && !m.isPivot && len(f) > 1 {
				f = p.GCD(f, image)
			}
		}
	}
	if s := c.sheets[1]; s.lastPivot() >= 0 {
		f, _ = p.DivMod(f, p.GCD(f, s.images[len(s.images)-1][s.lastPivot()]))
	}
	return f
}

const (
	// scoutedPrimes is how often the scout looks. A polynomial has no root modulo a third of the primes.
	scoutedPrimes = 6
	// largeShare is the degree from which a condition is cheaper to prove by a chart than at its roots.
	largeShare = 12
)

// scout looks for the paths of large sets of special values while the generic chart is
// filled. They leave the generic path only near its end, so they cost little more then.
func (s *sieve) scout(ctx context.Context) func([]chart) ([]chart, error) {
	var seen []plan
	visits := 0
	return func(charts []chart) (more []chart, err error) {
		if visits++; visits > scoutedPrimes {
			return nil, nil
		}
		p, rest := suspectsModulo(charts)
		if len(rest) <= largeShare {
			return nil, nil
		}
		found, err := rootsModulo(ctx, p, rest)
		for b := newBoard(p, s.curve); err == nil && len(found) > 0; found = found[1:] {
			if !b.moveTo(found[0]) {
				continue
			}
			var there plan
			if there, err = b.plan(ctx); err != nil || s.isAccident(there) || slices.ContainsFunc(seen, there.sameAs) {
				continue
			}
			seen = append(seen, there)
			trial, lucky := []chart{newChart(s.curve, there)}, false
			if lucky, err = interpolate(ctx, p, s.curve, sheetsOf(trial)); lucky && len(trial[0].shareModulo(p, rest)) > largeShare {
				more = append(more, newChart(s.curve, there))
			}
		}
		return more, err
	}
}

// suspectsModulo returns the latest prime, and modulo that a squarefree polynomial
// whose roots neither the generic chart, which is the first, nor another accounts for.
func suspectsModulo(charts []chart) (p modular.Prime, rest []uint32) {
	rest = []uint32{1}
	for _, s := range charts[0].sheets {
		if j := s.lastPivot(); j >= 0 {
			p = s.primes[len(s.primes)-1]
			rest = p.Product(rest, s.images[len(s.images)-1][j])
		}
	}
	if len(rest) < 2 {
		return p, nil
	}
	rest, _ = p.DivMod(rest, p.GCD(rest, p.Derivative(rest)))
	for _, c := range charts[1:] {
		rest, _ = p.DivMod(rest, c.shareModulo(p, rest))
	}
	return p, rest
}
