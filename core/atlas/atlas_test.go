package atlas

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"example.com/lacuna/core/atlas/internal/record"
	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/branch"
	"example.com/lacuna/core/internal/hunt"
	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

func generated(generators ...int) semigroup.Semigroup {
	return sample.Must(semigroup.New(generators...))
}

func entriesOf(setting Setting, gamma semigroup.Semigroup) []Entry {
	entries, _ := Entries(setting, gamma)
	return entries
}

// requireWitness analyses the curve of an entry from its text.
func requireWitness(t *testing.T, setting Setting, gamma semigroup.Semigroup, e Entry) {
	t.Helper()
	curve := sample.Must(record.Node{Curve: e.Curve, Extension: e.Extension}.Polynomials(t.Context()))
	var ideal semigroup.Ideal
	if setting == Orders {
		ideal = sample.Must(sample.Must(branch.NewAlgebra(t.Context(), curve...)).Differentials(t.Context())).Orders()
	} else {
		ideal = sample.Must(sample.Must(basis.NewAlgebra(t.Context(), curve...)).Differentials(t.Context())).Degrees()
	}
	if got := ideal.Minus(ideal.Semigroup().Exact()); !ideal.Semigroup().Equal(gamma) || !slices.Equal(got, e.NonExact) {
		t.Errorf("%v has %v and %v, not %v and %v", e.Curve, ideal.Semigroup().Generators(), got, gamma.Generators(), e.NonExact)
	}
}

func TestEveryWitnessHasItsIdeal(t *testing.T) {
	for _, sheet := range data() {
		gamma := generated(sheet.Generators...)
		for _, e := range entriesOf(Degrees, gamma) {
			if e.Status == Occurs {
				requireWitness(t, Degrees, gamma, e)
			}
		}
	}
}

func TestTheFileHasOneLineForEachIdealThatNoRuleDecides(t *testing.T) {
	sample.Equal(t, "as the generator writes it", data().String(), text)
	for _, sheet := range data() {
		var want, got [][]int
		gamma := generated(sheet.Generators...)
		for _, e := range entriesOf(Degrees, gamma) {
			ideal := Ideal(gamma, e.NonExact)
			_, recorded := sheet.Node(e.NonExact)
			if byRule(Degrees, ideal).Status == Open || recorded && ideal.Colength() == 0 { // a shorter curve than rule 6 gives
				want = append(want, e.NonExact)
			}
		}
		for _, node := range sheet.Nodes {
			got = append(got, node.NonExact)
		}
		sample.Equal(t, fmt.Sprint(sheet.Generators), got, want)
	}
}

func TestEverySemigroupUpToGenusFiveIsThere(t *testing.T) {
	var byGenus [6]int
	for _, s := range Semigroups() {
		if s.Genus < len(byGenus) {
			byGenus[s.Genus]++
		}
	}
	sample.Equal(t, "semigroups", byGenus, [6]int{1, 1, 2, 4, 7, 12})
}

func TestAllIdealsOccurWithMultiplicityTwo(t *testing.T) {
	for n := 3; n < 30; n += 2 {
		for _, e := range entriesOf(Degrees, generated(2, n)) {
			requireWitness(t, Degrees, generated(2, n), e)
		}
	}
}

func TestTheNaturalNumbersOccurForTwoGenerators(t *testing.T) {
	for _, r := range [][2]int{{3, 13}, {4, 9}, {6, 7}, {9, 16}, {20, 31}} {
		gamma := generated(r[:]...)
		entry := Lookup(Degrees, gamma.Naturals())
		sample.Equal(t, fmt.Sprint(r), entry.Status, Occurs)
		requireWitness(t, Degrees, gamma, entry)
	}
}

// One more term in the monomial curve changes each of these semigroups.
func TestTheFirstTriesFindSpaceCurves(t *testing.T) {
	for _, generators := range [][]int{{7, 9, 11}, {6, 7, 8}, {9, 10, 11, 12}} {
		gamma, met := generated(generators...), 0
		err := Search(t.Context(), Quest{Semigroup: gamma, Tries: 60}, func(e Entry) {
			requireWitness(t, Degrees, gamma, e)
			met++
		})
		if err != nil || met < 3 {
			t.Errorf("%v: %d ideals, %v", generators, met, err)
		}
	}
}

func requirePossible(t *testing.T, setting Setting, find hunt.Find) {
	t.Helper()
	if e := Lookup(setting, find.Ideal); e.Status == Impossible {
		t.Errorf("%v has %v, against this: %s", find.Curve, e.NonExact, e.Reason)
	}
}

// The semigroups outside the file test the rules.
func TestNoRandomCurveLandsOnAnImpossibleIdeal(t *testing.T) {
	lists := [][]int{{3, 13}, {4, 9}, {5, 8}, {6, 7}, {3, 10, 14}, {5, 7, 9}}
	for _, s := range Semigroups() {
		if s.Impossible > 0 {
			lists = append(lists, s.Generators)
		}
	}
	for _, generators := range lists {
		met := 0
		err := hunt.Degrees(t.Context(), hunt.Plan{Semigroup: generated(generators...), Tries: 200}, func(find hunt.Find) bool {
			requirePossible(t, Degrees, find)
			met++
			return true
		})
		if err != nil || met == 0 {
			t.Errorf("%v: %d ideals, %v", generators, met, err)
		}
	}
}

func TestNoSparseCurveOrBranchLandsOnAnImpossibleIdeal(t *testing.T) {
	random, met := rand.New(rand.NewPCG(16, 1)), map[Setting]int{}
	for try := range 1200 {
		setting, m := Setting(try%2), 3+random.IntN(4)
		curve := []poly.Poly{poly.Q.Power(m), poly.Q.Power(m + 1 + random.IntN(5)), poly.Q.Power(m + 6 + random.IntN(4))}[:2+try/2%2]
		for range 1 + random.IntN(3) {
			i := random.IntN(len(curve))
			degree := 1 + random.IntN(curve[i].Degree()-1)
			if setting == Orders {
				degree = curve[i].Order() + 1 + random.IntN(8)
			}
			curve[i] = curve[i].AddScaled(big.NewRat(int64(random.IntN(5)-2), 1), poly.Q.Power(degree))
		}
		if setting == Degrees {
			if algebra, err := basis.NewAlgebra(t.Context(), curve...); err == nil {
				requirePossible(t, setting, hunt.Find{Curve: curve, Ideal: sample.Must(algebra.Differentials(t.Context())).Degrees()})
				met[setting]++
			}
		} else if algebra, err := branch.NewAlgebra(t.Context(), curve...); err == nil {
			requirePossible(t, setting, hunt.Find{Curve: curve, Ideal: sample.Must(algebra.Differentials(t.Context())).Orders()})
			met[setting]++
		}
	}
	sample.Equal(t, "most are proper", min(met[Degrees], met[Orders]) > 400, true)
}

func TestEachRuleDecidesSomething(t *testing.T) {
	for _, c := range []struct {
		setting              Setting
		generators, nonExact []int
		ground               Ground
		says                 string
	}{
		{Degrees, []int{3, 7}, []int{10}, NormalForm, "3 + 7 − 1 = 9"},
		{Degrees, []int{3, 10}, []int{6, 13, 16}, Theorem, "13 + 13 > 16 + 6"},
		{Degrees, []int{5, 6}, []int{0, 1, 2, 6, 7, 8, 12, 13, 18}, Theorem, "(2 + 1)·1 = 3 on"},
		{Degrees, []int{7, 8, 9}, []int{19}, Theorem, "8 + 9 − 1 = 16"},
		{Orders, []int{4, 5, 6}, []int{6}, Theorem, "above 4 + 5 − 1 = 8"},
		{Orders, []int{4, 5}, []int{6, 10}, Theorem, "Delorme"},
	} {
		e := byRule(c.setting, Ideal(generated(c.generators...), c.nonExact))
		if !slices.Equal(e.NonExact, c.nonExact) || e.Ground != c.ground || !strings.Contains(e.Reason, c.says) {
			t.Errorf("%v, %v: %+v", c.generators, c.nonExact, e)
		}
	}
}

func TestEveryPlaneBranchThatOccursIsBuilt(t *testing.T) {
	for m := 2; m <= 7; m++ {
		for n := m + 1; m+n <= 17; n++ {
			if semigroup.GCD(m, n) > 1 {
				continue
			}
			entries := sample.Must(Survey(t.Context(), Quest{Setting: Orders, Semigroup: generated(m, n)}))
			for _, e := range entries {
				if e.Status != Impossible {
					requireWitness(t, Orders, generated(m, n), e)
				}
			}
			if n == 8 && m == 7 {
				sample.Equal(t, "⟨7, 8⟩", Count(entries), Counts{Ideals: 429, Occur: 16, Impossible: 413})
			}
		}
	}
}

func TestTheSearchFillsInOtherSemigroups(t *testing.T) {
	for _, quest := range []Quest{
		{Semigroup: generated(3, 13), Tries: 400},
		{Semigroup: generated(4, 7, 10), Tries: 200},
		{Setting: Orders, Semigroup: generated(4, 6, 13), Tries: 100},
	} {
		entries := sample.Must(Survey(t.Context(), quest))
		sample.Equal(t, "covered", Covers(quest.Setting, quest.Semigroup), false)
		sample.Equal(t, "more occur", Count(entries).Occur > Count(entriesOf(quest.Setting, quest.Semigroup)).Occur, true)
		sample.Equal(t, "repeatable", sample.Must(Survey(t.Context(), quest)), entries)
		for _, e := range entries {
			if e.Status == Occurs {
				requireWitness(t, quest.Setting, quest.Semigroup, e)
			}
		}
	}
}
