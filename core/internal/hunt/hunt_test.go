package hunt

import (
	"context"
	"errors"
	"math/big"
	"testing"

	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

func generated(generators ...int) semigroup.Semigroup {
	return sample.Must(semigroup.New(generators...))
}

func idealOf(t *testing.T, gamma semigroup.Semigroup, curve []poly.Poly) semigroup.Ideal {
	t.Helper()
	find, ok, err := Examine(t.Context(), gamma, curve)
	if !ok {
		t.Fatalf("%v has another semigroup: %v", curve, err)
	}
	return find.Ideal
}

func TestTheSearchFindsIdealsThatNoCuspsGive(t *testing.T) {
	for text, gamma := range map[string]semigroup.Semigroup{
		"t^3-t, t^4-2t^2, t^5-t": generated(3, 4, 5),
		"t^5-2t^2, t^6-2t^5":     generated(5, 6),
		"t^5+t, t^6-t^4-t^2":     generated(5, 6),
	} {
		want, met := idealOf(t, gamma, sample.Read(text)), false
		err := Degrees(t.Context(), Plan{Semigroup: gamma, Tries: 20000}, func(find Find) bool {
			met = find.Ideal.Equal(want)
			return !met
		})
		sample.Equal(t, text, met && err == nil, true)
	}
}

func TestALiftOutlivesUnluckyPrimes(t *testing.T) {
	const vanishing = 100_003
	want := sample.Read("3t^3+100003t, 100003t^5+7t^4+t^2")
	again := func(p modular.Prime) [][]uint32 {
		var curve [][]uint32
		for _, f := range want {
			integers, _ := f.Fraction()
			curve = append(curve, modular.Trim(p.Ints(integers)))
		}
		return curve
	}
	ctx, unlucky := sample.WithPrimes(t.Context(), 11, vanishing)
	sample.Equal(t, "curve", poly.Strings(sample.Must(lift(ctx, again))), poly.Strings(want))
	unlucky.Includes(t, "lift", 11, vanishing)
	sample.Equal(t, "a recipe that fails", len(sample.Must(lift(ctx, func(modular.Prime) [][]uint32 { return nil }))), 0)
}

func TestTheSearchStopsWithItsContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	err := Degrees(ctx, Plan{Semigroup: generated(5, 7, 9), Tries: 1 << 30}, func(Find) bool { cancel(); return true })
	sample.Equal(t, "cancelled", errors.Is(err, context.Canceled), true)
}

// The curve is (t⁵, t⁶ + t⁴ + a·t²), where a² + a = 1. Modulo 11, a is 3.
func TestNewtonsMethodLiftsAnIrrationalCurve(t *testing.T) {
	const p = modular.Prime(11)
	image := [][]uint32{power(5), {0, 0, 3, 0, 1, 0, 1}}
	ideal, _ := differentials(t.Context(), p, generated(5, 6), image)
	sample.Equal(t, "non-exact", ideal.Minus(generated(5, 6).Exact()), []int{3, 7, 8, 12, 13, 18})
	for seed := range uint64(40) {
		a := raise(t.Context(), newDice(p, seed), ideal, image)
		if a == nil {
			continue
		}
		curve, modulus := a.Coefficients(500)
		y := curve[1]
		// Whatever the scale of t, y₂² + y₂·y₄² = y₄⁴.
		square := new(big.Int).Mul(y[4], y[4])
		rest := new(big.Int).Add(y[2], square)
		rest.Sub(rest.Mul(rest, y[2]), square.Mul(square, square))
		if modulus.BitLen() >= 500 && rest.Mod(rest, modulus).Sign() == 0 && a.rational() == nil {
			return
		}
	}
	t.Error("no lift is that curve")
}
