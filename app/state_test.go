package app_test

import (
	"strings"
	"testing"
	"time"

	"example.com/lacuna/app"
)

func TestAnOldAnswerNeverReplacesANewerOne(t *testing.T) {
	e := open(t, "")
	e.Update(app.Event{Action: app.Edit, Field: "curve-0", Value: "t^3"})
	old := e.Jobs()[0]
	e.send(app.Event{Action: app.Edit, Field: "curve-0", Value: "t^3+t"})
	e.worker.Run(t.Context(), old.Key, func(reply app.Reply) { e.Receive(old, reply) })
	equal(t, "phase", e.Phase(), app.Ready)
	equal(t, "NE", e.nonExact(), []int{0, 1, 4})
}

func TestAPanicInAWorkerIsAFailure(t *testing.T) {
	e := open(t, "")
	var last app.Reply
	e.worker.Run(t.Context(), `{"Kind": "live", "Request": {"curve": "t, t"}, "Axes": [0, 9]}`, func(reply app.Reply) { last = reply })
	if !strings.Contains(last.Failure, "internal error") {
		t.Errorf("got %+v", last)
	}
}

func TestUndoTakesBackARunOfTyping(t *testing.T) {
	e := open(t, "")
	for i, at := range []time.Duration{0, 200, 400, 3000} {
		e.send(app.Event{Action: app.Edit, Field: "curve-1", Value: "t^5+2t"[:3+i], Time: at * time.Millisecond})
	}
	for _, want := range []string{"t^5+2", "t^4", "t^4"} {
		e.do(app.Undo, "")
		equal(t, "y", e.Curve[1], want)
	}
}

func TestAnIrrationalValueOutlivesTheWaitForItsCurve(t *testing.T) {
	e := open(t, "curve=t^3-t,t^4+a*t&set=a:1")
	e.Update(app.Event{Action: app.ChooseSpecial, Value: "2"})
	equal(t, "while waiting", e.Phase(), app.Working)
	e.do(app.Dismiss, "")
	equal(t, "NE", e.nonExact(), []int{1, 4})
	e.send(app.Event{Action: app.Edit, Field: "value-0", Value: e.Parameters[0].Value})
	equal(t, "NE at the decimal itself", e.nonExact(), []int{0, 1, 4})
}

func TestAbridgedPolynomialsOpenWhole(t *testing.T) {
	e := open(t, "curve=t^2,(t+1)^15-t^14")
	e.do(app.OpenWhole, "live-1")
	if text := e.Current(app.JobText).Text; !strings.HasPrefix(text, "t^15+14*t^14+105*t^13+455*t^12") || !strings.HasSuffix(text, "+15*t+1") {
		t.Errorf("got %s", text)
	}
}

func TestStepsStopWhenCoefficientsSwell(t *testing.T) {
	e := open(t, "curve=t^8-4t^7-7t^6-t^5+2t,t^11+3t^10+4t^9-9t^3&tab=steps&algorithm=differentials&step=99999")
	if result := e.Current(app.JobTab); !strings.Contains(result.HTML, "swollen past reading") || e.Step != result.Steps-1 {
		t.Errorf("step %d of %d: %.300s", e.Step, result.Steps, result.HTML)
	}
}

func TestStoredExamplesOfVersionOne(t *testing.T) {
	e := openWith(t, "", app.MemoryStorage{"lacuna.examples": `{"format":"lacuna-examples","version":1,"examples":[{"name":"Node","link":"curve=t^2,t^3-t"}]}`})
	equal(t, "examples", e.Saved, []app.Example{{Name: "Node", Link: "curve=t^2,t^3-t"}})
}

func TestUnreadableStoredExamplesAreNotWrittenOver(t *testing.T) {
	for _, stored := range []string{`{"format":"lacuna-exam`, `{"format":"lacuna-examples","version":2,"examples":{}}`} {
		storage := app.MemoryStorage{app.ExamplesKey: stored}
		e := openWith(t, "", storage)
		e.do(app.SaveExample, "")
		equal(t, "stored", storage[app.ExamplesKey], stored)
		equal(t, "warned", strings.Contains(e.Problem, "was not stored"), true)
		equal(t, "rescued", e.do(app.ResetExamples, "")[0].Text, stored)
		equal(t, "kept after the reset", len(openWith(t, "", storage).Saved), 1)
	}
}
