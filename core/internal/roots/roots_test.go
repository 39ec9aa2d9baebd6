package roots_test

import (
	"fmt"
	"math/big"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"example.com/lacuna/core/internal/roots"
	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/internal/symmetric"
	"example.com/lacuna/core/poly"
)

func product(polynomials []poly.Poly) poly.Poly {
	total := poly.Q.Power(0)
	for _, f := range polynomials {
		total = total.Mul(f)
	}
	return total
}

// stretched has coefficients that need several primes.
func stretched(r *rapid.T, f poly.Poly) poly.Poly {
	return f.Compose(rapid.SampledFrom(sample.Read("t, t, 10^9 t+1, t/268435399-1/7")).Draw(r, "inner"))
}

func squarefree(r *rapid.T) poly.Poly {
	return roots.Distinct(stretched(r, product(sample.Polynomials(r, poly.Q, 1, 3, 1, 3))))
}

// sturm counts the roots of a squarefree f in (low, high].
func sturm(f poly.Poly, low, high *big.Rat) int {
	changes := func(at *big.Rat) int {
		var signs []int
		for a, b := f, f.Derivative(); !a.IsZero(); {
			if sign := a.At(at).Sign(); sign != 0 {
				signs = append(signs, sign)
			}
			if b.IsZero() {
				break
			}
			a, b = b, a.Rem(b).Neg()
		}
		return len(slices.Compact(signs))
	}
	return changes(low) - changes(high)
}

func TestRealRootsAreSturms(t *testing.T) {
	far, step := big.NewRat(1<<60, 1), big.NewRat(1, 1<<60)
	sample.Check(t, func(r *rapid.T) {
		f := squarefree(r)
		found, previous := sample.Must(roots.Real(t.Context(), f)), new(big.Rat).Neg(far)
		sample.Equal(r, "count", len(found), sturm(f, previous, far))
		for _, root := range found {
			near := root.Approximate(64)
			sample.Equal(r, "roots before", sturm(f, previous, new(big.Rat).Sub(near, step)), 0)
			previous = new(big.Rat).Add(near, step)
		}
	})
}

func TestNearHasNoThreshold(t *testing.T) {
	var got []string
	for _, root := range sample.Must(roots.Real(t.Context(), sample.Read("t(3*10^15 t-1)(t^2-2*10^-80)(4t-3)")[0])) {
		near, _ := root.Near().Float64()
		got = append(got, fmt.Sprintf("%.10g", near))
	}
	sample.Equal(t, "roots", got, []string{"-1.414213562e-40", "0", "1.414213562e-40", "3.333333333e-16", "0.75"})
}

// At this degree, values are computed to a fixed precision.
func TestRootsOfHighDegreeAreBracketed(t *testing.T) {
	f, step := sample.Read("(t^40-2(10t-1)^2)(3t^9-10^12 t+1)")[0], new(big.Rat).SetFrac(big.NewInt(1), new(big.Int).Lsh(big.NewInt(1), 200))
	found := sample.Must(roots.Real(t.Context(), f))
	sample.Equal(t, "count", len(found), 7)
	for _, root := range found {
		low := root.Approximate(200)
		sample.Equal(t, "signs", f.At(low).Sign()*f.At(new(big.Rat).Add(low, step)).Sign(), -1)
	}
}

func TestValuesAtRationalRoots(t *testing.T) {
	sample.Check(t, func(r *rapid.T) {
		f, group := stretched(r, sample.Polynomial(r, poly.Q, 1, 4)), rapid.IntRange(1, 2).Draw(r, "group")
		q, want := poly.Q.Power(0), poly.Q.Power(0)
		var values []*big.Rat
		for _, n := range rapid.SliceOfNDistinct(rapid.Int64Range(1, 90), 1, 5, rapid.ID).Draw(r, "roots") {
			root := big.NewRat(n, 12)
			values = append(values, f.At(root))
			q, want = q.Mul(poly.Q.Power(group).Sub(poly.Q.Constant(root))), want.Mul(poly.Q.Power(1).Sub(poly.Q.Constant(f.At(root))))
		}
		f = f.Compose(poly.Q.Power(group))
		sample.Equal(r, "values", sample.Must(symmetric.Values(t.Context(), q, f, group)), roots.Distinct(want))
		denominator := roots.Denominator(q, f)
		for _, value := range values {
			if denominator == nil || new(big.Int).Rem(denominator, value.Denom()).Sign() != 0 {
				r.Fatalf("%v is no denominator for %v", denominator, value)
			}
		}
	})
}
