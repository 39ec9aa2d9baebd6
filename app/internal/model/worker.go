package model

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"time"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/app/internal/quick"
	"example.com/lacuna/core"
)

// Worker runs jobs. It knows nothing of browsers: it takes a job as text, and hands
// back replies. It remembers the last curve, since several jobs in a row concern the same one.
type Worker struct {
	runners  []Runner
	request  core.Request
	analysis *core.Analysis
	// The page's own worker remembers these instead.
	smallRequest core.Request
	small        *quick.Curve
}

// NewWorker returns a worker for the jobs of some features.
func NewWorker(features []Feature) *Worker {
	var w Worker
	for _, feature := range features {
		w.runners = append(w.runners, feature.Runners()...)
	}
	return &w
}

// NewPageWorker returns a worker for only those jobs that the page does itself.
func NewPageWorker(features []Feature) *Worker {
	var w Worker
	for _, feature := range features {
		w.runners = append(w.runners, feature.About().OnPage...)
	}
	return &w
}

// Work is one job under way.
type Work struct {
	// Analysis and Names are set by Open.
	*core.Analysis
	Names []string
	// HTML renders what the job shows, and Document is what was last given to Show.
	HTML     doc.HTML
	Document doc.Block
	// Whole says that the document is for text or LaTeX, so it should leave nothing for later.
	Whole      bool
	worker     *Worker
	moduleRows []int
}

// ModuleName returns the name of the row that holds a generator of the module, in the notation of [doc.Math].
func (w *Work) ModuleName(generator int) string {
	if generator < len(w.moduleRows) {
		generator = w.moduleRows[generator]
	}
	return doc.Indexed("F", generator)
}

// Open reads the curve of a job.
func (w *Work) Open(ctx context.Context, in Input) error {
	if w.worker.analysis == nil || !reflect.DeepEqual(in.Request, w.worker.request) {
		analysis, err := core.Open(ctx, in.Request)
		if err != nil {
			return err
		}
		w.worker.request, w.worker.analysis = in.Request, analysis
	}
	w.Analysis, w.Names, w.moduleRows = w.worker.analysis, in.names(w.worker.analysis), in.ModuleRows
	return nil
}

// Show renders the job's document. A later one should start as the earlier did.
func (w *Work) Show(document doc.Block) string {
	if w.Document, w.HTML.Abridged = document, nil; w.Whole {
		return ""
	}
	return w.HTML.Block(document)
}

// Repeat is [Worker.Repeat] within a job.
func (w *Work) Repeat(ctx context.Context, key string, again *Work) error {
	return w.worker.Repeat(ctx, key, again)
}

// Repeat does a job for the sake of its document, or of what it abridged.
func (w *Worker) Repeat(ctx context.Context, key string, again *Work) error {
	again.worker = w
	_, err := w.run(ctx, again, key, func(*Payload) {})
	return err
}

// Transcribe returns the whole of a tab, for a curve that has been read already.
func (w *Worker) Transcribe(ctx context.Context, analysis *core.Analysis, tab *Tab, settings link.Document) (doc.Block, error) {
	var in Input
	for row := range max(len(analysis.Curve), 2) {
		in.Names = append(in.Names, link.RowName(row))
	}
	w.request, w.analysis = in.Request, analysis
	work := &Work{Whole: true}
	err := w.Repeat(ctx, tab.Job(in, settings), work)
	return work.Document, err
}

func (w *Worker) run(ctx context.Context, work *Work, key string, publish func(*Payload)) (*Payload, error) {
	var job struct{ Kind string }
	if err := json.Unmarshal([]byte(key), &job); err != nil {
		return nil, err
	}
	i := slices.IndexFunc(w.runners, func(r Runner) bool { return r.name == job.Kind })
	if i < 0 {
		return nil, fmt.Errorf("there is no job of kind %q", job.Kind)
	}
	work.HTML.Source = job.Kind
	return w.runners[i].run(ctx, work, key, publish)
}

const (
	progressPeriod = 120 * time.Millisecond
	// A part of the answer is worth a paint sooner, where progress would only flicker. The wait
	// doubles with each part, so that a job with hundreds of them leaves the page time for keys.
	firstAnswerPeriod, lastAnswerPeriod = 20 * time.Millisecond, 640 * time.Millisecond
)

// Run does the job with the given key. Its last reply is Done, or a Failure.
func (w *Worker) Run(ctx context.Context, key string, send func(Reply)) {
	var unsent *Payload
	lastAnswer, answerPeriod := time.Now(), firstAnswerPeriod
	lastProgress, progress := lastAnswer, ""
	ctx = core.WithProgress(ctx, func(p core.Progress) {
		now := time.Now()
		progressIsDue := now.Sub(lastProgress) >= progressPeriod
		if progressIsDue {
			lastProgress, progress = now, p.String()
		}
		if unsent != nil && now.Sub(lastAnswer) >= answerPeriod {
			send(Reply{Answer: unsent, Progress: progress})
			unsent, lastAnswer, answerPeriod = nil, now, min(2*answerPeriod, lastAnswerPeriod)
		} else if progressIsDue {
			send(Reply{Progress: progress})
		}
	})
	send(w.finish(ctx, &Work{worker: w}, key, func(known *Payload) { unsent = known }))
}

// finish runs a job, and returns its last reply.
func (w *Worker) finish(ctx context.Context, work *Work, key string, publish func(*Payload)) (last Reply) {
	defer func() {
		if fault := recover(); fault != nil {
			last = Reply{Failure: fmt.Sprintf("an internal error (%v)", fault)}
		}
	}()
	answer, err := w.run(ctx, work, key, publish)
	if refused, ok := errors.AsType[*core.Error](err); ok {
		return Reply{Refusal: pageRefusal(refused), Done: true}
	} else if higher, ok := errors.AsType[*core.GenusError](err); ok {
		return Reply{Refusal: &Refusal{Cause: "This needs a parametrization. " + higher.Error(), Position: -1}, Done: true}
	} else if err != nil {
		return Reply{Failure: err.Error()}
	}
	return Reply{Answer: answer, Done: true}
}

func pageRefusal(refused *core.Error) *Refusal {
	refusal := &Refusal{Field: refused.Field, Cause: refused.Cause, Item: refused.Item, Position: -1, Letters: refused.Letters, At: refused.At, IsLimit: refused.Code == core.CodeLimit}
	if refused.Position != nil {
		refusal.Position = *refused.Position
	}
	if refused.Field == "equation" {
		refusal.Field = "curve" // it stands in the first row
	}
	if refusal.Field != "curve" && refusal.Field != "module" {
		refusal.Cause = refused.Message // only a row has a name of the page's own
	}
	return refusal
}

// Settle runs here the jobs that a model wants, as the page's workers would, but for some kinds.
func (w *Worker) Settle(ctx context.Context, m *Model, except ...string) (effects []Effect) {
	for {
		tasks := slices.DeleteFunc(m.Jobs(), func(task Task) bool { return slices.Contains(except, task.Kind) })
		if len(tasks) == 0 {
			return effects
		}
		w.Run(ctx, tasks[0].Key, func(reply Reply) { effects = append(effects, m.Receive(tasks[0], reply)...) })
	}
}
