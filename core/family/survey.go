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

func newChart(ctx context.Context, curve []vector, p plan) (chart, error) {
	c := chart{plan: p}
	for _, steps := range p.paths() {
		s, err := newSheet(ctx, curve, steps)
		if err != nil {
			return chart{}, err
		}
		c.sheets = append(c.sheets, s)
	}
	return c, nil
}

// unfilled returns the sheets that need more primes, so that neighbours begin with the same steps.
func unfilled(charts ...chart) (sheets []*sheet) {
	for module := range 2 {
		for _, c := range charts {
			if !c.sheets[module].isFull() {
				sheets = append(sheets, c.sheets[module])
			}
		}
	}
	return sheets
}

// fill returns the chart of a plan, with its minors modulo enough primes to know them.
// After each prime, a scout may add more charts, which are filled along with it.
func fill(ctx context.Context, curve []vector, first plan, scout *scout) ([]chart, error) {
	c, err := newChart(ctx, curve, first)
	if err != nil {
		return nil, err
	}
	charts := []chart{c}
	for p := range modular.Primes() {
		sheets := unfilled(charts...)
		if len(sheets) == 0 {
			break
		}
		largest := slices.MaxFunc(sheets, func(s, t *sheet) int { return s.bits - t.bits })
		if err := progress.Report(ctx, "finding special values", max(largest.known(), 0), largest.bits); err != nil {
			return nil, err
		}
		lucky, err := evaluate(ctx, p, curve, sheets)
		if lucky && scout != nil {
			charts, err = scout.look(ctx, p, charts)
		}
		if err != nil {
			return nil, err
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
		if s.length == 0 {
			continue
		}
		// What is coprime to f modulo a prime that keeps its degree is so over ℚ.
		at := s.readings[0]
		image, ok := at.p.Image(f)
		for j, m := range s.minors {
			if m.isPivot && (!ok || len(at.p.GCD(image, s.image(at, j))) > 1) {
				f = f.Quo(roots.GCD(f, s.exact(j)))
				image, ok = at.p.Image(f)
			}
		}
	}
	return f, ctx.Err()
}
