package family

import (
	"context"
	"slices"

	"example.com/lacuna/core/internal/roots"
	"example.com/lacuna/core/poly"
)

// generic is the run for a general parameter, and what it assumed on the way.
type generic struct {
	Outcome
	curve []vector
	// assumed holds the polynomials that were taken to be nonzero, in order.
	assumed []poly.Poly
	// stops holds the run before each step, and how much it had assumed by then.
	stops []stop
}

type stop struct {
	run
	assumed int
}

func solveGenerically(ctx context.Context, curve []vector) (*generic, error) {
	g, s := &generic{curve: curve}, &stratum{}
	var err error
	g.Outcome, err = newRun(s, curve, false).finish(ctx, "solving the generic curve, row", func(r run) {
		g.stops = append(g.stops, stop{r.on(nil), len(s.shed)})
	})
	g.assumed = s.shed
	return g, err
}

// resume returns the run for a stratum, from the last stop that holds for all of it.
func (g *generic) resume(s *stratum) run {
	broken := g.firstBroken(s.modulus)
	for _, stop := range slices.Backward(g.stops) {
		if stop.assumed <= broken {
			return stop.on(s)
		}
	}
	return newRun(s, g.curve, false)
}

// firstBroken returns the first assumption that fails at a root of f.
func (g *generic) firstBroken(f poly.Poly) int {
	return slices.IndexFunc(g.assumed, func(h poly.Poly) bool { return roots.GCD(f, h).Degree() > 0 })
}
