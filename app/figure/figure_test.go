package figure

import (
	"strings"
	"testing"

	"example.com/lacuna/core/curve"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

func holds(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("no %q in %s", part, text)
		}
	}
}

func TestDiagramsAndLattices(t *testing.T) {
	gamma, _ := semigroup.New(3, 4)
	omega, top := gamma.Ideal(2, 3, 4), gamma.Naturals()
	gaps := Gaps(gamma).WithStaircase(omega)
	holds(t, gaps.Scene(View{Layout: Triangle}).Inline(), `data-degree="5" data-kind="gap"`, "non-exact + 1")
	holds(t, Degrees(omega).WithIdeal(top).Scene(View{Narrow: true}).SVG("a&b"), `data-degree="4" data-kind="non-exact"`, `href="a&amp;b"`, "in the selected ideal")
	holds(t, Growth("Grown", gamma, 9, gamma.Contains, top.Contains, [2]string{"old", "new"}).Scene(View{Whole: true}).TikZ("here"), `\begin{tikzpicture}`, "{new}", "Lacuna: here")
	if last, below := gaps.Last(), gaps.Move(View{Layout: Table}, 1, 0, 1); last != 8 || below != 4 {
		t.Errorf("the last degree is %d, and %d is below 1", last, below)
	}
	l := Lattice{Bottom: gamma.Exact(), Name: "J", Own: omega, OwnName: "This curve", Count: "5", Status: func(semigroup.Ideal) Status { return RuledOut }}
	s := l.Scene()
	s.Title = "Renamed"
	holds(t, s.Inline(), `data-generators="2,3,4" data-status="realized" aria-current="true"`, `data-status="ruled-out"`, "Renamed")
	holds(t, l.DOT("here"), `URL="here"`, `label="J ∪ {4}"`)
	holds(t, l.Label(l.Move(0, -1), 3)+";"+List([]int{1, 2, 3, 4}, 3)+";"+Key([]int{1, 2})+";"+Counted(2, "gap"), "J;1, …, 4;1,2;2 gaps")
	holds(t, Stylesheet(), "--orange:")
}

func TestPlots(t *testing.T) {
	found := curve.Singularities{Real: []curve.Point{{X: 1}, {X: 1e9, Kind: curve.IsolatedNode}}, NonReal: 2}
	trace, ok := NewTrace(poly.Q.Power(2), poly.Q.Ints(0, -1, 0, 1), found)
	if !ok || len(trace.Paths) == 0 {
		t.Fatal("the loop is not traced")
	}
	for _, path := range trace.Paths {
		for i := 0; i < len(path); i += 2 {
			x := trace.Low[0] + float64(path[i])/2800*(trace.High[0]-trace.Low[0])
			y := trace.High[1] - float64(path[i+1])/2000*(trace.High[1]-trace.Low[1])
			if off := y*y - x*(x-1)*(x-1); max(off, -off) > 0.005 {
				t.Errorf("(%g, %g) is not on the curve", x, y)
			}
		}
	}
	holds(t, Plot(trace, [2]string{"y", "z"}, found.Real).Inline(), "(y, z) plane", "node near (1, 0)", `class="s-blue-line" d="M`)
	holds(t, Census(trace, found), "Real: 1 node, 1 isolated node (1 outside the frame). Not real: 2 singular points.")
	if _, ok := NewTrace(poly.Q.Ints(1e18, 1), poly.Q.Power(2), curve.Singularities{}); ok {
		t.Error("a frame that floating point cannot hold was given")
	}
}
