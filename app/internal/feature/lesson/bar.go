package lesson

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/feature/chrome"
	"example.com/lacuna/app/internal/feature/lesson/course"
	"example.com/lacuna/app/internal/feature/task"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/paint"
	"example.com/lacuna/app/internal/ui"
)

// The bar at the foot of the window began as the tour's, and has kept its ids.
const (
	barID  = "tour"
	nextID = "tour-next"
)

// Draw gives the bar, and the open dialog.
func (f *Feature) Draw(m *model.Model, c *paint.Canvas) {
	bar, look := f.bar(m)
	if chrome.Present.Get(m) {
		bar, look = nil, ""
	}
	c.Attribute("main", "data-tour", look)
	c.Region(barID, "", func() g.Node { return bar })
	switch m.Dialog {
	case ListDialog:
		ui.Dialog(m, c, ListDialog, "Lessons", "", func() g.Node { return f.list(m) })
	case contentsDialog:
		f.drawContents(m, c)
	case formDialog:
		f.draft.draw(m, c)
	}
	f.drawSheet(m, c)
}

// bar also returns the id of what the step points at, if anything.
func (f *Feature) bar(m *model.Model) (g.Node, string) {
	lesson, page, ok := f.playing(m)
	switch {
	case Awaited(m) != "":
		return h.Div(h.P(h.Role("status"), g.Text("Fetching the lesson…"))), ""
	case !ok:
		return f.draft.bar(m), ""
	}
	s, step := placeOf(m).source, lesson.Steps[page-1]
	_, look, caption := course.Guidance(step)
	words := h.P(h.ID("tour-text"), ui.Line(task.Text(caption)))
	if caption == "" {
		words = h.P(h.ID("tour-text"), h.Class("where"),
			ui.Button(View, string(s), h.ID("lesson-contents"), h.Class("plain"), h.Aria("haspopup", "dialog"), g.Text(lesson.Title)), h.Span(g.Text(step.Name)))
	}
	next := "Next"
	if page == len(lesson.Steps) {
		next = "Finish"
	}
	// Next is always there, but it only stands out once there is nothing left to do.
	result := task.Result(m)
	isDone := task.Goal.Get(m) == "" || result == task.Right || result == task.Shown
	// The tab of a step lies under the figures, mostly out of sight.
	toTab := ui.Button(model.Set, model.OpenTab.To(model.OpenTab.Get(m)), h.ID("to-tab"), h.Aria("label", "Tab: scroll to it"), g.Text("Tab ↓"))
	// The buttons come last, so that they are in one place at every step.
	return h.Div(h.Role("group"), h.Aria("label", "The lesson"), words,
		h.Div(h.Class("controls"),
			g.If(sets(step, model.OpenTab.Name), toTab),
			h.Span(h.Class("aside"), g.Textf("%d of %d", page, len(lesson.Steps))),
			ui.Button(Turn, strconv.Itoa(max(page-1, 1)), h.ID("tour-back"), g.If(page == 1, h.Aria("disabled", "true")), g.Text("Back")),
			ui.Button(Turn, strconv.Itoa(page+1), h.ID(nextID), g.If(isDone, h.Class("primary")), h.Aria("describedby", "tour-text"), g.Text(next)),
			g.If(!chrome.Embed.Get(m), ui.Button(Turn, "0", h.ID("leave-tour"), h.Class("plain"), ui.Named("Leave the lesson"), g.Text("×"))))), look
}

// bar is that of an author: between two steps, or with one that is not saved yet.
func (d *draft) bar(m *model.Model) g.Node {
	shelf := shelfOf(m, d.target)
	var words g.Node
	add, stop := "Add to lesson", "Stop writing"
	switch {
	case d.isOpen:
		words, add, stop = g.Text("This step is not saved yet."), "Back to the form", "Discard the step"
	case shelf == nil:
		return nil
	default:
		words = g.Group{ui.Button(View, string(d.target), h.ID("lesson-contents"), h.Class("plain"), h.Aria("haspopup", "dialog"), g.Text(titleOf(shelf))),
			h.Span(g.Text(doc.Counted(len(shelf.Saved), "step") + ". Set up the next one."))}
	}
	return h.Div(h.Role("group"), h.Aria("label", "The lesson that you are writing"), h.P(h.Class("where"), words),
		h.Div(h.Class("controls"), ui.Button(AddStep, "", h.ID(string(AddStep)), h.Class("primary"), h.Aria("haspopup", "dialog"), g.Text(add)),
			ui.Button(StopWriting, "", h.ID(string(StopWriting)), h.Class("plain"), ui.Named(stop), g.Text("×"))))
}
