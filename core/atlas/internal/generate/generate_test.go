package main

import (
	"math/big"
	"os"
	"path/filepath"
	"testing"

	"example.com/lacuna/core/atlas/internal/record"
	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/poly"
)

func TestAnAlgebraicNumberIsRecognized(t *testing.T) {
	c := padic{p: 11, modulus: new(big.Int).Exp(big.NewInt(11), big.NewInt(300), nil)}
	f, theta := sample.Read("t^7-123456789*t^3+11*t^2+t")[0], big.NewInt(1)
	f = f.Sub(poly.Q.Constant(f.At(big.NewRat(1, 1)))).Add(poly.Q.Ints(11))
	for range 10 {
		at := new(big.Rat).SetInt(theta)
		step := new(big.Int).ModInverse(f.Derivative().At(at).Num(), c.modulus)
		theta.Mod(theta.Sub(theta, step.Mul(step, f.At(at).Num())), c.modulus)
	}
	sample.Equal(t, "minimal polynomial", c.minimal(t.Context(), theta, 10).String(), f.String())
	sample.Equal(t, "none of a lower degree", c.minimal(t.Context(), theta, 6).IsZero(), true)
}

func TestPolishingMovesAndScales(t *testing.T) {
	curve := sample.Read("(2t+3)^3-(2t+3)^2, (2t+3)^4+5(2t+3)^3-5(2t+3)^2")
	gamma := sample.Must(new(generator).chosen([]string{"3,4"}))[0]
	best, _, err := polish(t.Context(), gamma, curve)
	sample.Equal(t, "error", err, nil)
	sample.Equal(t, "length", length(best), length(sample.Read("t^3-t^2, t^4")))
}

func TestARunGoesOnFromTheFile(t *testing.T) {
	path := filepath.Join(t.TempDir(), "atlas.txt")
	occur := func(tries int) int {
		sample.Equal(t, "error", (&generator{path: path, tries: tries}).run(t.Context(), []string{"3,5"}), nil)
		sheet := sample.Must(record.Parse(string(sample.Must(os.ReadFile(path))))).Sheet([]int{3, 5})
		sample.Equal(t, "tries", sheet.Tries, tries)
		return len(sheet.Nodes)
	}
	sample.Equal(t, "a few tries find some", occur(4), 3)
	sample.Equal(t, "more find more", occur(300) > 3, true)
}
