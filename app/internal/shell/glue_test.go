package shell

import (
	"strings"
	"testing"

	"example.com/lacuna/app/internal/feature/points"
	"example.com/lacuna/app/internal/model"
	drawing "example.com/lacuna/app/internal/plot"
)

func TestConditionsAreAWholeCurve(t *testing.T) {
	p := open(t, "curve=t^3,t^4")
	typed := []rune("f(1)=f(-1), f'(0)=0")
	for i := range typed {
		p.edit("curve-0", string(typed[:i+1]))
	}
	equal(t, "Γ", p.Picture().Gamma, []int{2, 5})
	equal(t, "sliders", len(p.Parameters), 0)
	p.says("reading-curve-0", "f(1)=f(−1), f′(0)=0")
	p.says("reading-curve-1", "Set aside")
	equal(t, "rows of the link", open(t, p.Link()).Curve, p.Curve)

	p.edit("curve-0", "f(a)=f(-a), f'(0)=0")
	p.says("remarks", "x=t2, y=t5−t3")
	equal(t, "sliders", len(p.Parameters), 1)
	p.do("use-traced", "")
	equal(t, "rows", p.Curve, []string{"t^2", "t^5-t^3"})

	p.edit("curve-0", "f''(0)=0")
	p.says("reading-curve-0", "t and t satisfy them, and their product t^2 does not")

	p.send(model.Event{Action: model.Paste, Field: "curve-0", Value: "f(0)=f(1)\nf(1)=f(-1)"})
	equal(t, "rows", p.Curve, []string{"f(0)=f(1), f(1)=f(-1)", ""})
	equal(t, "Γ", p.Picture().Gamma, []int{3, 4, 5})
}

// dragValue takes a value of t through some others, in the usual picture.
func (p *page) dragValue(path ...complex128) {
	picture := drawing.Handles{Stretch: drawing.Stretch{Reach: 3}, Width: 520, Height: 290}
	at := picture.Pixel(path[0])
	p.send(model.Event{Action: model.Grab, Field: points.Bench, Motion: model.Motion{X: at.X, Y: at.Y}})
	for _, z := range path[1:] {
		next := picture.Pixel(z)
		p.send(model.Event{Action: model.Gesture, Field: points.Bench, Motion: model.Motion{X: at.X, Y: at.Y, DX: next.X - at.X, DY: next.Y - at.Y, Scale: 1}})
		at = next
	}
	p.send(model.Event{Action: model.Release})
}

func TestGluedValuesAreDragged(t *testing.T) {
	p := open(t, "curve=f(1)=f(-1)&tab=points")
	p.dragValue(1, 0.2, -1, -1.52+0.1i)
	equal(t, "past the other value", p.Curve[0], "f(-3/2)=f(-1)")
	p.dragValue(-1.5, -1.2, -1.05)
	equal(t, "onto it", p.Curve[0], "f'(-1)=0")
	equal(t, "non-exact degrees of a cusp", p.nonExact(), nil)
	p.dragValue(2, 1)
	equal(t, "beside every value", p.Curve[0], "f'(-1)=0")
	p.do(model.Undo, "")
	equal(t, "one drag back", p.Curve[0], "f(-3/2)=f(-1)")
	p.do(model.Undo, "")
	equal(t, "two drags back", p.Curve[0], "f(1)=f(-1)")

	p = open(t, "curve=f(i)=f(-i),f'(a)=0&set=a:2&tab=points")
	p.dragValue(1i, 1+0.5i)
	equal(t, "with its conjugate", p.Curve[0], "f(1+1/2*i)=f(1-1/2*i),f'(a)=0")
	p.dragValue(2, 0)
	p.dragValue(1+0.5i, 1)
	equal(t, "the slider's value stays", p.Curve[0], "f'(1)=0, f'(a)=0")
}

func TestGluedValuesAreAddedMovedAndRemovedByKeys(t *testing.T) {
	p := open(t, "curve=t^2,t^3-t&tab=points")
	p.says("panel", "exactly the polynomials f with f(−1)=f(1)")
	p.do(points.UseConditions, "f(-1)=f(1)")
	for i, how := range []string{"pinch", "pair", "join"} {
		p.do(points.Reglue, how)
		equal(t, "genus after "+how, p.Picture().Semigroup.Genus(), i+2)
	}
	equal(t, "row", p.Curve[0], "f(-1)=f(1), f'(0)=0, f(-2)=f(2), f(2)=f(1/2)")
	p.says("tools", "has 4 gaps")
	press := func(value int, keys ...string) {
		for _, key := range keys {
			p.send(model.Event{Action: points.Nudge, Field: model.Numbered("glued", value), Value: key})
		}
	}
	press(4, "Delete")
	equal(t, "row", p.Curve[0], "f(-1)=f(1), f'(0)=0, f(-2)=f(1/2)")
	press(4, "ArrowLeft", "ArrowUp")
	equal(t, "row", p.Curve[0], "f(-1)=f(1), f'(0)=0, f(-2)=f(1/4+1/4*i)")

	p = open(t, "curve=f(0)=f(1/3)&tab=points")
	press(0, "ArrowRight", "ArrowRight")
	equal(t, "a key stops at a value", p.Curve[0], "f'(1/3)=0")
	press(0, "Delete")
	p.says("tools", "Nothing is glued")
}

func TestAGluedCurveIsPlottedInAnyDimension(t *testing.T) {
	p := open(t, "curve=f(0)=f(1)=f(-1)")
	p.says("tabs", "Space curve")
	p.says("plot-tools", "(y, z)")
	before := p.region("plot-figure")
	p.edit("projection", "1,2")
	equal(t, "the plot stays", p.region("plot-figure") == before, false)
	p.edit("curve-0", "f(0)=f(0)")
	equal(t, "the line is drawn", strings.Contains(p.region("plot-figure"), "<svg"), true)
}
