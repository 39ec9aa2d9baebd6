// Package lesson plays, writes, hands on and prints lessons. A lesson is an ordered list of
// links, each a task or a slide. The course, its tour, and My examples are all lessons.
package lesson

import (
	"errors"

	"example.com/lacuna/app/internal/feature/examples"
	"example.com/lacuna/app/internal/feature/lesson/course"
	"example.com/lacuna/app/internal/feature/task"
	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/app/internal/model"
)

// The names of the dialogs.
const (
	ListDialog     = "lessons"
	contentsDialog = "lesson"
	formDialog     = "step"
	sheetDialog    = "sheet"
)

// Feature is the lessons.
type Feature struct {
	// arrived holds the lessons of links and of hosted files.
	arrived map[source]arrival
	// wanted is a place that a link named without its curve. It waits for the lesson's file.
	wanted   *place
	progress progress
	// checking says that the reader has pressed Check, and has had no verdict yet.
	checking bool
	// viewed is the lesson of the dialogs, and removed the last that was deleted.
	viewed  source
	removed *examples.Lesson
	draft   draft
	sheet   SheetJob
}

// About has the keys.
func (*Feature) About() model.About {
	return model.About{
		Keys:  []link.Key{lessonKey.Key, pageKey.Key, TourKey.Key, origin.Key, course.Look.Key, course.Caption.Key},
		Gives: examples.Played, Needs: []model.Fact{task.Judged},
	}
}

// Runners does the feature's jobs.
func (*Feature) Runners() []model.Runner {
	return []model.Runner{Sheet.RunBy(writeSheet), packing.RunBy(pack)}
}

// Handle keeps to itself the events that would otherwise be about My examples or about Present's slides.
func (f *Feature) Handle(m *model.Model, e model.Event) bool {
	if e.Action == model.Start {
		f.arrived = map[source]arrival{}
	}
	if e.Action == model.Start || e.Action == examples.Reload || e.Action == model.OpenDialog && e.Value == ListDialog {
		library(m).LoadAll(m.Storage)
		f.progress.load(m.Storage)
	}
	f.write(m, e)
	f.print(m, e)
	return f.play(m, e) || f.present(m, e) || f.manage(m, e)
}

// Plan opens the step that a link names, notes the reader's progress, and asks for what the open dialog needs.
func (f *Feature) Plan(m *model.Model) {
	if f.arrive(m) {
		m.PlanAgain()
		return
	}
	f.announce(m)
	f.noteProgress(m)
	f.offerNext(m)
	f.planForm(m)
	f.planLink(m)
	f.planSheet(m)
}

// The page's answers about the file of [Awaited], which is their Field.
const (
	Fetched    model.Action = "lesson-fetched"     // the file's text
	NotFetched model.Action = "lesson-not-fetched" // a clause that says why
)

// Awaited returns the path of a hosted lesson that the page should fetch, if there is one.
func Awaited(m *model.Model) string {
	s := placeOf(m).source
	if !s.isHosted() {
		return ""
	}
	if _, err := model.Find[*Feature](m).find(m, s); !errors.Is(err, errAwaited) {
		return ""
	}
	return string(s)
}
