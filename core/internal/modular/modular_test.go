package modular_test

import (
	"math/big"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/poly"
)

// drawField includes the largest prime, whose sums overflow after three products.
func drawField(t *rapid.T) (modular.Prime, poly.Field) {
	p := rapid.SampledFrom([]int64{1<<31 - 1, 268435399, 101, 7, 2}).Draw(t, "p")
	return modular.Prime(p), sample.Must(poly.NewField(p))
}

func image(p modular.Prime, f poly.Poly) []uint32 {
	residues, _ := p.Image(f)
	return residues
}

func TestArithmeticAgainstBigNumbers(t *testing.T) {
	sample.Check(t, func(t *rapid.T) {
		p, field := drawField(t)
		f, g := sample.Polynomial(t, field, 0, 40), sample.Polynomial(t, field, 0, 20)
		sample.Equal(t, "product", p.Product(image(p, f), image(p, g)), image(p, f.Mul(g)))
		quotient, rest := p.DivMod(image(p, f), image(p, g))
		sample.Equal(t, "division", [][]uint32{quotient, rest}, [][]uint32{image(p, f.Quo(g)), image(p, f.Rem(g))})

		h := sample.Polynomial(t, field, 0, 3)
		a, b := f.Mul(h), g.Mul(h)
		common := p.GCD(image(p, a), image(p, b))
		for !b.IsZero() {
			a, b = b, a.Rem(b)
		}
		sample.Equal(t, "gcd", common, image(p, a.Monic()))

		c := rapid.Uint32Range(1, uint32(p)-1).Draw(t, "c")
		sample.Equal(t, "value", int64(p.At(image(p, f), c)), f.At(big.NewRat(int64(c), 1)).Num().Int64())
		sample.Equal(t, "inverse", []uint32{p.Mul(c, p.Inv(c)), p.Inv(c)}, []uint32{1, p.Pow(c, int(p)-2)})
		n := new(big.Int).Lsh(big.NewInt(rapid.Int64().Draw(t, "n")), 77)
		sample.Equal(t, "residue", int64(p.Int(n)), n.Mod(n, big.NewInt(int64(p))).Int64())
	})
}

func TestRootsAgainstTryingEveryResidue(t *testing.T) {
	sample.Check(t, func(r *rapid.T) {
		p := rapid.SampledFrom([]modular.Prime{3, 7, 17, 101}).Draw(r, "p")
		rootsOf := func(f []uint32, from uint32) (roots []uint32) {
			for a := from; a < uint32(p); a++ {
				if p.At(f, a) == 0 {
					roots = append(roots, a)
				}
			}
			return roots
		}
		f := image(p, sample.Polynomial(r, poly.Q, 0, 9))
		found := sample.Must(modular.NonzeroRoots(t.Context(), p, f))
		sample.Equal(r, "roots", slices.Sorted(slices.Values(found)), rootsOf(f, 1))

		k := sample.NumberField(r)
		minimal, hasImage := p.Image(k.Minimal())
		_, splits := p.Split(k)
		sample.Equal(r, "splits", splits, hasImage && len(rootsOf(minimal, 0)) == k.Degree())
		if at, ok := p.Place(k); ok {
			sample.Equal(r, "the place", p.At(minimal, at.Value), 0)
		}
	})
}

func TestPrimesSkipNone(t *testing.T) {
	n := int64(1 << 28)
	for p := range modular.Primes() {
		for n--; !big.NewInt(n).ProbablyPrime(0); { // exact below 2⁶⁴
			n--
		}
		if sample.Equal(t, "prime", int64(p), n); n < 1<<28-2000 {
			return
		}
	}
}

func TestCharacteristicPolynomialVanishesOnTheCurve(t *testing.T) {
	const p = modular.Prime(101)
	field := sample.Must(poly.NewField(int64(p)))
	sample.Check(t, func(r *rapid.T) {
		x, y := sample.Polynomial(r, field, 1, 6), sample.Polynomial(r, field, 1, 8)
		coefficients := sample.Must(modular.CharacteristicPolynomial(t.Context(), "", p, image(p, x), image(p, y)))
		value := field.Zero()
		for _, coefficient := range slices.Backward(coefficients) {
			value = value.Mul(y).Add(modular.Poly(field, coefficient).Compose(x))
		}
		sample.Equal(r, "value", value, field.Zero())
		sample.Equal(r, "degree, and leading coefficient", []int{len(coefficients) - 1, int(coefficients[x.Degree()][0])}, []int{x.Degree(), 1})
	})
}
