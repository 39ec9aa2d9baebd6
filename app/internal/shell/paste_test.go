package shell

import (
	"testing"

	"example.com/lacuna/app/internal/feature/input"
	"example.com/lacuna/app/internal/model"
)

func (p *page) paste(field, text string) {
	p.send(model.Event{Action: model.Paste, Field: field, Value: text})
}

func TestThePageOffersTheCandidatesOfAPaste(t *testing.T) {
	for _, text := range []string{"ideal I = t2, t3; ideal J = t4, t5+t;", "ring r=0,t,dp;\nideal I = t2, t3;\nideal J = t4, t5+t;\n"} {
		p := open(t, "v=1")
		p.paste("curve-0", text)
		offered := p.buttons("reading-curve-0", input.Choose)
		if len(offered) != 2 || p.Problem != "" {
			t.Fatalf("%q offers %q. %s", text, offered, p.Problem)
		}
		p.do(input.Choose, offered[1])
		equal(t, "Γ", p.Picture().Gamma, []int{4, 5})
		equal(t, "sliders", p.sliders(), nil)
	}
}

func TestAPasteBringsItsModule(t *testing.T) {
	const text = "GeneratorsModule_Global([t^5+t,t^3], [t^2,t^4]);"
	p := open(t, "v=1")
	p.paste("curve-0", text)
	equal(t, "pasted", p.Module, []string{"t^2", "t^4"})
	equal(t, "in a link", open(t, "curve="+text).Module, []string{"t^2", "t^4"})
}

func TestAModuleBesideExponentsIsOfExponents(t *testing.T) {
	p := open(t, "curve=5,8&module=2,4")
	equal(t, "in a link", p.Module, []string{"t^2", "t^4"})
	p.paste("module-0", "2, 3")
	equal(t, "pasted", p.Module, []string{"t^2", "t^3"})
	equal(t, "beside polynomials", open(t, "curve=t^5,t^8&module=2,4").Module, []string{"2", "4"})
	// Rows of integers come back as they were typed.
	p.edit("curve-0", "5")
	p.edit("curve-1", "8")
	p.edit("module-0", "2")
	p.edit("module-1", "4")
	equal(t, "link", open(t, p.Link()).Document, p.Document)
}

func TestAnEquationComesOutOfItsCommands(t *testing.T) {
	for _, text := range []string{
		"ring r = 0, (x,y), dp;\npoly f = y2-x5; // a cusp\nmilnor(f);\n",
		"sage: R.<x,y> = QQ[]\nsage: C = Curve(y^2 - x^5)\nsage: C.genus()",
		"CurveAssociatedToDeltaSequence([5,2]);",
	} {
		p := open(t, "v=1")
		p.paste("curve-1", text)
		equal(t, text, p.Phase(), model.Ready)
		equal(t, text, p.Picture().Gamma, []int{2, 5})
		equal(t, text, p.sliders(), nil)
		equal(t, "link", open(t, p.Link()).Document, p.Document)
	}
}
