package factoring_test

import (
	"context"
	"errors"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"example.com/lacuna/core/internal/factoring"
	"example.com/lacuna/core/internal/lifting"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/poly"
)

// Modulo 3, 5 and 13 the cofactors agree, and 11 divides a leading coefficient.
func TestGCDWithUnluckyPrimes(t *testing.T) {
	for _, text := range []string{"11t^2+1000t-1, t+1, t+196", "11t^2+1000t-√2, t+√2, t+√2+195", "1, t^2+1, t^2+11t^3*195+1"} {
		p := sample.Read(text)
		ctx, unlucky := sample.WithPrimes(t.Context(), 3, 5, 11, 7, 13)
		sample.Equal(t, text, sample.Must(factoring.GCD(ctx, p[0].Mul(p[1]), p[0].Mul(p[2]))), p[0].Monic())
		unlucky.Includes(t, text, 3, 5, 11)
	}
}

func TestGCDWithTinyPrimesIsEuclids(t *testing.T) {
	ctx, _ := sample.WithPrimes(t.Context(), sample.TinyPrimes...)
	sample.Check(t, func(r *rapid.T) {
		p := sample.Polynomials(r, poly.Q, 3, 3, 0, 4)
		if rapid.Bool().Draw(r, "algebraic") {
			p = sample.Algebraics(r, sample.NumberField(r), 3, 3, 0, 2)
		}
		f, g := p[0].Mul(p[2]), p[1].Mul(p[2])
		sample.Equal(r, "gcd", sample.Must(factoring.GCD(ctx, f, g)), euclid(f, g))
	})
}

// Modulo 3 and 5 two factors agree, and 7 divides the leading coefficient. So the lift starts from 11.
func TestFactorWithUnluckyPrimes(t *testing.T) {
	for _, text := range []string{"t^2+t+1, t^2+t+16, 7t^3-t+10^9, t^4+1", "t-√2, t-√2-15, 7t^2+t+√2"} {
		var planted []poly.Poly
		for _, f := range sample.Read(text) {
			planted = append(planted, f.Monic())
		}
		ctx, unlucky := sample.WithPrimes(t.Context(), sample.TinyPrimes...)
		factors, complete, err := factoring.Factor(ctx, product(planted))
		sample.Equal(t, "complete", sample.Must(complete, err), true)
		sample.Equal(t, text, slices.Sorted(slices.Values(poly.Strings(factors))), slices.Sorted(slices.Values(poly.Strings(planted))))
		unlucky.Includes(t, text, 2, 3, 5, 7)
	}
}

// The context ends half way, when the prime 7 is refused.
func TestGCDCanBeCancelled(t *testing.T) {
	for _, text := range []string{"(7t+10^50)(t+1), (7t+10^50)(t+2)", "(7t+10^50√2)(t+1), (7t+10^50√2)(t+2)"} {
		ctx, cancel := context.WithCancel(t.Context())
		ctx, _ = sample.WithPrimes(ctx, 17, 7)
		pair := sample.Read(text)
		_, err := factoring.GCD(lifting.Watch(ctx, func(modular.Prime) { cancel() }), pair[0], pair[1])
		if !errors.Is(err, context.Canceled) {
			t.Errorf("%s: got %v", text, err)
		}
		cancel()
	}
}
