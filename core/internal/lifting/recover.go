package lifting

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/progress"
	"example.com/lacuna/core/poly"
)

// ErrRarelySplit is returned by [Recover] for a number field whose Galois group is too large.
var ErrRarelySplit = errors.New("modular: too few primes split in this field")

// maxPrimesPerSplit admits every field of degree up to 7, where one prime in 7! splits.
const maxPrimesPerSplit = 20_000

// Solver returns the images of some polynomials at a place. It returns nil to
// pass over the place, and an empty list if that place alone settles the matter.
type Solver func(context.Context, modular.Place) ([][]uint32, error)

// Recover lifts some polynomials to ℚ or a number field. It asks solve for their images
// modulo one prime after another, and offers each candidate to prove until that accepts one.
//
// Images are combined only if their lengths agree, which sets unlucky primes
// apart, and a candidate has the lengths of the latest image.
func Recover(ctx context.Context, stage string, k poly.Field, solve Solver, prove func([]poly.Poly) (bool, error)) error {
	lifts, passCtx := map[string]*CRT{}, ctx
	seen, split, asked := 0, 0, false
	for p := range modular.Primes() {
		sample, splits := p.Split(k)
		if seen++; splits {
			split++
		} else if seen > maxPrimesPerSplit*(split+1) {
			return ErrRarelySplit
		} else if !asked { // one place may be enough, and is soon found
			for _, root := range p.RootsOfMinimal(k, 1) {
				sample.Places = []modular.Place{{Prime: p, Value: root}}
			}
		}
		images, starts, err := solve.atAll(passCtx, sample.Places)
		if err != nil || len(starts) == 1 {
			return err
		}
		if err := progress.Report(ctx, stage+", prime", split, 0); err != nil {
			return err
		}
		if images == nil {
			continue
		}
		if asked, passCtx = true, progress.With(ctx, func(string, int, int) {}); !splits {
			continue
		}
		shape := fmt.Sprint(starts)
		if lifts[shape] == nil {
			lifts[shape] = new(CRT)
		}
		lifts[shape].Add(p, sample.Interpolate(images))
		lifted, ok, err := lifts[shape].Rationals(passCtx, 8)
		if ok {
			candidate := make([]poly.Poly, len(starts)-1)
			for i := range candidate {
				candidate[i] = k.Unflatten(poly.Q.Fraction(lifted.Numerators(starts[i]*k.Degree(), starts[i+1]*k.Degree()), lifted.Denominator))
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

// atAll joins the images at each place into one vector, in which polynomial i lies from
// starts[i] to starts[i+1]. Both are nil unless the places agree on that.
func (solve Solver) atAll(ctx context.Context, places []modular.Place) (vectors [][]uint32, starts []int, err error) {
	for _, at := range places {
		images, err := solve(ctx, at)
		if err != nil || images == nil {
			return nil, nil, err
		}
		own := []int{0}
		for i, image := range images {
			own = append(own, own[i]+len(image))
		}
		if len(images) == 0 {
			return nil, own, nil
		} else if starts != nil && !slices.Equal(own, starts) {
			return nil, nil, nil
		}
		vectors, starts = append(vectors, slices.Concat(images...)), own
	}
	return vectors, starts, nil
}
