package conductor

import (
	"context"
	"errors"
	"math/rand/v2"
	"slices"
	"testing"

	"example.com/lacuna/core/internal/modtable"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/progress"
	"example.com/lacuna/core/internal/sample"
)

const spectrum = 1 << 12

// transformPrimes holds the one that curves get, and a small one, at which degrees fall by chance.
func transformPrimes() []modular.Prime {
	for p := range PrimesForNodes(60, 60) {
		return []modular.Prime{p, 3*spectrum + 1}
	}
	panic("no prime")
}

func TestTheIdealBeyondTheNodesChangesNoModule(t *testing.T) {
	random, ctx, kinds := rand.New(rand.NewPCG(1703, 2)), t.Context(), map[string]bool{}
	for round := range 120 {
		p, m, every := transformPrimes()[round%2], 2+random.IntN(28), 1+random.IntN(3)*random.IntN(8)
		x, y := sample.Residues(random, p, m, every), sample.Residues(random, p, m+random.IntN(20), every)
		slow, fast := sample.Must(Modulo(ctx, p, x, y)), sample.Must(byFibres(ctx, modular.NewTransform(p, spectrum), x, y))
		q := sample.Must(BeyondNodes(ctx, p, x, y))
		if len(slow) == 0 {
			sample.Equal(t, "for an improper pair", slices.Concat(fast, q), nil)
			continue
		}
		sample.Equal(t, "conductor", p.Monic(fast), p.Monic(slow))

		problem := modtable.Problem{Algebra: [][]uint32{x, y}, Generators: [][]uint32{p.Derivative(x), p.Derivative(y)}}
		plain := sample.Must(modtable.Solve(ctx, p, problem))
		sample.Equal(t, "only nodes", len(q) == 1, plain.IsEverything())
		kinds[map[bool]string{true: "nodal", false: "other"}[len(q) == 1]] = true
		least := sample.Must(plain.GuessIdeal(ctx, len(q)))
		_, rest := p.DivMod(q, least)
		sample.Equal(t, "q modulo the least ideal", rest, nil)
		for _, problem.Ideal = range [][]uint32{q, least} {
			sample.Equal(t, "degrees", sample.Must(modtable.Solve(ctx, p, problem)).Degrees(), plain.Degrees())
		}
	}
	sample.Equal(t, "kinds of curves drawn", len(kinds), 2)
}

// At the limits of the input each stage takes seconds, so the end of the context must stop it.
func TestEveryStageCanBeStopped(t *testing.T) {
	random, p := rand.New(rand.NewPCG(1703, 5)), transformPrimes()[0]
	x, y := sample.Residues(random, p, 50, 1), sample.Residues(random, p, 61, 1)
	for _, last := range []string{"preparing for the singular points", "finding the singular points", "comparing the singular points"} {
		ctx, cancel := context.WithCancel(t.Context())
		after := 0
		_, err := BeyondNodes(progress.With(ctx, func(stage string, _, _ int) {
			if ctx.Err() != nil {
				after++
			} else if stage == last {
				cancel()
			}
		}), p, x, y)
		if !errors.Is(err, context.Canceled) || after > 0 {
			t.Errorf("%s: got %v, after %d more reports", last, err, after)
		}
		cancel()
	}
}
