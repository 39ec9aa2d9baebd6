package lesson

import (
	"encoding/json"
	"hash/fnv"
	"slices"
	"strconv"
	"strings"

	"example.com/lacuna/app/internal/feature/chrome"
	"example.com/lacuna/app/internal/feature/examples"
	"example.com/lacuna/app/internal/feature/task"
	"example.com/lacuna/app/internal/model"
)

// progressKey is where the browser keeps the marks.
const progressKey = "lacuna.progress"

// mark is how far the reader came with a step. A later one never replaces a better one.
type mark int

const (
	untried mark = iota
	// seen is for a slide, and for a task whose solution was shown.
	seen
	solved
)

// progress holds the marks by a hash of the lesson's title and the step's link. So a lesson
// has the same marks however it arrived, and keeps them when its author adds or moves a step.
type progress map[string]mark

func progressID(lesson examples.Lesson, step model.Example) string {
	hash := fnv.New64a()
	_, _ = hash.Write([]byte(lesson.Title + "\n" + step.Link)) // a hash does not fail
	return strconv.FormatUint(hash.Sum64(), 36)
}

// load takes what is stored, which another tab may have changed. Where nothing can be read, the marks of this visit stay.
func (p *progress) load(storage model.Storage) {
	text, _ := storage.Get(progressKey)
	var stored progress
	if json.Unmarshal([]byte(text), &stored) == nil && stored != nil {
		*p = stored
	} else if *p == nil {
		*p = progress{}
	}
}

func (p progress) store(m *model.Model) {
	text, _ := json.Marshal(p) // strings and numbers always encode
	if m.Storage.Set(progressKey, string(text)) != nil {
		m.Message = "This browser does not store your progress, so it lasts for this visit only."
	}
}

func (p progress) of(lesson examples.Lesson, step model.Example) mark {
	return p[progressID(lesson, step)]
}

// next returns the page of the first step that is not done, or 1 if all are.
func (p progress) next(lesson examples.Lesson) int {
	return max(slices.IndexFunc(lesson.Steps, func(step model.Example) bool { return p.of(lesson, step) == untried }), 0) + 1
}

// sets reports whether a step's link has a key. That is far quicker than reading the link.
func sets(step model.Example, key string) bool { return strings.Contains("&"+step.Link, "&"+key+"=") }

func hasGoal(step model.Example) bool { return sets(step, task.Goal.Name) }

// score counts the lesson's tasks, and those that are solved.
func (p progress) score(lesson examples.Lesson) (right, tasks int) {
	for _, step := range lesson.Steps {
		if hasGoal(step) {
			tasks++
		}
		if p.of(lesson, step) == solved {
			right++
		}
	}
	return right, tasks
}

func (p *progress) forget(m *model.Model, lesson examples.Lesson) {
	p.load(m.Storage)
	for _, step := range lesson.Steps {
		delete(*p, progressID(lesson, step))
	}
	p.store(m)
}

// noteProgress marks the step on the screen. The tour always starts at its first stop, so it has no marks.
func (f *Feature) noteProgress(m *model.Model) {
	lesson, page, ok := f.playing(m)
	if !ok || placeOf(m).source == tourSource || chrome.Present.Get(m) || m.Dialog != "" {
		return
	}
	step, reached := lesson.Steps[page-1], untried
	switch result := task.Result(m); {
	case !hasGoal(step) || result == task.Shown:
		reached = seen
	case result == task.Right:
		reached = solved
	}
	if reached > f.progress.of(lesson, step) {
		f.progress.load(m.Storage)
		f.progress[progressID(lesson, step)] = max(reached, f.progress.of(lesson, step))
		f.progress.store(m)
	}
}
