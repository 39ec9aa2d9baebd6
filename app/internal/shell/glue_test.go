package shell

import (
	"testing"

	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/paint"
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

func TestEveryTabShowsAGluedCurve(t *testing.T) {
	for _, curve := range []string{"f(1)=f(1)", "f(0)=f(1)=f(-1)=f(2)", "f(i)=f(0)"} {
		for _, feature := range Features() {
			if tab := feature.About().Tab; tab != nil {
				p := open(t, "curve="+curve+"&tab="+tab.Name)
				new(paint.Painter).Changes(p.Draw(false))
				if p.Refusal != nil || p.Problem != "" || !p.Picture().HasOmega {
					t.Errorf("%s: %v %s", p.Link(), p.Refusal, p.Problem)
				}
			}
		}
	}
}
