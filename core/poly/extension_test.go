package poly_test

import (
	"math/big"
	"testing"

	"pgregory.net/rapid"

	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/parse"
	"example.com/lacuna/core/poly"
)

// valueAt returns f(c) as a polynomial in a, with arithmetic over ℚ only.
func valueAt(f poly.Poly, c *big.Rat) (value poly.Poly) {
	for j, component := range f.Components() {
		value = value.Add(poly.Q.Monomial(component.At(c), j))
	}
	return value
}

func TestArithmeticInNumberFields(t *testing.T) {
	sample.Check(t, func(r *rapid.T) {
		k, point := sample.NumberField(r), big.NewRat(1009, 7)
		draw := func(high int) poly.Poly {
			return sample.Algebraic(r, k, 0, high).Scale(big.NewRat(1, rapid.Int64Range(1, 6).Draw(r, "denominator")))
		}
		f, g, c := draw(6), draw(3), draw(0)
		sample.Equal(r, "product", valueAt(f.Mul(g), point), valueAt(f, point).Mul(valueAt(g, point)).Rem(k.Minimal()))
		sample.Equal(r, "f − c·g", valueAt(f.SubMultiple(c, g), point), valueAt(f, point).Sub(c.Flatten().Mul(valueAt(g, point))).Rem(k.Minimal()))
		sample.Equal(r, "c/c", c.Mul(c.Inverse()), k.Power(0))
		sample.Equal(r, "monic", f.Monic().Mul(f.LeadScalar()), f)
		sample.Equal(r, "derivative", f.Mul(g).Derivative(), f.Derivative().Mul(g).Add(f.Mul(g.Derivative())))
		sample.Equal(r, "translation", f.Translate(point), f.Compose(k.Power(1).Add(k.Constant(point))))

		quotient, rest := f.DivMod(g)
		cancelled, factor := f.Cancel(g)
		sample.Equal(r, "division", quotient.Mul(g).Add(rest), f)
		sample.Equal(r, "cancelling", cancelled.Add(factor.Mul(g)), f)
		if rest.Degree() >= g.Degree() || cancelled.Has(g.Degree()) {
			r.Fatalf("%v and %v are left by %v", rest, cancelled, g)
		}
	})
}

func TestBothSpellingsAreReadBack(t *testing.T) {
	sample.Check(t, func(r *rapid.T) {
		k := sample.NumberField(r)
		f := sample.Algebraic(r, k, 1, 4).Mul(sample.Algebraic(r, k, 0, 0).Inverse())
		options := parse.Options{Field: k, Values: map[string]poly.Poly{k.Letter(): k.Generator()}}
		for _, text := range []string{f.String(), f.Typed()} {
			sample.Equal(r, text, sample.Must(parse.List(t.Context(), text, options)).Polynomials[0], f)
		}
	})
}

func TestNumbersAreWrittenAsTyped(t *testing.T) {
	for text, want := range map[string]string{
		"t/sqrt(2)+sqrt(8)": "1/2*√2*t+2*√2", "√2√3t+√3": "√6*t+√3", "t/(1+i)": "(1/2-1/2*i)*t", "sqrt(-12)t": "2*i*√3*t",
		"2^(2/3)t+cbrt(2)": "∛4*t+∛2", "2^(1/5)t": "2^(1/5)*t", "t/E(3)": "(-1-E(3))*t", "sqrt(1+√2)t": "√(1+√2)*t", "sqrt(3+2√2)t": "(1+√2)*t",
	} {
		sample.Equal(t, text, sample.Read(text)[0].Typed(), want)
	}
}
