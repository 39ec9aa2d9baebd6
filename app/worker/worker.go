// Package worker runs the page's jobs. It knows nothing of browsers: it takes a
// job as text, and hands back replies.
package worker

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"time"

	"example.com/lacuna/app"
	"example.com/lacuna/app/internal/panel"
	"example.com/lacuna/core"
)

// Worker remembers the last curve, since several jobs in a row concern the same one.
type Worker struct {
	curve    string
	analysis *core.Analysis
	replays  map[string]*panel.Replay
}

// Run does the job with the given [app.Job.Key]. Its last reply is Done, or a Failure.
func (w *Worker) Run(ctx context.Context, key string, send func(app.Reply)) {
	defer func() {
		if fault := recover(); fault != nil {
			send(app.Reply{Failure: fmt.Sprintf("an internal error (%v)", fault)})
		}
	}()
	r := &run{Worker: w, send: send, lastSent: time.Now()}
	err := json.Unmarshal([]byte(key), &r.Job)
	if err == nil {
		err = r.do(core.WithProgress(ctx, r.progress))
	}
	if refused, ok := errors.AsType[*core.Error](err); ok {
		r.answer = app.Answer{Refusal: pageRefusal(refused)}
	} else if err != nil {
		send(app.Reply{Failure: err.Error()})
		return
	}
	send(app.Reply{Answer: &r.answer, Done: true})
}

// Settle runs here the jobs that a state wants, as the page's workers would, but for some kinds.
func (w *Worker) Settle(ctx context.Context, state *app.State, except ...app.JobKind) (effects []app.Effect) {
	for {
		jobs := slices.DeleteFunc(state.Jobs(), func(task app.Task) bool { return slices.Contains(except, task.Kind) })
		if len(jobs) == 0 {
			return effects
		}
		w.Run(ctx, jobs[0].Key, func(reply app.Reply) { effects = append(effects, state.Receive(jobs[0], reply)...) })
	}
}

func pageRefusal(refused *core.Error) *app.Refusal {
	refusal := &app.Refusal{Field: refused.Field, Cause: refused.Cause, Item: refused.Item, Position: -1, Letters: refused.Letters}
	if refused.Position != nil {
		refusal.Position = *refused.Position
	}
	if refused.Field == "parameters" {
		refusal.Cause = refused.Message // only that names the parameter
	}
	return refusal
}

// run is one job under way.
type run struct {
	*Worker
	panel.Writer
	answer app.Answer
	// unsent says that the answer has grown since it was last sent.
	unsent   bool
	send     func(app.Reply)
	lastSent time.Time
}

const progressPeriod = 120 * time.Millisecond

func (r *run) progress(p core.Progress) {
	if time.Since(r.lastSent) >= progressPeriod {
		r.flush(p.String())
	}
}

func (r *run) flush(progress string) {
	reply := app.Reply{Progress: progress}
	if r.unsent {
		known := r.answer
		reply.Answer = &known
	}
	r.send(reply)
	r.unsent, r.lastSent = false, time.Now()
}

func (r *run) open(ctx context.Context) error {
	if curve := (app.Job{Request: r.Job.Request}).Key(); curve != r.curve {
		analysis, err := core.Open(ctx, r.Job.Request)
		if err != nil {
			return err
		}
		*r.Worker = Worker{curve, analysis, map[string]*panel.Replay{}}
	}
	r.Analysis = r.analysis
	return nil
}
