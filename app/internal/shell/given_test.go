package shell

import (
	"strings"
	"testing"

	"example.com/lacuna/app/internal/feature/family"
	"example.com/lacuna/app/internal/feature/input"
	"example.com/lacuna/app/internal/model"
)

// typeIn replaces the text of an input, one key at a time.
func (p *page) typeIn(field, text string) {
	for end := range text {
		p.edit(field, text[:end])
	}
	p.edit(field, text)
}

func (p *page) sliders() (letters []string) {
	for _, parameter := range p.Parameters {
		letters = append(letters, parameter.Name)
	}
	return letters
}

func TestTypingAWholeCurveIntoTheFirstRow(t *testing.T) {
	for text, want := range map[string]struct {
		gamma   []int
		sliders []string
	}{
		"y^2 = x^3 + x^2":    {[]int{2, 3}, nil},
		"y^2-x^5":            {[]int{2, 5}, nil},
		"v^3 = u^4":          {[]int{3, 4}, nil},
		"y^2 = x^3 + b*x^2":  {[]int{2, 3}, []string{"b"}},
		"sequence 6, 4, 9":   {[]int{4, 6, 9}, nil},
		"t^3 + sqrt(2)*t^2":  {[]int{3, 4}, nil},
		"t^3 + i*t^2 + c*t^": {nil, nil},
		"t^3 + i*t^2 + c*t":  {[]int{3, 4}, []string{"c"}},
	} {
		p := open(t, "v=1")
		if p.typeIn("curve-0", text); want.gamma == nil {
			equal(t, text, p.Phase(), model.Failed)
			continue
		}
		equal(t, text+": phase", p.Phase(), model.Ready)
		equal(t, text+": Γ", p.Picture().Gamma, want.gamma)
		equal(t, text+": sliders", p.sliders(), want.sliders)
		equal(t, text+": rows", p.Curve, []string{text, "t^4"})
		equal(t, text+": link", open(t, p.Link()).Document, p.Document)
	}
}

func TestLinksToWholeCurves(t *testing.T) {
	for link, want := range map[string][]string{
		"equation=y^2-x^3-x^2":    {"y^2-x^3-x^2", ""},
		"equation=y=x^2":          {"y=x^2", ""},
		"equation=u^2-v^3":        {"u^2-v^3 = 0", ""},
		"sequence=6,4,9":          {"sequence 6,4,9", ""},
		"curve=y^2=x^3":           {"y^2=x^3", ""},
		"curve=sequence 6, 4, 9":  {"sequence 6, 4, 9", ""},
		"curve=x^2*y,x^3&set=y:2": {"x^2*y", "x^3"},
	} {
		p := open(t, link)
		equal(t, link, p.Curve, want)
		equal(t, link+": phase", p.Phase(), model.Ready)
		equal(t, link+": again", open(t, p.Link()).Document, p.Document)
	}
	open(t, "curve=t^2,t^3&equation=y^2-x^5").says("remarks", "gives the curve twice")
}

func TestAnEquationWithSeveralPlacesIsRefusedButPlotted(t *testing.T) {
	p := open(t, "equation=x^2+y^2=1")
	equal(t, "phase", p.Phase(), model.Failed)
	p.says("reading-curve-0", "at least two places at infinity")
	p.says("improper", "2 distinct linear factors")
	p.says("panel", "needs a curve with one place at infinity")
	equal(t, "plotted", strings.Contains(p.region("plot-figure"), "<svg"), true)
	open(t, "sequence=4,6,12").says("reading-curve-0", "gcd")
}

func TestACurveOfHigherGenusSaysWhatItCan(t *testing.T) {
	p := open(t, "equation=y^2=x^5-x^2&degree=7")
	p.says("headline", "Γ=⟨2,5⟩", "μ=4", "ν=1", "geometric genus 1")
	p.says("degrees-figure", "With geometric genus 1")
	p.says("lattice-figure", "With geometric genus 1")
	p.says("witness", "7 is in Γ", "g0g1")
	p.says("panel", "needs a parametrization")
	p.do(model.Deselect, "")
	p.says("story", "g+Σδ=1+1")
}

func TestPastesAndButtonsReplaceTheWholeCurve(t *testing.T) {
	p := open(t, "curve=t^3,t^4,t^5")
	p.send(model.Event{Action: model.Paste, Field: "curve-1", Value: "y^2 =\nx^3+x^2\n"})
	equal(t, "pasted", p.Curve, []string{"y^2 = x^3+x^2", ""})
	p.do(input.UseTraced, "")
	equal(t, "traced", p.nonExact(), []int{0})
	equal(t, "polynomials", p.IsImplicit(), false)
	p.do(input.UseWhole, "sequence 4,6,3")
	equal(t, "sequence", p.Picture().Gamma, []int{3, 4})
	p.send(model.Event{Action: model.Paste, Field: "curve-0", Value: "ring r=(0,a),t,dp; minpoly=a2+1;\nideal I=t3+a*t2,t4;"})
	equal(t, "extension", p.Extension != "" && p.Phase() == model.Ready && len(p.Parameters) == 0, true)
	p.says("plot-figure", "not real")
	equal(t, "link", open(t, p.Link()).Document, p.Document)
	for range 4 {
		p.do(model.Undo, "")
	}
	equal(t, "undone", p.Curve, []string{"t^3", "t^4", "t^5"})
}

func TestAParameterNamedIKeepsItsMeaning(t *testing.T) {
	p := open(t, "curve=t^3+i*t^2,t^4&set=i:0")
	p.edit("curve-1", "t^4+0")
	equal(t, "sliders", p.sliders(), []string{"i"})
	equal(t, "non-exact", p.nonExact(), nil)
}

func TestAnIrrationalSpecialValueOpensAsAnOrdinaryCurve(t *testing.T) {
	for link, field := range map[string]string{"curve=t^3-t,t^4+a*t&set=a:1": "over ℚ(√6)", "curve=t^2,t^3+(a^3-2)t&set=a:1": "over ℚ(…)"} {
		p := open(t, link)
		general := len(p.nonExact())
		p.do(family.Choose, "0")
		p = open(t, p.Link())
		equal(t, "approximate", p.Approximate, false)
		equal(t, "one degree is lost", len(p.nonExact()), general-1)
		p.says("field-typed", field)
		p.says("panel", "Canonical basis of Ω")
		p.edit("value-0", "1")
		equal(t, "left", len(p.nonExact()), general)
	}
}
