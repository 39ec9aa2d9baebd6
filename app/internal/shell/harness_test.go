package shell

import (
	"html"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"example.com/lacuna/app/internal/feature/lattice"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/paint"
)

// page is the explorer without a browser: every event is followed by all its jobs, but for the idle search.
type page struct {
	*model.Model
	t      *testing.T
	worker *model.Worker
}

func open(t *testing.T, fragment string) *page { return openWith(t, fragment, model.MemoryStorage{}) }

func openWith(t *testing.T, fragment string, storage model.Storage) *page {
	p := &page{model.New(Features(), "index.html", fragment, storage), t, model.NewWorker(Features())}
	p.worker.Settle(t.Context(), p.Model, lattice.Survey.Name)
	return p
}

func (p *page) do(action model.Action, value string) []model.Effect {
	return p.send(model.Event{Action: action, Value: value})
}

func (p *page) edit(field, text string) {
	p.send(model.Event{Action: model.Edit, Field: field, Value: text})
}

func (p *page) send(event model.Event) []model.Effect {
	return append(p.Update(event), p.worker.Settle(p.t.Context(), p.Model, lattice.Survey.Name)...)
}

func (p *page) nonExact() []int {
	return p.Picture().Differentials.Minus(p.Picture().Semigroup.Exact())
}

// region returns the HTML of a part of the page.
func (p *page) region(id string) string {
	for _, change := range new(paint.Painter).Changes(p.Draw(false)) {
		if change.ID == id && change.Kind == paint.SetContent {
			return change.Text
		}
	}
	p.t.Fatalf("there is no region %s", id)
	return ""
}

var unwanted = regexp.MustCompile(`<[^>]*>|[\s\x{a0}]`)

func bare(markup string) string { return html.UnescapeString(unwanted.ReplaceAllString(markup, "")) }

// says checks that a region holds some texts, spaces aside.
func (p *page) says(id string, texts ...string) {
	p.t.Helper()
	shown := bare(p.region(id))
	for _, text := range texts {
		if !strings.Contains(shown, bare(text)) {
			p.t.Errorf("%s: #%s does not say %q, but %.600s", p.Link(), id, text, shown)
		}
	}
}

func equal[Value any](t *testing.T, what string, got, want Value) {
	t.Helper()
	if diff := cmp.Diff(want, got, cmpopts.EquateEmpty()); diff != "" {
		t.Errorf("%s (-want +got):\n%s", what, diff)
	}
}
