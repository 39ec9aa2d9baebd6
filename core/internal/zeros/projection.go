package zeros

import (
	"cmp"
	"context"
	"slices"

	"example.com/lacuna/core/internal/bivariate"
	"example.com/lacuna/core/internal/lifting"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/poly"
)

// projection describes the first coordinates of the common zeros of a system.
type projection struct {
	// Each is a root of one of the irreducible factors.
	factors []poly.Poly
	// isOfFirstPair says that the resultant of the first two polynomials is rest, times a positive power of each factor.
	isOfFirstPair bool
	rest          poly.Poly
}

// project takes the factors that two resultants share, each of the first polynomial with
// a combination of the others. That leaves few factors that belong to no common zero.
func project(ctx context.Context, system []bivariate.Poly) (*projection, error) {
	if i := slices.IndexFunc(system, func(g bivariate.Poly) bool { return g.Degree() == 0 }); i >= 0 {
		factors, err := irreducibles(ctx, system[i][0])
		return &projection{factors: factors}, err
	}
	combined := func(lambda int64) resultant {
		var g bivariate.Poly
		for _, other := range slices.Backward(system[1:]) {
			g = g.Times(poly.Q.Ints(lambda)).Add(other)
		}
		return newResultant(system[0], g)
	}
	// Only finitely many combinations share a factor with the first polynomial.
	for lambda := int64(0); ; lambda++ {
		first, err := combined(lambda).exact(ctx)
		if err != nil {
			return nil, err
		}
		if first.IsZero() {
			continue
		}
		found := &projection{rest: poly.Q.Power(0)}
		if len(system) == 2 {
			found.factors, err = irreducibles(ctx, first)
		} else {
			found, err = sharedFactors(ctx, first.Primitive(), combined(lambda+1))
		}
		if err != nil {
			return nil, err
		}
		found.isOfFirstPair = lambda == 0
		return found, nil
	}
}

// liftSlack is how many bits a lift must have to spare before it is worth a trial division.
const liftSlack = 20

// sharedFactors returns irreducible factors of a primitive polynomial, among them all that it shares with a resultant.
//
// The resultant is far larger than what they share, so it is never lifted. The distinct common roots modulo primes
// propose the factors. The proof is that the rest is coprime to the resultant modulo a prime that keeps its degree.
func sharedFactors(ctx context.Context, first poly.Poly, second resultant) (*projection, error) {
	var latest modular.Prime
	var image []uint32 // of the resultant, modulo the latest prime
	return lifting.UntilAccepted(ctx, lifting.Checked[[2]int, *projection]{
		Stage: "sifting special points, prime",
		Image: func(ctx context.Context, p modular.Prime) (degrees [2]int, distinct []uint32, err error) {
			reduced, ok := p.Image(first)
			if !ok || int(p) <= max(first.Degree(), 2) {
				return degrees, nil, lifting.ErrUnlucky
			}
			if image, err = second.modulo(ctx, p); err != nil {
				return degrees, nil, err
			}
			latest, image = p, modular.Trim(modular.Shifted(image, second.order))
			common := p.GCD(reduced, image)
			distinct, _ = p.DivMod(common, p.GCD(common, p.Derivative(common)))
			return [2]int{len(common), len(distinct)}, distinct, nil
		},
		// An unlucky prime makes the gcd larger, or else joins some of its roots.
		Compare: func(latest, kept [2]int) int { return cmp.Or(latest[0]-kept[0], kept[1]-latest[1]) },
		Accept: func(ctx context.Context, degrees [2]int, images *lifting.CRT) (*projection, bool, error) {
			lifted, ok, err := images.Rationals(ctx, liftSlack)
			if !ok {
				return nil, false, err
			}
			found, ok, err := splitOff(ctx, first, lifted.Poly(poly.Q, 0, degrees[1]))
			if !ok {
				return nil, false, err
			}
			rest, ok := latest.Image(found.rest)
			return found, ok && len(latest.GCD(rest, image)) == 1, nil
		},
	})
}

// splitOff divides f by all powers of the irreducible factors of a candidate. It reports false unless each divides it.
func splitOff(ctx context.Context, f, candidate poly.Poly) (*projection, bool, error) {
	factors, err := irreducibles(ctx, candidate)
	if err != nil {
		return nil, false, err
	}
	for _, factor := range factors {
		before := f.Degree()
		for factor = factor.Primitive(); mayDivide(factor, f); {
			quotient, remainder := f.DivMod(factor)
			if !remainder.IsZero() || ctx.Err() != nil {
				break
			}
			f = quotient
		}
		if f.Degree() == before || ctx.Err() != nil {
			return nil, false, ctx.Err()
		}
	}
	return &projection{factors: factors, rest: f}, true, nil
}

// testPrime is the largest below [modular.Ceiling].
const testPrime modular.Prime = 268435399

// mayDivide spares a division that would fail, as the digits of such a one grow with each step.
func mayDivide(d, f poly.Poly) bool {
	images, ok := testPrime.Images([]poly.Poly{d, f})
	if !ok {
		return true
	}
	_, remainder := testPrime.DivMod(images[1], images[0])
	return len(remainder) == 0
}
