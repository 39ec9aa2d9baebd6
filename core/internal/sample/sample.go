// Package sample draws random polynomials, and holds what the tests of core share.
package sample

import (
	"context"
	"flag"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"pgregory.net/rapid"

	"example.com/lacuna/core/parse"
	"example.com/lacuna/core/poly"
)

// Check tests a property with a fixed seed, unless -rapid.seed gives another.
func Check(t *testing.T, property func(*rapid.T)) {
	t.Helper()
	if seed := flag.Lookup("rapid.seed").Value; seed.String() == "0" {
		_ = seed.Set("1703") // a number always parses
	}
	rapid.Check(t, property)
}

// Must panics on an error, which fails the test.
func Must[Value any](value Value, err error) Value {
	if err != nil {
		panic(err)
	}
	return value
}

// Equal stops the test unless two values are the same. Empty and nil slices are.
func Equal[Value any](t rapid.TB, what string, got, want Value) {
	t.Helper()
	if diff := cmp.Diff(want, got, cmpopts.EquateEmpty(), cmp.Transformer("text", poly.Poly.String)); diff != "" {
		t.Fatalf("%s (-want +got):\n%s", what, diff)
	}
}

// Read returns the polynomials over ℚ in a list.
func Read(text string) []poly.Poly {
	return Must(parse.List(context.Background(), text, parse.Options{})).Polynomials
}

// Field draws ℚ half of the time, and otherwise a tiny or a huge prime field.
func Field(t *rapid.T) poly.Field {
	return Must(poly.NewField(rapid.SampledFrom([]int64{0, 0, 0, 0, 2, 3, 7, 1<<31 - 1}).Draw(t, "characteristic")))
}

// Polynomial draws one of a degree from low to high. Half of its coefficients
// are zero, as special curves are the sparse ones.
func Polynomial(t *rapid.T, field poly.Field, low, high int) poly.Poly {
	degree := rapid.IntRange(low, high).Draw(t, "degree")
	lower := rapid.SliceOfN(rapid.SampledFrom([]int64{0, 0, 0, 0, 1, -1, 2, -3}), degree, degree).Draw(t, "coefficients")
	return field.Ints(append(lower, rapid.SampledFrom([]int64{1, 1, -1, 5}).Draw(t, "lead"))...)
}

// Polynomials draws from least to most polynomials.
func Polynomials(t *rapid.T, field poly.Field, least, most, low, high int) []poly.Poly {
	return rapid.SliceOfN(rapid.Custom(func(t *rapid.T) poly.Poly { return Polynomial(t, field, low, high) }), least, most).Draw(t, "polynomials")
}
