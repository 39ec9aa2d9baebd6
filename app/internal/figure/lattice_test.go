package figure

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"example.com/lacuna/app/internal/scene"
	"example.com/lacuna/core/atlas"
	"example.com/lacuna/core/semigroup"
)

func allIdeals(l Lattice) []semigroup.Ideal {
	ideals, _ := l.Bottom.OverIdeals().Around(l.Bottom, 10_000)
	return ideals
}

// places gives the middle of each node, by its generators.
func places(s scene.Scene) map[string]scene.Point {
	at := map[string]scene.Point{}
	for _, node := range hooked(s, "data-generators") {
		at[node.Attributes[0].Value] = node.Shapes[0].Bounds().Centre()
	}
	return at
}

func TestTheOrderOfARankIsThatOfItsSortedList(t *testing.T) {
	gamma := generated(t, 5, 7)
	for _, bottom := range []semigroup.Ideal{
		generated(t, 1).Exact(), generated(t, 2, 7).Exact(), generated(t, 6, 7).Exact(), generated(t, 6, 9, 19).Exact(), generated(t, 5, 6, 7, 8).Exact(), gamma.Ideal(3, 11),
	} {
		order, ranks := newRankOrder(bottom), map[int][]semigroup.Ideal{}
		for _, ideal := range allIdeals(Lattice{Bottom: bottom}) {
			ranks[ideal.Colength()] = append(ranks[ideal.Colength()], ideal)
		}
		for _, rank := range ranks {
			slices.SortFunc(rank, order.compare)
			for i, ideal := range rank {
				if next := rank[(i+1)%len(rank)]; !order.round(ideal, 1).Equal(next) || !order.round(next, -1).Equal(ideal) {
					t.Errorf("above %v: %v and %v are not neighbours", bottom.Generators(), ideal.Generators(), next.Generators())
				}
			}
		}
	}
}

func TestRightWalksAWholeRankAndLeftWalksBack(t *testing.T) {
	for _, l := range []Lattice{latticeOf(generated(t, 5, 7), 3), latticeOf(generated(t, 7, 8), 9, 12)} {
		rank := slices.DeleteFunc(allIdeals(l), func(ideal semigroup.Ideal) bool { return ideal.Colength() != l.Own.Colength() })
		seen := map[string]bool{}
		for range rank {
			from, to := l.current(), l.Move(1, 0)
			if l.Selected, seen[to.Key()] = &to, true; !l.Move(-1, 0).Equal(from) {
				t.Errorf("left of %s is not %s", l.Label(to, 8), l.Label(from, 8))
			}
		}
		if len(rank) < 5 || len(seen) != len(rank) || !l.current().Equal(l.Own) {
			t.Errorf("the walk met %d ideals of %d, and ended at %s", len(seen), len(rank), l.Label(l.current(), 8))
		}
	}
}

func TestSelectingOrLoadingADrawnNodeMovesNone(t *testing.T) {
	l := latticeOf(generated(t, 8, 11), 0, 1, 2, 3, 4, 5, 6)
	l.Centre = new(l.Bottom.Union(l.Bottom.Semigroup().Ideal(17, 20, 30)))
	before, own := places(l.Scene(latticeRoom)), Key(l.Own.Generators())
	for _, ideal := range append(l.window(), l.Bottom, l.Bottom.Semigroup().Naturals()) {
		selected, loaded := l, l
		selected.Selected, loaded.Selected, loaded.Own = &ideal, &ideal, ideal
		for _, after := range []Lattice{selected, loaded} {
			at := places(after.Scene(latticeRoom))
			for key := range before {
				if key != own && at[key] != before[key] {
					t.Fatalf("%s moves %s from %v to %v", l.Label(ideal, 8), key, before[key], at[key])
				}
			}
		}
	}
}

func TestTheOwnIdealIsAlwaysDrawnOnce(t *testing.T) {
	l := latticeOf(generated(t, 6, 7), 8)
	signposts := 0
	for _, ideal := range allIdeals(l) {
		l.Selected = &ideal
		for _, view := range []View{latticeRoom, {Width: 220, Height: 300}} {
			s := l.Scene(view)
			if svg := s.Inline(); strings.Count(svg, "aria-current") != 1 || strings.Count(svg, "data-selected") != 1 || s.Collisions() != nil {
				t.Fatalf("with %s selected: %v\n%s", l.Label(ideal, 8), s.Collisions(), s)
			}
			if strings.Contains(s.String(), " away") {
				signposts++
				if steps := len(ideal.Minus(l.Own)) + len(l.Own.Minus(ideal)); !strings.Contains(s.String(), Counted(steps, "step")+" away") {
					t.Errorf("%s is %d steps away:\n%s", l.Label(ideal, 8), steps, s)
				}
			}
		}
	}
	if signposts == 0 {
		t.Error("no neighbourhood had a signpost")
	}
}

func TestNoTwoIdealsShareAName(t *testing.T) {
	l := latticeOf(generated(t, 7, 10))
	for _, limit := range []int{0, 8, 12} {
		ideals, names := allIdeals(l), map[string]bool{}
		for _, ideal := range ideals {
			names[l.Label(ideal, limit)] = true
		}
		if len(names) != len(ideals) {
			t.Errorf("%d ideals have %d names of up to %d numbers", len(ideals), len(names), limit)
		}
	}
}

func branchLattice(t *testing.T, generators ...int) Lattice {
	l := latticeOf(generated(t, generators...))
	l.Status = func(ideal semigroup.Ideal) Status {
		if atlas.Lookup(atlas.Orders, ideal).Status == atlas.Impossible {
			return RuledOut
		}
		return Realized
	}
	return l
}

func TestImpossibleIdealsAreFoldedAwayAndStayNodes(t *testing.T) {
	for _, c := range []struct {
		generators  []int
		all, folded int
	}{{[]int{4, 9}, 55, 49}, {[]int{5, 8}, 99, 93}, {[]int{5, 6, 7}, 21, 20}, {[]int{4, 5}, 14, 0}} {
		l := branchLattice(t, c.generators...)
		for _, view := range []View{latticeRoom, {Width: 220, Height: 260}, {Width: 1840, Height: 900}, {Width: 556, Whole: true}} {
			s := l.Scene(view)
			says := strings.Contains(s.String(), fmt.Sprint(c.folded, " impossible ideals"))
			if l.Foldable() != c.folded || len(places(s)) != c.all || says != (c.folded > 0) || s.Collisions() != nil || view.Height > 0 && s.Height > view.Height {
				t.Errorf("%v in %v folds %d, and has %d nodes: %v\n%s", c.generators, view, l.Foldable(), len(places(s)), s.Collisions(), s)
			}
		}
		if l.Unfolded = true; l.drawn().size != c.all {
			t.Errorf("%v unfolds to %d ideals", c.generators, l.drawn().size)
		}
	}
}

func TestFoldingKeepsTheOrder(t *testing.T) {
	// Of the chain for ⟨2, 61⟩, only ranks 0, 1 and 5 are left.
	l := latticeOf(generated(t, 2, 61))
	l.Status = func(ideal semigroup.Ideal) Status {
		if rank := l.Bottom.OverIdeals().Rank(ideal); rank == 1 || rank == 5 {
			return Realized
		}
		return RuledOut
	}
	var ranks []int
	for range 3 {
		l.Selected = new(l.Move(0, 1))
		ranks = append(ranks, l.Bottom.OverIdeals().Rank(*l.Selected))
	}
	if want := []int{1, 5, 6}; !slices.Equal(ranks, want) {
		t.Errorf("up leads through the ranks %v, want %v", ranks, want)
	}
}
