package factoring_test

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"example.com/lacuna/core/internal/factoring"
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

func TestGCDIsEuclids(t *testing.T) {
	sample.Check(t, func(r *rapid.T) {
		field := sample.Field(r)
		p := sample.Polynomials(r, field, 3, 3, 0, 4)
		if field == poly.Q {
			p[2] = stretched(r, p[2])
		}
		f, g := p[0].Mul(p[2]), p[1].Mul(p[2])
		sample.Equal(r, "gcd", sample.Must(factoring.GCD(t.Context(), f, g)), euclid(f, g))
	})
}

func TestSquarefreeLayersMakeUpThePolynomial(t *testing.T) {
	sample.Check(t, func(r *rapid.T) {
		p := sample.Polynomials(r, poly.Q, 3, 3, 0, 3)
		f := p[0].Mul(p[1].Pow(2)).Mul(p[2].Pow(4))
		layers := sample.Must(factoring.Squarefree(t.Context(), f))
		sample.Equal(r, "distinct roots", product(layers), f.Quo(euclid(f, f.Derivative())).Monic())
		sample.Equal(r, "Distinct", sample.Must(factoring.Distinct(t.Context(), f)), product(layers))
		for i, layer := range layers {
			layers[i] = layer.Pow(i + 1)
		}
		sample.Equal(r, "product", product(layers), f.Monic())
	})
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
		factors, complete, err := factoring.Factor(t.Context(), product(planted))
		if err != nil || !complete {
			r.Fatal(complete, err)
		}
		sample.Equal(r, "factors", slices.Sorted(slices.Values(poly.Strings(factors))), slices.Sorted(slices.Values(poly.Strings(planted))))
	})
}

// Eisenstein's criterion makes these irreducible. Their product has digits enough to carry.
func TestFactorWithLongCoefficients(t *testing.T) {
	var planted []poly.Poly
	for _, f := range sample.Read("3^200 t^31+2(7^90 t+5)^9, 5^150 t^24+3(t^2-11^40)^7, 7^99 t^17+2(t-3^50)^5") {
		planted = append(planted, f.Monic())
	}
	factors, complete, err := factoring.Factor(t.Context(), product(planted))
	sample.Equal(t, "complete", complete && err == nil, true)
	slices.SortFunc(factors, func(f, g poly.Poly) int { return g.Degree() - f.Degree() })
	sample.Equal(t, "factors", factors, planted)
}

func TestFactorInAPowerOfT(t *testing.T) {
	factors, complete, err := factoring.Factor(t.Context(), sample.Read("(t^12-64)(t^6+3)")[0])
	sample.Equal(t, "complete", complete && err == nil, true)
	sample.Equal(t, "factors", slices.Sorted(slices.Values(poly.Strings(factors))), []string{"t^2+2", "t^2-2", "t^4+2*t^2+4", "t^4-2*t^2+4", "t^6+3"})
}
