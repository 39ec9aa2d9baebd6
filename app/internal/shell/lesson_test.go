package shell

import (
	"bytes"
	"compress/zlib"
	"encoding/base64"
	"errors"
	"html"
	"maps"
	"slices"
	"strings"
	"testing"

	"example.com/lacuna/app/internal/feature/chrome"
	"example.com/lacuna/app/internal/feature/examples"
	"example.com/lacuna/app/internal/feature/lesson"
	"example.com/lacuna/app/internal/feature/task"
	"example.com/lacuna/app/internal/model"
)

const releasedFile = `{"format": "lacuna-examples", "version": 1, "examples": [{"name": "Node", "link": "curve=t^2,t^3-t"}, {"name": "Cusp", "link": "curve=t^2,t^3"}]}`

// addStep fills in the form with pairs of an input and its text, and saves.
func (p *page) addStep(fields ...string) {
	p.do(lesson.AddStep, "")
	for pair := range slices.Chunk(fields, 2) {
		p.edit(pair[0], pair[1])
	}
	p.do(lesson.SaveStep, "")
}

// writeLesson returns an author's page, with the contents of a lesson of three steps open.
func writeLesson(t *testing.T) *page {
	p := open(t, "curve=t^3,t^5")
	p.addStep("step-lesson-title", "Week 1", "step-prompt", "Look & see: 100% of $Γ$.", "hide-headline", "on", "hide-lattice", "on")
	p.addStep("step-goal", "gaps")
	p.edit("curve-1", "t^4+t")
	p.addStep("step-name", "Last", "step-goal", "number:nu", "step-figure", "degrees")
	p.do(lesson.View, "own-1")
	return p
}

// effect returns the text of the one effect that an action has.
func (p *page) effect(action model.Action) string {
	p.t.Helper()
	effects := p.do(action, "")
	if len(effects) != 1 {
		p.t.Fatalf("%s has the effects %v", action, effects)
	}
	return effects[0].Text
}

func (p *page) lessonLink() string {
	_, fragment, _ := strings.Cut(p.effect(lesson.CopyLink), "#")
	return fragment
}

func (p *page) lessons() (all []examples.Lesson) {
	for _, shelf := range model.Find[*examples.Feature](p.Model).Shelves() {
		all = append(all, shelf.Lesson())
	}
	return all
}

func TestALessonTravelsAsALinkAndKeepsTheStudentsProgress(t *testing.T) {
	fragment := writeLesson(t).lessonLink()
	storage := model.MemoryStorage{examples.StorageKey: releasedFile}
	p := openWith(t, fragment, storage)
	p.says("task-prompt", "Look & see: 100% of Γ.")
	equal(t, "the hidden headline", p.region("headline"), "")
	p.do(lesson.Turn, "2")
	equal(t, "the gaps", p.give("1,2,4,7"), task.Right)
	equal(t, "the bar after a reload", openWith(t, p.Link(), storage).region("tour"), p.region("tour"))

	p = openWith(t, fragment, storage)
	p.says("tour", "Week 1", "Last", "3 of 3")
	p.do(task.ShowSolution, "")
	p.do(lesson.Turn, "4")
	p.says("dialog", "3 steps, 1 of 2 tasks solved")
	equal(t, "the student's own examples", storage[examples.StorageKey], releasedFile)
	equal(t, "the student's lessons", len(p.lessons()), 1)
	p.do(lesson.ForgetScores, "")
	openWith(t, fragment, storage).says("tour", "1 of 3")
	open(t, fragment+"&page=2").says("task-prompt", "Mark the gaps")
}

func TestAFrameHoldsTheLesson(t *testing.T) {
	_, address, _ := strings.Cut(writeLesson(t).effect(lesson.CopyFrame), "#")
	fragment, _, _ := strings.Cut(address, `"`)
	p := open(t, html.UnescapeString(fragment))
	p.do(lesson.Turn, "3")
	p.says("tour", "3 of 3")
	equal(t, "embedded", chrome.Embed.Get(p), true)
	equal(t, "the figure for Present", chrome.Only.Get(p), "")
}

func TestOpeningAFileNeverReplacesALesson(t *testing.T) {
	p := writeLesson(t)
	file, before := p.effect(lesson.Download), p.lessons()
	for _, text := range []string{file, strings.Replace(file, "Last", "Other", 1), releasedFile} {
		p.do(model.OpenDialog, lesson.ListDialog)
		p.do(examples.Import, text)
	}
	after := openWith(t, "", p.Storage).lessons()
	equal(t, "the lessons from before", after[:2], before)
	equal(t, "the new ones", []string{after[2].Title, after[3].Title, after[3].Steps[1].Name}, []string{"Week 1 (2)", "Examples", "Cusp"})
}

func TestMyExamplesAreALesson(t *testing.T) {
	p := openWith(t, "curve=t^5,t^7", model.MemoryStorage{examples.StorageKey: releasedFile})
	p.addStep("step-lesson", "own-0", "step-goal", "number:genus")
	p.do(lesson.Play, "own-0")
	p.says("tour", "My examples", "Node", "1 of 3")
	p.do(model.OpenDialog, examples.Dialog)
	p.says("dialog", "State the genus")
	p.do(lesson.Turn, "0")
	equal(t, "the curve afterwards", p.Curve, []string{"t^5", "t^7"})
}

func packed(text string) string {
	var out bytes.Buffer
	w := zlib.NewWriter(&out)
	_, _ = w.Write([]byte(text))
	_ = w.Close()
	return "lesson=z." + base64.RawURLEncoding.EncodeToString(out.Bytes())
}

func TestALessonIsRefusedWithItsCause(t *testing.T) {
	whole := packed(releasedFile)
	for _, c := range []struct{ fragment, cause string }{
		{whole[:len(whole)-3], "cut short"}, {whole[:40] + "AAAA" + whole[44:], "changed on the way"}, {"lesson=z.", "cut short"},
		{packed(releasedFile[:50]), "breaks off at byte 50"}, {packed(releasedFile + strings.Repeat(" ", 1<<20)), "over the limit of 256 kB"},
		{packed(strings.Replace(releasedFile, "[", "["+strings.Repeat(`{"name": "a", "link": "v=1"},`, 200), 1)), "202 steps"},
		{packed(strings.Replace(releasedFile, "1", "2", 1)), "newer version"}, {packed(`{"format": "lacuna-examples", "version": 1, "examples": []}`), "no steps"},
		{"lesson=own-4", "not in this browser"}, {"lesson=own-0", "no steps"}, {"lesson=course-99", "no lesson"},
		{"lesson=https://example.com/a.json", "same site"}, {"lesson=//example.com/a.json", "same site"}, {"lesson=/%09/example.com/a.json", "same site"}, {`lesson=\\example.com\a.json`, "same site"},
	} {
		p := open(t, c.fragment)
		p.says("banner", c.cause)
		equal(t, "what "+c.cause+" fetches and stores", []int{len(lesson.Awaited(p.Model)), len(p.Storage.(model.MemoryStorage))}, []int{0, 0})
	}
}

func TestAHostedLessonOpensWhenItsFileComes(t *testing.T) {
	p := open(t, "lesson=week/1.json&page=2")
	equal(t, "the file", lesson.Awaited(p.Model), "week/1.json")
	p.send(model.Event{Action: lesson.NotFetched, Field: "week/1.json", Value: "the host answered 503"})
	p.says("banner", "the host answered 503")
	p.do(model.OpenLink, "lesson=week/1.json&page=2")
	p.send(model.Event{Action: lesson.Fetched, Field: lesson.Awaited(p.Model), Value: releasedFile})
	p.says("tour", "Cusp", "2 of 2")
	equal(t, "the curve", p.Curve, []string{"t^2", "t^3"})
}

func TestTheAuthorIsToldOfAGoalThatCannotBeMet(t *testing.T) {
	p := open(t, "curve=t^4,t^5&ideal=3,4,10")
	p.addStep("step-prompt", "Go.", "step-goal", "ideal")
	p.says("dialog", "no curve has this ideal")
	equal(t, "lessons", len(p.lessons()), 1)
	p.edit("step-goal-value", "3,4,6")
	p.says("dialog", "One such curve")

	p.do(lesson.TryStep, "")
	equal(t, "the try", p.give("t^4+t^3, t^5"), task.Right)
	p.addStep()
	p.do(lesson.Play, "own-1")
	equal(t, "the step as the author set it", []string{p.Curve[0], task.Prompt.Get(p), string(task.Result(p.Model))}, []string{"t^4", "Go.", "open"})
}

func TestStepsAreEditedMovedAndDeleted(t *testing.T) {
	p := writeLesson(t)
	p.do(examples.Raise, "Last")
	p.do(lesson.EditStep, "2")
	p.edit("step-prompt", "New words.")
	p.do(lesson.SaveStep, "")
	p.do(examples.Delete, "Mark the gaps")
	p.edit("lesson-title", "Week 2")
	stored := openWith(t, "", p.Storage).lessons()[1]
	equal(t, "the title", stored.Title, "Week 2")
	equal(t, "the last step", stored.Steps[1:], []model.Example{{Name: "Last", Link: "curve=t%5E3,%20t%5E4+t&goal=number%3Anu&prompt=New%20words.&only=degrees"}})
	p.do(lesson.Remove, "")
	equal(t, "lessons after deleting", len(openWith(t, "", p.Storage).lessons()), 1)
	p.do(lesson.BringBack, "")
	equal(t, "the lesson brought back", openWith(t, "", p.Storage).lessons()[1], stored)
}

type fullStorage struct{ model.MemoryStorage }

func (fullStorage) Set(string, string) error { return errors.New("full") }

func TestALessonThatCannotBeStoredCanBeDownloaded(t *testing.T) {
	p := openWith(t, "v=1", fullStorage{})
	p.addStep("step-lesson-title", "Kept", "step-name", "one")
	p.addStep("step-name", "two")
	p.says("banner", "was not stored")
	p.do(model.OpenDialog, lesson.ListDialog)
	p.do(lesson.View, "own-1")
	got, _ := examples.Decode(p.effect(lesson.Download))
	equal(t, "the file", []string{got.Title, got.Steps[0].Name, got.Steps[1].Name}, []string{"Kept", "one", "two"})
}

func TestADamagedLessonIsNotWrittenOver(t *testing.T) {
	storage := model.MemoryStorage{examples.StorageKey + ".1": "{", "lacuna.lessons": "1"}
	before := maps.Clone(storage)
	p := openWith(t, "v=1", storage)
	p.addStep("step-lesson", "own-1")
	p.says("banner", "cannot be read")
	equal(t, "storage", storage, before)
}

func TestOneKeyRevealsWalksThroughStepsAndTurnsThePage(t *testing.T) {
	p := writeLesson(t)
	p.do(model.OpenLink, "curve=t^6+t,t^4&tab=steps")
	p.addStep("step-figure", "tab")
	p.do(lesson.View, "own-1")
	p.do(examples.Raise, "t^6+t, t^4")
	p.do(lesson.PresentLesson, "")
	var seen []string
	for len(seen) < 100 && chrome.Only.Get(p) != "degrees" {
		seen = append(seen, p.Settings["page"]+" "+strings.Join(task.Veiled(p.Model), ",")+p.Settings["step"]+chrome.Only.Get(p))
		p.do(chrome.MoveSlide, "ArrowDown")
	}
	equal(t, "the first presses", seen[:8], []string{"1 headline,lattice", "1 lattice", "1 ", "2 gaps", "2 ", "3 tab", "3 1tab", "3 2tab"})
	p.says("slide", "4/4")
}

func TestTheSheetKeepsTheAnswersForTheKey(t *testing.T) {
	p := writeLesson(t)
	p.do(lesson.OpenSheet, "")
	p.says("printout", "Week 1", "Look & see", "Mark the gaps of Γ", "Answer.")
	second := strings.Split(p.region("printout"), `class="exercise"`)[2]
	if strings.Contains(second, "data-kind") || strings.Contains(second, "Solution") || !strings.Contains(second, "data-degree") {
		t.Errorf("the task of the gaps has no blank line: %s", second)
	}
	p.do(lesson.OpenSheet, "key")
	p.says("printout", "has the gaps {1, 2, 4, 7}", "It is 4.")
	if source := p.effect(lesson.DownloadSheet); !strings.Contains(source, `Look \& see: 100\% of`) {
		t.Errorf("the prompt is not text in %.1000s", source)
	}
	p.do(model.OpenDialog, "")
	equal(t, "what a handout would print", p.region("printout"), "")
}
