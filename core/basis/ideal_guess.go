package basis

import (
	"context"

	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/poly"
)

// idealGuess looks for the polynomial q whose multiples all lie in a module.
// It vanishes only above the singular points, so it usually has a low degree and
// small coefficients. Once it is known, a pass works modulo q, in degrees near
// the answer's instead of near the conductor of Γ. A wrong guess costs one pass.
type idealGuess struct {
	lift      modular.Lift
	length    int
	guess     poly.Poly
	abandoned bool
}

// guessSlack makes a wrong guess rare.
const guessSlack = 6

// learn takes q modulo one more prime, unless its degree is above maxDegree.
func (g *idealGuess) learn(ctx context.Context, p modular.Prime, tails *modular.Tails, maxDegree int) error {
	if g.abandoned || !g.guess.IsZero() {
		return nil
	}
	if err := tails.Extend(ctx, 2*maxDegree+2); err != nil {
		return err
	}
	image := tails.GuessIdeal()
	if g.abandoned = image == nil; g.abandoned {
		return nil
	}
	if len(image) != g.length {
		g.lift, g.length = modular.Lift{}, len(image)
	}
	g.lift.Add(p, image)
	lifted, ok, err := g.lift.Rationals(ctx, guessSlack)
	if ok {
		g.guess = poly.Q.Fraction(lifted.Numerators(0, g.length), lifted.Denominator)
	}
	return err
}

// modulo returns the image of the guess, or nil if there is none.
func (g *idealGuess) modulo(p modular.Prime) []uint32 {
	if image, ok := p.Image(g.guess); ok && len(image) > 0 {
		return image
	}
	return nil
}

func (g *idealGuess) reject() { g.guess = poly.Poly{} }
