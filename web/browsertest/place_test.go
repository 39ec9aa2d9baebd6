package browsertest

import (
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"example.com/lacuna/web/internal/browser"
)

func TestControlsBelongToExamples(t *testing.T) {
	p := open(t, "curve=t^3,t^4")
	p.Click("#open-examples")
	for _, name := range []string{"a", "b", "c", "d"} {
		p.save(name)
	}
	p.Focus("#lower-example-0")
	p.Press(kb.Enter + kb.Enter)
	equal(t, "after Enter twice on Move", p.savedNames(), "b,c,a,d")
	p.DoubleClick("#raise-example-1")
	equal(t, "after a double click on Move", p.savedNames(), "c,b,a,d")
	p.DoubleClick("#delete-example-0")
	equal(t, "after a double click on ×", p.savedNames(), "b,a,d")
}

func TestASecondClickHitsNothingNew(t *testing.T) {
	p := open(t, "curve=t^3,t^4,t^5,t^7,t^8")
	p.DoubleClick("#row-curve-2 .remove")
	equal(t, "rows", p.rows(), []string{"t^3", "t^4", "t^7", "t^8"})

	// A button that stays takes both clicks.
	p.DoubleClick("#theme")
	p.Await(`:root[data-theme="light"]`)

	// Under the dialog's × lies the page.
	p.Click("#open-examples")
	p.Run(`Object.assign(document.querySelector("#undo").style, {position: "fixed", inset: 0, width: "100%", height: "100%", zIndex: 9})`)
	p.DoubleClick("#close-dialog")
	equal(t, "rows", p.rows(), []string{"t^3", "t^4", "t^7", "t^8"})
}

func TestATalkKeepsItsPlace(t *testing.T) {
	p := open(t, "present=1")
	p.Press(kb.ArrowRight + kb.ArrowRight + kb.ArrowRight)
	p.AwaitText("#slide-count", "3/")
	browser.Get(p.Tab, chromedp.Reload())
	p.AwaitText("#slide", "Two non-exact degrees.")
	p.Run("history.back()")
	p.AwaitText("#slide-count", "2/")
	p.Press(kb.ArrowLeft)
	p.AwaitText("#slide", "One non-exact degree.")
}

func TestBackLeavesTheTourAndNotTheSite(t *testing.T) {
	p := open(t, "curve=t^5,t^7+t")
	p.Click("#offer-tour")
	p.Click("#tour-next")
	browser.Get(p.Tab, chromedp.Reload())
	p.AwaitText("#tour", "2 of")
	p.Run("history.back()")
	p.Until(`!document.querySelector("#tour > *")`)
	equal(t, "rows", p.rows(), []string{"t^5", "t^7+t"})
}
