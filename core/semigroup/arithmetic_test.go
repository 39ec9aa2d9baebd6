package semigroup_test

import (
	"testing"

	"pgregory.net/rapid"

	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/semigroup"
)

func TestPseudoFrobeniusAndCanonical(t *testing.T) {
	for _, c := range []struct{ generators, pseudoFrobenius, canonical []int }{
		{[]int{1}, []int{-1}, []int{0}},
		{[]int{3, 4}, []int{5}, []int{0}},
		{[]int{3, 5, 7}, []int{2, 4}, []int{0, 2}},
		{[]int{4, 5, 6, 7}, []int{1, 2, 3}, []int{0, 1, 2}},
	} {
		s := sample.Must(semigroup.New(c.generators...))
		sample.Equal(t, "pseudo-Frobenius numbers", s.PseudoFrobenius(), c.pseudoFrobenius)
		sample.Equal(t, "canonical ideal", s.Canonical().Generators(), c.canonical)
	}
}

func TestArithmeticOfIdealsFollowsTheDefinitions(t *testing.T) {
	sample.Check(t, func(t *rapid.T) {
		m := rapid.IntRange(1, 6).Draw(t, "m")
		s := sample.Must(semigroup.New(m, 2*m+1, rapid.IntRange(m, 15).Draw(t, "third")))
		generators := rapid.SliceOfN(rapid.IntRange(-9, 9), 1, 3)
		i, j := s.Ideal(generators.Draw(t, "i")...), s.Ideal(generators.Draw(t, "j")...)
		sum, difference, canonical := i.Sum(j), i.Difference(j), s.Canonical()
		for n := -20; n < 90; n++ {
			inSum, inDifference := false, true
			for b := -9; b < 100; b++ {
				inSum = inSum || j.Contains(b) && i.Contains(n-b)
				inDifference = inDifference && (!j.Contains(b) || i.Contains(n+b))
			}
			if sum.Contains(n) != inSum || difference.Contains(n) != inDifference || canonical.Contains(n) == s.Contains(s.Frobenius()-n) {
				t.Fatalf("the sum, the difference or the canonical ideal is wrong at %d", n)
			}
		}
	})
}
