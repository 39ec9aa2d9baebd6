package shell

import (
	"slices"
	"strings"
	"testing"
	"time"

	"example.com/lacuna/app/internal/feature/examples"
	"example.com/lacuna/app/internal/feature/family"
	"example.com/lacuna/app/internal/feature/input"
	"example.com/lacuna/app/internal/feature/lattice"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/paint"
)

func TestASpecialValueBringsItsPointsIntoThePlot(t *testing.T) {
	p := open(t, examples.Opening)
	for _, position := range []string{"-4.5", "-6", "-5", "-2"} {
		p.drag(position)
		if caption := p.region("plot-caption"); (position == "-6" || position == "-2") && strings.Contains(caption, "out of view") {
			t.Errorf("at %s: %s", position, bare(caption))
		}
		equal(t, "the plot of the link", open(t, p.Link()).region("plot-figure"), p.region("plot-figure"))
	}
}

func TestASelectedPointComesIntoThePlot(t *testing.T) {
	p := open(t, "curve=t^2,t^3-t&view=5,5,6,6")
	p.says("plot-caption", "out of view")
	p.do(model.Set, "point=0")
	equal(t, "out of view", strings.Contains(p.region("plot-caption"), "out of view"), false)
}

func TestAPlayingSlideHasItsOwnWindow(t *testing.T) {
	const playing = "curve=t^5-5t^3+5t,t^7-7t^5+14t^3-a*t&set=a:7:6:8&play=a"
	after, alone := open(t, "curve=t^7,t^4+t"), open(t, playing)
	after.Update(model.Event{Action: model.OpenLink, Value: playing})
	// The first frames come before any answer.
	after.Update(model.Event{Action: model.Tick})
	after.send(model.Event{Action: model.Tick, Time: 50 * time.Millisecond})
	for _, now := range []time.Duration{100, 200} {
		after.send(model.Event{Action: model.Tick, Time: now * time.Millisecond})
		alone.send(model.Event{Action: model.Tick, Time: now * time.Millisecond})
	}
	equal(t, "link", after.Link(), alone.Link())
	equal(t, "held", strings.Contains(after.Link(), "frame="), true)
}

func TestARefusedRowLeavesNothingOfItsFirstLetters(t *testing.T) {
	p := open(t, "curve=t^3,t^4")
	p.typeIn("curve-0", "sin(t)")
	equal(t, "explanation", p.region("improper"), "")
	equal(t, "sliders", p.sliders(), nil)
	equal(t, "field", p.region("field-typed"), "over ℚ")
}

func TestAGraphInTheFirstRowIsAnEquation(t *testing.T) {
	p := open(t, examples.Opening)
	p.typeIn("curve-0", "y=x^3-x")
	equal(t, "equation", p.IsImplicit(), true)
	equal(t, "Γ", p.Picture().Gamma, []int{1})
	equal(t, "sliders", p.sliders(), nil)
	p.edit("curve-1", "z=x^4")
	equal(t, "beside a row in x", p.IsImplicit(), false)
}

func TestAListInOneRowIsReadAsItIsTyped(t *testing.T) {
	for _, row := range []string{"curve-0", "curve-1"} {
		p := open(t, examples.Opening)
		p.typeIn(row, "t^3+b*t, t^5, t^7")
		equal(t, "phase", p.Phase(), model.Ready)
		equal(t, "sliders", p.sliders(), []string{"b"})
		equal(t, "link", open(t, p.Link()).Document, p.Document)
		gamma := p.Picture().Gamma
		p.do(input.Spread, row)
		equal(t, "rows", p.Curve, []string{"t^3+b*t", "t^5", "t^7"})
		equal(t, "Γ", p.Picture().Gamma, gamma)
	}
}

func TestTheRootOfALoadedCurveGoesWithIt(t *testing.T) {
	p := open(t, "curve=t^3,t^4")
	input.Replace(p.Model, []string{"t^3-a*t", "t^4+t"}, "a^2-35")
	p.do(model.Dismiss, "")
	p.says("remarks", "root of w^2-35")
	p.edit("curve-1", "t^4+a*t^2")
	p.edit("curve-0", "t^3-3t")
	equal(t, "extension", p.Extension, "")
	equal(t, "special values", len(family.Specials(p.Model, 0)), 3)
	// One that the reader adjoined stays while a row is retyped.
	p.edit("field", "a")
	p.typeIn("curve-0", "t^3-b*t")
	p.typeIn("curve-0", "t^3")
	equal(t, "the reader's extension", p.Extension, "b^2-2")
}

func TestLoadKeepsAModuleInAnotherLetter(t *testing.T) {
	p := open(t, "curve=s^3+s,s^4&module=s^3+1,s^4&ideal=2,3,4")
	p.do(lattice.Find, "")
	equal(t, "non-exact", p.nonExact(), []int{4})
	equal(t, "module", p.Module, []string{"t^3+1", "t^4"})
	equal(t, "sliders", p.sliders(), nil)
}

func TestUndoUndoesOneThing(t *testing.T) {
	p := open(t, "curve=t^3,t^4")
	p.edit("curve-0", "t^3+t")
	p.do(model.Set, "tab=points")
	p.do(model.Set, "layout=table")
	p.do(model.Set, "point=0")
	p.do(model.Undo, "")
	equal(t, "undone", p.Link(), "curve=t%5E3,%20t%5E4&layout=table&tab=points")
	p.do(input.Spread, "curve-0")
	equal(t, "Enter adds no step", p.CanUndo(), false)
	equal(t, "Enter keeps Redo", p.CanRedo(), true)
	// A step that changed the tab takes that back.
	p.do(model.OpenLink, "curve=t^2,t^5&tab=steps&layout=table")
	p.do(model.Set, "layout=triangle")
	p.do(model.Undo, "")
	equal(t, "a link undone", p.Link(), "curve=t%5E3,%20t%5E4&layout=triangle&tab=points")
}

func TestTheOrderOfTheFeaturesDecidesNothing(t *testing.T) {
	for _, fragment := range []string{examples.Opening + "&point=0", "curve=t^3-t,t^4+a*t&set=a:1&root=1&degree=4&ideal=0,1,2&tab=steps", "equation=y^2=x^3+x^2&tab=points"} {
		reversed := Features()
		slices.Reverse(reversed)
		m := model.New(reversed, "index.html", fragment, model.MemoryStorage{})
		model.NewWorker(reversed).Settle(t.Context(), m, lattice.Survey.Name)
		want, got := new(paint.Painter).Changes(open(t, fragment).Draw(false)), new(paint.Painter).Changes(m.Draw(false))
		for _, change := range want {
			if change.ID != "tabs" && !slices.Contains(got, change) {
				t.Errorf("%s: #%s differs", fragment, change.ID)
			}
		}
	}
}
