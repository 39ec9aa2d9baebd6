package model

import (
	"context"
	"reflect"
	"slices"
	"time"

	"example.com/lacuna/app/internal/quick"
)

// OpenQuick is [Work.Open] for a job that the page does itself.
func (w *Work) OpenQuick(ctx context.Context, in Input) (*quick.Curve, error) {
	if w.worker.small == nil || !reflect.DeepEqual(in.Request, w.worker.smallRequest) {
		small, err := quick.Open(ctx, in.Request)
		if err != nil {
			return nil, err
		}
		w.worker.smallRequest, w.worker.small = in.Request, small
	}
	w.Analysis, w.Names, w.moduleRows = w.worker.small.Read, in.names(w.worker.small.Read), in.ModuleRows
	return w.worker.small, nil
}

// deadline is a context that reads the clock when asked, as no timer fires on a busy thread.
type deadline struct {
	context.Context
	at time.Time
}

func (d deadline) Err() error {
	if time.Now().After(d.at) {
		return context.DeadlineExceeded
	}
	return nil
}

// Hurry does on this thread the quick jobs that a model wants, for a limited time.
// One that the figures wait for has twice as long.
// It leaves alone those that are taken, and whatever it cannot finish.
func (w *Worker) Hurry(m *Model, limit time.Duration, taken func(Task) bool) (effects []Effect) {
	start := time.Now()
	ctx := deadline{context.Background(), start.Add(limit)}
	var left []Task
	for ctx.Err() == nil {
		tasks := m.Jobs()
		i := slices.IndexFunc(tasks, func(task Task) bool {
			return task.Pace == Quick && w.does(task.Kind) && !taken(task) && !slices.Contains(left, task)
		})
		if i < 0 {
			break
		}
		patience := ctx
		if m.Phase() == Working { // on a slow device, a worker would only start again at the same pace
			patience.at = start.Add(2 * limit)
		}
		if reply := w.finish(patience, &Work{worker: w}, tasks[i].Key, func(*Payload) {}); reply.Done {
			effects = append(effects, m.Receive(tasks[i], reply)...)
		} else {
			left = append(left, tasks[i])
		}
	}
	return effects
}

func (w *Worker) does(kind string) bool {
	return slices.ContainsFunc(w.runners, func(r Runner) bool { return r.name == kind })
}
