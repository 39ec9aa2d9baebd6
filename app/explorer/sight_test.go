package explorer_test

import (
	"testing"

	"example.com/lacuna/app"
	"example.com/lacuna/app/explorer"
)

// edits gives the last text that some changes set, by id and attribute.
func edits(changes []explorer.Change) map[string]string {
	texts := map[string]string{}
	for _, change := range changes {
		texts[change.ID+change.Name] = change.Text
	}
	return texts
}

func TestAFigureOutOfSightComesWithTheNextPaint(t *testing.T) {
	x := explorer.New("", "curve=t^3,t^4", app.MemoryStorage{})
	x.Settle(t.Context())
	x.Changes()
	x.Update(explorer.Event{Action: app.Edit, Field: "curve-1", Value: "t^5"})
	x.Settle(t.Context())

	first := edits(x.ChangesInSight([]string{"lattice-figure"}))
	if first["gaps-figure"] == "" || first["lattice-figure"] != "" || first["maindata-state"] != "working" {
		t.Errorf("the first paint: %.60q", first)
	}
	if first["gaps-legend"] != "" {
		t.Error("a legend that has not changed is painted again")
	}
	if second := edits(x.Changes()); second["gaps-figure"] != "" || second["lattice-figure"] == "" || second["maindata-state"] != "ready" {
		t.Errorf("the second paint: %.60q", second)
	}
	if state, set := edits(x.ChangesInSight([]string{"lattice-figure"}))["maindata-state"]; set {
		t.Errorf("with nothing left to paint, the page is %s", state)
	}
}
