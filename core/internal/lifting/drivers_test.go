package lifting_test

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"example.com/lacuna/core/internal/lifting"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/progress"
	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/poly"
)

// With tiny primes in any order, their product comes as close to the bound as it can.
func TestToBoundIsExactAtItsBound(t *testing.T) {
	sample.Check(t, func(r *rapid.T) {
		bits := rapid.IntRange(0, 70).Draw(r, "bits")
		largest := new(big.Int).Lsh(big.NewInt(1), uint(bits))
		largest.Sub(largest, big.NewInt(1))
		want := []*big.Int{largest, new(big.Int).Neg(largest), new(big.Int)}
		ctx, _ := sample.WithPrimes(t.Context(), rapid.Permutation(sample.TinyPrimes).Draw(r, "primes")...)
		got := sample.Must(lifting.ToBound(ctx, lifting.Bounded{
			Length: 3, Bits: bits,
			Image: func(_ context.Context, p modular.Prime) ([]uint32, error) {
				if p == 7 {
					return []uint32{1, 2, 3}, lifting.ErrUnlucky
				}
				return modular.Trim(p.Ints(want)), nil
			},
		}))
		sample.Equal(r, "integers", fmt.Sprint(got), fmt.Sprint(want))
	})
}

// scripted is a method whose shapes are given for some primes, and are 1 for the others.
// It accepts three images of shape 1, and answers with their primes.
func scripted(shapes map[modular.Prime]int) lifting.Checked[int, []modular.Prime] {
	var lucky []modular.Prime
	return lifting.Checked[int, []modular.Prime]{
		Stage: "scripted",
		Image: func(ctx context.Context, p modular.Prime) (int, []uint32, error) {
			shape := cmp.Or(shapes[p], 1)
			switch shape {
			case -1:
				return 0, nil, lifting.ErrUnlucky
			case 1:
				lucky = append(lucky, p)
			}
			return shape, make([]uint32, shape), progress.Report(ctx, "inner", 0, 0)
		},
		Compare: cmp.Compare[int],
		Accept: func(_ context.Context, shape int, images *lifting.CRT) ([]modular.Prime, bool, error) {
			return lucky, shape == 1 && images.Len() == 3, nil
		},
	}
}

func TestUntilAcceptedKeepsTheLuckiestShape(t *testing.T) {
	ctx, unlucky := sample.WithPrimes(t.Context(), 3, 5, 7, 11, 13, 11, 17, 268435399)
	got := sample.Must(lifting.UntilAccepted(ctx, scripted(map[modular.Prime]int{3: 2, 5: 2, 7: -1, 13: 3, 17: -1})))
	sample.Equal(t, "primes kept, each once", got, []modular.Prime{11, 268435399, 268435367})
	sample.Equal(t, "primes set aside", *unlucky, sample.Unlucky{7, 3, 5, 13, 17})
}

func TestUntilAcceptedKeepsToItsLimits(t *testing.T) {
	for _, c := range []struct {
		primes, residues int
		want             error
	}{{2, 0, lifting.ErrLimit}, {0, 2, lifting.ErrLimit}, {3, 3, nil}} {
		method := scripted(nil)
		method.MaxPrimes, method.MaxResidues = c.primes, c.residues
		if _, err := lifting.UntilAccepted(t.Context(), method); !errors.Is(err, c.want) {
			t.Errorf("%v: got %v", c, err)
		}
	}
}

func TestOnlyTheFirstImageReportsItsOwnProgress(t *testing.T) {
	var heard []string
	ctx := progress.With(t.Context(), func(stage string, done, _ int) { heard = append(heard, fmt.Sprint(stage, " ", done)) })
	sample.Must(lifting.UntilAccepted(ctx, scripted(nil)))
	sample.Equal(t, "reports", heard, []string{"scripted 0", "inner 0", "scripted 1", "scripted 1", "scripted 2", "scripted 2"})
}

func TestASearchEndsWithItsContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	err := lifting.Search(ctx, func(modular.Prime) (bool, error) {
		cancel()
		return false, lifting.ErrUnlucky
	})
	if !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

// The formula is f³, which has degree 3 in the coefficients of f.
func TestFormulaWithTinyPrimes(t *testing.T) {
	sample.Check(t, func(r *rapid.T) {
		k := sample.NumberField(r)
		f := sample.Algebraic(r, k, 1, 3).Times(k.Int(23 * 31))
		ctx, unlucky := sample.WithPrimes(t.Context(), slices.Concat([]modular.Prime{23}, sample.TinyPrimes)...)
		cube := sample.Must(lifting.Formula{
			Inputs: []poly.Poly{f}, Rows: []int{3}, Spread: 1, Length: 3*f.Degree() + 1,
			Image: func(_ context.Context, p modular.Prime, inputs [][]uint32) ([]uint32, error) {
				return p.Product(inputs[0], p.Product(inputs[0], inputs[0])), nil
			},
		}.Evaluate(ctx, ""))
		sample.Equal(r, "cube", cube, f.Pow(3))
		unlucky.Includes(r, "the leading coefficient", 23)
	})
}

// The image is f without leading zeros, so a place at which the degree falls gives another shape.
func TestRecoverOutlastsPlacesThatDisagree(t *testing.T) {
	// Modulo 7 and 23, √2 is ±3 and ±5. Neither 3 nor 5 splits.
	want := sample.Read("17(√2-3)(√2-5)t^2+10^20t-√2/31")[0]
	ctx, unlucky := sample.WithPrimes(t.Context(), 17, 3, 5, 7, 41, 23, 31)
	got := sample.Must(lifting.Recover(ctx, lifting.Recovery[struct{}, poly.Poly]{
		Field: want.Field(),
		Image: func(_ context.Context, at modular.Place) (struct{}, [][]uint32, error) {
			if at.Prime == 31 {
				return struct{}{}, nil, lifting.ErrUnlucky
			}
			image, _ := at.Image(want)
			return struct{}{}, [][]uint32{modular.Trim(image)}, nil
		},
		Prove: func(_ context.Context, _ struct{}, candidate []poly.Poly) (poly.Poly, bool, error) {
			return candidate[0], candidate[0].Equal(want), nil
		},
	}))
	sample.Equal(t, "polynomial", got, want)
	sample.Equal(t, "primes set aside", (*unlucky)[:6], sample.Unlucky{3, 5, 7, 17, 23, 31})
}
