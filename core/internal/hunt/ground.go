package hunt

import (
	"context"
	"slices"

	"example.com/lacuna/core/internal/modular"
)

// A recipe makes the same curve over ℚ modulo any large prime, or nil if it fails.
type recipe func(modular.Prime) [][]uint32

// A source draws a recipe, and its result modulo the prime of its ground.
type source func(seed uint64) (recipe, [][]uint32)

// A ground draws curves modulo one prime.
type ground struct {
	p       modular.Prime
	shape   shape
	sources []source
}

func newGround(ctx context.Context, plan Plan, s shape, p modular.Prime) *ground {
	g := &ground{p: p, shape: s, sources: []source{seeded(p, s.sparse), seeded(p, s.symmetric)}}
	if s.exponents != nil {
		planted := seeded(p, s.planted)
		if isSmall(p) {
			planted = s.harvest(p)
			g.sources = append(g.sources, slices.Repeat([]source{planted}, 8)...)
		}
		g.sources = append(g.sources, planted, planted, planted)
	}
	if len(plan.Semigroup.Generators()) > 2 {
		chains := newPool(ctx, p, plan.Semigroup)
		g.sources = append(g.sources, chains.draw, chains.draw, chains.draw, chains.draw)
	}
	if s.binomials != nil {
		g.sources = append(g.sources, seeded(p, s.factored), seeded(p, s.factored))
	}
	return g
}

func (g *ground) draw(try int) (recipe, [][]uint32) {
	// The monomial curve comes first, and then those with one binomial factor.
	if 0 < try && try <= len(g.shape.binomials) {
		again := func(q modular.Prime) [][]uint32 { return g.shape.withBinomial(q, g.shape.binomials[try-1]) }
		return again, again(g.p)
	}
	if again, image := g.shape.simple(g.p, max(try-len(g.shape.binomials), 0)); again != nil {
		return again, image
	}
	return g.sources[try%len(g.sources)](uint64(try))
}

func seeded(p modular.Prime, draw func(dice) [][]uint32) source {
	return func(seed uint64) (recipe, [][]uint32) {
		again := func(q modular.Prime) [][]uint32 { return draw(newDice(q, seed)) }
		return again, again(p)
	}
}
