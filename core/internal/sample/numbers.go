package sample

import (
	"context"
	"sync"

	"pgregory.net/rapid"

	"example.com/lacuna/core/parse"
	"example.com/lacuna/core/poly"
)

// Extension returns the field of a minimal polynomial.
func Extension(text string) poly.Field {
	_, root, err := parse.Extension(context.Background(), text)
	return Must(root, err).Field()
}

// Few primes split in the last of these, whose Galois group has 5,040 elements.
var numberFields = sync.OnceValue(func() []poly.Field {
	return []poly.Field{
		Extension("a^2-2"), Extension("a^2+a+1"), Extension("3a^2-5, a ≈ -1"), Extension("2a^3-a-7"), Read("√2+i")[0].Field(), Extension("a^7-a-1"),
	}
})

// NumberField draws one of a degree from 2 to 7.
func NumberField(t *rapid.T) poly.Field {
	return numberFields()[rapid.IntRange(0, len(numberFields())-1).Draw(t, "field")]
}

// Algebraic is [Polynomial] for a number field.
func Algebraic(t *rapid.T, k poly.Field, low, high int) poly.Poly {
	f := Polynomial(t, k, low, high)
	power := rapid.IntRange(1, k.Degree()-1).Draw(t, "power")
	return f.Add(Polynomial(t, k, 0, f.Degree()).Mul(k.Generator().Pow(power)))
}

// Algebraics is [Polynomials] for a number field.
func Algebraics(t *rapid.T, k poly.Field, least, most, low, high int) []poly.Poly {
	return rapid.SliceOfN(rapid.Custom(func(t *rapid.T) poly.Poly { return Algebraic(t, k, low, high) }), least, most).Draw(t, "polynomials")
}

// SingularCurve draws two or three polynomials that all vanish twice at one irrational t.
// Their differentials are not everything, so more than one prime is needed.
func SingularCurve(t *rapid.T, k poly.Field, high int) []poly.Poly {
	curve := Algebraics(t, k, 2, 3, 0, high-2)
	for i, f := range curve {
		curve[i] = f.Mul(k.Power(1).Sub(k.Generator()).Pow(2))
	}
	return curve
}
