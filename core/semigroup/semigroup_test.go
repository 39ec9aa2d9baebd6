package semigroup_test

import (
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/semigroup"
)

// limit is past the conductor of every semigroup that these tests draw.
const limit = 200

func draw(t *rapid.T) ([]int, semigroup.Semigroup) {
	generators := rapid.SliceOfN(rapid.IntRange(1, 11), 1, 4).Filter(func(g []int) bool { return semigroup.GCD(g...) == 1 }).Draw(t, "generators")
	return generators, sample.Must(semigroup.New(generators...))
}

// sums lists what can be reached from the starts by adding generators.
func sums(starts, generators []int) (reached [limit]bool) {
	for n := range limit {
		reached[n] = slices.Contains(starts, n) || slices.ContainsFunc(generators, func(g int) bool { return n >= g && reached[n-g] })
	}
	return reached
}

func where(test func(int) bool) []int {
	var numbers []int
	for n := range limit {
		if test(n) {
			numbers = append(numbers, n)
		}
	}
	return numbers
}

func TestSemigroupsAgainstEnumeration(t *testing.T) {
	sample.Check(t, func(t *rapid.T) {
		generators, s := draw(t)
		in := sums([]int{0}, generators)
		gaps := where(func(n int) bool { return !in[n] })
		frobenius := slices.Max(append([]int{-1}, gaps...))
		sample.Equal(t, "gaps", s.Gaps(), gaps)
		sample.Equal(t, "members", where(s.Contains), where(func(n int) bool { return in[n] }))
		sample.Equal(t, "invariants", []int{s.Genus(), s.Frobenius(), s.Conductor(), s.Multiplicity()}, []int{len(gaps), frobenius, frobenius + 1, slices.Min(generators)})
		sample.Equal(t, "symmetry", s.IsSymmetric(), 2*len(gaps) == frobenius+1)
		sample.Equal(t, "generators", s.Generators(), where(func(n int) bool {
			return n > 0 && in[n] && !slices.ContainsFunc(generators, func(g int) bool { return g < n && in[n-g] })
		}))
		a := generators[0]
		sample.Equal(t, "Apéry set", sample.Must(s.Apery(a)), where(func(n int) bool { return in[n] && (n < a || !in[n-a]) }))
	})
}

func TestIdealsAgainstEnumeration(t *testing.T) {
	sample.Check(t, func(t *rapid.T) {
		generators, s := draw(t)
		starts := rapid.SliceOfN(rapid.IntRange(0, 20), 1, 3)
		a, b := starts.Draw(t, "a"), starts.Draw(t, "b")
		i, j, inI, inJ := s.Ideal(a...), s.Ideal(b...), sums(a, generators), sums(b, generators)
		sample.Equal(t, "union", where(i.Union(j).Contains), where(func(n int) bool { return inI[n] || inJ[n] }))
		sample.Equal(t, "intersection", where(i.Intersection(j).Contains), where(func(n int) bool { return inI[n] && inJ[n] }))
		sample.Equal(t, "difference", i.Minus(j), where(func(n int) bool { return inI[n] && !inJ[n] }))
		sample.Equal(t, "generators", i.Generators(), where(func(n int) bool {
			return inI[n] && !slices.ContainsFunc(generators, func(g int) bool { return g <= n && inI[n-g] })
		}))
	})
}

func TestCountingAgreesWithWalking(t *testing.T) {
	sample.Check(t, func(r *rapid.T) {
		_, s := draw(r)
		bottom := s.Exact().Union(s.Ideal(rapid.IntRange(0, 60).Draw(r, "extra")))
		lattice := bottom.OverIdeals()
		ideals, whole := lattice.Around(bottom, 20_000)
		count := sample.Must(lattice.Count(t.Context(), 1<<20))
		sample.Equal(r, "both finish", whole && count.Exact, true)
		sample.Equal(r, "count", count.Value.Int64(), int64(len(ideals)))
		if cut := sample.Must(lattice.Count(t.Context(), 2)); cut.Value.Cmp(count.Value) > 0 || cut.Exact && cut.Value.Cmp(count.Value) != 0 {
			r.Fatalf("a count cut short gives %v, of %v", cut, count.Value)
		}
	})
}

func TestKnownCounts(t *testing.T) {
	for want, generators := range map[int][]int{1: {1}, 5: {3, 4}, 66: {5, 7}, 256: {7, 9, 11}, 3978: {8, 11}} {
		bottom := sample.Must(semigroup.New(generators...)).Exact()
		ideals, _ := bottom.OverIdeals().Around(bottom, 5000)
		sample.Equal(t, "ideals", len(ideals), want)
	}
}

// These need several words for a count, or for a key.
func TestLargeCounts(t *testing.T) {
	count := func(bottom semigroup.Ideal) string {
		counted := sample.Must(bottom.OverIdeals().Count(t.Context(), 1<<20))
		return fmt.Sprint(counted.Value, counted.Exact)
	}
	// Adding 1 to an ideal above J, and then taking in 0, gives each ideal above Γ.
	for _, generators := range [][]int{{80, 111}, {16, 24, 46, 91}, {22, 31, 37, 47, 56}} {
		s := sample.Must(semigroup.New(generators...))
		sample.Equal(t, fmt.Sprint(generators), count(s.Ideal(0)), count(s.Exact()))
	}
	// ⟨m, …, 2m − 1⟩ has all sets of gaps.
	var ordinary []int
	for g := range 70 {
		ordinary = append(ordinary, 70+g)
	}
	sample.Equal(t, "2⁶⁹", count(sample.Must(semigroup.New(ordinary...)).Exact()), "590295810358705651712 true")
}

func TestRefusedGenerators(t *testing.T) {
	for _, generators := range [][]int{nil, {4, 6}, {0, 1}, {-2, 3}} {
		if _, err := semigroup.New(generators...); err == nil {
			t.Errorf("%v was accepted", generators)
		}
	}
}

func TestStandardRepresentations(t *testing.T) {
	sample.Check(t, func(t *rapid.T) {
		generators, s := draw(t)
		a, n := sample.Must(semigroup.Arrange(generators...)), rapid.IntRange(-30, 90).Draw(t, "n")
		multiples := a.Standard(n)
		for i, e := range a.E {
			sample.Equal(t, "0 ≤ λ < e", multiples[i+1] >= 0 && multiples[i+1] < e, true)
		}
		sample.Equal(t, "sum", dot(multiples, generators), n)
		if a.IsFree() {
			sample.Equal(t, "membership", multiples[0] >= 0, s.Contains(n))
		}
	})
}

func dot(a, b []int) (sum int) {
	for i := range a {
		sum += a[i] * b[i]
	}
	return sum
}

// A presentation must join any two factorizations of a number by a chain of its relations.
func TestPresentationsConnectAllFactorizations(t *testing.T) {
	sample.Check(t, func(t *rapid.T) {
		generators, n := rapid.SliceOfN(rapid.IntRange(2, 12), 3, 3).Draw(t, "generators"), rapid.IntRange(0, 50).Draw(t, "n")
		monoid, count := semigroup.NewMonoid(generators...), 0
		for a := 0; a*generators[0] <= n; a++ {
			for rest := n - a*generators[0]; rest >= 0; rest -= generators[1] {
				if rest%generators[2] == 0 {
					count++
				}
			}
		}
		var reached [][3]int
		if first, ok := monoid.Factor(n); ok {
			reached = append(reached, [3]int(first))
		}
		relations := monoid.Presentation()
		for i := 0; i < len(reached); i++ {
			sample.Equal(t, "degree", dot(reached[i][:], generators), n)
			for _, r := range relations {
				for _, move := range [][2][]int{{r.Left, r.Right}, {r.Right, r.Left}} {
					next, fits := reached[i], true
					for k := range next {
						fits, next[k] = fits && next[k] >= move[0][k], next[k]-move[0][k]+move[1][k]
					}
					if fits && !slices.Contains(reached, next) {
						reached = append(reached, next)
					}
				}
			}
		}
		sample.Equal(t, "factorizations", len(reached), count)
	})
}
