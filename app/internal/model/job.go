package model

import (
	"context"
	"encoding/json"
)

// Kind is a kind of computation, with the types of its job and its answer. Both
// travel as JSON. The page wants at most one job of each kind at a time.
type Kind[Job, Answer any] struct{ Name string }

// Run does a job. It may publish what it knows so far, which is sent if the rest takes long.
type Run[Job, Answer any] func(ctx context.Context, w *Work, job Job, publish func(Answer)) (Answer, error)

// Runner does the jobs of one [Kind], whose types it hides.
type Runner struct {
	name string
	run  func(ctx context.Context, w *Work, key string, publish func(*Payload)) (*Payload, error)
}

// RunBy says how the jobs of the kind are done.
func (k Kind[Job, Answer]) RunBy(run Run[Job, Answer]) Runner { return Runner{k.Name, run.untyped} }

func (run Run[Job, Answer]) untyped(ctx context.Context, w *Work, key string, publish func(*Payload)) (*Payload, error) {
	var job Job
	if err := json.Unmarshal([]byte(key), &job); err != nil {
		return nil, err
	}
	answer, err := run(ctx, w, job, func(known Answer) { publish(&Payload{value: known}) })
	return &Payload{value: answer}, err
}

// Key identifies a job, and is also the form in which a worker gets it.
func (k Kind[Job, Answer]) Key(job Job) string {
	fields, _ := json.Marshal(job) // a job is a struct of what JSON can hold
	return `{"Kind":"` + k.Name + `",` + string(fields[1:])
}

// Pace says when and where a job is done.
type Pace int

// The paces.
const (
	// Quick jobs are first tried on the page's own thread, if the curve is small.
	Quick Pace = iota
	Prompt
	// Patient jobs wait for a pause in typing.
	Patient
)

// Status says how far a job has come.
type Status struct {
	Progress string
	// Done is also set when the job was Stopped, or Failed with its worker.
	Done, Stopped, Failed bool
	Refusal               *Refusal
	// Serial is 0 until there is an answer, and differs for each one.
	Serial int
	// Engine says what a job that is not Done is waiting for, if anything.
	Engine Engine
}

// Engine is the state of the workers' program, which the page loads after its own.
type Engine int

// The states of the engine. Outside a browser it is always there.
const (
	EngineReady Engine = iota
	EngineLoading
	EngineFailed
)

// Result is what has come back for one job.
type Result[Answer any] struct {
	Status
	Answer Answer
}

// Want asks for a job, and returns what is known of it. It is for [Feature.Plan].
func (k Kind[Job, Answer]) Want(m *Model, job Job, pace Pace) Result[Answer] {
	m.jobs.wanted = append(m.jobs.wanted, wish{k.Name, k.Key(job), pace})
	return k.Current(m)
}

// Current returns the result of the job of this kind that is wanted now. It is empty if nothing has come yet.
func (k Kind[Job, Answer]) Current(m *Model) Result[Answer] {
	result := typed[Answer](m.jobs.current(k.Name))
	result.Status = m.Status(k.Name)
	return result
}

// Latest returns the last result of this kind that had an answer, which may be for an earlier state.
func (k Kind[Job, Answer]) Latest(m *Model) Result[Answer] {
	return typed[Answer](m.jobs.answered[k.Name])
}

func typed[Answer any](entry *entry) (result Result[Answer]) {
	if entry == nil {
		return result
	}
	result.Status = entry.Status
	if p := entry.payload; p != nil {
		var decoded bool
		if result.Answer, decoded = p.value.(Answer); !decoded {
			_ = json.Unmarshal(p.text, &result.Answer) // the same program wrote it, from the same type
			p.value = result.Answer
		}
	}
	return result
}

// Payload is an answer on its way. It becomes JSON only if it leaves its thread.
type Payload struct {
	value any
	text  []byte
}

// MarshalJSON writes the answer.
func (p *Payload) MarshalJSON() ([]byte, error) {
	if p.text != nil {
		return p.text, nil
	}
	return json.Marshal(p.value)
}

// UnmarshalJSON keeps the text until the answer's type is known.
func (p *Payload) UnmarshalJSON(text []byte) error {
	p.text = append([]byte{}, text...)
	return nil
}

// Task is a job that the model wants done.
type Task struct {
	Kind, Key string
	// Curve identifies the input. A worker that has just seen it has its bases at hand.
	Curve string
	Pace  Pace
}

// Reply is one message from a worker about its job.
type Reply struct {
	// Answer, if set, holds all that is known so far.
	Answer   *Payload `json:",omitzero"`
	Refusal  *Refusal `json:",omitzero"`
	Progress string   `json:",omitzero"`
	Done     bool     `json:",omitzero"`
	// Failure says why the worker gave out. It must then be replaced.
	Failure string `json:",omitzero"`
}
