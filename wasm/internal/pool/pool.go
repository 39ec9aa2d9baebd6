// Package pool shares the page's tasks among workers.
//
// Go cannot interrupt a busy worker. One whose task is no longer wanted gets a
// short grace, since most tasks end within it, and is then ended. One worker is
// always kept idle, so that a keystroke never waits for another to start.
package pool

import (
	"slices"
	"time"

	"example.com/lacuna/app/explorer"
)

// Host starts and ends workers, which it knows by number.
type Host interface {
	Start(worker int)
	// Send may be called at once after Start.
	Send(worker int, job string)
	End(worker int)
}

const (
	// MaxWorkers bounds the number of workers alive at any time.
	MaxWorkers = 5
	// resting is how many idle workers are kept once nothing is to be done.
	resting = 3
	grace   = 150 * time.Millisecond
	// pause is the quiet after a change that patient tasks wait for.
	pause = 180 * time.Millisecond
	// heavy marks a task after which a worker is replaced: WebAssembly never gives memory back.
	heavy = 5 * time.Second
)

type worker struct {
	id    int
	task  *explorer.Task
	since time.Duration
	// curve is the input that it has analyzed last.
	curve string
}

// Pool tracks the workers. Its zero value, with a Host, is ready to use.
type Pool struct {
	Host Host
	// Closed says that no worker can be started yet. Tasks are then only held.
	Closed  bool
	held    []explorer.Task
	workers []*worker
	lastID  int
	curve   string
	changed time.Duration
}

// Schedule starts the wanted tasks, most urgent first, and ends overdue ones. It
// returns how soon to call it again, or 0 if only a reply or an event can change anything.
func (p *Pool) Schedule(wanted []explorer.Task, now time.Duration) (again time.Duration) {
	if p.Closed {
		p.held = wanted
		return 0
	}
	p.held = nil
	soon := func(wait time.Duration) {
		if again == 0 || wait < again {
			again = wait
		}
	}
	isStale := func(w *worker) bool {
		return w.task != nil && !slices.ContainsFunc(wanted, func(task explorer.Task) bool { return task.Key == w.task.Key })
	}
	for _, w := range slices.Clone(p.workers) {
		if left := w.since + grace - now; isStale(w) && left <= 0 {
			p.end(w)
		} else if isStale(w) {
			soon(left)
		}
	}
	for _, task := range wanted {
		if task.Curve != p.curve {
			p.curve, p.changed = task.Curve, now
		}
		if p.Has(task) {
			continue
		}
		if left := p.changed + pause - now; task.Pace == explorer.Patient && left > 0 {
			soon(left)
			continue
		}
		// Only the most urgent task may take the last place.
		if i := slices.IndexFunc(p.workers, isStale); p.busy() >= MaxWorkers-1 && i >= 0 {
			p.end(p.workers[i])
		}
		if p.busy() < MaxWorkers-1 || task.Key == wanted[0].Key && p.busy() < MaxWorkers {
			w := p.idle(task.Curve)
			w.task, w.since, w.curve = &task, now, task.Curve
			p.Host.Send(w.id, task.Key)
		}
	}
	if p.busy() < MaxWorkers {
		p.idle("")
	}
	for len(wanted) == 0 && p.busy() == 0 && len(p.workers) > resting {
		p.end(p.workers[len(p.workers)-1])
	}
	return again
}

// Has reports whether a worker is doing a task, or the task is held for one.
func (p *Pool) Has(task explorer.Task) bool {
	return slices.Contains(p.held, task) || slices.ContainsFunc(p.workers, func(w *worker) bool { return w.task != nil && w.task.Key == task.Key })
}

// Holds reports whether any task waits for the pool to open.
func (p *Pool) Holds() bool { return len(p.held) > 0 }

func (p *Pool) busy() int {
	count := 0
	for _, w := range p.workers {
		if w.task != nil {
			count++
		}
	}
	return count
}

// idle returns a free worker: one that knows the curve, or else the oldest, or a new one.
func (p *Pool) idle(curve string) *worker {
	i := slices.IndexFunc(p.workers, func(w *worker) bool { return w.task == nil && w.curve == curve })
	if i < 0 {
		i = slices.IndexFunc(p.workers, func(w *worker) bool { return w.task == nil })
	}
	if i >= 0 {
		return p.workers[i]
	}
	p.lastID++
	p.workers = append(p.workers, &worker{id: p.lastID})
	p.Host.Start(p.lastID)
	return p.workers[len(p.workers)-1]
}

func (p *Pool) end(w *worker) {
	p.workers = slices.DeleteFunc(p.workers, func(other *worker) bool { return other == w })
	p.Host.End(w.id)
}

// Hear notes a worker's reply, and returns the task that it is about, if there is one.
func (p *Pool) Hear(id int, reply explorer.Reply, now time.Duration) (explorer.Task, bool) {
	i := slices.IndexFunc(p.workers, func(w *worker) bool { return w.id == id })
	if i < 0 {
		return explorer.Task{}, false
	}
	w := p.workers[i]
	task := w.task
	if reply.Failure != "" || reply.Done && now-w.since > heavy {
		p.end(w)
	} else if reply.Done {
		w.task = nil
	}
	if task == nil {
		return explorer.Task{}, false
	}
	return *task, true
}
