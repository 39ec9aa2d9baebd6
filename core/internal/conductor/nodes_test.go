package conductor

import (
	"math/rand/v2"
	"slices"
	"testing"

	"example.com/lacuna/core/internal/modtable"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/sample"
)

const spectrum = 1 << 12

// transformPrimes holds the one that curves get, and a small one, at which degrees fall by chance.
func transformPrimes() []modular.Prime {
	for p := range PrimesForNodes(60, 60) {
		return []modular.Prime{p, 3*spectrum + 1}
	}
	panic("no prime")
}

// drawResidues has a term at about one degree in every so many.
func drawResidues(random *rand.Rand, p modular.Prime, degree, every int) []uint32 {
	f := make([]uint32, degree+1)
	for d := range f {
		if d == degree || random.IntN(every) == 0 {
			f[d] = 1 + random.Uint32N(uint32(p)-1)
		}
	}
	return f
}

func TestGCDByTransformsAgainstEuclid(t *testing.T) {
	random := rand.New(rand.NewPCG(1703, 1))
	for round := range 60 {
		p, every := transformPrimes()[round%2], []int{1, 1, 40, 300}[random.IntN(4)]
		common, degree := drawResidues(random, p, random.IntN(2)*random.IntN(400), every), 1+random.IntN(1200)
		f := p.Product(common, drawResidues(random, p, degree, every))
		g := p.Product(common, drawResidues(random, p, degree-1-random.IntN(2)*random.IntN(degree), every))
		if got, want := sample.Must(modular.NewTransform(p, spectrum).FastGCD(t.Context(), f, g)), p.GCD(f, g); !slices.Equal(got, want) {
			t.Fatalf("round %d: the gcd has degree %d, and should have %d", round, len(got)-1, len(want)-1)
		}
	}
}

func TestTheIdealBeyondTheNodesChangesNoModule(t *testing.T) {
	random, ctx, kinds := rand.New(rand.NewPCG(1703, 2)), t.Context(), map[string]bool{}
	for round := range 120 {
		p, m, every := transformPrimes()[round%2], 2+random.IntN(28), 1+random.IntN(3)*random.IntN(8)
		x, y := drawResidues(random, p, m, every), drawResidues(random, p, m+random.IntN(20), every)
		slow, fast := sample.Must(Modulo(ctx, p, x, y)), sample.Must(byFibres(ctx, modular.NewTransform(p, spectrum), x, y))
		q := sample.Must(BeyondNodes(ctx, p, x, y))
		if len(slow) == 0 {
			sample.Equal(t, "for an improper pair", slices.Concat(fast, q), nil)
			continue
		}
		sample.Equal(t, "conductor", p.Monic(fast), p.Monic(slow))

		problem := modtable.Problem{Algebra: [][]uint32{x, y}, Generators: [][]uint32{p.Derivative(x), p.Derivative(y)}}
		plain := sample.Must(modtable.Solve(ctx, p, problem))
		sample.Equal(t, "only nodes", len(q) == 1, plain.IsEverything())
		kinds[map[bool]string{true: "nodal", false: "other"}[len(q) == 1]] = true
		least := sample.Must(plain.GuessIdeal(ctx, len(q)))
		_, rest := p.DivMod(q, least)
		sample.Equal(t, "q modulo the least ideal", rest, nil)
		for _, problem.Ideal = range [][]uint32{q, least} {
			sample.Equal(t, "degrees", sample.Must(modtable.Solve(ctx, p, problem)).Degrees(), plain.Degrees())
		}
	}
	sample.Equal(t, "kinds of curves drawn", len(kinds), 2)
}
