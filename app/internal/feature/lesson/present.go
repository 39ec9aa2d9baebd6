package lesson

import (
	"cmp"
	"slices"

	"example.com/lacuna/app/internal/feature/chrome"
	"example.com/lacuna/app/internal/feature/examples"
	"example.com/lacuna/app/internal/feature/lesson/course"
	"example.com/lacuna/app/internal/feature/tabs"
	"example.com/lacuna/app/internal/feature/task"
	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/app/internal/model"
)

// PresentLesson starts the viewed lesson in Present mode.
const PresentLesson model.Action = "present-lesson"

// present gives a key that moves on, as a clicker sends it, three uses in turn: it reveals
// what is hidden, then walks through Steps if they are shown, and then turns the page.
func (f *Feature) present(m *model.Model, e model.Event) bool {
	if e.Action == PresentLesson {
		m.Send(model.Event{Action: model.Set, Value: chrome.Present.To(true)})
		f.open(m, place{f.viewed, 1})
	}
	if e.Action != chrome.MoveSlide {
		return false
	}
	right, down := model.Arrow(e.Value)
	if right+down > 0 && len(task.Veiled(m)) > 0 {
		m.Send(model.Event{Action: task.RevealNext})
		return true
	}
	if right+down != 0 && chrome.Alone(m) == "tab" && changes(m, model.Event{Action: tabs.MoveStep, Value: e.Value}) {
		return true
	}
	lesson, page, ok := f.playing(m)
	if to := model.Within(page-1, e.Value, len(lesson.Steps)) + 1; ok && to != page {
		f.open(m, place{placeOf(m).source, to})
	}
	return ok
}

// changes sends an event, and reports whether that did anything.
func changes(m *model.Model, e model.Event) bool {
	before := m.Link()
	m.Send(e)
	return m.Link() != before
}

// figureFor returns the [chrome.Only] for a step. In a lesson whose steps name none, the lecturer's choice lasts.
func figureFor(m *model.Model, lesson examples.Lesson, step link.Document) string {
	namesOne := func(step model.Example) bool { return sets(step, chrome.Only.Name) }
	if chrome.Present.Get(m) && slices.ContainsFunc(lesson.Steps, namesOne) {
		return chrome.Only.Get(step)
	}
	return chrome.Only.Get(m)
}

// announce tells Present the slides. A step with no prompt is headed by its name.
func (f *Feature) announce(m *model.Model) {
	lesson, page, ok := f.playing(m)
	if library(m).Playing = nil; !ok {
		return
	}
	playing := &examples.Playing{Steps: lesson.Steps, At: page - 1}
	if step := lesson.Steps[page-1]; chrome.Present.Get(m) && task.Prompt.Get(m) == "" {
		_, _, caption := course.Guidance(step)
		playing.Heading = &model.Example{Name: step.Name, Note: cmp.Or(step.Note, caption)}
	}
	library(m).Playing = playing
}
