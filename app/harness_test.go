package app_test

import (
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"example.com/lacuna/app"
	"example.com/lacuna/app/worker"
)

// explorer is the page without a browser: every event is followed by all its jobs.
type explorer struct {
	*app.State
	t      *testing.T
	worker worker.Worker
}

func open(t *testing.T, fragment string) *explorer { return openWith(t, fragment, app.MemoryStorage{}) }

func openWith(t *testing.T, fragment string, storage app.Storage) *explorer {
	e := &explorer{State: app.New("index.html", fragment, storage), t: t}
	e.worker.Settle(t.Context(), e.State)
	return e
}

func (e *explorer) do(action app.Action, value string) []app.Effect {
	return e.send(app.Event{Action: action, Value: value})
}

func (e *explorer) send(event app.Event) []app.Effect {
	return append(e.Update(event), e.worker.Settle(e.t.Context(), e.State)...)
}

func (e *explorer) nonExact() []int {
	return e.Picture.Differentials.Minus(e.Picture.Semigroup.Exact())
}

func equal[Value any](t *testing.T, what string, got, want Value) {
	t.Helper()
	if diff := cmp.Diff(want, got, cmpopts.EquateEmpty()); diff != "" {
		t.Errorf("%s (-want +got):\n%s", what, diff)
	}
}
