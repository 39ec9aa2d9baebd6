// Package explorer is the page without a browser. [Explorer.Update] applies an event,
// [Explorer.Jobs] says what should be computed, a [Worker] computes it, and
// [Explorer.Changes] says what to paint.
package explorer

import (
	"context"
	"strings"
	"time"

	g "maragu.dev/gomponents"

	"example.com/lacuna/app/internal/feature/chrome"
	"example.com/lacuna/app/internal/feature/examples"
	"example.com/lacuna/app/internal/feature/lesson"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/paint"
	"example.com/lacuna/app/internal/scene"
	"example.com/lacuna/app/internal/shell"
)

// The messages between the explorer, its workers and the page.
type (
	// Event is something that the reader did. Controls carry theirs in data-action and data-value.
	Event = model.Event
	// Effect is a request to the page.
	Effect = model.Effect
	// Task is a job to be done. Its Key is all that a worker needs.
	Task = model.Task
	// Reply is one message from a worker. It can travel as JSON.
	Reply = model.Reply
	// Change is one edit to the element with an id.
	Change = paint.Change
	// Motion and Room are what the events "gesture" and "resize" carry.
	Motion = model.Motion
	Room   = model.Room
	// Storage keeps text between visits.
	Storage = model.Storage
)

// Patient is the pace of a task that should wait for a pause in typing.
const Patient = model.Patient

// Reveal is the effect that puts the element whose id is its Name in view.
const Reveal = model.Reveal

// The kinds of change.
const (
	SetContent   = paint.SetContent
	SetAttribute = paint.SetAttribute
	SetValue     = paint.SetValue
)

// Engine is the state of the program that the workers run.
type Engine = model.Engine

// The states of the engine.
const (
	EngineReady   = model.EngineReady
	EngineLoading = model.EngineLoading
	EngineFailed  = model.EngineFailed
)

// Explorer is all that one page shows.
type Explorer struct {
	model   *model.Model
	painter paint.Painter
	// near does the page's own jobs. Only Settle makes far, which does them all.
	near, far *model.Worker
}

// opening gives an address without a fragment its example.
func opening(fragment string) string {
	if strings.TrimPrefix(fragment, "#") == "" {
		return examples.Opening
	}
	return fragment
}

// New returns the explorer for a page at the given address, opened on a fragment.
func New(address, fragment string, storage Storage) *Explorer {
	return &Explorer{model: model.New(shell.Features(), address, opening(fragment), storage), near: model.NewPageWorker(shell.Features())}
}

// Update applies an event.
func (x *Explorer) Update(e Event) []Effect {
	if e.Action == model.OpenLink {
		e.Value = opening(e.Value)
	}
	return x.model.Update(e)
}

// Jobs returns the tasks that still have to be done, most urgent first.
func (x *Explorer) Jobs() []Task { return x.model.Jobs() }

// Receive takes a worker's reply. One to a task that is no longer wanted is dropped.
func (x *Explorer) Receive(task Task, reply Reply) []Effect { return x.model.Receive(task, reply) }

// SetEngine says what the tasks that are left over wait for. At first the engine is taken to be ready.
func (x *Explorer) SetEngine(engine Engine) { x.model.SetEngine(engine) }

// Hurry does the quickest tasks of a small curve at once, for a limited time, but for those that are taken.
func (x *Explorer) Hurry(limit time.Duration, taken func(Task) bool) []Effect {
	return x.near.Hurry(x.model, limit, taken)
}

// Settle does all the tasks here, as the page's workers would, but for some kinds.
func (x *Explorer) Settle(ctx context.Context, except ...string) []Effect {
	if x.far == nil {
		x.far = model.NewWorker(shell.Features())
	}
	return x.far.Settle(ctx, x.model, except...)
}

// Changes returns the edits that bring the page up to date, in order. The first call paints all.
func (x *Explorer) Changes() []Change { return x.painter.Changes(x.model.Draw(false)) }

// ChangesInSight is [Explorer.Changes] without the figures that have the given ids, which the next call brings.
// The page says that it is working until then.
func (x *Explorer) ChangesInSight(outOfSight []string) []Change {
	canvas := x.model.Draw(false)
	if x.painter.Postpone(canvas, outOfSight) {
		canvas.Attribute("main", "data-state", string(model.Working))
	}
	return x.painter.Changes(canvas)
}

// Page returns the body of the page, with all that is known now.
func (x *Explorer) Page() g.Node { return shell.Page(x.model) }

// Link returns the fragment, without its #, that holds the present state.
func (x *Explorer) Link() string { return x.model.Link() }

// Status is what the page must know of the state, besides what it paints.
type Status struct {
	// Working says that the figures do not yet show the input.
	Working bool
	// Moving asks for the action "tick" in each frame.
	Moving             bool
	Dialog, Presenting bool
	// SharedURL returns the address to hand to others.
	SharedURL func() string
}

// Status returns the present status.
func (x *Explorer) Status() Status {
	m := x.model
	return Status{m.Phase() == model.Working, m.Moving && m.Dialog == "", m.Dialog != "", chrome.Present.Get(m), m.SharedURL}
}

// The events that answer [Explorer.AwaitedLesson]. Their Field is its path.
const (
	// LessonFetched has the text of the file as its Value, and LessonNotFetched a clause that says why there is none.
	LessonFetched    = lesson.Fetched
	LessonNotFetched = lesson.NotFetched
)

// MostLessonBytes is the size above which the file of a lesson is refused.
const MostLessonBytes = lesson.MostBytes

// AwaitedLesson returns the path, relative to the page, of a lesson's file that the page should fetch. It is empty if there is none.
func (x *Explorer) AwaitedLesson() string { return lesson.Awaited(x.model) }

// Stylesheet returns the CSS that the figures need, with the palette as variables.
func Stylesheet() string { return scene.Stylesheet() }

// Worker runs tasks. Its zero value is ready to use.
type Worker struct{ worker *model.Worker }

// Run does the task with the given key. Its last reply is Done, or a Failure.
func (w *Worker) Run(ctx context.Context, key string, send func(Reply)) {
	if w.worker == nil {
		w.worker = model.NewWorker(shell.Features())
	}
	w.worker.Run(ctx, key, send)
}
