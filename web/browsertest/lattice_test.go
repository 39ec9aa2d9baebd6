package browsertest

import (
	"fmt"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"example.com/lacuna/web/internal/browser"
)

func node(generators string) string {
	return `#lattice [data-generators="` + generators + `"]`
}

// nodeAt returns the generators of the ideal at a point of the window.
func (p page) nodeAt(x, y float64) string {
	return browser.Eval[string](p.Tab, fmt.Sprintf(`document.elementFromPoint(%g, %g).closest("[data-generators]")?.dataset.generators ?? ""`, x, y))
}

func (p page) selectedIdeal() string {
	return p.Attributes("#lattice [data-selected]", "data-generators")[0]
}

// rest waits for three frames.
func (p page) rest() { p.Run("for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame)") }

func TestAClickInALargeLatticeMovesNothing(t *testing.T) {
	p := open(t, "curve=t^8+t,t^11")
	for _, size := range [][2]int64{{1366, 768}, {1024, 768}, {390, 720}} {
		p.Resize(size[0], size[1])
		// Nodes are listed from the bottom up. A phone's card is most likely to cover the lowest.
		for _, i := range []int{1, 8} {
			p.Centre("#lattice-frame")
			generators := p.Attributes("#lattice [data-generators]", "data-generators")[i]
			x, y := p.Centre(node(generators) + " > rect")
			browser.Get(p.Tab, chromedp.MouseClickXY(x, y))
			p.Await(node(generators) + "[data-selected]")
			p.rest()
			equal(t, fmt.Sprint("under the pointer at ", size), p.nodeAt(x, y), generators)
			p.Click("#ideal .close")
		}
	}
}

func TestADoubleClickLoadsTheIdealClicked(t *testing.T) {
	const clicked = "6,7,33" // two ranks above this curve's, in a lattice of 429
	p := open(t, "curve=t^7,t^8&at=0")
	for _, zoom := range []string{"0", "+"} {
		p.Focus("#lattice-frame")
		p.Press(zoom)
		x, y := p.Centre(node(clicked) + " > rect")
		browser.Get(p.Tab, chromedp.Steps(chromedp.MouseClickXY(x, y), chromedp.MouseClickXY(x, y, chromedp.ClickCount(2))))
		p.Await(node(clicked) + "[aria-current]")
		equal(t, "under the pointer", p.nodeAt(x, y), clicked)
		p.Click("#undo-load")
		p.Await(node("6,7") + "[aria-current]")
	}
}

func TestKeysWalkARankUnderARestingPointer(t *testing.T) {
	p := open(t, "curve=t^8+t^7,t^11&ideal=1,2,4,7,16,19,22")
	p.Click("#lattice [data-selected] > rect")
	seen := map[string]bool{}
	for range 12 {
		p.Press(kb.ArrowRight)
		p.rest()
		seen[p.selectedIdeal()] = true
		p.holds(browser.Query("#centre-ideal")) // only the card of the selected ideal has buttons
	}
	equal(t, "ideals met", len(seen), 12)
	p.Click("#lattice [aria-current] > rect")
	p.Await("#lattice [aria-current][data-selected] + [data-covers]")
}
