package family

import (
	"context"
	"slices"

	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/roots"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// candidates returns coprime squarefree polynomials, whose roots include every
// exceptional value. Most of what the run assumed is an accident of its path, and
// a run along another path assumes other things.
func (g *generic) candidates(ctx context.Context) ([]poly.Poly, error) {
	if !slices.ContainsFunc(g.assumed, isLarge) {
		return g.pieces(ctx, func(poly.Poly) int { return 0 })
	}
	if field, sound := g.primeField(); sound {
		pieces, enough, err := g.candidatesModulo(ctx, field)
		if enough || err != nil {
			return pieces, err
		}
	}
	other := &stratum{}
	if _, err := newRun(other, g.curve, true).finish(ctx, "ruling out accidents, row", nil); err != nil {
		return nil, err
	}
	var pieces []poly.Poly
	for _, f := range g.assumed {
		for _, h := range other.shed {
			pieces = refine(pieces, roots.GCD(f, h))
		}
	}
	return pieces, ctx.Err()
}

func isLarge(f poly.Poly) bool { return f.Degree() > smallModulus }

// primeField returns a field in which the other path may be taken, if there is one.
//
// If the generators' degrees have gcd 1, then K[t] is finite over A wherever their
// leading coefficients are units, and the number of gaps above any degree can only
// grow under specialization. A root α of an assumed polynomial whose leading
// coefficient p does not divide specializes modulo p. If the outcome there is the
// generic one, then so is the one at α, which lies between the two.
func (g *generic) primeField() (field poly.Field, sound bool) {
	kept, degrees := slices.Clone(g.assumed), []int{}
	for _, v := range g.curve {
		if v.Degree() > 0 {
			kept, degrees = append(kept, v.lead()), append(degrees, v.Degree())
		}
	}
	for p := range modular.Primes() {
		if _, ok := p.Images(kept); ok {
			field, _ = poly.NewField(int64(p)) // p is a prime below 2³¹
			break
		}
	}
	return field, semigroup.GCD(degrees...) == 1
}

// candidatesModulo takes the other path modulo a prime, which is far cheaper but
// cannot split a polynomial over ℚ. It reports false if that leaves many accidents
// to be settled from the middle of the run, which is dearer than the exact path.
func (g *generic) candidatesModulo(ctx context.Context, field poly.Field) ([]poly.Poly, bool, error) {
	image := func(f poly.Poly) poly.Poly { return field.Fraction(f.Fraction()) }
	other, curve := &stratum{}, make([]vector, len(g.curve))
	for i, v := range g.curve {
		curve[i] = v.mapped(image)
	}
	outcome, err := newRun(other, curve, true).finish(ctx, "ruling out accidents, row", nil)
	if err != nil || !outcome.sameAs(g.Outcome) {
		return nil, false, err
	}
	accidents := func(f poly.Poly) int { return without(image(f.Primitive()), other.shed).Degree() }
	pieces, err := g.pieces(ctx, accidents)
	// The two paths begin alike, so they share their first accidents, which are small.
	pieces = slices.DeleteFunc(pieces, func(f poly.Poly) bool {
		return f.Degree() > 1 && f.Degree() <= 6*smallModulus && g.isGenericAt(ctx, curve, image(f.Primitive()))
	})
	return pieces, !slices.ContainsFunc(pieces, func(f poly.Poly) bool {
		return accidents(f) > 3*smallModulus && slices.ContainsFunc(g.assumed[g.firstBroken(f)+1:], isLarge)
	}), err
}

// isGenericAt reports whether the curve is known to be generic at all roots of f, over a prime field.
func (g *generic) isGenericAt(ctx context.Context, curve []vector, f poly.Poly) bool {
	if roots.GCD(f, f.Derivative()).Degree() > 0 {
		return false
	}
	for parts := []poly.Poly{f}; len(parts) > 0; {
		s := &stratum{modulus: parts[0], inField: true}
		r := newRun(s, curve, false)
		outcome, err := r.finish(ctx, "ruling out accidents, row", nil)
		// Where a degree drops, the argument at primeField does not hold.
		if err != nil || !outcome.sameAs(g.Outcome) || !slices.Equal(r.degrees, g.stops[0].degrees[:len(g.stops[0].generators)]) {
			return false
		}
		parts = append(parts[1:], s.shed...)
	}
	return true
}

// pieces splits what was assumed, and drops the parts whose roots are all accidents.
func (g *generic) pieces(ctx context.Context, accidents func(poly.Poly) int) ([]poly.Poly, error) {
	var pieces, cleared []poly.Poly
	isCleared := func(f poly.Poly) bool {
		if accidents(f) < f.Degree() {
			return false
		}
		cleared = append(cleared, f)
		return true
	}
	for _, f := range g.assumed {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		// An assumption tends to hold earlier ones as factors.
		if f = without(f, cleared); !isCleared(f) {
			pieces = slices.DeleteFunc(refine(pieces, f), isCleared)
		}
	}
	return pieces, nil
}

// without returns f without any root that one of the others has.
func without(f poly.Poly, others []poly.Poly) poly.Poly {
	for _, other := range others {
		for common := roots.GCD(f, other); common.Degree() > 0; common = roots.GCD(f, common) {
			f = f.Quo(common)
		}
	}
	return f
}

// refine adds the roots of f to coprime squarefree polynomials, splitting those
// that it meets. Smaller pieces are cheaper to settle.
func refine(coprime []poly.Poly, f poly.Poly) []poly.Poly {
	if f.Degree() < 1 {
		return coprime
	}
	for _, layer := range roots.Squarefree(f) {
		var refined []poly.Poly
		for _, g := range coprime {
			common := roots.GCD(layer, g)
			refined, layer = append(refined, common, g.Quo(common)), layer.Quo(common)
		}
		coprime = slices.DeleteFunc(append(refined, layer), func(g poly.Poly) bool { return g.Degree() < 1 })
	}
	return coprime
}
