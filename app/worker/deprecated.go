// Package worker runs the jobs of an [app.State].
//
// Deprecated: use [explorer.Worker].
package worker

import (
	"context"
	"encoding/json"
	"fmt"
	"slices"
	"strconv"

	"example.com/lacuna/app"
	"example.com/lacuna/app/explorer"
	"example.com/lacuna/app/internal/bridge"
	"example.com/lacuna/app/internal/feature/share"
	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/shell"
	"example.com/lacuna/core"
	"example.com/lacuna/core/poly"
)

// Worker remembers the last curve, since several jobs in a row concern the same one.
type Worker struct {
	worker explorer.Worker
	_      []int
}

// Run does the job with the given [app.Job.Key]. Its last reply is Done, or a Failure.
func (w *Worker) Run(ctx context.Context, key string, send func(app.Reply)) {
	defer func() {
		if fault := recover(); fault != nil {
			send(app.Reply{Failure: fmt.Sprintf("an internal error (%v)", fault)})
		}
	}()
	var job app.Job
	_ = json.Unmarshal([]byte(key), &job) // a key that is no job fails below
	w.worker.Run(ctx, translate(job, key), func(now explorer.Reply) {
		reply := convert(now)
		if now.Done && now.Refusal == nil && (job.Kind == app.JobLive || job.Kind == app.JobPoints) {
			if err := w.complete(ctx, job, reply.Answer); err != nil {
				reply = app.Reply{Failure: err.Error()}
			}
		}
		send(reply)
	})
}

// translate returns the present key of a job. Most have not changed.
func translate(job app.Job, key string) string {
	switch {
	case job.Of != "":
		whole := job.Whole
		job.Kind, job.Of, job.Whole = job.Of, "", 0
		return share.Write.Key(share.Job{Again: translate(job, job.Key()), Whole: whole})
	case job.Kind != app.JobTab:
		return key
	}
	settings := link.Document{Settings: map[string]string{"step": strconv.Itoa(job.Step)}}
	for tool, text := range job.Tools {
		settings.Settings[string(tool)] = text
	}
	tabs := model.Tabs(shell.Features())
	i := slices.IndexFunc(tabs, func(tab *model.Tab) bool { return tab.Name == string(job.Tab) && tab.Job != nil })
	return tabs[max(i, 0)].Job(model.Input{Request: job.Request, Names: job.Names}, settings)
}

func convert(now explorer.Reply) app.Reply {
	reply := app.Reply{Progress: now.Progress, Done: now.Done, Failure: now.Failure}
	if now.Refusal != nil {
		reply.Answer = &app.Answer{Refusal: now.Refusal}
	} else if now.Answer != nil {
		text, _ := now.Answer.MarshalJSON() // every answer can travel
		reply.Answer = &app.Answer{Original: text}
		_ = json.Unmarshal(text, reply.Answer) // what has no field stays in Original
		reply.Answer.Count = bridge.CountIn(text)
	}
	return reply
}

// complete adds the bases and the plot, which are now jobs of their own.
func (w *Worker) complete(ctx context.Context, job app.Job, answer *app.Answer) error {
	if job.Axes == [2]int{} || answer.Summary != nil && answer.Summary.Explanation != "" {
		return nil
	}
	if job.Kind == app.JobLive {
		w.Run(ctx, app.Job{Kind: app.JobTab, Request: job.Request, Names: job.Names}.Key(), func(bases app.Reply) {
			if bases.Answer != nil {
				answer.HTML = bases.Answer.HTML
			}
		})
	}
	analysis, err := core.Open(ctx, job.Request)
	if err != nil || analysis.Field != poly.Q {
		return err
	}
	plot, err := bridge.Trace(ctx, analysis.Curve[job.Axes[0]], analysis.Curve[job.Axes[1]], job.Kind == app.JobPoints)
	answer.Plot = (*app.Plot)(plot)
	return err
}

// idleSearch is for a page with time to spare.
const idleSearch = "survey"

// Settle runs here the jobs that a state wants, as the page's workers would, but for some kinds.
func (w *Worker) Settle(ctx context.Context, state *app.State, except ...app.JobKind) (effects []app.Effect) {
	for {
		jobs := slices.DeleteFunc(state.Jobs(), func(task app.Task) bool { return task.Kind == idleSearch || slices.Contains(except, task.Kind) })
		if len(jobs) == 0 {
			return effects
		}
		w.Run(ctx, jobs[0].Key, func(reply app.Reply) { effects = append(effects, state.Receive(jobs[0], reply)...) })
	}
}
