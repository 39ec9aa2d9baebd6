package modular_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/sample"
)

func TestGCDByTransformsAgainstEuclid(t *testing.T) {
	const spectrum = 1 << 12
	// At the small prime, degrees fall by chance.
	primes := []modular.Prime{slices.Collect(modular.TransformPrimes(spectrum))[0], 3*spectrum + 1}
	random := rand.New(rand.NewPCG(1703, 1))
	for round := range 60 {
		p, every := primes[round%2], []int{1, 1, 40, 300}[random.IntN(4)]
		common, degree := sample.Residues(random, p, random.IntN(2)*random.IntN(400), every), 1+random.IntN(1200)
		f := p.Product(common, sample.Residues(random, p, degree, every))
		g := p.Product(common, sample.Residues(random, p, degree-1-random.IntN(2)*random.IntN(degree), every))
		if got, want := sample.Must(modular.NewTransform(p, spectrum).FastGCD(t.Context(), "", f, g)), p.GCD(f, g); !slices.Equal(got, want) {
			t.Fatalf("round %d: the gcd has degree %d, and should have %d", round, len(got)-1, len(want)-1)
		}
	}
}

func TestLongDivisionInBlocks(t *testing.T) {
	const p = modular.Prime(268435399)
	random := rand.New(rand.NewPCG(1703, 4))
	f, g := sample.Residues(random, p, 2500, 1), sample.Residues(random, p, 300, 1)
	q, r, err := p.LongDivMod(t.Context(), f, g)
	sample.Equal(t, "f − qg", p.Difference(f, p.Product(sample.Must(q, err), g)), r)
	sample.Equal(t, "the remainder's length", len(r), 300)
}
