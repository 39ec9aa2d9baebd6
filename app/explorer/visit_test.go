package explorer_test

import (
	"context"
	"html"
	"maps"
	"regexp"
	"slices"
	"strings"
	"time"

	"example.com/lacuna/app"
	"example.com/lacuna/app/explorer"
)

// place is the content of an element, one of its attributes, or the text of an input.
type place struct {
	kind     int
	id, name string
}

// visit is an explorer, and a stand-in for the browser that keeps what has been painted.
type visit struct {
	*explorer.Explorer
	ctx     context.Context
	painted map[place]string
	now     time.Duration
}

func openVisit(ctx context.Context, link string) *visit {
	v := &visit{Explorer: explorer.New("index.html", link, app.MemoryStorage{}), ctx: ctx, painted: map[place]string{}}
	v.settle()
	return v
}

// settle does all jobs but the idle search, which never ends, and the gallery's sketches, which are slow.
func (v *visit) settle() {
	v.paint()
	v.Settle(v.ctx, "survey", "sketch")
	v.paint()
}

// undoButton is offered after a load, which only a page with a history can do.
const undoButton = `<button type="button" data-action="undo" data-value="" id="undo-load">Undo</button>`

func (v *visit) paint() {
	for _, change := range v.Changes() {
		v.painted[place{int(change.Kind), change.ID, change.Name}] = strings.Replace(change.Text, undoButton, "", 1)
	}
}

// send applies an event, some seconds after the last.
func (v *visit) send(e explorer.Event) {
	v.now += 2 * time.Second
	e.Time = v.now
	v.Update(e)
}

func (v *visit) do(e explorer.Event) {
	v.send(e)
	v.settle()
}

func (v *visit) state() string {
	return v.painted[place{int(explorer.SetAttribute), "main", "data-state"}]
}

var (
	control = regexp.MustCompile(`data-action="([^"]*)" data-value="([^"]*)"`)
	hook    = regexp.MustCompile(`data-(degree|generators|point)="([^"]*)"`)
)

// clicks lists by action all that a pointer could press, whichever feature drew it.
func (v *visit) clicks() map[string][]explorer.Event {
	var page strings.Builder
	_ = v.Page().Render(&page) // a Builder does not fail
	markup := page.String()
	if _, dialog, _ := strings.Cut(markup, "<dialog"); v.Status().Dialog {
		markup = dialog
	}
	all := map[string][]explorer.Event{}
	for _, found := range control.FindAllStringSubmatch(markup, -1) {
		e := explorer.Event{Action: app.Action(found[1]), Value: html.UnescapeString(found[2])}
		group := found[1]
		if e.Action == app.Set {
			group, _, _ = strings.Cut(e.Value, "=")
		}
		all[group] = append(all[group], e)
	}
	for _, found := range hook.FindAllStringSubmatch(markup, -1) {
		key := strings.Replace(found[1], "generators", "ideal", 1)
		all[key] = append(all[key], explorer.Event{Action: app.Set, Value: key + "=" + found[2]})
	}
	return all
}

// differences lists the places at which two visits show different things, of those that the second has and that count.
func (v *visit) differences(other *visit, counts func(place) bool) (found []string) {
	for at, want := range other.painted {
		if got := v.painted[at]; got != want && counts(at) && other.shows(at.id) {
			found = append(found, "#"+at.id+" "+at.name+": "+around(got, want)+" for "+around(want, got))
		}
	}
	slices.Sort(found)
	return found
}

// shows reports whether an element is still on the page.
func (v *visit) shows(id string) bool {
	var page strings.Builder
	_ = v.Page().Render(&page) // a Builder does not fail
	return id == "root" || strings.Contains(page.String(), ` id="`+id+`"`)
}

func (v *visit) snapshot() *visit {
	return &visit{Explorer: v.Explorer, painted: maps.Clone(v.painted)}
}

// around quotes a text where it first differs from another.
func around(text, other string) string {
	i := 0
	for i < len(text) && i < len(other) && text[i] == other[i] {
		i++
	}
	return "“" + text[max(i-60, 0):min(i+100, len(text))] + "”"
}
