package browsertest

import (
	"math"
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"example.com/lacuna/web/internal/browser"
)

// box returns the left edge, the top and the width of an element.
func (p page) box(selector string) [3]float64 {
	return browser.Eval[[3]float64](p.Tab, `(b => [b.x, b.y, b.width])(`+browser.Query(selector)+`.getBoundingClientRect())`)
}

func TestPresentPlaysALoopIntoACusp(t *testing.T) {
	p := open(t, "curve=t^2,t^3-a*t&set=a:1/5:-1:1/2&present=1")
	p.Await(`#plot [data-type="A1"]`)
	p.shows("0,1", "0")
	p.Click("#play-0")
	p.Until(`document.querySelector('#plot [data-type="A2"]') && !document.querySelector('#degrees [data-kind="non-exact"]')`)
	p.holds(`["#plot svg", "#slider-0", "#degrees svg"].every(s => document.querySelector(s).checkVisibility() && document.querySelector(s).getBoundingClientRect().bottom <= innerHeight)`)
}

func TestThePlotPansZoomsAndFillsTheWindow(t *testing.T) {
	const node = `#plot [data-type="A1"]`
	p := open(t, "curve=t^2,t^3-t")
	p.Await(node)
	p.Await(`:root[data-fonts="ready"]`)
	p.holds(`(b => b.width >= 400 && b.height >= 300)(document.querySelector("#plot svg").getBoundingClientRect())`)
	fitted := p.box(node)
	left, top := p.Centre("#plot-frame")
	browser.Get(p.Tab, chromedp.DragAndDropXY(left, top+50, left-40, top+50, 4))
	if moved := p.box(node)[0] - fitted[0]; math.Abs(moved+40) > 1 {
		t.Errorf("a drag of -40 pixels moves the node by %g", moved)
	}
	p.Click("#plot-in")
	p.Until(`location.hash.includes("view=")`)
	p.Click("#plot-fit")
	equal(t, "after a fit", p.box(node), fitted)
	p.Click("#plot-run")
	p.AwaitText("#plot-clock", "t =")
	for _, figure := range []string{"plot", "gaps", "degrees", "lattice"} {
		p.Click("#fill-" + figure)
		p.Until(`document.querySelector("#` + figure + `").getBoundingClientRect().width > 750`)
		p.Press(kb.Escape)
		p.Until(`document.querySelector("#` + figure + `").getBoundingClientRect().width < 700`)
	}
}

func TestFromASingularPointToItsBranch(t *testing.T) {
	p := open(t, "curve=t^4,t^6+t^7")
	p.Focus(`#plot [data-point]:not([data-type])`)
	p.Press(kb.Enter)
	p.AwaitText("#point", "At (x, y) = (0, 0)")
	p.Click("#study-0")
	p.AwaitText("#headline", "⟨4, 6, 13⟩")
	p.Ready()
	equal(t, "non-exact orders", p.degrees("#degrees", "non-exact"), "10,14")
	p.Click("#measure-degrees")
	p.AwaitText("#headline", "⟨4, 7⟩")
}

func TestEquationsAndRootsAreJustTyped(t *testing.T) {
	p := open(t, "v=1")
	p.Type(x, "y^2 = x^3 + x^2")
	p.shows("0,1", "0")
	p.Type("#curve-0", "x^2 + y^2 = 1")
	p.AwaitText(`[role="alert"]`, "infinity")
	p.paste("#curve-0", "t^3-t, t^4+4sqrt(3)/9*t")
	p.shows("1,2,3", "1,4")
}

func TestTheAtlasPreviewsLoadsAndReturns(t *testing.T) {
	p := open(t, "v=1")
	p.Click("#open-examples")
	p.Click("#view-atlas")
	p.Click(`[id="semigroup-4,5"]`)
	p.AwaitText("#lattice-count", "of 14 occur")
	top := p.rows()
	p.Hover(`#lattice [data-generators="3,4"] > rect`)
	p.Await("#ideal .preview-picture svg")
	p.Click(`#lattice [data-generators="3,4"] > rect`)
	p.Click("#find")
	p.Await(`[aria-current][data-generators="3,4"]`)
	p.Click("#undo")
	equal(t, "rows", p.rows(), top)
}

func TestAPinchOnAZoomedLatticeDoesNotJump(t *testing.T) {
	const own = "#lattice [aria-current] > rect"
	p := blank(t)
	browser.Get(p.Tab, chromedp.EmulateViewport(390, 844, chromedp.EmulateMobile, chromedp.EmulateTouch))
	p.visit("curve=t^4,t^5+t^2")
	p.Await(`:root[data-fonts="ready"]`)
	p.Focus("#lattice-frame")
	p.Press("++")
	left, top := p.Centre(own)
	before := p.box(own)
	touch := func(kind input.DispatchTouchEventType, spreads ...float64) {
		fingers := []*input.TouchPoint{}
		for id, spread := range spreads {
			fingers = append(fingers, &input.TouchPoint{X: left + spread, Y: top, ID: new(float64(id))})
		}
		browser.Send(p.Tab, input.DispatchTouchEvent, input.DispatchTouchEventParams{Type: kind, TouchPoints: fingers})
	}
	touch("touchStart", -40, 40)
	for spread := 46.0; spread <= 64; spread += 6 {
		touch("touchMove", -spread, spread)
	}
	touch("touchEnd")
	after := p.box(own)
	if drift := after[0] + after[2]/2 - left; after[2] < 1.3*before[2] || math.Abs(drift) > 4 {
		t.Errorf("the node between the fingers went from %v to %v", before, after)
	}
}
