//go:build exports && unix

package browsertest

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"example.com/lacuna/web/internal/browser"
)

func TestOutsideFirefox(t *testing.T) { worksAsInChromium(t, startFirefox) }
func TestOutsideWebKit(t *testing.T)  { worksAsInChromium(t, startWebKit) }

// fills is a script's list of the colours in the three figures.
const fills = `[...new Set([...document.querySelectorAll(":is(#gaps, #degrees, #lattice) svg :is(rect, circle, text)")].map(shape => getComputedStyle(shape).fill))].sort().join(" ")`

func worksAsInChromium(t *testing.T, startBrowser func(*testing.T) driver) {
	reference := open(t, "curve=t^3+t,t^4")
	reference.Until(idle)
	colours := browser.Eval[string](reference.Tab, fills)
	// A colour that a browser cannot read leaves a shape black.
	if strings.Count(colours, "rgb") < 3 || strings.Contains(colours, "rgb(0, 0, 0)") {
		t.Errorf("the figures are filled with %s", colours)
	}

	send := startBrowser(t)
	outside{t, send}.do(newSession, `{"capabilities": {}}`)
	for _, name := range []string{"index.html", "lacuna.html"} {
		t.Run(name, func(t *testing.T) {
			o := outside{t, send}
			o.do(setWindowRect, `{"width": 1100, "height": 800}`)
			o.do(navigate, `{"url": `+browser.Quote(host.Site+name+"#curve=t^3,t^4")+"}")
			o.await(`:root[data-fonts="ready"][data-engine="ready"] main[data-state="ready"]`)
			o.run(`window.faults = []; for (const kind of ["error", "securitypolicyviolation"]) addEventListener(kind, e => window.faults.push(e.message ?? e.violatedDirective))`)
			o.types(colours)
			o.slides()
			o.selects()
			o.exports()
			o.presents()
			equal(t, "uncaught faults", string(o.run("return window.faults")), "[]")
		})
	}
}

func (o outside) types(colours string) {
	o.click("#curve-0")
	o.press(keyEnd + "+t")
	o.await(`main[data-state="ready"] #lattice [aria-current][data-generators="0,1,2"]`)
	o.until(`[...document.querySelectorAll('#degrees [data-kind="non-exact"]')].map(cell => cell.dataset.degree).join() === "0,1,4"`)
	o.until(fills + " === " + browser.Quote(colours))
}

// slides drags the thumb from a loop to the tick of the cusp.
func (o outside) slides() {
	o.run(`location.hash = "curve=t^2,t^3-a*t&set=a:1:-1:1"`)
	o.await(`#plot [data-type="A1"]`)
	o.await(".ticks line")
	x, y := o.centre("#slider-0")
	width := o.numbers(`return [document.querySelector("#slider-0").offsetWidth]`)[0]
	o.point(moveTo(x+width/2-8, y), buttonDown, moveTo(x+width/4, y), moveTo(x+1, y), buttonUp)
	o.await(`#plot [data-type="A2"]`)
	o.until(`location.hash.includes("set=a:0:")`)
}

func (o outside) selects() {
	o.run(`location.hash = ` + browser.Quote(threeNodes))
	o.awaitText("#plot-caption", "Three nodes")
	for _, c := range []struct{ control, card, text string }{
		{`#plot [data-point="0"]`, "#point .card", "Exactly"},
		{`#gaps [data-degree="5"]`, "#witness .card", "5 is a gap"},
		{node("0,2") + " > rect", "#ideal .card", "triple point"},
	} {
		o.click(c.control)
		o.awaitText(c.card, c.text)
		o.until(isInView(c.card))
		o.press(keyEscape)
	}
	o.run(`location.hash = "curve=t^6+t,t^4"`)
	o.awaitText("#headline", "genus 5")
	o.click("#tab-steps")
	o.awaitText("#step-count", "Step 1")
	o.click("#step-ArrowRight")
	o.awaitText("#panel", "A relation in degree")
	o.until(isInView("#panel > section"))
}

// exports reads each file as the page hands it over to be saved, and then looks at a frame's preview.
func (o outside) exports() {
	o.run(`window.saved = {};
		const create = URL.createObjectURL, blobs = new Map();
		URL.createObjectURL = blob => { const url = create(blob); blobs.set(url, blob); return url };
		HTMLAnchorElement.prototype.click = async function () { window.saved[this.download] = await blobs.get(this.href).text() }`)
	o.click("#open-export")
	for ending, start := range map[string]string{"svg": "<svg", "tex": `\begin{tikzpicture}`, "png": "IHDR"} {
		o.click("#export-gaps-" + ending)
		o.until(fmt.Sprintf(`[%s, "#curve="].every(part => window.saved["lacuna-gaps.%s"]?.includes(part))`, browser.Quote(start), ending))
	}
	o.click("#export-latex")
	o.until(`document.querySelector("#output")?.value.includes("\\langle 4")`)
	o.click("#close-dialog")

	o.click("#open-share")
	o.until(`frames[0]?.document.querySelector('[data-embed] main[data-state="ready"]')`)
	o.click("#close-dialog")
}

func (o outside) presents() {
	o.click("#open-present")
	o.press(keyRight + keyRight + keyRight)
	o.awaitText("#slide", "Two non-exact degrees")
	o.await(`main[data-state="ready"] #lattice [aria-current][data-generators="0,2"]`)
	o.until(fitsTheWindow + ` && ["#plot", "#gaps-figure", "#lattice-frame", "#story"].every(` + inView + ")")
	o.click("#only-lattice")
	o.until(fitsTheWindow + " && !" + isInView("#gaps"))
	o.press(keyEscape)
	o.await(":root:not([data-present])")
}

// outside is a page in another browser, used with its own mouse and keys.
type outside struct {
	t    *testing.T
	send driver
}

// WebDriver's codes for keys, and its actions of a mouse.
const (
	keyEscape, keyEnd, keyRight = "\ue00c", "\ue010", "\ue014"
	buttonDown, buttonUp        = `{"type": "pointerDown", "button": 0}`, `{"type": "pointerUp", "button": 0}`
)

func moveTo(x, y int) string { return fmt.Sprintf(`{"type": "pointerMove", "x": %d, "y": %d}`, x, y) }

func (o outside) do(c command, parameters string) json.RawMessage {
	o.t.Helper()
	value, err := o.send(c, parameters)
	if err != nil {
		o.t.Fatalf("%s %.300s: %v", c.name, parameters, err)
	}
	return value
}

func (o outside) run(statements string) json.RawMessage {
	o.t.Helper()
	return o.do(executeScript, `{"args": [], "script": `+browser.Quote(statements)+"}")
}

func (o outside) until(condition string) {
	o.t.Helper()
	for deadline := time.Now().Add(outsidePatience); string(o.run("return !!("+condition+")")) != "true"; time.Sleep(50 * time.Millisecond) {
		if time.Now().After(deadline) {
			o.t.Fatalf("never true: %s; the page says: %.1500s", condition, o.run("return (frames[0] ?? window).location + (frames[0] ?? window).document.body?.innerText"))
		}
	}
}

func (o outside) await(selector string) {
	o.t.Helper()
	o.until(browser.Query(selector))
}

func (o outside) awaitText(selector, text string) {
	o.t.Helper()
	o.until(browser.Query(selector) + "?.textContent.includes(" + browser.Quote(text) + ")")
}

// centre scrolls to an element, and returns its middle once that has stopped moving.
func (o outside) centre(selector string) (x, y int) {
	o.t.Helper()
	o.await(selector)
	for last := []int(nil); ; time.Sleep(100 * time.Millisecond) {
		middle := o.numbers(`const element = ` + browser.Query(selector) + `, {top, bottom} = element.getBoundingClientRect();
			if (top < 0 || bottom > innerHeight) (element.closest("dialog") ?? window).scrollBy(0, top - innerHeight / 2);
			const box = element.getBoundingClientRect(); return [box.x + box.width / 2, box.y + box.height / 2].map(Math.round)`)
		if slices.Equal(middle, last) {
			return middle[0], middle[1]
		}
		last = middle
	}
}

func (o outside) numbers(statements string) (numbers []int) {
	o.t.Helper()
	if err := json.Unmarshal(o.run(statements), &numbers); err != nil {
		o.t.Fatal(err)
	}
	return numbers
}

func (o outside) point(actions ...string) {
	o.t.Helper()
	o.do(performActions, `{"actions": [{"type": "pointer", "id": "mouse", "parameters": {"pointerType": "mouse"}, "actions": [`+strings.Join(actions, ",")+"]}]}")
}

func (o outside) click(selector string) {
	o.t.Helper()
	o.point(moveTo(o.centre(selector)), buttonDown, buttonUp)
}

func (o outside) press(keys string) {
	o.t.Helper()
	var actions []string
	for _, key := range keys {
		actions = append(actions, fmt.Sprintf(`{"type": "keyDown", "value": "%c"}, {"type": "keyUp", "value": "%[1]c"}`, key))
	}
	o.do(performActions, `{"actions": [{"type": "key", "id": "keyboard", "actions": [`+strings.Join(actions, ",")+"]}]}")
}
