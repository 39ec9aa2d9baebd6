package roots_test

import (
	"fmt"
	"math/big"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"example.com/lacuna/core/internal/roots"
	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/poly"
)

func euclid(f, g poly.Poly) poly.Poly {
	for !g.IsZero() {
		f, g = g, f.Rem(g)
	}
	return f.Monic()
}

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

func TestGCDIsEuclids(t *testing.T) {
	sample.Check(t, func(r *rapid.T) {
		field := sample.Field(r)
		p := sample.Polynomials(r, field, 3, 3, 0, 4)
		if field == poly.Q {
			p[2] = stretched(r, p[2])
		}
		f, g := p[0].Mul(p[2]), p[1].Mul(p[2])
		sample.Equal(r, "gcd", roots.GCD(f, g), euclid(f, g))
	})
}

func TestSquarefreeLayersMakeUpThePolynomial(t *testing.T) {
	sample.Check(t, func(r *rapid.T) {
		p := sample.Polynomials(r, poly.Q, 3, 3, 0, 3)
		f := p[0].Mul(p[1].Pow(2)).Mul(p[2].Pow(4))
		layers := roots.Squarefree(f)
		sample.Equal(r, "distinct roots", product(layers), f.Quo(euclid(f, f.Derivative())).Monic())
		sample.Equal(r, "Distinct", roots.Distinct(f), product(layers))
		for i, layer := range layers {
			layers[i] = layer.Pow(i + 1)
		}
		sample.Equal(r, "product", product(layers), f.Monic())
	})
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

func TestFactorFindsThePlantedFactors(t *testing.T) {
	// The last two split modulo every prime.
	irreducible := sample.Read("t, 3t-2, t^2+1, t^2-2, 5t^3-2, t^5-t-1, t^6+t^3+1, t^4+1, t^8-40t^6+352t^4-960t^2+576")
	sample.Check(t, func(r *rapid.T) {
		inner := stretched(r, poly.Q.Power(1))
		var planted []poly.Poly
		for _, f := range rapid.SliceOfNDistinct(rapid.SampledFrom(irreducible), 1, 3, poly.Poly.String).Draw(r, "factors") {
			planted = append(planted, f.Compose(inner).Monic())
		}
		factors, complete, err := roots.Factor(t.Context(), product(planted))
		if err != nil || !complete {
			r.Fatal(complete, err)
		}
		sample.Equal(r, "factors", slices.Sorted(slices.Values(poly.Strings(factors))), slices.Sorted(slices.Values(poly.Strings(planted))))
	})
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
		sample.Equal(r, "values", sample.Must(roots.Values(t.Context(), q, f, group)), roots.Distinct(want))
		denominator := roots.Denominator(q, f)
		for _, value := range values {
			if denominator == nil || new(big.Int).Rem(denominator, value.Denom()).Sign() != 0 {
				r.Fatalf("%v is no denominator for %v", denominator, value)
			}
		}
	})
}

// Eisenstein's criterion makes these irreducible. Their product has digits enough to carry.
func TestFactorWithLongCoefficients(t *testing.T) {
	var planted []poly.Poly
	for _, f := range sample.Read("3^200 t^31+2(7^90 t+5)^9, 5^150 t^24+3(t^2-11^40)^7, 7^99 t^17+2(t-3^50)^5") {
		planted = append(planted, f.Monic())
	}
	factors, complete, err := roots.Factor(t.Context(), product(planted))
	sample.Equal(t, "complete", complete && err == nil, true)
	slices.SortFunc(factors, func(f, g poly.Poly) int { return g.Degree() - f.Degree() })
	sample.Equal(t, "factors", factors, planted)
}

func TestFactorInAPowerOfT(t *testing.T) {
	factors, complete, err := roots.Factor(t.Context(), sample.Read("(t^12-64)(t^6+3)")[0])
	sample.Equal(t, "complete", complete && err == nil, true)
	sample.Equal(t, "factors", slices.Sorted(slices.Values(poly.Strings(factors))), []string{"t^2+2", "t^2-2", "t^4+2*t^2+4", "t^4-2*t^2+4", "t^6+3"})
}
