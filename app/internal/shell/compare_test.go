package shell

import (
	"strings"
	"testing"

	"example.com/lacuna/app/internal/feature/input"
	"example.com/lacuna/app/internal/model"
)

func TestAPinnedCurveStaysAsAGhost(t *testing.T) {
	p := open(t, "curve=t^3-3t,t^4+a*t^2&set=a:-4")
	p.do(input.Pin, "")
	p.says("comparison", "Isomorphic, by t↦t")
	p.edit("value-0", "-3")
	p.says("comparison", "t4−4t2", "Not isomorphic", "{1, 4} against {0, 1, 4}")
	for _, p := range []*page{p, open(t, p.Link())} {
		equal(t, "marked gaps", strings.Count(p.region("gaps-figure"), "data-pinned"), 0)
		equal(t, "marked degrees", strings.Count(p.region("degrees-figure"), `data-degree="0" data-kind="absent" data-pinned="non-exact"`), 1)
		equal(t, "marked nodes", strings.Count(p.region("lattice-figure"), "data-pinned"), 1)
		equal(t, "ghosts in the plot", strings.Count(p.region("plot-figure"), "ghost-line"), 1)
	}
	p.paste("curve-0", "t^3+3t, t^4+4t^2")
	p.says("comparison", "Isomorphic", "t↦i")
	p.paste("curve-0", "t^2, t^5")
	p.says("comparison", "semigroups differ")
	equal(t, "marked gaps", strings.Count(p.region("gaps-figure"), "data-pinned"), 3)
	p.do(model.Deselect, "compare")
	equal(t, "unpinned", p.region("comparison"), "")
	p.do(model.Undo, "")
	p.says("comparison", "semigroups differ")
}

func TestAPinnedCurveOutlivesItsRootAndItsEquation(t *testing.T) {
	for fragment, next := range map[string]string{
		"curve=t^2,t^3-a*t&extension=a^3-2": "t^2, t^3-t", "equation=y^2=x^3+x^2": "t^2, t^3-t", "curve=t^2,t^3-b*t&set=b:√2": "t^2, t^3-√3t",
	} {
		p := open(t, fragment)
		p.do(input.Pin, "")
		p.paste("curve-0", next)
		p.says("comparison", "Isomorphic, by")
	}
	p := open(t, "equation=y^2=x^3-x")
	p.do(input.Pin, "")
	equal(t, "refused", strings.Contains(p.Problem, "not pinned"), true)
	open(t, "curve=t^2,t^3&compare=t^2,<b>").says("comparison", "character 6")
}
