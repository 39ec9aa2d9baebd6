package branch

import (
	"math/big"
	"testing"

	"pgregory.net/rapid"

	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/poly"
)

// drawIntegers favours numbers next to a power of two, where limbs carry.
func drawIntegers(t *rapid.T, bits uint) []*big.Int {
	return rapid.SliceOfN(rapid.Custom(func(t *rapid.T) *big.Int {
		n := big.NewInt(rapid.Int64Range(-1, 1).Draw(t, "sign"))
		n.Lsh(n, bits-rapid.UintRange(0, bits).Draw(t, "shorter"))
		return n.Add(n, big.NewInt(rapid.Int64Range(-2, 2).Draw(t, "offset")))
	}), 8, 14).Draw(t, "integers")
}

func TestProductsAndCommonFactors(t *testing.T) {
	sample.Check(t, func(t *rapid.T) {
		f := drawIntegers(t, rapid.SampledFrom([]uint{31, 32, 64, 96, 200}).Draw(t, "bits"))
		g := drawIntegers(t, rapid.SampledFrom([]uint{3, 26, 30}).Draw(t, "bits"))
		length, one := rapid.IntRange(max(len(f), len(g)), len(f)+len(g)-1).Draw(t, "length"), big.NewInt(1)
		want := poly.Q.Fraction(f, one).Mul(poly.Q.Fraction(g, one)).Truncate(length)
		product := integers{}.product(f, g, length)
		sample.Equal(t, "product", poly.Q.Fraction(product, one), want)
		integers{}.shrink(product)
		sample.Equal(t, "shrunk", poly.Q.Fraction(product, one).Monic(), want.Monic())
	})
}

func TestOnePrimeAgreesWithIntegers(t *testing.T) {
	for _, text := range []string{dense(12, 1, 20) + "," + dense(13, 1, 21), dense(12, 1, 20) + "," + dense(18, 1, 26), "t^16, t^24+t^28+t^30+t^31", "t^17, t^18+t^20, t^19+t^30"} {
		curve := sample.Read(text)
		// Terms so high change nothing, but a truncated problem takes no prime.
		slow := sample.Must(NewTruncatedAlgebra(t.Context(), curve, []int{1000}))
		fast := sample.Must(NewAlgebra(t.Context(), curve...))
		sample.Equal(t, text, fast.semigroup.Generators(), slow.semigroup.Generators())
		sample.Equal(t, text, sample.Must(fast.Differentials(t.Context())).NonExact(), sample.Must(slow.Differentials(t.Context())).NonExact())
	}
}
