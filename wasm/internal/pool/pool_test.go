package pool

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"example.com/lacuna/app/explorer"
)

type log struct{ strings.Builder }

func (l *log) Start(worker int)            { fmt.Fprintf(&l.Builder, "start %d; ", worker) }
func (l *log) Send(worker int, job string) { fmt.Fprintf(&l.Builder, "%s to %d; ", job, worker) }
func (l *log) End(worker int)              { fmt.Fprintf(&l.Builder, "end %d; ", worker) }

func (l *log) expect(t *testing.T, want string) {
	t.Helper()
	if got := l.String(); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	l.Reset()
}

func live(key string) explorer.Task { return explorer.Task{Kind: "live", Key: key, Curve: key} }

func TestABusyWorkerIsEndedAndASpareTakesOver(t *testing.T) {
	var l log
	p := Pool{Host: &l}
	p.Schedule([]explorer.Task{live("slow")}, 0)
	l.expect(t, "start 1; slow to 1; start 2; ")
	p.Schedule([]explorer.Task{live("next")}, time.Second)
	l.expect(t, "end 1; next to 2; start 3; ")
	if _, ok := p.Hear(1, explorer.Reply{Done: true}, time.Second); ok {
		t.Error("an ended worker was heard")
	}
}

func TestPatientTasksWaitForAPause(t *testing.T) {
	var l log
	p := Pool{Host: &l}
	tasks := []explorer.Task{{Kind: "family", Key: "family", Curve: "c", Pace: explorer.Patient}}
	wait := p.Schedule(tasks, time.Second)
	l.expect(t, "start 1; ")
	p.Schedule(tasks, time.Second+wait)
	l.expect(t, "family to 1; start 2; ")
}

func TestTasksAreHeldUntilThePoolOpens(t *testing.T) {
	var l log
	p := Pool{Host: &l, Closed: true}
	p.Schedule([]explorer.Task{live("old")}, 0)
	tasks := []explorer.Task{live("new")}
	p.Schedule(tasks, time.Second)
	l.expect(t, "")
	if !p.Holds() || !p.Has(live("new")) || p.Has(live("old")) {
		t.Errorf("it holds %v", p.held)
	}
	p.Closed = false
	p.Schedule(tasks, 2*time.Second)
	l.expect(t, "start 1; new to 1; start 2; ")
	if p.Holds() {
		t.Errorf("it still holds %v", p.held)
	}
}
