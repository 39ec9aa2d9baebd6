package modular

import (
	"context"
	"fmt"
	"slices"

	"example.com/lacuna/core/internal/progress"
	"example.com/lacuna/core/poly"
)

// Recover lifts some polynomials to ℚ. It asks solve for their images modulo one
// prime after another, and offers each candidate to prove until that accepts one.
//
// Images are combined only if their lengths agree, which sets unlucky primes
// apart, and a candidate has the lengths of the latest image. Solve returns nil
// to pass over a prime, and an empty list if there is nothing to lift.
func Recover(ctx context.Context, stage string, solve func(context.Context, Prime) ([][]uint32, error), prove func([]poly.Poly) (bool, error)) error {
	lifts, count, passCtx := map[string]*Lift{}, 0, ctx
	for p := range Primes() {
		images, err := solve(passCtx, p)
		if err != nil || images != nil && len(images) == 0 {
			return err
		}
		if images == nil {
			continue
		}
		count++
		if err := progress.Report(ctx, stage+", prime", count, 0); err != nil {
			return err
		}
		passCtx = progress.With(ctx, func(string, int, int) {})
		starts := []int{0}
		for i, image := range images {
			starts = append(starts, starts[i]+len(image))
		}
		shape := fmt.Sprint(starts)
		if lifts[shape] == nil {
			lifts[shape] = new(Lift)
		}
		lifts[shape].Add(p, slices.Concat(images...))
		lifted, ok, err := lifts[shape].Rationals(passCtx, 8)
		if ok {
			candidate := make([]poly.Poly, len(images))
			for i := range candidate {
				candidate[i] = poly.Q.Fraction(lifted.Numerators(starts[i], starts[i+1]), lifted.Denominator)
			}
			// The images have no leading zeros, so neither has the candidate.
			ok, err = prove(candidate)
		}
		if ok || err != nil {
			return err
		}
	}
	panic("unreachable: the primes do not end")
}
