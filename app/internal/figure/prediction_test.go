package figure

import (
	"strings"
	"testing"

	"example.com/lacuna/core/semigroup"
)

func TestAPredictionKeepsTheColumnsOfTheOtherLines(t *testing.T) {
	view := View{Layout: Line, Width: 510, Height: 130}
	for _, generators := range [][]int{{3, 4}, {4, 6, 9}, {5, 7}, {12, 18, 35}} {
		gamma, _ := semigroup.New(generators...)
		gaps := Gaps(gamma)
		ruled := gaps.grid(view)
		for _, shift := range []int{-7, 0, 40} {
			p := Prediction{Degrees: gamma.Ideal(shift, shift+1), Predicted: gamma.Ideal(shift)}
			g := p.grid(view, gaps.Last())
			if g.columns != ruled.columns || g.cellWidth != ruled.cellWidth || g.origin%g.columns != 0 {
				t.Errorf("%v + %d has %d columns of width %g from %d, under %d of width %g", generators, shift, g.columns, g.cellWidth, g.origin, ruled.columns, ruled.cellWidth)
			}
			if svg := p.Scene(view, gaps.Last()).Inline(); !strings.Contains(svg, `data-status="gained"`) {
				t.Errorf("%v + %d shows no gained degree", generators, shift)
			}
		}
	}
}
