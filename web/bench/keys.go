package main

import (
	"context"
	"fmt"
	"time"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp/kb"

	"example.com/lacuna/core"
	"example.com/lacuna/web/internal/browser"
)

// echoPage does nothing with a key but show it.
const (
	echoName = "echo.html"
	echoPage = `<!doctype html><input id="curve-0" oninput="echo.textContent = value"><p id="echo"></p>`
)

// typist presses keys, and keeps the time from each to the frame that shows its answer.
type typist struct {
	*browser.Tab
	times, points []duration
	// hasty says not to wait for the singular points, which a large curve locates only after a pause.
	hasty bool
	// glancing says to time the frame with the new headline, as the rest is below the fold.
	glancing bool
}

func (t *typist) press(key string) { t.measure(func() { t.Press(key) }) }

func (t *typist) measure(act func()) {
	time.Sleep(150 * time.Millisecond)
	act()
	time.Sleep(100 * time.Millisecond) // asking sooner would disturb the page
	t.Until("times.painted")
	stopwatch := "times.painted"
	if t.glancing {
		stopwatch = "times.headlinePainted"
	}
	if t.times = append(t.times, browser.Eval[duration](t.Tab, stopwatch)); !t.hasty {
		t.Until("times.pointsPainted")
		t.points = append(t.points, browser.Eval[duration](t.Tab, "times.pointsPainted"))
	}
}

// complete types the last key of a text into x(t), while the figures of another text are shown.
func (t *typist) complete(shown, text string) {
	t.Fill("#curve-0", shown)
	t.Until("times.painted && isReady()")
	t.Run(`document.activeElement.value = ` + browser.Quote(text[:len(text)-1]))
	t.press(text[len(text)-1:])
}

func (t *typist) open(link string) {
	t.Run("location.hash = " + browser.Quote(link))
	t.Ready()
}

// typeTier types curves that the page has not seen, as it remembers the last.
func (t *typist) typeTier(tier string, rounds int, sameGamma bool) {
	t.hasty = tier != "classroom"
	for _, c := range ladderCases() {
		if c.Tier != tier {
			continue
		}
		t.open(linkTo(append(core.Polynomials{"t"}, c.Request.Curve[1:]...)))
		for i := range rounds {
			if x := c.Request.Curve[0]; sameGamma {
				t.complete(fmt.Sprintf("%s+t*%d", x, i+1), fmt.Sprintf("%s+t*%d7", x, i+1))
			} else {
				t.complete("t", fmt.Sprint(i, "+", x))
			}
		}
	}
}

// finishExponents types keys that lead from half-finished text to a new Γ, as the 7 of t^2+t^7 does.
// Each comes once the refusal is shown and the old figures are dimmed.
func (t *typist) finishExponents(rounds int) {
	curves := []core.Polynomials{{"t^7+t^2", "t^4-4t^2"}}
	for _, c := range ladderCases() {
		if c.Tier == "classroom" {
			curves = append(curves, c.Request.Curve)
		}
	}
	for _, curve := range curves {
		t.open(linkTo(append(core.Polynomials{"t"}, curve[1:]...)))
		// Each x(t) starts with t and an exponent of one digit, which is typed last.
		exponent, lower := curve[0][2:3], curve[0][3:]
		for i := range rounds {
			t.Fill("#curve-0", fmt.Sprint(i+1, lower, "+t"))
			t.Until("times.painted && isReady()")
			t.Press("^")
			t.Await(`main[data-state="error"]`)
			time.Sleep(250 * time.Millisecond)
			t.press(exponent)
		}
	}
}

func (t *typist) slide() {
	t.open("curve=t^3-3t,t^4+a*t^2&set=a:-4:-7:1")
	t.Focus("#slider-0")
	for range 40 {
		t.press(kb.ArrowRight)
	}
}

// dragValue takes a glued value along the real axis, far enough at each step to reach another fraction.
func (t *typist) dragValue() {
	t.open("curve=f(5/2)=f(-1),f'(0)=0&tab=points")
	x, y := t.Centre("#glued-0")
	t.Mouse(input.DispatchMouseEventTypeMousePressed, x, y)
	for range 40 {
		x -= 10
		t.measure(func() { t.Mouse(input.DispatchMouseEventTypeMouseMoved, x, y) })
	}
	t.Mouse(input.DispatchMouseEventTypeMouseReleased, x, y)
}

func keystrokes(_ context.Context, tab *browser.Tab) {
	site := browser.Eval[string](tab, "location.origin + location.pathname")
	heading("key", "keys", "median", "95th percentile", "frames over the echo", "points after", "longest task")
	for _, slowdown := range []float64{1, 4} {
		var echo duration
		measure := func(name string, run func(*typist)) {
			t := &typist{Tab: tab}
			tab.Run("times.longestTask = 0")
			browser.Send(tab, emulation.SetCPUThrottlingRate, emulation.SetCPUThrottlingRateParams{Rate: slowdown})
			run(t)
			browser.Send(tab, emulation.SetCPUThrottlingRate, emulation.SetCPUThrottlingRateParams{Rate: 1})
			median, longest, frames, points := quantile(t.times, 0.5), "under 50 ms", "", ""
			if task := browser.Eval[duration](tab, "times.longestTask"); task > 0 {
				longest = task.String()
			}
			if echo == 0 {
				echo = median
			} else if frames = fmt.Sprintf("%.1f", float64(median-echo)*60/1000); !t.hasty {
				points = quantile(t.points, 0.5).String()
			}
			if slowdown > 1 {
				name += fmt.Sprintf(", CPU slowed %g×", slowdown)
			}
			row(name, fmt.Sprint(len(t.times)), median.String(), quantile(t.times, 0.95).String(), frames, points, longest)
		}
		tab.Load(site + echoName)
		measure("echo", func(t *typist) {
			for i := range 40 {
				t.complete("t", fmt.Sprint("t^", i))
			}
		})
		tab.Load(site + "#curve=t,t")
		tab.Await(`:root[data-fonts="ready"][data-engine="ready"] main[data-state="ready"]`)
		measure("classroom, Γ stays", func(t *typist) { t.typeTier("classroom", 8, true) })
		measure("classroom, Γ changes", func(t *typist) { t.typeTier("classroom", 8, false) })
		measure("half-finished text, Γ changes", func(t *typist) { t.finishExponents(7) })
		tab.Resize(390, 720)
		measure("the same on a phone, what is in view", func(t *typist) {
			t.glancing = true
			t.finishExponents(4)
		})
		tab.Resize(1366, 768)
		measure("slider", (*typist).slide)
		measure("drag of a glued value", (*typist).dragValue)
		if slowdown == 1 {
			measure("research, Γ changes", func(t *typist) { t.typeTier("research", 8, false) })
			measure("large, Γ changes", func(t *typist) { t.typeTier("large", 2, false) })
		}
	}
}
