package model

import (
	"encoding/json"
	"slices"
)

type wish struct {
	kind, key string
	pace      Pace
}

type entry struct {
	Status
	key     string
	payload *Payload
}

// ledger holds the jobs that are wanted, and by kind what has come back.
type ledger struct {
	wanted []wish
	// last is the job last heard of, and answered the last that had an answer.
	last, answered map[string]*entry
	serial         int
	engine         Engine
}

func newLedger() ledger { return ledger{last: map[string]*entry{}, answered: map[string]*entry{}} }

func (l *ledger) key(kind string) string {
	if i := slices.IndexFunc(l.wanted, func(w wish) bool { return w.kind == kind }); i >= 0 {
		return l.wanted[i].key
	}
	return ""
}

func (l *ledger) current(kind string) *entry {
	if last := l.last[kind]; last != nil && last.key == l.key(kind) {
		return last
	}
	return nil
}

// open returns the entry of the wanted job of a kind, and nil if there is none or it is done.
func (l *ledger) open(kind string) *entry {
	if key := l.key(kind); key != "" && l.current(kind) == nil {
		l.last[kind] = &entry{key: key}
	}
	if entry := l.current(kind); entry != nil && !entry.Done {
		return entry
	}
	return nil
}

// stop gives up the job of a kind, and keeps what it has found.
func (l *ledger) stop(kind string) {
	if entry := l.open(kind); entry != nil {
		entry.Done, entry.Stopped = true, true
	}
}

// Status returns how far the wanted job of a kind has come.
func (m *Model) Status(kind string) (status Status) {
	if entry := m.jobs.current(kind); entry != nil {
		status = entry.Status
	}
	if !status.Done && m.Wanted(kind) != "" {
		status.Engine = m.jobs.engine
	}
	return status
}

// SetEngine says whether there are workers yet.
func (m *Model) SetEngine(engine Engine) { m.jobs.engine = engine }

// Wanted returns the key of the job of a kind that belongs to the present state, or "".
func (m *Model) Wanted(kind string) string { return m.jobs.key(kind) }

// Forget drops the result of a kind, so that its job is done again.
func (m *Model) Forget(kind string) { delete(m.jobs.last, kind) }

// Jobs returns the tasks that still have to be done, most urgent first.
func (m *Model) Jobs() []Task {
	var tasks []Task
	var curve []byte
	for _, w := range m.jobs.wanted {
		if m.Status(w.kind).Done {
			continue
		}
		if curve == nil {
			curve, _ = json.Marshal(m.Input.Request) // it holds nothing that JSON cannot
		}
		tasks = append(tasks, Task{w.kind, w.key, string(curve), w.pace})
	}
	slices.SortStableFunc(tasks, func(a, b Task) int { return int(a.Pace - b.Pace) })
	return tasks
}

// Receive takes a worker's reply. One to a task that is no longer wanted is dropped.
func (m *Model) Receive(task Task, reply Reply) []Effect {
	if m.jobs.key(task.Kind) != task.Key {
		return nil
	}
	entry := m.jobs.open(task.Kind)
	if entry == nil {
		return nil
	}
	entry.Progress, entry.Done, entry.Refusal = reply.Progress, reply.Done, reply.Refusal
	if reply.Failure != "" {
		entry.Done, entry.Failed = true, true
		m.Problem = "The computation stopped: " + reply.Failure + ". Its worker was replaced, and your input is kept."
	}
	if reply.Answer != nil {
		m.jobs.serial++
		entry.payload, entry.Serial, m.jobs.answered[task.Kind] = reply.Answer, m.jobs.serial, entry
	}
	return m.plan()
}

// Untyped returns the current or the latest result of a kind, with its answer as JSON.
func (m *Model) Untyped(kind string, latest bool) Result[json.RawMessage] {
	entry := m.jobs.current(kind)
	if latest && entry == nil {
		entry = m.jobs.last[kind]
	}
	if entry == nil {
		return Result[json.RawMessage]{}
	}
	text, _ := json.Marshal(entry.payload) // it has travelled, or could
	return Result[json.RawMessage]{entry.Status, text}
}
