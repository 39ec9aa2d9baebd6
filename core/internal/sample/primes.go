package sample

import (
	"context"
	"math/rand/v2"
	"slices"

	"pgregory.net/rapid"

	"example.com/lacuna/core/internal/lifting"
	"example.com/lacuna/core/internal/modular"
)

// TinyPrimes are small enough to be unlucky for much that a test draws.
var TinyPrimes = []modular.Prime{2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43}

// Unlucky lists the primes that the drivers of package lifting have set aside.
type Unlucky []modular.Prime

// WithPrimes returns a context in which every modular method starts with the given primes,
// and the list of those that then turn out to be unlucky.
func WithPrimes(ctx context.Context, primes ...modular.Prime) (context.Context, *Unlucky) {
	unlucky := new(Unlucky)
	ctx = lifting.Prefer(ctx, slices.Values(primes))
	return lifting.Watch(ctx, func(p modular.Prime) { *unlucky = append(*unlucky, p) }), unlucky
}

// Includes stops the test unless each of the primes was set aside.
func (u *Unlucky) Includes(t rapid.TB, what string, primes ...modular.Prime) {
	t.Helper()
	for _, p := range primes {
		if !slices.Contains(*u, p) {
			t.Fatalf("%s: %d should have been unlucky, but only %v were", what, p, *u)
		}
	}
}

// Residues draws a polynomial modulo p that has a term at about one degree in every so many.
func Residues(random *rand.Rand, p modular.Prime, degree, every int) []uint32 {
	f := make([]uint32, degree+1)
	for d := range f {
		if d == degree || random.IntN(every) == 0 {
			f[d] = 1 + random.Uint32N(uint32(p)-1)
		}
	}
	return f
}
