package lesson

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"example.com/lacuna/app/internal/feature/chrome"
	"example.com/lacuna/app/internal/feature/examples"
	"example.com/lacuna/app/internal/feature/lesson/course"
	"example.com/lacuna/app/internal/feature/task"
	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/app/internal/model"
)

// The actions of playing. Each comment gives the event's Value.
const (
	Play   model.Action = "play-lesson" // a source; the lesson opens at its first step that is not done
	Turn   model.Action = "turn"        // a step of the lesson being played, from 1, or 0 to leave
	Tour   model.Action = "tour"        // the same for the tour, whatever is being played
	turnTo model.Action = "turn-to"     // a step of the viewed lesson, from 1
)

// The link keys.
var (
	lessonKey = link.Text("lesson").AsPrivate()
	pageKey   = link.Natural("page", 0).AsPrivate()
	// TourKey stands for both, for the tour. It counts the stops from 1.
	TourKey = link.NewSetting("tour", 0, func(text string) (int, bool) {
		stop, err := strconv.Atoi(text)
		return stop, err == nil && stop >= 0 && stop <= len(course.Lesson(0).Steps)
	}, strconv.Itoa).AsPrivate()
	// origin is the link that the lesson was started from, and returns to.
	origin = link.Text("from").AsPrivate()
)

// place is a step of a lesson. Its page counts from 1, and is 0 for the first step that is not done.
type place struct {
	source source
	page   int
}

// placeOf has an empty source outside a lesson.
func placeOf(d link.Holder) place {
	if stop := TourKey.Get(d); stop > 0 {
		return place{tourSource, stop}
	}
	return place{source(lessonKey.Get(d)), pageKey.Get(d)}
}

// IsPlaying reports whether the link is in a lesson.
func IsPlaying(m *model.Model) bool { return placeOf(m).source != "" }

func (p place) setIn(d link.Holder) {
	stop := 0
	if p.source == tourSource {
		stop, p = p.page, place{}
	}
	TourKey.Set(d, stop)
	lessonKey.Set(d, string(p.source))
	pageKey.Set(d, p.page)
}

// playing returns the lesson and the page that the link names, and whether there is such a step.
func (f *Feature) playing(m *model.Model) (examples.Lesson, int, bool) {
	at := placeOf(m)
	if at.source == "" {
		return examples.Lesson{}, 0, false
	}
	lesson, err := f.find(m, at.source)
	return lesson, at.page, err == nil && at.page >= 1 && at.page <= len(lesson.Steps)
}

func (f *Feature) play(m *model.Model, e model.Event) bool {
	page, _ := strconv.Atoi(e.Value)
	switch at := placeOf(m); {
	case (e.Action == model.Start || e.Action == model.OpenLink) && at.source != "":
		f.follow(m, at, e.Value)
	case e.Action == Fetched:
		lesson, err := read(e.Value)
		f.arrived[source(e.Field)] = arrival{lesson, err}
		f.refuse(m, source(e.Field))
	case e.Action == NotFetched:
		f.arrived[source(e.Field)] = arrival{err: errors.New(e.Value)}
		f.refuse(m, source(e.Field))
	case e.Action == task.Check, e.Action == model.Opened, e.Action == model.Edit:
		f.checking = e.Action == task.Check
	case e.Action == Play:
		f.open(m, place{source(e.Value), 0})
	case e.Action == turnTo:
		f.open(m, place{f.viewed, page})
	case e.Action == Turn && at.source != "":
		f.turn(m, place{at.source, page})
	case e.Action == Tour && (page > 0 || at.source == tourSource):
		f.turn(m, place{tourSource, page})
	case e.Action == model.Escape && at.source == tourSource && !chrome.Present.Get(m):
		f.turn(m, place{tourSource, 0})
		return true
	case e.Sets(chrome.Present.Name) && at.source == tourSource:
		f.leave(m)
	}
	return false
}

// follow takes up a link into a lesson. The page writes a curve into each of its own links, so one without any asks for the step.
func (f *Feature) follow(m *model.Model, at place, fragment string) {
	if known, ok := f.arrived[at.source]; ok && known.err != nil {
		delete(f.arrived, at.source) // following the link again tries again
	}
	namesCurve := slices.ContainsFunc(strings.Split(strings.TrimPrefix(fragment, "#"), "&"), func(pair string) bool {
		key, _, _ := strings.Cut(pair, "=")
		return key == "curve" || key == "equation" || key == "sequence"
	})
	if f.wanted = nil; !namesCurve || at.page == 0 {
		f.wanted = &at
	}
	f.refuse(m, at.source)
}

// refuse says why a lesson cannot be had, if that is so.
func (f *Feature) refuse(m *model.Model, s source) {
	lesson, err := f.find(m, s)
	if err == nil && len(lesson.Steps) == 0 {
		err = errNoSteps
	}
	if err != nil && !errors.Is(err, errAwaited) {
		m.Problem = "This lesson cannot be opened: " + err.Error() + "."
	}
}

// arrive opens the wanted step once its lesson is there, and reports whether it did.
func (f *Feature) arrive(m *model.Model) bool {
	if f.wanted == nil {
		return false
	}
	at := *f.wanted
	lesson, err := f.find(m, at.source)
	if errors.Is(err, errAwaited) && at == placeOf(m) {
		return false
	}
	if f.wanted = nil; err != nil || at != placeOf(m) || len(lesson.Steps) == 0 {
		return false
	}
	opened := f.step(m, lesson, at)
	for _, mode := range []link.Setting[bool]{chrome.Present, chrome.Embed} {
		mode.Set(opened.Document, mode.Get(m))
	}
	chrome.Only.Set(opened.Document, figureFor(m, lesson, opened.Document))
	m.Open(opened)
	return true
}

// step returns the link of a step, with its place in it. A page that the lesson lacks means the first that is not done.
func (f *Feature) step(m *model.Model, lesson examples.Lesson, at place) link.Link {
	if at.page < 1 || at.page > len(lesson.Steps) {
		at.page = f.progress.next(lesson)
	}
	opened := m.ReadLink(lesson.Steps[at.page-1].Link)
	course.Look.Reset(opened.Document)
	course.Caption.Reset(opened.Document)
	at.setIn(opened.Document)
	origin.Set(opened.Document, origin.Get(m))
	return opened
}

// turn goes to a page, or leaves at page 0. After the last it shows how the reader did.
func (f *Feature) turn(m *model.Model, to place) {
	lesson, _ := f.find(m, to.source)
	switch isOver := to.page > len(lesson.Steps); {
	case to.page < 1 || isOver && to.source == tourSource:
		m.Dialog = ""
		f.leave(m)
		m.Focus(map[bool]string{true: "open-help", false: "open-lessons"}[to.source == tourSource])
	case isOver:
		f.viewed, m.Dialog = to.source, contentsDialog
	default:
		f.open(m, to)
	}
}

func (f *Feature) open(m *model.Model, at place) {
	lesson, err := f.find(m, at.source)
	if err != nil || len(lesson.Steps) == 0 {
		return
	}
	f.draft.discard(m)
	opened := f.step(m, lesson, at)
	if placeOf(m).source == "" {
		origin.Set(opened.Document, m.Link())
		m.Do(model.Effect{Kind: model.NewHistoryEntry})
	}
	chrome.Only.Set(m, figureFor(m, lesson, opened.Document))
	m.Load(opened)
	m.Dialog = ""
	_, look, _ := course.Guidance(lesson.Steps[placeOf(m).page-1])
	switch {
	case chrome.Present.Get(m):
		m.Focus("slide-next")
	case look != "" || task.Prompt.Get(m) == "" && task.Goal.Get(m) == "":
		m.Do(model.Effect{Kind: model.MoveFocus, Name: nextID, Text: look})
	default:
		m.Do(model.Effect{Kind: model.MoveFocus, Name: "task", Text: "task"})
	}
}

// offerNext takes the focus from a right answer to Next, which is a whole page away by Tab.
func (f *Feature) offerNext(m *model.Model) {
	result := task.Result(m)
	if !f.checking || result == task.Open {
		return
	}
	if f.checking = false; result == task.Right && IsPlaying(m) && !chrome.Present.Get(m) {
		m.Focus(nextID)
	}
}

// leave returns to where the lesson began. A link into the lesson does not say, and then the curve stays.
func (f *Feature) leave(m *model.Model) {
	if placeOf(m).source == "" {
		return
	}
	from := origin.Get(m)
	if from == "" {
		m.Checkpoint()
		place{}.setIn(m)
		clearTask(m.Document)
		return
	}
	lesson, page, ok := f.playing(m)
	strayed := ok && !slices.Equal(m.Curve, m.ReadLink(lesson.Steps[page-1].Link).Document.Curve)
	m.Load(m.ReadLink(from))
	if strayed {
		m.Message = "Your curve from before is back. Undo returns to the one you just had."
	}
}
