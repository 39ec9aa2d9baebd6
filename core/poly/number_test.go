package poly_test

import (
	"fmt"
	"math/big"
	"testing"

	"pgregory.net/rapid"

	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/poly"
)

// One piece of code runs over ℚ, 𝔽_p and number fields.
func TestNumbersOfEveryField(t *testing.T) {
	sample.Check(t, func(r *rapid.T) {
		k := sample.Field(r)
		draw := func(high int) poly.Poly { return sample.Polynomial(r, k, 0, high) }
		if rapid.Bool().Draw(r, "irrational") {
			k = sample.NumberField(r)
			draw = func(high int) poly.Poly { return sample.Algebraic(r, k, 0, high) }
		}
		f, g, c, d := draw(5), draw(3), draw(0).LeadCoeff(), draw(0).LeadCoeff()
		same := func(what string, got, want poly.Number) {
			if !got.Equal(want) || !got.Sub(want).IsZero() || got.Field() != k {
				r.Fatalf("%s is %v, not %v", what, got, want)
			}
		}
		same("(f·g)(c)", f.Mul(g).Eval(c), f.Eval(c).Mul(g.Eval(c)))
		same("(f − c·g)(d)", f.SubTimes(c, g).Eval(d), f.Eval(d).Add(c.Neg().Mul(g.Eval(d))))
		same("c/d·d", c.Quo(d).Mul(d), c)
		same("c³·c⁻²", c.Pow(3).Mul(c.Pow(-2)), c)
		same("0 + c", poly.Number{}.Add(c), c)
		same("0·c", poly.Number{}.Mul(c), k.Int(0))
		same("c/11", poly.Q.Rat(big.NewRat(1, 11)).Mul(c), c.Quo(k.Int(11)))
		same("a term's coefficient", c.Term(2).Coeff().Mul(d), c.Mul(d))
		sample.Equal(r, "c + 1 is c", c.Add(poly.Q.Int(1)).Equal(c), false)
		sample.Equal(r, "monic", f.Monic().Times(f.LeadCoeff()), f)
		sample.Equal(r, "coefficients", k.FromCoeffs(g.Coeff(0), g.Coeff(1), g.Coeff(2), g.Coeff(3), poly.Number{}), g)
	})
}

func ExampleNumber() {
	f := sample.Read("t^2+sqrt(2)t")[0]
	root := f.Coeff(1)
	fmt.Println(f.Eval(root).Rat())
	fmt.Println(root.Rat())
	fmt.Println(root.Inv(), root.Inv().Coordinates())
	// Output:
	// 4/1 true
	// <nil> false
	// 1/2*a 1/2*t
}
