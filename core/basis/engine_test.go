package basis

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"testing"

	"pgregory.net/rapid"

	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/progress"
	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/poly"
)

// plainEngine uses no prime.
var plainEngine = engine{}

// eagerEngine takes the short cuts for large curves on small ones too.
var eagerEngine = engine{maxPrimes: maxPrimes}

// apartEngine takes those that work for any prime.
var apartEngine = engine{maxPrimes: maxPrimes, nodesFrom: math.MaxInt}

// bases returns those of the algebra, its differentials and a module, or the reason for none.
func bases(ctx context.Context, e engine, curve, module []poly.Poly) string {
	a, err := e.algebra(ctx, curve)
	if err != nil {
		return err.Error()
	}
	return fmt.Sprint(sample.Must(a.Basis(ctx)), sample.Must(a.Differentials(ctx)).Basis(), sample.Must(a.Module(ctx, module...)).Basis())
}

func TestModularAndRationalAlgorithmsAgree(t *testing.T) {
	sample.Check(t, func(r *rapid.T) {
		curve, module := sample.Polynomials(r, poly.Q, 2, 3, 2, 9), sample.Polynomials(r, poly.Q, 1, 3, 0, 7)
		want := bases(t.Context(), plainEngine, curve, module)
		sample.Equal(r, "with large primes", bases(t.Context(), standardEngine(), curve, module), want)
		sample.Equal(r, "with every short cut", bases(t.Context(), eagerEngine, curve, module), want)
		tiny, _ := sample.WithPrimes(t.Context(), sample.TinyPrimes...)
		sample.Equal(r, "with tiny primes first", bases(tiny, apartEngine, curve, module), want)
		sample.Equal(r, "when the primes run out", bases(tiny, engine{maxPrimes: 2, nodesFrom: math.MaxInt}, curve, module), want)
	})
}

func TestShortCutsOnSparseCurves(t *testing.T) {
	random, slow := rand.New(rand.NewPCG(1703, 3)), engine{maxPrimes: maxPrimes, largeFrom: math.MaxInt, nodesFrom: math.MaxInt}
	for range 25 {
		m, n := 8+random.IntN(12), 20+random.IntN(12)
		text := fmt.Sprintf("t^%d-3*t^%d, t^%d+2*t^%d+t^%d", m, 1+random.IntN(m-1), n, 1+random.IntN(n-1), 1+random.IntN(n-1))
		curve, module := sample.Read(text), sample.Read("t^9+t^7, t^12-t^8")
		sample.Equal(t, text, bases(t.Context(), eagerEngine, curve, module), bases(t.Context(), slow, curve, module))
	}
}

// Modulo p these algebras have fewer gaps than over ℚ, or other ones.
func TestUnluckyPrimes(t *testing.T) {
	for _, p := range []modular.Prime{3, 101, 268435399} {
		for curve, genus := range map[string]int{
			"t^4, t^6+%d*t^5+t": 7, "t^4, t^6+%d*t^5+t, t^8": 7, "t^4, t^6+%d*t^5+t, t^21": 0, "t^3, t^4, t^6+%d*t^5": 2, "t^3, t^4, t^6+t^5/%d": 2,
		} {
			generators, module := sample.Read(fmt.Sprintf(curve, p)), sample.Read(fmt.Sprintf("t^3, t^7+%d*t^2", p))
			want := bases(t.Context(), plainEngine, generators, module)
			for _, e := range []engine{standardEngine(), apartEngine} {
				ctx, unlucky := sample.WithPrimes(t.Context(), p)
				sample.Equal(t, curve, sample.Must(e.algebra(ctx, generators)).Semigroup().Genus(), genus)
				sample.Equal(t, curve, bases(ctx, e, generators, module), want)
				unlucky.Includes(t, curve, p)
			}
		}
	}
}

// Modulo each of the first primes, this curve is (t³, t⁴).
func TestManyPrimesThatAgreeOnAWrongAnswer(t *testing.T) {
	text, count := "t^4, t^3+t^2", 0
	for p := range modular.Primes() {
		if text, count = fmt.Sprint(text, "*", p), count+1; count == 12 {
			break
		}
	}
	for _, e := range []engine{standardEngine(), apartEngine} {
		omega := sample.Must(sample.Must(e.algebra(t.Context(), sample.Read(text))).Differentials(t.Context()))
		sample.Equal(t, "d(Ω)", omega.Degrees().Generators(), []int{2, 3, 4})
	}
}

func TestCancelling(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	a := sample.Must(NewAlgebra(ctx, sample.Read("(t+1)^200+t, t^301+t^7")...))
	if _, err := a.Differentials(progress.With(ctx, func(string, int, int) { cancel() })); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}
