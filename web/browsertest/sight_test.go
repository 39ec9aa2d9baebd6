package browsertest

import (
	"fmt"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"example.com/lacuna/app"
	"example.com/lacuna/web/internal/browser"
)

// inView is a script's function. It reports whether the whole of an element is in the window, with nothing over it.
const inView = `(selector => {
	const element = document.querySelector(selector), box = element?.getBoundingClientRect(), edge = 6;
	const shows = (x, y) => element.contains(document.elementFromPoint(x, y));
	return box?.height > 0 && [box.top + edge, box.bottom - edge].every(y => [box.left + edge, box.right - edge].every(x => shows(x, y)));
})`

func isInView(selector string) string { return inView + "(" + browser.Quote(selector) + ")" }

const threeNodes = "curve=t^3-3t,t^4+a*t^2&set=a:-4:-7:1"

// idle is true once all that was asked for has come.
const idle = `await new Promise(requestAnimationFrame) && document.querySelector('main[data-state="ready"]') &&
	!document.querySelector("[aria-busy], .progress") && !document.querySelector("#plot-caption").textContent.includes("…")`

// openAtTop follows a link, and waits at the top of the page for all that it shows.
func (p page) openAtTop(fragment string) {
	p.follow(fragment)
	p.Until(idle)
	p.Run("scrollTo(0, 0)")
}

// brings clicks a control that is only just in the window. The result must then be in view, and the control under the pointer.
func (p page) brings(control, result, text string) {
	p.t.Helper()
	x, y := p.Centre(control)
	browser.Get(p.Tab, chromedp.MouseClickXY(x, y))
	p.AwaitText(result, text)
	p.Until(idle)
	p.holds(isInView(result))
	p.holds(fmt.Sprintf(`%s.contains(document.elementFromPoint(%g, %g))`, browser.Query(control), x, y))
}

func TestWhatAnActionBringsUpIsInView(t *testing.T) {
	for _, size := range [][2]int64{{390, 720}, {1024, 768}, {1366, 768}} {
		t.Run(fmt.Sprint(size[0]), func(t *testing.T) {
			p := layoutAt(t, size[0], size[1])
			p.selectionsAreInView()
			p.tabsAreInView()
			p.newsIsInView()
			p.theTourIsInView()
		})
	}
}

func (p page) selectionsAreInView() {
	p.openAtTop(threeNodes)
	p.brings(`#plot [data-point="0"]`, "#point .card", "A node")
	p.Press(kb.Escape)
	p.brings(`#gaps [data-degree="5"]`, "#witness .card", "5 is a gap")
	p.Press(kb.ArrowRight)
	p.AwaitText("#witness", "6 is exact")
	p.holds(isInView("#witness .card"))
	p.Press(kb.Escape)
	for _, generators := range []string{"0,1,2", "2,3"} {
		p.brings(node(generators), "#ideal .card", "by")
		p.Press(kb.Escape)
	}

	// A sheet goes home once the reader has scrolled there.
	p.openAtTop(threeNodes + "&tab=points")
	p.brings("#point-2", "#point .card", "A node")
	p.Run(`document.querySelector("#point").parentElement.scrollIntoView({block: "center"})`)
	p.Until(`!document.querySelector("[data-lifted]") && ` + isInView("#point .card"))
}

func (p page) tabsAreInView() {
	p.openAtTop("curve=t^6+t,t^4")
	p.Click("#tab-steps")
	p.AwaitText("#step-count", "Step 1")
	p.holds(isInView("#panel > section"))

	p.openAtTop("curve=t^6+t,t^4&tab=steps&layout=line")
	p.brings("#step-ArrowRight", "#panel > section", "A relation in degree 12")
	p.brings("#step-ArrowLeft", "#panel > section", "Start")

	p.openAtTop(threeNodes + "&tab=family")
	p.Click(`#panel [data-action="special"]`)
	p.Until(idle)
	p.holds(isInView("#gaps"))
}

func (p page) newsIsInView() {
	p.openAtTop("curve=t^3,t^4&at=0")
	p.Run(`document.querySelector("#results").scrollIntoView()`)
	p.Type("#at", "?")
	p.Until(isInView(`#main [role="alert"]`))
	p.holds(isInView("#at"))

	p.openAtTop("curve=t^3,t^4")
	p.Run(watchClipboard)
	p.Click("#open-help")
	p.Click("#copy-bibtex")
	p.AwaitText(".message", "Copied.")
	p.Run(`document.querySelector(".message").style.pointerEvents = "auto"`) // or it could not be found at a point
	p.holds(isInView(".message"))
	p.Run(`navigator.clipboard.writeText = () => Promise.reject()`)
	p.brings("#copy-bibtex", "dialog .problem", "did not allow")
}

// theTourIsInView goes on from the open help, and never moves the pointer from Next.
func (p page) theTourIsInView() {
	p.Click("#start-tour")
	x, y := p.Centre("#tour-next")
	for i, stop := range app.TourStops {
		p.AwaitText("#tour", fmt.Sprintf("%d of", i+1))
		p.Until(idle)
		p.holds(isInView("#" + stop.Target))
		browser.Get(p.Tab, chromedp.MouseClickXY(x, y))
	}
	equal(p.t, "rows after the tour", p.rows(), []string{"t^3", "t^4"})
}

func TestWhatIsOutOfViewIsFound(t *testing.T) {
	p := open(t, "tour=1")
	p.holds(isInView("#inputs"))
	p.holds("!" + isInView("#panel"))
	p.Run(`document.querySelector("#tour > *").style.top = "100px"`)
	p.holds("!" + isInView("#inputs"))
}

func TestTheNarrowestPhoneDoesNotScrollSideways(t *testing.T) {
	const fits = `[document.documentElement, document.querySelector("dialog")].every(e => e.scrollWidth <= e.clientWidth)`
	p := layoutAt(t, 320, 640)
	for _, keys := range []string{
		"", "&tab=steps", "&tab=divide", "&tab=module&module=t^3,t^4", "&tab=plane", "&tab=points&point=0", "&tab=semigroup", "&tab=family",
		"&at=0&layout=table", "&ideal=0,2", "&present=1", "&embed=1&tab=steps", "&tour=1",
	} {
		p.openAtTop(threeNodes + keys)
		p.holds(browser.Quote(keys+" ") + " && " + fits)
	}
	p.openAtTop(threeNodes)
	// Only widths are tested here, so the buttons are pressed without aiming at them.
	for _, dialog := range []string{"examples", "share", "export", "help"} {
		p.Run(browser.Query("#open-"+dialog) + ".click()")
		p.Await(`dialog[open][data-name="` + dialog + `"]`)
		p.rest()
		p.holds(browser.Quote(dialog) + " && " + fits)
		p.Run(browser.Query("#close-dialog") + ".click()")
		p.Await("dialog:not([open])")
		p.rest()
	}
}

// fitsTheWindow is true if the page does not scroll.
const fitsTheWindow = `document.documentElement.scrollHeight <= innerHeight && document.documentElement.scrollWidth <= innerWidth`

func TestEverySlideFitsAProjector(t *testing.T) {
	p := layoutAt(t, 1024, 768)
	p.follow("present=1")
	for i, example := range app.Gallery {
		p.Press(kb.ArrowRight)
		p.AwaitText("#slide-count", fmt.Sprint(i+1, "/"))
		for range 2 {
			p.Until(idle)
			p.rest()
			size := browser.Eval[[2]int64](p.Tab, "[innerWidth, innerHeight]")
			p.holds(browser.Quote(fmt.Sprint(example.Name, size)) + " && " + fitsTheWindow)
			if i == 0 {
				p.holds(`["#plot", "#gaps-figure", "#degrees-figure", "#lattice-frame", "#story"].every(` + inView + ")")
			}
			if size[0] == 1024 {
				p.Resize(1280, 720)
			} else {
				p.Resize(1024, 768)
			}
		}
	}
}

func TestOneFigureOfAnImproperCurveSaysWhyItIsAbsent(t *testing.T) {
	p := layoutAt(t, 1024, 768)
	for _, only := range []string{"gaps", "degrees", "lattice"} {
		p.openAtTop("curve=t^2,t^4+t^2&present=1&only=" + only)
		p.holds(isInView("#improper") + ` && !document.querySelector("#figures").checkVisibility()`)
	}
	p.Click("#only-plot")
	p.Until(fitsTheWindow + " && " + isInView("#plot"))
}
