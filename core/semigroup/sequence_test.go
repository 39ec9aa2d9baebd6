package semigroup_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/semigroup"
)

func TestCheckSequence(t *testing.T) {
	for _, r := range [][]int{{1}, {2, 3}, {6, 4, 9}, {4, 6, 3}, {20, 30, 35, 6}} {
		if err := semigroup.CheckSequence(r...); err != nil {
			t.Error(err)
		}
	}
	for _, c := range []struct {
		r         []int
		condition semigroup.Condition
		says      string
	}{
		{nil, semigroup.Positive, "at least one"},
		{[]int{2, 0}, semigroup.Positive, "positive"},
		{[]int{4, 6}, semigroup.Coprime, "is 2"},
		{[]int{6, 3, 2}, semigroup.Reduced, "3 divides 6"},
		{[]int{4, 6, 8, 3}, semigroup.Falling, "8 is a multiple of gcd(4, 6) = 2"},
		{[]int{4, 6, 13}, semigroup.Bounded, "13 is not below 2·6"},
		{[]int{6, 4, 13}, semigroup.Bounded, "13 is not below 3·4"},
		{[]int{6, 10, 7}, semigroup.Free, "2·7 is not in ⟨6, 10⟩"},
	} {
		err := semigroup.CheckSequence(c.r...)
		if fault, ok := errors.AsType[*semigroup.SequenceError](err); !ok || fault.Condition != c.condition || !strings.Contains(err.Error(), c.says) {
			t.Errorf("%v: got %v", c.r, err)
		}
	}
}

// Trying all lists, listing by genus and listing by semigroup are three ways to the same sequences.
func TestSequencesAgreeWithSearch(t *testing.T) {
	const maxGenus = 9
	want := map[int][][]int{0: {{1}}}
	var extend func(r []int)
	extend = func(r []int) {
		for next := 1; next <= 3*(2*maxGenus+1); next++ {
			longer := append(slices.Clip(r), next)
			switch d := semigroup.GCD(longer...); {
			case len(r) == 1 && next < r[0], len(r) > 0 && d == semigroup.GCD(r...), len(r) > 2 && next > 2*maxGenus+1:
			case d > 1:
				extend(longer)
			case len(r) > 0 && semigroup.CheckSequence(longer...) == nil:
				genus := sample.Must(semigroup.New(longer...)).Genus()
				want[genus] = append(want[genus], longer)
			}
		}
	}
	extend(nil)
	for genus := range maxGenus + 1 {
		got, complete, err := semigroup.SequencesOfGenus(t.Context(), genus, len(want[genus]))
		sample.Equal(t, fmt.Sprint("genus ", genus), sample.Must(got, err), want[genus])
		sample.Equal(t, "complete", complete, true)
		for _, r := range got {
			gamma := sample.Must(semigroup.New(r...))
			same := slices.DeleteFunc(slices.Clone(got), func(other []int) bool { return !sample.Must(semigroup.New(other...)).Equal(gamma) })
			sample.Equal(t, fmt.Sprint(r), sample.Must(gamma.Sequences(t.Context())), same)
		}
	}
}

func TestSequencesCutShort(t *testing.T) {
	got, complete, err := semigroup.SequencesOfGenus(t.Context(), 50, 7)
	if len(got) != 7 || complete || err != nil {
		t.Errorf("got %v, %v, %v", got, complete, err)
	}
}

func TestSemigroupsOfNoPlaneCurve(t *testing.T) {
	for _, generators := range [][]int{{3, 4, 5}, {4, 6, 13}, {5, 6, 7, 8}} {
		sample.Equal(t, fmt.Sprint(generators), sample.Must(sample.Must(semigroup.New(generators...)).Sequences(t.Context())), nil)
	}
}

func BenchmarkSequencesOfGenus(b *testing.B) {
	for _, genus := range []int{50, 200, 500} {
		b.Run(fmt.Sprint(genus), func(b *testing.B) {
			for b.Loop() {
				sequences, _, err := semigroup.SequencesOfGenus(b.Context(), genus, 1e6)
				b.ReportMetric(float64(len(sample.Must(sequences, err))), "sequences")
			}
		})
	}
}
