package view_test

import (
	"slices"
	"strings"
	"testing"

	"example.com/lacuna/app"
	"example.com/lacuna/app/view"
	"example.com/lacuna/app/worker"
)

func TestPaintingFollowsTheStatesFields(t *testing.T) {
	var w worker.Worker
	var painter view.Painter
	state := app.New("", "curve=t^3,t^4", app.MemoryStorage{})
	w.Settle(t.Context(), state)
	var page strings.Builder
	if err := view.Page(state).Render(&page); err != nil || !strings.Contains(page.String(), `data-degree="5"`) {
		t.Fatalf("the page has no figures: %v", err)
	}
	paintsNonExact := func() bool {
		return slices.ContainsFunc(painter.Changes(state), func(c view.Change) bool {
			return c.Kind == view.SetContent && c.ID == "degrees-figure" && strings.Contains(c.Text, `data-kind="non-exact"`)
		})
	}
	if paintsNonExact() {
		t.Error("a monomial curve has a non-exact degree")
	}
	state.Curve[0] = "t^3+t^2"
	if w.Settle(t.Context(), state); !paintsNonExact() {
		t.Error("a change of the field Curve is not painted")
	}
	if paintsNonExact() {
		t.Error("a figure that has not changed is painted again")
	}
}
