package main

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"log"
	"math"
	"math/rand/v2"
	"os"
	"strings"
	"time"

	"example.com/lacuna/app"
	"example.com/lacuna/core"
	"example.com/lacuna/web/internal/browser"
)

type ladderCase struct {
	Name, Tier string
	Request    core.Request
	Want       core.Report
}

func ladderCases() (cases []ladderCase) {
	for line := range bytes.Lines(must(os.ReadFile("core/testdata/ladder.jsonl"))) {
		var c ladderCase
		if err := json.Unmarshal(line, &c); err != nil {
			log.Panic(err)
		}
		cases = append(cases, c)
	}
	return cases
}

func ladder(ctx context.Context, tab *browser.Tab) {
	costs := proofCosts(ctx)
	heading("case", "native", "Chromium", "memory", "proof / pass", "Singular", "numericalsgps", "Chromium is faster by")
	logSum, least, counted := 0.0, math.Inf(1), 0
	for _, c := range ladderCases() {
		native, run, report := both(ctx, tab, c.Request)
		if report.Semigroup.Genus != c.Want.Semigroup.Genus || c.Want.Plane != nil && report.Plane.Tjurina != c.Want.Plane.Tjurina {
			log.Panicf("%s has a wrong answer", c.Name)
		}
		first, second, gain := singular(ctx, report), numericalsgps(ctx, report), ""
		if best := faster(first, second); best.ran && best.time >= 100 {
			ratio := float64(best.time / run.Time)
			logSum, least, counted = logSum+math.Log(ratio), min(least, ratio), counted+1
			gain = map[bool]string{true: "> "}[best.capped] + fmt.Sprintf("%.0f×", ratio)
		}
		row(c.Name, native.String(), run.Time.String(), run.memory(), fmt.Sprintf("%.1f×", costs[c.Name]), first.String(), second.String(), gain)
	}
	if counted > 0 {
		fmt.Printf("\nOver the %d cases where the faster peer needs 0.1 s or more: least gain %.0f×, geometric mean %.0f×.\n", counted, least, math.Exp(logSum/float64(counted)))
	}
}

// keystrokes times the last key of each curve, typed while the figures of another are shown.
func keystrokes(_ context.Context, tab *browser.Tab) {
	heading("tier", "keys", "median", "95th percentile", "in frames", "longest task")
	for _, tier := range []string{"classroom", "research", "large"} {
		var times []duration
		tab.Run("times.longestTask = 0")
		for _, c := range ladderCases() {
			if c.Tier != tier {
				continue
			}
			rows := append(core.Polynomials{"t"}, c.Request.Curve[1:]...)
			tab.Run("location.hash = " + browser.Quote("curve="+strings.Join(rows, ",")))
			tab.Ready()
			for i := range map[bool]int{true: 2, false: 12}[tier == "large"] {
				text := fmt.Sprint(i, "+", c.Request.Curve[0]) // a new curve each time, as workers remember the last
				tab.Fill("#curve-0", "t")
				tab.Ready()
				tab.Run(`document.activeElement.value = ` + browser.Quote(text[:len(text)-1]) + `; await new Promise(done => setTimeout(done, 100))`)
				tab.Press(text[len(text)-1:])
				time.Sleep(100 * time.Millisecond) // asking sooner would disturb the page
				tab.Until("times.painted")
				times = append(times, browser.Eval[duration](tab, "times.painted"))
			}
		}
		longest := "under 50 ms"
		if task := browser.Eval[duration](tab, "times.longestTask"); task > 0 {
			longest = task.String()
		}
		high := quantile(times, 0.95)
		row(tier, fmt.Sprint(len(times)), quantile(times, 0.5).String(), high.String(), fmt.Sprintf("%.1f", float64(high)*60/1000), longest)
	}
}

func growth(ctx context.Context, tab *browser.Tab) {
	heading("dense, of degrees", "native", "Chromium", "memory", "progress reports")
	random := rand.New(rand.NewPCG(1, 2))
	dense := func(degree int) string {
		text := fmt.Sprintf("t^%d", degree)
		for d := range degree {
			text += fmt.Sprintf("%+d*t^%d", random.IntN(19)-9, d)
		}
		return text
	}
	for _, degrees := range [][2]int{{10, 13}, {20, 27}, {50, 67}, {100, 133}, {200, 267}} {
		native, run, _ := both(ctx, tab, core.Request{Curve: core.Polynomials{dense(degrees[0]), dense(degrees[1])}})
		row(fmt.Sprintf("%d, %d", degrees[0], degrees[1]), native.String(), run.Time.String(), run.memory(), fmt.Sprint(run.Progress))
	}
}

func families(ctx context.Context, tab *browser.Tab) {
	heading("family", "outcomes", "native", "Chromium", "memory")
	for _, curve := range []string{
		"t^3-t, t^4+a*t", "t^4, t^6+a*t^5+t", "t^5+t^4, t^7+a*t^6", "t^5+a*t, t^7+t^2",
		"t^5-9t^4+4t^3-t^2-5t, t^7-9t^6+3t^5-2t^4+a*t^3+2t^2+9t", "t^6+t, t^9+a*t^7", "t^7+t^6, t^10+a*t^8",
		"t^8+t^7, t^11+a*t^9", "t^8+t^3, t^11+a*t^5", "t^8+a*t, t^11+t^2", "t^8+t^5, t^11+t^10+a*t",
	} {
		request := core.Request{Curve: strings.Split(curve, ", "), Family: "a"}
		native, report := natively(ctx, request)
		run, outcomes := inChromium(tab, app.Job{Kind: app.JobFamily, Request: request}), len(report.Family.Exceptional)+1
		if len(run.Reply.Answer.Family.Outcomes) != outcomes {
			log.Panicf("Chromium gives other outcomes for %s", curve)
		}
		row("`"+curve+"`", fmt.Sprint(outcomes), native.String(), run.Time.String(), run.memory())
	}
}
