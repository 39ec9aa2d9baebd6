package browsertest

import (
	"math"
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"example.com/lacuna/web/internal/browser"
)

func TestAGluedValueIsDraggedIntoACusp(t *testing.T) {
	t.Parallel()
	p := open(t, "curve=f(1)=f(-1),f'(0)=0&tab=points")
	top := func() float64 {
		return browser.Eval[float64](p.Tab, browser.Query("#gluing-frame")+".getBoundingClientRect().top")
	}
	other, _ := p.Centre("#glued-1")
	x, y := p.Centre("#glued-0")
	before := top()
	p.Mouse(input.DispatchMouseEventTypeMousePressed, x, y)
	for _, step := range []struct {
		share float64
		row   string
	}{{0.26, "f(1/2)=f(-1),f'(0)=0"}, {0.5, "f(0)=f(-1),f'(0)=0"}, {0.98, "f'(-1)=0, f'(0)=0"}} {
		p.Mouse(input.DispatchMouseEventTypeMouseMoved, x+step.share*(other-x), y+5)
		p.Until(browser.Query("#curve-0") + ".value === " + browser.Quote(step.row))
		p.Ready()
		equal(t, "the picture holds still at "+step.row, math.Abs(top()-before) < 2, true)
	}
	p.Mouse(input.DispatchMouseEventTypeMouseReleased, other, y)
	p.AwaitText("#gluing-count", "2 gaps")

	p.Press("z", chromedp.ModifierCtrl)
	p.Until(browser.Query("#curve-0") + `.value === "f(1)=f(-1),f'(0)=0"`)
	p.Await("#gluing:not([aria-busy])")
	p.Focus("#glued-2")
	p.Press(kb.ArrowRight)
	equal(t, "after an arrow", p.Value("#curve-0"), "f(1)=f(-1),f'(1/4)=0")
	p.Press(kb.Delete)
	equal(t, "after Delete", p.Value("#curve-0"), "f(1)=f(-1)")
	p.holds(`document.activeElement.matches("[data-handle]")`)
}
