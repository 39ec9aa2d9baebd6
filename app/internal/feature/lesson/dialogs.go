package lesson

import (
	"fmt"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/feature/examples"
	"example.com/lacuna/app/internal/feature/lesson/course"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/paint"
	"example.com/lacuna/app/internal/ui"
)

func button(action model.Action, label string, attributes ...g.Node) g.Node {
	return ui.Button(action, "", h.ID(string(action)), g.Group(attributes), g.Text(label))
}

// list is the dialog Lessons.
func (f *Feature) list(m *model.Model) g.Node {
	var ofCourse, own g.Group
	for i := range course.Count() {
		ofCourse = append(ofCourse, f.entry(m, courseSource(i), strconv.Itoa(i+1)+". "))
	}
	for _, shelf := range library(m).Shelves() {
		if shelf.Number > 0 || len(shelf.Saved) > 0 {
			own = append(own, f.entry(m, ownSource(shelf), ""))
		}
	}
	return h.Div(h.Class("shelves"), h.Div(
		h.H3(g.Text("A course on the paper")),
		ui.Aside("It is for anyone who knows polynomials and derivatives. A lesson takes about ten minutes, and your progress stays in this browser."),
		h.Ol(h.Class("lessons"), ofCourse)), h.Div(
		h.H3(g.Text("My lessons")),
		ui.Aside("Set up the page as a student should find it, and add it to a lesson, as a task or as a slide."),
		h.Div(h.Class("controls"), ui.Button(AddStep, "", h.ID("add-to-lesson"), h.Class("primary"), g.Text("Add to lesson")),
			h.Label(h.Class("button"), g.Text("Open a lesson’s file"), h.Input(h.ID("import-lesson"), h.Type("file"), h.Accept(".json,application/json"), h.Class("unseen"))),
			g.If(f.removed != nil, button(BringBack, "Undo the deletion"))),
		g.If(own != nil, h.Ul(h.Class("lessons"), own))))
}

// entry plays a lesson, or shows its contents if it has no step to play.
func (f *Feature) entry(m *model.Model, s source, number string) g.Node {
	lesson, _ := f.find(m, s) // the course and the shelves are always there
	action := Play
	if len(lesson.Steps) == 0 {
		action = View
	}
	return h.Li(ui.Button(action, string(s), h.ID("play-"+string(s)), h.Class("example"), h.Span(h.Strong(g.Text(number+lesson.Title)), h.Span(g.Text(f.standing(lesson))))),
		ui.Button(View, string(s), h.ID("view-"+string(s)), h.Class("plain"), h.Aria("label", "Contents of "+lesson.Title), g.Text("Contents")))
}

func (f *Feature) standing(lesson examples.Lesson) string {
	steps := doc.Counted(len(lesson.Steps), "step")
	if right, tasks := f.progress.score(lesson); tasks > 0 {
		return fmt.Sprintf("%s, %d of %s solved", steps, right, doc.Counted(tasks, "task"))
	}
	return steps
}

func (f *Feature) drawContents(m *model.Model, c *paint.Canvas) {
	lesson, err := f.find(m, f.viewed)
	if err != nil {
		ui.Dialog(m, c, contentsDialog, "Lesson", "", func() g.Node { return ui.Alert("This lesson cannot be opened: " + err.Error() + ".") })
		return
	}
	shelf := shelfOf(m, f.viewed)
	isNamed := shelf != nil && shelf.Number > 0
	ui.Dialog(m, c, contentsDialog, lesson.Title, "", func() g.Node {
		return g.Group{
			h.P(h.ID("lesson-standing"), g.Text(f.standing(lesson)+".")), f.steps(lesson, shelf != nil), f.onward(m, lesson),
			g.Iff(len(lesson.Steps) > 0, func() g.Node { return f.handing(m) }),
			g.Iff(shelf != nil, func() g.Node { return keeping(shelf) }),
		}
	})
	if isNamed {
		c.Value(titleInput, shelf.Title)
	}
}

func (f *Feature) steps(lesson examples.Lesson, isOwn bool) g.Node {
	var items g.Group
	for i, step := range lesson.Steps {
		page := strconv.Itoa(i + 1)
		manage := func(action model.Action, value, verb, face string) g.Node {
			return ui.Button(action, value, h.ID(model.Numbered(string(action), i)), h.Class("plain"), ui.Once(), ui.Named(verb+" "+step.Name), g.Text(face))
		}
		state := map[mark]string{solved: "solved", seen: "seen"}[f.progress.of(lesson, step)]
		items = append(items, h.Li(ui.Button(turnTo, page, h.ID("page-"+page), h.Class("plain"), g.Text(page+". "+step.Name)),
			h.Span(h.Class("aside "+state), g.Text(state)),
			g.If(isOwn, h.Span(h.Class("edits"), manage(EditStep, page, "Edit", "Edit"), manage(examples.Raise, step.Name, "Move up", "↑"),
				manage(examples.Lower, step.Name, "Move down", "↓"), manage(examples.Delete, step.Name, "Delete", "×")))))
	}
	return g.If(items != nil, h.Ol(h.Class("contents"), items))
}

// onward offers what a student may do next.
func (f *Feature) onward(m *model.Model, lesson examples.Lesson) g.Node {
	isPlaying, number := placeOf(m).source == f.viewed, f.viewed.numbered("course")
	right, _ := f.progress.score(lesson)
	var first g.Node
	switch {
	case isPlaying && number > 0 && number < course.Count():
		first = ui.Button(Play, string(courseSource(number)), h.ID("next-lesson"), h.Class("primary"), g.Text("Next lesson: "+course.Lesson(number).Title))
	case !isPlaying && len(lesson.Steps) > 0:
		first = ui.Button(Play, string(f.viewed), h.ID(string(Play)), h.Class("primary"), g.Text("Start"))
	}
	return h.Div(h.Class("controls"), first, g.If(len(lesson.Steps) > 0, button(PresentLesson, "Present")),
		g.If(shelfOf(m, f.viewed) == nil, button(Keep, "Keep a copy to edit")), g.If(right > 0, button(ForgetScores, "Forget my progress")),
		ui.Button(model.OpenDialog, ListDialog, h.ID("all-lessons"), h.Class("plain"), g.Text("All lessons")))
}

// handing offers the ways to hand a lesson on.
func (f *Feature) handing(m *model.Model) g.Node {
	address := f.address(m)
	box := h.Textarea(h.ID("lesson-link"), h.Aria("label", "Link to the lesson"), h.ReadOnly(), g.Text(address))
	if fault := packing.Current(m).Answer.Fault; fault != "" {
		box = ui.Alert("Others could not open this lesson, as " + fault + ". Split it in two.")
	}
	disabled := g.If(address == "", h.Aria("disabled", "true"))
	return g.Group{
		h.H3(g.Text("Hand it on")), box,
		h.Div(h.Class("controls"), button(CopyLink, "Copy the link", disabled), button(CopyFrame, "Copy HTML for a frame", disabled), button(Download, "Download the file"),
			ui.Button(OpenSheet, "", h.ID("open-sheet"), g.Text("Sheet")), ui.Button(OpenSheet, withKey, h.ID("open-key"), g.Text("Key"))),
		g.If(m.Status(packing.Name).Engine != model.EngineReady || m.Status(packing.Name).Failed, ui.Progress(m, packing.Name)),
		g.If(strings.HasPrefix(m.Address, "file:"), ui.Aside("This page is a file on your computer. Links and frames work for others once it is on a web server.")),
	}
}

// keeping has what only the author can do.
func keeping(shelf *examples.Shelf) g.Node {
	isNamed := shelf.Number > 0
	return g.Group{
		g.If(shelf.Unreadable, ui.Alert("The stored lesson cannot be read.")),
		h.Div(h.Class("controls"), g.If(isNamed, h.Label(g.Text("Title "), ui.TextInput(titleInput, "Title"))),
			g.If(isNamed && !shelf.Unreadable, button(Remove, "Delete the lesson")), g.If(shelf.CanRestore(), button(examples.Restore, "Undo the deletion")),
			g.If(shelf.Unreadable, button(examples.Reset, "Download the unreadable lesson and start anew"))),
		ui.Aside("The link holds the lesson as it is now. The lesson stays in this browser, which may clear it, so download the file to be safe."),
	}
}
