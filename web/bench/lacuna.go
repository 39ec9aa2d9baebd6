package main

import (
	"context"
	_ "embed"
	"encoding/json"
	"fmt"
	"log"
	"os/exec"
	"regexp"
	"strconv"
	"time"

	"example.com/lacuna/app"
	"example.com/lacuna/core"
	"example.com/lacuna/web/internal/browser"
)

//go:embed probe.js
var probe string

func natively(ctx context.Context, request core.Request) (elapsed duration, report core.Report) {
	return typical(func() duration {
		start := time.Now()
		report = must(core.Analyze(ctx, request))
		return duration(time.Since(start).Seconds() * 1000)
	}), report
}

// workerRun is one job in a worker, as probe.js reports it.
type workerRun struct {
	Time     duration  `json:"time"`
	Progress int       `json:"progress"`
	Bytes    int       `json:"bytes"`
	Reply    app.Reply `json:"reply"`
}

func (r workerRun) memory() string { return fmt.Sprintf("%d MB", r.Bytes/1e6) }

// inChromium times a job in a fresh worker, whose memory then shows its peak.
func inChromium(tab *browser.Tab, job app.Job) (last workerRun) {
	run := func(job app.Job) (result workerRun) {
		text := browser.Eval[string](tab, "timeJob("+browser.Quote(job.Key())+").then(JSON.stringify)")
		if err := json.Unmarshal([]byte(text), &result); err != nil || result.Reply.Failure != "" || result.Reply.Answer.Refusal != nil {
			log.Panicf("%v: %.300s", err, text)
		}
		return result
	}
	tab.Run("freshWorker()")
	elapsed := typical(func() duration {
		run(reportJob(core.Request{Curve: core.Polynomials{"t^2", "t^3"}})) // the worker remembers its last curve
		last = run(job)
		return last.Time
	})
	last.Time = elapsed
	return last
}

func reportJob(request core.Request) app.Job {
	return app.Job{Kind: app.JobText, Format: "json", Request: request}
}

// both times a whole report natively and in Chromium, and checks that the two are the same.
func both(ctx context.Context, tab *browser.Tab, request core.Request) (duration, workerRun, core.Report) {
	native, report := natively(ctx, request)
	run := inChromium(tab, reportJob(request))
	if string(must(json.MarshalIndent(report, "", "  ")))+"\n" != run.Reply.Answer.Text {
		log.Panicf("Chromium gives another report for %v", request.Curve)
	}
	return native, run, report
}

// proofCosts returns, by case, the time of the proved answer over that of one modular pass.
func proofCosts(ctx context.Context) map[string]float64 {
	output := must(exec.CommandContext(ctx, "go", "test", "./core/basis", "-run", "^$", "-bench", "Ladder", "-benchtime", "300ms").Output())
	costs := map[string]float64{}
	for _, found := range regexp.MustCompile(`BenchmarkLadder/(\S+)/(proved|pass)\S*\s+\d+\s+([\d.]+)`).FindAllStringSubmatch(string(output), -1) {
		if nanoseconds := must(strconv.ParseFloat(found[3], 64)); found[2] == "proved" {
			costs[found[1]] = nanoseconds
		} else {
			costs[found[1]] /= nanoseconds
		}
	}
	return costs
}
