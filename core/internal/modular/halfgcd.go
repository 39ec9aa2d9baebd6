package modular

import (
	"context"
	"slices"

	"example.com/lacuna/core/internal/progress"
)

// pair is two polynomials, and steps is the matrix, by columns, of some steps of
// Euclid's algorithm on a pair.
type (
	pair  [2][]uint32
	steps [2]pair
)

// fewSteps is the fall in degree up to which transforms do not pay.
const fewSteps = 48

// FastGCD is [Prime.GCD] in nearly linear time, for deg f > deg g. It is the half-gcd of
// Knuth, Schönhage and Moenck: see von zur Gathen and Gerhard, Modern Computer Algebra, chapter 11.
//
// Tuned: with the plain gcd, BenchmarkLadder/sparse-80-111 takes three times as long.
func (tr *Transform) FastGCD(ctx context.Context, stage string, f, g []uint32) ([]uint32, error) {
	for start := len(f); len(g) > 4*fewSteps; {
		if err := progress.Report(ctx, stage, start-len(g), start); err != nil {
			return nil, err
		}
		some, err := tr.steps(ctx, pair{f, g}, len(f)/3)
		if err != nil {
			return nil, err
		}
		rest := tr.advance(some, pair{f, g})
		f, g = rest[0], rest[1]
		if len(g) > 0 {
			_, remainder, err := tr.LongDivMod(ctx, f, g)
			if err != nil {
				return nil, err
			}
			f, g = g, remainder
		}
	}
	return tr.GCD(f, g), nil
}

// steps returns the first steps on v, as many as have quotients whose degrees add up to at
// most fall. They depend on the top 2·fall + 1 coefficients alone, so each half
// of them is found from polynomials of half the length.
func (tr *Transform) steps(ctx context.Context, v pair, fall int) (steps, error) {
	if len(v[1]) == 0 || len(v[0])-len(v[1]) > fall {
		return steps{{{1}, nil}, {nil, {1}}}, nil
	}
	cut := max(len(v[0])-1-2*fall, 0)
	v = pair{v[0][cut:], v[1][cut:]}
	if fall <= fewSteps {
		return tr.stepByStep(v, fall), ctx.Err()
	}
	first, err := tr.steps(ctx, v, fall/2)
	if err != nil {
		return steps{}, err
	}
	rest := tr.advance(first, v)
	fall -= len(v[0]) - len(rest[1])
	if len(rest[1]) == 0 || fall < 0 {
		return first, nil
	}
	tr.step(&rest, &first[0], &first[1])
	second, err := tr.steps(ctx, rest, fall)
	if err != nil {
		return steps{}, err
	}
	return steps(tr.apply(second, len(first[1][1])+len(second[1][1])-1, first[:]...)), nil
}

func (tr *Transform) stepByStep(v pair, fall int) steps {
	s, least := steps{{{1}, nil}, {nil, {1}}}, max(len(v[0])-fall, 1)
	for v = (pair{slices.Clone(v[0]), slices.Clone(v[1])}); len(v[1]) >= least; {
		tr.step(&v, &s[0], &s[1])
	}
	return s
}

// step takes one step on v in place, and does the same to the columns.
func (tr *Transform) step(v, left, right *pair) {
	all, inverse := [...]*pair{v, left, right}, tr.Neg(tr.Inv(v[1][len(v[1])-1]))
	for len(v[0]) >= len(v[1]) {
		shift, c := len(v[0])-len(v[1]), tr.Mul(v[0][len(v[0])-1], inverse)
		for _, w := range all {
			if missing := shift + len(w[1]) - len(w[0]); missing > 0 {
				w[0] = append(w[0], make([]uint32, missing)...)
			}
			tr.montgomery.AddMultiple(w[0][shift:], w[0][shift:], c, w[1])
			w[0] = Trim(w[0])
		}
	}
	for _, w := range all {
		w[0], w[1] = w[1], w[0]
	}
}

// advance returns the remainders that the steps on v leave, in new slices. The
// degree falls by that of the last entry of the matrix.
func (tr *Transform) advance(s steps, v pair) pair {
	return tr.apply(s, len(v[0])-len(s[1][1])+1, v)[0]
}

// apply multiplies pairs by the matrix. The results must have at most the given length.
func (tr *Transform) apply(s steps, length int, pairs ...pair) []pair {
	size := SpectrumSize(length)
	spectra := func(v pair) pair { return pair{tr.spectrum(v[0], size), tr.spectrum(v[1], size)} }
	left, right := spectra(s[0]), spectra(s[1])
	results := make([]pair, len(pairs))
	for i, v := range pairs {
		v = spectra(v)
		results[i] = pair{tr.crossed(left[0], v[0], right[0], v[1]), tr.crossed(left[1], v[0], right[1], v[1])}
	}
	return results
}
