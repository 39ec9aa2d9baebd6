package figure

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"example.com/lacuna/app/internal/golden"
	"example.com/lacuna/app/internal/scene"
	"example.com/lacuna/core/semigroup"
)

func generated(t testing.TB, generators ...int) semigroup.Semigroup {
	gamma, err := semigroup.New(generators...)
	if err != nil {
		t.Fatal(err)
	}
	return gamma
}

// latticeOf has the ideal with the given further degrees as its own.
func latticeOf(gamma semigroup.Semigroup, nonExact ...int) Lattice {
	own := gamma.Ideal(append(gamma.Exact().Generators(), nonExact...)...)
	return Lattice{Bottom: gamma.Exact(), Name: "J", Own: own, OwnName: "This curve", Count: "some"}
}

// hooked returns the groups whose first attribute has the given name.
func hooked(s scene.Scene, name string) []scene.Group {
	return slices.DeleteFunc(slices.Clone(s.Groups), func(g scene.Group) bool { return g.Attributes == nil || g.Attributes[0].Name != name })
}

var lineRoom, tableRoom, latticeRoom = View{Width: 520, Height: 150}, View{Layout: Table, Width: 255, Height: 330}, View{Width: 330, Height: 500}

func TestGoldenScenes(t *testing.T) {
	small, three := latticeOf(generated(t, 3, 4), 4), latticeOf(generated(t, 4, 6, 7), 4)
	triangle, orders := tableRoom, lineRoom
	triangle.Layout, orders.Orders = Triangle, true
	for name, s := range map[string]scene.Scene{
		"gaps": Gaps(small.Own.Semigroup()).Scene(lineRoom), "orders": Degrees(small.Own).Scene(orders),
		"table": Gaps(three.Own.Semigroup()).Scene(tableRoom), "triangle": Degrees(latticeOf(generated(t, 3, 5), 3).Own).Scene(triangle),
		"lattice": small.Scene(latticeRoom), "lattice-of-dots": three.Scene(latticeRoom),
	} {
		golden.Check(t, name+".txt", s.String())
	}
	golden.Check(t, "lattice.dot", small.DOT("https://example.org/#curve=t^3,t^4&ideal=0"))
}

func TestLinesShareTheirColumns(t *testing.T) {
	for n := 4; n < 200; n += 3 {
		gamma := generated(t, 3, n)
		for _, view := range []View{lineRoom, {Width: 358, Focus: n}} {
			gaps, degrees := hooked(Gaps(gamma).Scene(view), "data-degree"), hooked(Degrees(gamma.Exact()).Scene(view), "data-degree")
			if !slices.EqualFunc(gaps, degrees, func(a, b scene.Group) bool {
				return a.Attributes[0] == b.Attributes[0] && a.Shapes[0].Bounds().Left == b.Shapes[0].Bounds().Left
			}) {
				t.Errorf("⟨3, %d⟩ in %v: the lines differ", n, view)
			}
			if !slices.ContainsFunc(gaps, func(g scene.Group) bool { return g.Attributes[0].Value == strconv.Itoa(view.Focus) }) {
				t.Errorf("⟨3, %d⟩ in %v: the focus is not drawn", n, view)
			}
		}
	}
}

func TestWholeHasEveryGap(t *testing.T) {
	for _, generators := range [][]int{{5, 101}, {30, 41}, {4, 6, 7}} {
		gamma := generated(t, generators...)
		for _, layout := range []Layout{Line, Table, Triangle} {
			s := Gaps(gamma).Scene(View{Layout: layout, Width: 556, Height: 445, Whole: true})
			if got := strings.Count(s.Inline(), `data-kind="gap"`); got != gamma.Genus() {
				t.Errorf("%v as a %s has %d gaps, want %d", generators, layout, got, gamma.Genus())
			}
		}
	}
}

func TestMoveFollowsTheLayout(t *testing.T) {
	d := Gaps(generated(t, 5, 7))
	for _, c := range []struct {
		layout                  Layout
		from, right, down, want int
	}{{Line, 0, -1, 0, 0}, {Line, 14, 1, 0, 15}, {Line, 2, 0, 1, 17}, {Table, 2, 0, 1, 7}, {Triangle, 23, 1, 0, 16}, {Triangle, 23, 0, -1, 18}, {Triangle, 2, 1, 0, 2}} {
		if got := d.Move(View{Layout: c.layout, Width: 440, Height: 150}, c.from, c.right, c.down); got != c.want {
			t.Errorf("%+v: got %d", c, got)
		}
	}
}

// A staircase has a square for each non-exact degree, so its area is the rank.
func TestStaircasesHaveTheirRanksArea(t *testing.T) {
	l := latticeOf(generated(t, 5, 7))
	b := board{Lattice: l}
	g := b.newGlyph(50, 60, 10, 1)
	ideals, _ := l.Bottom.OverIdeals().Around(l.Bottom, 100)
	seen := map[string]bool{}
	for _, ideal := range ideals {
		var path scene.Path
		g.addStaircase(&path, scene.Point{}, ideal)
		outline, height, area := path.Shape(scene.SolidInk).String(), 0, 0
		for _, side := range regexp.MustCompile(`([hv])(-?\d+)`).FindAllStringSubmatch(outline, -1) {
			if length, _ := strconv.Atoi(side[2]); side[1] == "v" {
				height -= length
			} else {
				area += height * length
			}
		}
		if seen[outline] = true; area != 100*l.Bottom.OverIdeals().Rank(ideal) {
			t.Errorf("%s has area %d: %s", l.Label(ideal, 12), area, outline)
		}
	}
	if len(seen) != 66 {
		t.Errorf("%d different staircases, want 66", len(seen))
	}
}

func TestEachNodeIsFollowedByItsCovers(t *testing.T) {
	l := latticeOf(generated(t, 5, 7))
	s, lattice := l.Scene(latticeRoom), l.Bottom.OverIdeals()
	ideals, _ := lattice.Around(l.Bottom, 100)
	for _, ideal := range ideals {
		i := slices.IndexFunc(s.Groups, func(g scene.Group) bool {
			return g.Attributes != nil && g.Attributes[0].Value == Key(ideal.Generators())
		})
		if got, want := strings.Count(s.Groups[i+1].Shapes[0].String(), "M"), len(lattice.Above(ideal))+len(lattice.Below(ideal)); got != want {
			t.Errorf("%s lights %d covers, want %d", l.Label(ideal, 12), got, want)
		}
	}
}

func TestNeighbourhoodSaysWhatLeadsWhere(t *testing.T) {
	l := latticeOf(generated(t, 7, 10), 15, 17, 18, 21)
	nodes, lattice := hooked(l.Scene(latticeRoom), "data-generators"), l.Bottom.OverIdeals()
	for verb, numbers := range map[string][]int{"add": lattice.Above(l.Own), "drop": lattice.Below(l.Own)} {
		for _, n := range numbers {
			if !slices.ContainsFunc(nodes, func(g scene.Group) bool {
				return g.Attributes[0].Value == Key(lattice.Step(l.Own, n).Generators()) && strings.Contains(fmt.Sprint(g.Shapes), fmt.Sprintf(`"%s %d"`, verb, n))
			}) {
				t.Errorf("no node says %s %d", verb, n)
			}
		}
	}
	if up, right := l.Move(0, 1), l.Move(1, 0); !up.Includes(l.Own) || up.Colength() != l.Own.Colength()-1 || right.Equal(l.Own) || right.Colength() != l.Own.Colength() {
		t.Errorf("up leads to %s, and right to %s", l.Label(up, 30), l.Label(right, 30))
	}
}
