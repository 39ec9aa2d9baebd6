package poly_test

import (
	"fmt"
	"math/big"
	"testing"

	"pgregory.net/rapid"

	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/poly"
)

func TestProductsAgainstTheSchoolMethod(t *testing.T) {
	sample.Check(t, func(t *rapid.T) {
		field := sample.Field(t)
		large := new(big.Rat).SetFrac(new(big.Int).Lsh(big.NewInt(-1), rapid.UintRange(0, 300).Draw(t, "bits")), big.NewInt(11))
		f, g := sample.Polynomial(t, field, 0, 90).Scale(large), sample.Polynomial(t, field, 0, 90)
		want := field.Zero()
		for d := range g.Degree() + 1 {
			want = want.AddScaled(g.Coefficient(d), f.Shift(d))
		}
		sample.Equal(t, "product", f.Mul(g), want)
	})
}

func TestDivisionAndComposition(t *testing.T) {
	sample.Check(t, func(t *rapid.T) {
		field := sample.Field(t)
		f, g := sample.Polynomial(t, field, 0, 9), sample.Polynomial(t, field, 0, 5)
		q, r := f.DivMod(g)
		sample.Equal(t, "q·g + r", q.Mul(g).Add(r), f)
		sample.Equal(t, "deg r < deg g", r.Degree() < g.Degree(), true)
		sample.Equal(t, "chain rule", f.Compose(g).Derivative(), f.Derivative().Compose(g).Mul(g.Derivative()))
		c := big.NewRat(rapid.Int64Range(-9, 9).Draw(t, "shift"), 5)
		sample.Equal(t, "translation", f.Translate(c), f.Compose(field.Power(1).Add(field.Constant(c))))
		sample.Equal(t, "order", f.Shift(2).Add(field.Power(1)).Order(), 1)
		sample.Equal(t, "substitution", f.Terms().Substitute(g), f.Compose(g))
	})
}

func TestFieldsNeedASmallPrime(t *testing.T) {
	for _, characteristic := range []int64{-7, 1, 4, 561, 1 << 31, 2147483659} {
		if _, err := poly.NewField(characteristic); err == nil {
			t.Errorf("%d was accepted", characteristic)
		}
	}
}

func Example() {
	x, y := poly.Q.Power(6).Add(poly.Q.Power(1)), poly.Q.Power(4)
	fmt.Println(x.Pow(2).Sub(y.Pow(3)).Monic())
	f5, _ := poly.NewField(5)
	fmt.Println(f5.Ints(-1, 1).Pow(5))
	// Output:
	// t^7+1/2*t^2
	// t^5+4
}
