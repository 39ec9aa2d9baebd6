package browsertest

import (
	"fmt"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

const x, y = `input[aria-label="x(t)"]`, `input[aria-label="y(t)"]`

func TestThePapersFiveCurves(t *testing.T) {
	p := open(t, "v=1")
	for _, c := range []struct{ x, y, ideal, nonExact string }{
		{"t^3", "t^4", "2,3", ""},
		{"t^3+t^2", "t^4", "2,3,4", "4"},
		{"t^3", "t^4+t", "0,2", "0,4"},
		{"t^3", "t^4+t^2", "1,2,3", "1,4"},
		{"t^3+t", "t^4", "0,1,2", "0,1,4"},
	} {
		p.Type(x, c.x)
		p.Type(y, c.y)
		p.shows(c.ideal, c.nonExact)
		equal(t, "gaps", p.degrees("#gaps", "gap"), "1,2,5")
		equal(t, "ideals", len(p.Attributes("#lattice [data-generators]", "data-generators")), 5)
	}
}

func TestTheFirstScreenHoldsEverything(t *testing.T) {
	p := open(t, "v=1")
	for _, curve := range []string{"t^3+t^2,t^4", "t^7+t^6,t^10+t^8", "t^499,t^500"} {
		p.Resize(1366, 768)
		p.follow("curve=" + curve)
		p.Ready()
		p.Until(`["#gaps", "#degrees", "#lattice svg", "#inputs"].every(s => document.querySelector(s).getBoundingClientRect().bottom <= innerHeight)`)
		p.Resize(390, 844)
		p.Until(`document.querySelector("#gaps svg").viewBox.baseVal.width <= 390`)
		p.holds(`document.documentElement.scrollWidth <= 390`)
	}
}

func TestLatticesStaySmall(t *testing.T) {
	p := open(t, "curve=t^5,t^7+t")
	equal(t, "ideals of ⟨5,7⟩", len(p.Attributes("#lattice [data-generators]", "data-generators")), 66)
	p.follow("curve=t^8+t^3,t^11+t^10")
	p.AwaitText("#lattice svg", "25 ideals shown, of 3978")
	p.follow("curve=t^7,t^9,t^11")
	p.AwaitText("#lattice-caption", "one of 256 ideals")
}

func TestHalfTypedInputKeepsTheFiguresAndTheCaret(t *testing.T) {
	p := open(t, "v=1")
	p.Focus(x)
	p.Press(kb.Home + kb.ArrowRight + kb.ArrowRight + kb.ArrowRight + "+*")
	p.AwaitText(`main[data-state="error"] [role="alert"]`, "In x(t), character 5")
	equal(t, "marked", p.Text("#inputs mark"), "*")
	equal(t, "non-exact degrees", p.degrees("#degrees", "non-exact"), "4")
	p.Press(kb.Backspace + "2t")
	p.shows("0,1,2", "0,1,4")
	equal(t, "text", p.Value(x), "t^3+2t+t^2")
	p.holds(`document.activeElement.id === "curve-0" && document.activeElement.selectionStart === 6`)
}

func TestPastes(t *testing.T) {
	p := open(t, "v=1")
	for _, c := range []struct{ text, ideal, nonExact string }{
		{"gap> l := [ t^3+t, t^4 ];;", "0,1,2", "0,1,4"},
		{"x(s) = s³\r\ny(s) = s⁴ + s²\r\n", "1,2,3", "1,4"},
		{`\left(t^{3}, t^{4} + \frac{1}{2} t\right)`, "0,2", "0,4"},
		{"3, 4", "2,3", ""},
	} {
		p.paste(x, c.text)
		p.shows(c.ideal, c.nonExact)
		p.AwaitText("#remarks", "spread over 2 rows")
	}
	p.Type(x, "t^4, t^7+t^6, t^13")
	p.Click("#spread")
	p.Ready()
	equal(t, "rows", p.rows(), []string{"t^4", "t^7+t^6", "t^13"})
}

func TestImproperCurvesAndConstants(t *testing.T) {
	p := open(t, "curve=(t^2+t)^3,(t^2+t)^4+t^2+t")
	p.AwaitText("#improper", "h(t) = t2 + t")
	p.Click("#use-proper")
	p.shows("0,2", "0,4")
	p.Click("#add-curve")
	p.Press("5")
	p.AwaitText("#remarks", "Polynomial 3 is constant")
	p.shows("0,2", "0,4")
}

func TestFiniteFields(t *testing.T) {
	p := open(t, "curve=t^6+t,t^4+1/3")
	p.Focus("#field")
	p.Press(kb.End)
	p.AwaitText("#degrees", "Differentials need characteristic 0")
	for text, message := range map[string]string{"6": "prime", "3": "denominator", "x": "in digits"} {
		p.Type("#characteristic", text)
		p.AwaitText(`[role="alert"]`, message)
	}
	p.Type("#characteristic", "2")
	p.Ready()
	equal(t, "gaps", p.degrees("#gaps", "gap"), "")
}

func TestUndoAndRedo(t *testing.T) {
	p := open(t, "v=1")
	p.Fill(y, "t^4+t")
	p.Ready()
	p.Press("z", chromedp.ModifierCtrl)
	p.shows("2,3,4", "4")
	p.Click("#redo")
	equal(t, "rows", p.rows(), []string{"t^3+t^2", "t^4+t"})
}

func dense(degree int) string {
	text := fmt.Sprintf("t^%d", degree)
	for d := degree - 1; d > 0; d-- {
		text += fmt.Sprintf("%+d*t^%d", (d*d*d+degree)%17-8, d)
	}
	return text
}

func TestLongWorkShowsWhatItKnowsAndCanBeStopped(t *testing.T) {
	p := open(t, "v=1")
	p.paste(x, dense(400)+", "+dense(601))
	p.AwaitText("#headline", "⟨400, 601⟩")
	p.AwaitText("#status", "Computing: ")
	p.Await(`main[data-state="working"] #gaps [data-focus]`)
	p.Click("#stop-live")
	p.AwaitText("#status", "Stopped")
	p.Click("#reading-curve-0 .whole")
	p.AwaitText("#output", "t^400")
	if whole := p.Value("#output"); strings.Count(whole, "t") < 350 {
		t.Errorf("not the whole polynomial: %s", whole)
	}
	p.Press(kb.Escape)
	p.Click("#resume-live")
	p.AwaitText("#status", "Computing: ")
	p.paste(x, "t^3+t, t^4")
	p.shows("0,1,2", "0,1,4")
}

func TestLargeDiagramsAggregate(t *testing.T) {
	p := open(t, "curve=t^499,t^500")
	p.AwaitText("#headline", "genus 124251")
	p.holds(`document.querySelectorAll("*").length < 4000`)
	p.Click("#gaps [data-focus]:nth-of-type(30)")
	p.Until(`Number(document.querySelector("#gaps [data-degree]").dataset.degree) > 50000`)
}

func TestLimits(t *testing.T) {
	p := open(t, "v=1")
	p.Fill(x, "((t+1)^999)^999")
	p.AwaitText(`[role="alert"]`, "limit")
	equal(t, "text", p.Value(x), "((t+1)^999)^999")
}

func TestTextTypedWhileLoadingIsKept(t *testing.T) {
	p := blank(t)
	p.Before(`{ const held = new Promise(go => { window.letFetchGo = go }), real = fetch; window.fetch = (...a) => held.then(() => real(...a)) }`)
	p.Load(host.Site)
	p.Await(`main[data-state="loading"]`)
	equal(t, "pre-rendered", p.degrees("#degrees", "non-exact"), "0,1,4")
	p.Type(x, "t^3")
	p.Run("letFetchGo()")
	p.shows("1,2,3", "1,4")
	p.Until(`document.getElementById("boot").hidden`) // it stays while a tab waits for the engine
}
