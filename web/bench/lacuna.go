package main

import (
	"bytes"
	"context"
	_ "embed"
	"encoding/json"
	"fmt"
	"log"
	"slices"
	"time"

	"example.com/lacuna/app"
	"example.com/lacuna/app/explorer"
	"example.com/lacuna/core"
	"example.com/lacuna/web/internal/browser"
)

//go:embed probe.js
var probe string

func stopwatch(run func()) duration {
	return typical(func() duration {
		start := time.Now()
		run()
		return duration(time.Since(start).Seconds() * 1000)
	})
}

// timing is one job, done natively and in a worker.
type timing struct {
	native duration
	// Time runs until the last reply, and First until the first one with the part that was asked about.
	Time, First     duration
	Progress, Bytes int
	// Reply is the last one, as JSON.
	Reply string
}

func (t timing) memory() string { return fmt.Sprintf("%d MB", t.Bytes/1e6) }

// inChromium times a job in a fresh worker, whose memory then shows its peak.
func inChromium(tab *browser.Tab, key, part string) (last timing) {
	run := func(key string) timing {
		return browser.Eval[timing](tab, "timeJob("+browser.Quote(key)+", "+browser.Quote(part)+")")
	}
	tab.Run("freshWorker()")
	var firsts []duration
	elapsed := typical(func() duration {
		run(reportJob(core.Request{Curve: core.Polynomials{"t^2", "t^3"}})) // the worker remembers its last curve
		last = run(key)
		firsts = append(firsts, last.First)
		return last.Time
	})
	last.Time, last.First = elapsed, quantile(firsts, 0.5)
	return last
}

// timeJob does a job natively and in Chromium, and checks that the answers are the same.
// The part is a piece of JSON that marks an early answer.
func timeJob(ctx context.Context, tab *browser.Tab, key, part string) timing {
	var last explorer.Reply
	native := stopwatch(func() { new(explorer.Worker).Run(ctx, key, func(reply explorer.Reply) { last = reply }) })
	result := inChromium(tab, key, part)
	if last.Answer == nil || !bytes.Equal(must(json.Marshal(last)), []byte(result.Reply)) {
		log.Panicf("%.300s gives %.300s natively, and in Chromium %.300s", key, must(json.Marshal(last)), result.Reply)
	}
	result.native = native
	return result
}

// pageJob returns the job of a kind that the page asks for when it opens a link.
func pageJob(ctx context.Context, link, kind string) string {
	var worker explorer.Worker
	for page := explorer.New("", link, app.MemoryStorage{}); ; {
		tasks := page.Jobs()
		if i := slices.IndexFunc(tasks, func(task explorer.Task) bool { return task.Kind == kind }); i >= 0 {
			return tasks[i].Key
		} else if len(tasks) == 0 {
			log.Panicf("%.100s asks for no job of kind %s", link, kind)
		}
		worker.Run(ctx, tasks[0].Key, func(reply explorer.Reply) { page.Receive(tasks[0], reply) })
	}
}

// reportJob is the job behind Export, JSON.
func reportJob(request core.Request) string {
	return string(must(json.Marshal(struct {
		Kind, Format string
		Request      core.Request
	}{"text", "json", request})))
}

// timeReport times a whole report, and returns it too.
func timeReport(ctx context.Context, tab *browser.Tab, request core.Request) (timing, core.Report) {
	var report core.Report
	result := timeJob(ctx, tab, reportJob(request), "")
	result.native = stopwatch(func() { report = must(core.Analyze(ctx, request)) })
	return result, report
}
