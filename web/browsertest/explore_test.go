package browsertest

import (
	"fmt"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"example.com/lacuna/web/internal/browser"
)

func TestDegreesAreLinkedAndExplained(t *testing.T) {
	p := open(t, "v=1")
	p.Hover(`#gaps [data-degree="4"]`)
	p.Await(`#degrees .pointed[data-degree="4"]`)
	p.Await(`#panel .pointed[data-degree="4"]`)
	p.Click(`#degrees [data-degree="4"]`)
	p.AwaitText("#witness", "4 is in Γ. y = t4")
	p.AwaitText("#witness", "4 is non-exact.")
	p.Press(kb.ArrowRight)
	p.AwaitText("#witness", "5 is a gap. Among 2, 5, 8, …, which differ by multiples of 3, the first in Γ is 8. Such first members form the Apéry set.")
	p.AwaitText("#witness", "5 is exact. d(x2)")
	equal(t, "selected", p.Attributes("#figures g.selected", "data-degree"), []string{"5", "5"})
	p.Press(kb.Escape)
	equal(t, "witness", p.Text("#witness"), "")
}

func TestLayouts(t *testing.T) {
	p := open(t, "curve=t^5,t^7+t^6&degree=13")
	for _, c := range []struct{ layout, legend, below string }{{"table", "Apéry set", "18"}, {"triangle", "staircase", "23"}} {
		p.Click("#layout-" + c.layout)
		p.AwaitText("#figures", c.legend)
		equal(t, "gaps", len(p.Attributes(`#gaps [data-kind="gap"]`, "data-degree")), 12)
		p.Focus("#gaps-figure")
		p.Press(kb.ArrowDown)
		p.Await(`#gaps .selected[data-degree="` + c.below + `"]`)
	}
}

func TestWalkingTheLatticeFindsThePapersCurves(t *testing.T) {
	p := open(t, "v=1")
	for _, ideal := range []struct{ generators, nonExact string }{{"2,3", ""}, {"0,2", "0,4"}, {"1,2,3", "1,4"}, {"0,1,2", "0,1,4"}, {"2,3,4", "4"}} {
		p.Click(`#lattice [data-generators="` + ideal.generators + `"] > rect`)
		p.Click("#find")
		p.Await(`#lattice [aria-current][data-generators="` + ideal.generators + `"]`)
		p.shows(ideal.generators, ideal.nonExact)
	}
	equal(t, "realized", len(p.Attributes(`#lattice [data-status="realized"]`, "data-generators")), 5)
	p.Focus("#lattice-frame")
	p.Press(kb.ArrowUp + kb.ArrowUp)
	p.Await(`#lattice [data-selected][data-generators="0,1,2"]`)
	p.AwaitText("#degrees", "in the selected ideal")

	p.follow("curve=t^5,t^7&ideal=4,6,22")
	p.AwaitText("#ideal", "is impossible. In the normal form")
}

func TestZoomAndPan(t *testing.T) {
	p := open(t, "curve=t^5,t^7+t^6")
	box := func() [2]float64 {
		return browser.Eval[[2]float64](p.Tab, `(b => [b.x, b.width])(document.querySelector("#lattice svg").getBoundingClientRect())`)
	}
	whole := box()
	p.Click(`[data-zoom="+"]`)
	zoomed := box()
	left, top := p.Centre("#lattice-frame")
	browser.Get(p.Tab, chromedp.DragAndDropXY(left, top, left+30, top, 4))
	if panned := box(); zoomed[1] < 1.4*whole[1] || panned[0] <= zoomed[0] {
		t.Errorf("whole %v, zoomed %v, panned %v", whole, zoomed, panned)
	}
	p.holds(`!document.querySelector("[data-selected]")`)
	p.Focus("#lattice-frame")
	p.Press("0")
	equal(t, "after a reset", box(), whole)
}

func TestSliders(t *testing.T) {
	p := open(t, "v=1")
	p.Type(x, "t^3+b*t^2")
	p.shows("2,3,4", "4")
	p.Type("#value-0", "0")
	p.shows("2,3", "")
	p.Type("#high-0", "100")
	p.Focus("#slider-0")
	p.Press(kb.End)
	p.shows("2,3,4", "4")
	equal(t, "value", p.Value("#value-0"), "100")
	p.Type("#value-0", "1/3")
	p.AwaitText("#reading-curve-0", "t3 + 13t2")
}

// dragSlider drags the thumb of a slider from −2 to 2 to just beside a value.
func (p page) dragSlider(value float64) {
	middle, top := p.Centre("#slider-0")
	track := browser.Eval[float64](p.Tab, `document.getElementById("slider-0").clientWidth - 16`)
	browser.Get(p.Tab, chromedp.DragAndDropXY(middle+track/8, top, middle+track*value/4+1, top, 5))
}

func TestTheSliderSnapsToAnIrrationalSpecialValue(t *testing.T) {
	p := blank(t)
	p.Before(watchClipboard)
	p.visit("curve=t^3-t,t^4+a*t&set=a:1/2:-2:2&tab=family")
	p.Until(`document.querySelectorAll(".ticks line").length === 4`)
	p.shows("0,1,2", "0,1,4")
	equal(t, "ideals visited", len(p.Attributes("#lattice [data-family]", "data-generators")), 2)
	p.dragSlider(-0.7698) // 27a² = 16
	p.shows("1,2,3", "1,4")
	p.AwaitText("#sliders", "Exactly, a = −493")
	p.Until(`decodeURIComponent(location.hash).includes("set=a:-4/9*√3:")`)
	browser.Get(p.Tab, chromedp.Reload())
	p.AwaitText("#sliders", "Exactly, a = −493") // the figures are computed again once the number field is known
	p.shows("1,2,3", "1,4")
	p.dragSlider(1.7)
	p.shows("0,1,2", "0,1,4")
	p.Click("#copy-tab")
	p.Until(`window.copied?.includes("\\begin{tabular}")`)
}

func TestASlowFamilyDoesNotDelayTheFigures(t *testing.T) {
	p := open(t, "curve=t^19+t^3+a*t^18,t^23+a*t^5+t^22&set=a:1&tab=family")
	p.AwaitText("#panel-status", "Computing: ")
	p.Type("#value-0", "2")
	p.Ready()
	p.Click("#stop-family")
	p.AwaitText("#panel-status", "Stopped")
}

func TestThePlot(t *testing.T) {
	p := open(t, "curve=t^2,t^3-t")
	p.Await(`#plot [data-type="A1"]`)
	p.Type(y, "t^3")
	p.Await(`#plot [data-type="A2"]`)
	p.follow("curve=t^6+t,t^4")
	p.AwaitText("#plot", "four singular points that are not real")
	p.follow("curve=t^3-3t,t^4-4t^2,t^5-10t")
	p.AwaitText("#plot", "no singular point")
	p.Focus("#projection")
	p.Press(kb.End)
	p.Await(`#plot svg[aria-label*="(y, z)"]`)
}

func TestModulesDivisionAndSteps(t *testing.T) {
	p := open(t, "curve=t^6+t,t^4")
	p.Click("#add-module")
	p.Press("t^3")
	p.Click("#add-module")
	p.Press("t^4")
	p.AwaitText("#panel", "Degrees gained: {5, 6}")
	p.Click("#tab-divide")
	p.Type("#tool-divide", "2t^7+t^2")
	p.AwaitText("#panel", "F is in A")
	p.Type("#tool-divide", "t^7")
	p.AwaitText("#panel", "F is not in A")
	p.AwaitText("#panel", "F is in M")
	p.Focus("#tab-divide")
	p.Press(kb.ArrowLeft)
	p.AwaitText("#step-count", "Step 1 of")
	p.Focus("#step-ArrowRight")
	p.Press(kb.ArrowRight + kb.ArrowRight)
	p.AwaitText("#panel", "p3 = t7 + 12t2")
	p.Await(`#panel [data-degree="7"][data-kind="gained"]`)
	p.Press(kb.ArrowLeft)
	p.Await(`#panel [data-degree="7"][data-kind="absent"]`)
	p.Click("#algorithm-module")
	p.Until(`!document.getElementById("panel").ariaBusy`)
	p.Click("#step-End")
	p.AwaitText("#panel", "these generators are a basis")
	equal(t, "gained", p.degrees("#panel", "gained"), "5,6")
}

func TestTourAndDefinitions(t *testing.T) {
	p := open(t, "v=1")
	p.Hover("#symbol-gamma")
	if text := p.Text("#headline"); !strings.Contains(text, "not local orders") {
		t.Errorf("no definition in %q", text)
	}
	p.Press("h", chromedp.ModifierAlt)
	p.AwaitText("dialog[open]", "Undo and redo")
	p.Click("#start-tour")
	targets := strings.Fields("inputs gaps degrees degrees lattice plot sliders")
	for i, target := range targets {
		p.AwaitText("#tour", fmt.Sprintf("%d of %d", i+1, len(targets)))
		p.Await(`main[data-state="ready"][data-tour="` + target + `"] #` + target)
		p.Press(kb.Enter)
	}
	equal(t, "after the tour", p.Text("#tour"), "")
}

func TestGalleryAndPresentMode(t *testing.T) {
	p := open(t, "v=1")
	p.Click("#open-examples")
	p.Await("#gallery-3")
	name := p.Text("#gallery-3 strong")
	p.Click("#gallery-2")
	p.shows("0,2", "0,4")
	p.holds(`document.activeElement.id === "open-examples"`)
	p.Click("#open-present")
	p.Press(kb.ArrowRight)
	p.shows("1,2,3", "1,4")
	p.AwaitText("#slide", name)
	p.Click("#only-lattice")
	p.holds(`["header", "#gaps", "#degrees"].every(s => !document.querySelector(s).checkVisibility()) && document.querySelector("#lattice").checkVisibility()`)
	p.Press(kb.Escape)
	p.holds(`document.querySelector("#gaps").checkVisibility() && document.activeElement.id === "open-present"`)
}

func TestThemesAreKept(t *testing.T) {
	p := open(t, "v=1")
	const isDark = `getComputedStyle(document.documentElement).backgroundColor === "rgb(27, 30, 36)"`
	p.holds("!(" + isDark + ")")
	p.Click("#theme")
	p.visit("v=1")
	p.holds(isDark)
}

func TestTouch(t *testing.T) {
	p := blank(t)
	browser.Get(p.Tab, chromedp.EmulateViewport(390, 844, chromedp.EmulateMobile, chromedp.EmulateTouch))
	p.visit("v=1")
	tap := func(selector string) { browser.Get(p.Tab, chromedp.TapXY(p.Centre(selector))) }
	p.AwaitText("#story", "Each loop") // the points come last, and their caption moves all below it
	tap("#symbol-mu")
	p.Until(`document.getElementById("definition-mu").checkVisibility()`)
	tap(`#degrees [data-degree="6"]`)
	p.AwaitText("#witness", "6 is exact")
	tap("#witness .close") // on a phone it lies over the foot of the window
	tap(`#lattice [data-generators="0,2"] > rect`)
	tap("#cover-1")
	p.AwaitText("#ideal strong", "ℕ")
	tap("#find")
	p.Await(`[aria-current][data-generators="0,1,2"]`)
}

func TestAPreviewMovesNoButton(t *testing.T) {
	for _, size := range [][2]int64{{1366, 768}, {390, 844}} {
		p := blank(t)
		p.Resize(size[0], size[1])
		p.visit("v=1")
		p.AwaitText("#story", "Each loop")
		p.Run(`window.places = new Set();
			new MutationObserver(() => places.add(JSON.stringify([...document.querySelectorAll("#ideal button")].map(b => b.getBoundingClientRect()))))
				.observe(document.getElementById("ideal"), {childList: true, subtree: true})`)
		p.Centre("#lattice-frame")
		p.Run(browser.Query(`#lattice [data-generators="0,1,2"]`) + `.dispatchEvent(new MouseEvent("click", {bubbles: true}))`) // a real one would hover first
		p.AwaitText("#ideal", "two isolated nodes")
		equal(t, "layouts of the buttons", browser.Eval[int](p.Tab, "places.size"), 1)
	}
}
