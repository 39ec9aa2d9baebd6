package explorer_test

import (
	"flag"
	"maps"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"example.com/lacuna/app"
	"example.com/lacuna/app/explorer"
)

var startingLinks = []string{
	"", "curve=t^2,t^5+(b^2-2)t^3&set=b:√2", "curve=t^3-t,t^4+a*t&set=a:1.0886621079&root=4", "curve=t^2,t^3+(a^3-2)t&set=a:1&tab=family",
	"curve=s^3+s,s^4&module=s^3,s^4", "curve=t^2,t^3-a*t&set=a:1:-0.5:1&play=a", "equation=y^2=x^3+x^2", "curve=t^3,t^4,t^5&at=0",
	"curve=t^3-a*t,t^4+t&extension=a^2-2", "curve=t^2,t^4&present=1", "lesson=course-2", "lesson=course-7&page=2&present=1",
	"curve=f(1)=f(-1),f'(0)=0&tab=points", "curve=f(a)=f(0),f(i)=f(-i)&set=a:2&tab=points", "curve=t^2,t^3-2t&tab=points",
	"curve=t^3+t^2,t^4&goal=gaps&hide=why,tabs", "curve=t^3,t^4&goal=ideal:0,2&prompt=Go.",
}

// typing holds what may be typed into each input, half-finished and refused texts too.
var typing = map[string][]string{
	"curve-0":     {"t^2", "t^3-3t", "t^3+a*t", "t^3+", "sin(t)", "si", "y=x^3-x", "y^2=x^3-x", "t^3, t^4+t", "sequence 4,6,3", "f(0)=f(1/2)", "f''(0)=0", "f(1)=f(", ""},
	"curve-1":     {"t^3-t", "t^4+a*t^2", "t^5+(b^2-2)t^3", "t^4+√2t", "t^4", "t^", "t^5+b*t+c*t^3"},
	"module-0":    {"t^3", "t+1", "a*t"},
	"value-0":     {"0", "-2", "1/2", "-sqrt(5)", "i", "-", "10"},
	"slider-0":    {"-6", "-2", "-1.4", "0", "0.5", "1.08", "1.26", "1.42"},
	"slider-1":    {"0", "1"},
	"low-0":       {"-10", "", "0"},
	"at":          {"0", "1", "√2", ""},
	"field":       {"Q", "a", "p"},
	"try":         {"4y dx - 3x dy", "x*y-t", "x^", "ω2", "A : Ω", "d(Ω) - Γ", ""},
	"tool-divide": {"t^7", "t^"},
	"projection":  {"0,2", "1,2"},
}

var keysAndGestures = []explorer.Event{
	{Action: app.Undo}, {Action: app.Redo}, {Action: app.Escape}, {Action: app.Tick}, {Action: app.Tick}, {Action: app.FindCurve},
	{Action: app.Spread, Value: "curve-0"}, {Action: app.Paste, Field: "curve-1", Value: "[t^3+t^2, t^5]"},
	{Action: app.MoveDegree, Field: "gaps", Value: "ArrowRight"}, {Action: app.MoveIdeal, Value: "ArrowUp"}, {Action: app.MoveIdeal, Value: "ArrowLeft"},
	{Action: "nudge", Field: "glued-0", Value: "ArrowLeft"}, {Action: "nudge", Field: "glued-1", Value: "Delete"},
	{Action: app.Gesture, Field: "plot", Motion: explorer.Motion{X: 100, Y: 100, DX: 30, Scale: 1.5}},
}

// anyEvent draws one that a reader could cause on the page as it stands.
func anyEvent(r *rapid.T, v *visit) explorer.Event {
	choice := rapid.IntRange(0, 9).Draw(r, "kind")
	switch {
	case v.Status().Dialog || choice < 4:
		clicks := v.clicks()
		group := rapid.SampledFrom(slices.Sorted(maps.Keys(clicks))).Draw(r, "control")
		return rapid.SampledFrom(clicks[group]).Draw(r, "click")
	case choice < 7:
		inputs := slices.DeleteFunc(slices.Sorted(maps.Keys(typing)), func(id string) bool { return !v.shows(id) })
		id := rapid.SampledFrom(inputs).Draw(r, "input")
		return explorer.Event{Action: app.Edit, Field: id, Value: rapid.SampledFrom(typing[id]).Draw(r, "text"), Pointer: true}
	case choice < 9:
		return rapid.SampledFrom(keysAndGestures).Draw(r, "key")
	}
	return explorer.Event{Action: app.OpenLink, Value: rapid.SampledFrom(startingLinks).Draw(r, "link")}
}

// ofTheVisit lists what no link holds: news, the history, dialogs, the theme, a lesson being written or printed, and the running point.
var ofTheVisit = []string{"banner", "remarks", "offer", "menu", "undo", "redo", "dialog", "tour", "printout", "plot-clock", "plot-tools", "runner"}

// isInLink reports whether a link decides a place.
func (v *visit) isInLink(at place) bool {
	// A refused input keeps the last good figures, which a fresh page never had.
	if v.state() != "ready" {
		return at.name == "data-state" || strings.HasPrefix(at.id, "curve-") || strings.Contains(v.painted[at], `role="alert"`) && at.id != "banner" && at.id != "dialog" || strings.HasPrefix(at.id, "value-")
	}
	if at.id == "tried" && strings.Contains(v.painted[at], `role="alert"`) {
		return false // so does a refused expression
	}
	return !slices.Contains(ofTheVisit, at.id) && at.name != "data-theme"
}

// passing lists the actions whose effect is meant to last for one visit only.
var passing = []app.Action{"run", "fill", "stop", "show-inputs"}

// defaults sets the flags that the command line has left alone.
func defaults(t *testing.T, values map[string]string) {
	flag.Visit(func(given *flag.Flag) { delete(values, given.Name) })
	for name, value := range values {
		if err := flag.Set(name, value); err != nil {
			t.Fatal(err)
		}
	}
}

func TestAnyEventsLeaveThePageOfItsLink(t *testing.T) {
	defaults(t, map[string]string{"rapid.seed": "1", "rapid.nofailfile": "true", "rapid.checks": "60"})
	rapid.Check(t, func(r *rapid.T) {
		v := openVisit(t.Context(), rapid.SampledFrom(startingLinks).Draw(r, "start"))
		for range 5 {
			e := anyEvent(r, v)
			if slices.Contains(passing, e.Action) {
				continue
			}
			// A quick hand does not wait for the answers.
			if v.send(e); rapid.IntRange(0, 3).Draw(r, "patience") == 3 {
				continue
			}
			v.settle()
			if found := v.differences(openVisit(t.Context(), v.Link()), v.isInLink); found != nil {
				r.Fatalf("after %+v, the page is not that of %s:\n%s", e, v.Link(), strings.Join(found, "\n"))
			}
		}
		v.settle()
		changeNothing(r, v)
		undoAndRedo(r, v)
	})
}

// changeNothing presses Enter in a row with one polynomial, and gives each input the text that it has.
func changeNothing(r *rapid.T, v *visit) {
	var events []explorer.Event
	for _, id := range []string{"curve-0", "curve-1", "module-0", "value-0", "at"} {
		if text := v.painted[place{int(explorer.SetValue), id, ""}]; v.shows(id) && !strings.Contains(text, ",") && !strings.Contains(v.Link(), "play=") {
			events = append(events, explorer.Event{Action: app.Edit, Field: id, Value: text}, explorer.Event{Action: app.Spread, Value: id})
		}
	}
	for _, e := range events {
		before, link := v.snapshot(), v.Link()
		v.do(e)
		if found := v.differences(before, func(at place) bool { return at.id != "banner" && at.id != "dialog" }); found != nil || v.Link() != link {
			r.Fatalf("%+v turns %s into %s:\n%s", e, link, v.Link(), strings.Join(found, "\n"))
		}
	}
}

func undoAndRedo(r *rapid.T, v *visit) {
	if v.painted[place{int(explorer.SetAttribute), "undo", "aria-disabled"}] != "" {
		return
	}
	before, link := v.snapshot(), v.Link()
	v.do(explorer.Event{Action: app.Undo})
	v.do(explorer.Event{Action: app.Redo})
	if found := v.differences(before, v.isInLink); found != nil || v.Link() != link {
		r.Fatalf("Undo and Redo turn %s into %s:\n%s", link, v.Link(), strings.Join(found, "\n"))
	}
}
