package browser

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
)

// Tab is one page, used as a reader would use it.
type Tab struct {
	Context context.Context
	Close   func()
	// Patience is how long to wait for something that should happen.
	Patience time.Duration
	fail     func(error)
}

func newTab(parent context.Context, fail func(error), options ...chromedp.ContextOption) *Tab {
	ctx, closeTab := chromedp.NewContext(parent, options...)
	t := &Tab{ctx, closeTab, 25 * time.Second, fail}
	t.Resize(1366, 768)
	Send(t, emulation.SetFocusEmulationEnabled, emulation.SetFocusEmulationEnabledParams{Enabled: true})
	return t
}

// Sibling opens another tab with the same storage.
func (t *Tab) Sibling() *Tab { return newTab(t.Context, t.fail) }

// Get runs an action, and returns its value.
func Get[Value any](t *Tab, action chromedp.Action[Value]) Value {
	value, err := chromedp.Run(t.Context, action)
	if err != nil {
		t.fail(err)
	}
	return value
}

// Send runs a command of the DevTools protocol.
func Send[Parameters, Result any](t *Tab, command cdp.Command[Parameters, Result], parameters Parameters) Result {
	result, err := chromedp.Call(t.Context, command, parameters)
	if err != nil {
		t.fail(err)
	}
	return result
}

// Eval returns the value of a JavaScript expression, or of its promise.
func Eval[Value any](t *Tab, expression string) Value {
	return Get(t, chromedp.Evaluate[Value](expression, chromedp.EvalAwaitPromise))
}

// Run runs JavaScript statements.
func (t *Tab) Run(statements string) { Eval[bool](t, "(async () => {"+statements+"; return true})()") }

// Quote writes a text as a JavaScript literal.
func Quote(text string) string {
	quoted, _ := json.Marshal(text) // a string always encodes
	return string(quoted)
}

// Query is the expression for the first element that matches a selector.
func Query(selector string) string { return "document.querySelector(" + Quote(selector) + ")" }

// Until waits for a JavaScript expression to be true.
func (t *Tab) Until(condition string) {
	for deadline := time.Now().Add(t.Patience); ; time.Sleep(10 * time.Millisecond) {
		// An error here may only mean that the page is being replaced.
		met, err := chromedp.Run(t.Context, chromedp.Evaluate[bool]("(async () => !!("+condition+"))()", chromedp.EvalAwaitPromise))
		if met {
			return
		}
		if time.Now().After(deadline) {
			t.fail(errors.Join(fmt.Errorf("never true: %s; the page says: %.1500s", condition, strings.Join(strings.Fields(t.Text("body")), " ")), err))
		}
	}
}

// Await waits for an element.
func (t *Tab) Await(selector string) { t.Until(Query(selector)) }

// AwaitText waits for an element to hold a text, spaces aside.
func (t *Tab) AwaitText(selector, text string) {
	t.Until(Query(selector) + `?.textContent.replace(/\s/g, "").includes(` + Quote(text) + `.replace(/\s/g, ""))`)
}

// Ready waits for the figures to show the current input.
func (t *Tab) Ready() { t.Await(`main[data-state="ready"]`) }

// Text returns the visible text of an element.
func (t *Tab) Text(selector string) string {
	return Eval[string](t, Query(selector)+`?.innerText ?? ""`)
}

// Value returns the text of an input.
func (t *Tab) Value(selector string) string { return Eval[string](t, Query(selector)+".value") }

// Attributes returns one attribute of every element that matches.
func (t *Tab) Attributes(selector, name string) []string {
	return Eval[[]string](t, "[...document.querySelectorAll("+Quote(selector)+")].map(e => e.getAttribute("+Quote(name)+"))")
}

// Before runs a script ahead of each page that is loaded from now on.
func (t *Tab) Before(script string) {
	Send(t, page.AddScriptToEvaluateOnNewDocument, page.AddScriptToEvaluateOnNewDocumentParams{Source: script})
}

// Load loads an address afresh, even if only its fragment is new.
func (t *Tab) Load(address string) {
	Get(t, chromedp.Steps(chromedp.Navigate("about:blank"), chromedp.Navigate(address)))
}

// Resize sets the size of the window.
func (t *Tab) Resize(width, height int64) { Get(t, chromedp.EmulateViewport(width, height)) }

// Prefer sets a media feature, such as prefers-color-scheme.
func (t *Tab) Prefer(feature, value string) {
	Send(t, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Features: []*emulation.MediaFeature{{Name: feature, Value: value}}})
}

// Centre scrolls to an element, waits until it has stood still for two frames, and returns its middle.
func (t *Tab) Centre(selector string) (x, y float64) {
	t.Until(`await (async find => {
		const middle = () => { const b = find()?.getBoundingClientRect(); return b && [b.x + b.width / 2, b.y + b.height / 2] };
		if (!find()?.checkVisibility({visibilityProperty: true})) return false;
		find().scrollIntoView({block: "nearest"});
		window.aimedAt = middle();
		await new Promise(requestAnimationFrame);
		await new Promise(requestAnimationFrame);
		return String(middle()) === String(aimedAt);
	})(() => ` + Query(selector) + ")")
	at := Eval[[2]float64](t, "aimedAt")
	return at[0], at[1]
}

// Click clicks an element with the mouse.
func (t *Tab) Click(selector string) { Get(t, chromedp.MouseClickXY(t.Centre(selector))) }

// DoubleClick clicks twice where an element is at first.
func (t *Tab) DoubleClick(selector string) {
	x, y := t.Centre(selector)
	Get(t, chromedp.Steps(chromedp.MouseClickXY(x, y), chromedp.MouseClickXY(x, y, chromedp.ClickCount(2))))
}

// Mouse presses, moves or releases the mouse at a place, with its left button down.
func (t *Tab) Mouse(what input.DispatchMouseEventType, x, y float64) {
	Get(t, chromedp.MouseEvent(what, x, y, chromedp.ButtonLeft))
}

// Hover moves the mouse onto an element.
func (t *Tab) Hover(selector string) {
	x, y := t.Centre(selector)
	Get(t, chromedp.MouseEvent(input.DispatchMouseEventTypeMouseMoved, x, y))
}

// Focus moves the keyboard's focus to an element.
func (t *Tab) Focus(selector string) {
	t.Await(selector)
	t.Run(Query(selector) + ".focus()")
}

// Press presses keys, which package kb names.
func (t *Tab) Press(keys string, modifiers ...chromedp.Modifier) {
	Get(t, chromedp.KeyEvent(keys, chromedp.KeyModifiers(modifiers...)))
}

// Type replaces the text of an input, one key at a time.
func (t *Tab) Type(selector, text string) {
	t.Focus(selector)
	t.Run("document.activeElement.select()")
	t.Press(text)
}

// Fill replaces the text of an input in one step.
func (t *Tab) Fill(selector, text string) {
	t.Focus(selector)
	t.Run("document.activeElement.select()")
	Send(t, input.InsertText, input.InsertTextParams{Text: text})
}
