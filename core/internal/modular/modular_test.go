package modular_test

import (
	"math/big"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/internal/table"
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

func TestTableAgainstTheExactOne(t *testing.T) {
	sample.Check(t, func(r *rapid.T) {
		p, field := drawField(r)
		algebra, generators := sample.Polynomials(r, field, 1, 3, 2, 9), sample.Polynomials(r, field, 1, 2, 0, 7)
		slices.SortFunc(algebra, func(f, g poly.Poly) int { return f.Degree() - g.Degree() })
		slow := table.New(algebra, generators)
		sample.Must(0, slow.Finish(table.Field{}, t.Context().Err))

		var problem modular.Problem
		problem.Algebra, _ = p.Images(algebra)
		problem.Generators, _ = p.Images(generators)
		fast := sample.Must(modular.Solve(t.Context(), p, problem))
		sample.Equal(r, "degrees", slices.DeleteFunc(fast.Degrees(), func(d int) bool { return d < 0 }), slow.Degrees())
		if !fast.IsFull() || fast.IsEverything() {
			return
		}
		// The exact rows are fully reduced, so they are rows of the echelon form.
		tails := sample.Must(fast.Tails(t.Context(), slices.Max(slow.Degrees())))
		for _, row := range slow.Rows() {
			element := make([]uint32, row.Degree()+1)
			element[row.Degree()] = 1
			for i, c := range tails.Dense(row.Degree()) {
				element[tails.Gaps[i]] = c
			}
			sample.Equal(r, "reduced row", modular.Poly(field, element), row)
		}
	})
}

func TestCharacteristicPolynomialVanishesOnTheCurve(t *testing.T) {
	const p = modular.Prime(101)
	field := sample.Must(poly.NewField(int64(p)))
	sample.Check(t, func(r *rapid.T) {
		x, y := sample.Polynomial(r, field, 1, 6), sample.Polynomial(r, field, 1, 8)
		coefficients := sample.Must(modular.CharacteristicPolynomial(t.Context(), p, image(p, x), image(p, y)))
		value := field.Zero()
		for _, coefficient := range coefficients {
			value = value.Mul(y).Add(modular.Poly(field, coefficient).Compose(x))
		}
		sample.Equal(r, "value", value, field.Zero())
		sample.Equal(r, "degree, and leading coefficient", []int{len(coefficients) - 1, int(coefficients[0][0])}, []int{x.Degree(), 1})
	})
}

func TestLiftRecoversRationalsWithinItsBound(t *testing.T) {
	sample.Check(t, func(r *rapid.T) {
		large := func(label string) *big.Int {
			return new(big.Int).Exp(big.NewInt(rapid.Int64Range(2, 999).Draw(r, label)), big.NewInt(rapid.Int64Range(0, 30).Draw(r, "power")), nil)
		}
		want := sample.Polynomial(r, poly.Q, 0, 6).Scale(new(big.Rat).SetFrac(large("numerator"), large("denominator"))).Shift(1).Add(poly.Q.Power(0))
		const slack = 40
		var lift modular.Lift
		for p := range modular.Primes() {
			lift.Add(p, image(p, want))
			lifted, ok, err := lift.Rationals(t.Context(), slack)
			if sample.Must(ok, err) {
				sample.Equal(r, "lift", poly.Q.Fraction(lifted.Numerators(0, want.Degree()+1), lifted.Denominator), want)
				sample.Equal(r, "the bound holds", 2*want.Height()+slack <= lift.Bits(), true)
				return
			}
			sample.Equal(r, "not overdue", lift.Bits() < 3*want.Height()+4*slack, true)
		}
	})
}
