package browsertest

import (
	"maps"
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"example.com/lacuna/web/internal/browser"
)

// writeLesson goes through the form three times, and leaves the lesson's contents open.
func (p page) writeLesson() {
	p.Click("#open-lessons")
	p.isAccessible("the lessons")
	p.Click("#add-to-lesson")
	p.Press("Week 1")
	p.Fill("#step-prompt", "Mark the gaps of $\\Gamma$. <b>Now</b>.")
	p.Focus("#step-goal")
	p.Press(kb.ArrowDown)
	p.Click("#hide-headline")
	p.AwaitText("#step-verdict", "{1, 2, 5}")
	p.isAccessible("the form")
	p.Click("#try-step")
	p.Await(`#task[data-result="open"]`)
	p.Click("#add-step")
	p.Click("#save-step")

	p.Click("#add-step")
	p.Focus("#step-goal")
	p.Press(strings.Repeat(kb.ArrowDown, 3))
	p.Type("#step-goal-value", "5")
	p.AwaitText("#step-verdict", "5 is a gap")
	p.Type("#step-goal-value", "10")
	p.Click("#save-step")

	p.Type("#curve-1", "t^5")
	p.Click("#add-step")
	p.Focus("#step-goal")
	p.Press("State the g")
	p.Click("#save-step")
	p.Click("#lesson-contents")
	p.AwaitText("#lesson-standing", "3 steps")
	p.Await("#copy-lesson-link:not([aria-disabled])")
	p.isAccessible("the contents")
}

// onPhone opens an address in a fresh profile.
func onPhone(t *testing.T, address string) page {
	p := blank(t)
	p.Resize(390, 844)
	p.Load(address)
	p.Await(`:root[data-engine="ready"][data-fonts]`)
	return p
}

// tabTo presses Tab until an element has the focus.
func (p page) tabTo(id string) {
	p.t.Helper()
	for range 150 {
		if browser.Eval[string](p.Tab, "document.activeElement.id") == id {
			return
		}
		p.Press(kb.Tab)
	}
	p.t.Fatalf("Tab never reaches #%s", id)
}

func TestALessonIsWrittenAndTakenOnAPhone(t *testing.T) {
	const right = `#task[data-result="right"]`
	author := open(t, "curve=t^3,t^4")
	author.writeLesson()
	address := author.Value("#lesson-link")

	p := onPhone(t, address)
	p.AwaitText("#task", "<b>Now</b>.")
	p.isAccessible("a task")
	for _, degree := range []string{"1", "2", "5"} {
		p.Click(`#gaps [data-degree="` + degree + `"]`)
	}
	p.Click("#check")
	p.Await(right)
	p.Click("#tour-next")
	p.Type("#try", "x^2 y")
	p.Click("#check")
	p.Await(right)
	p.Load(address)
	p.AwaitText("#tour", "3 of 3")
	p.Type("#answer", "4")
	p.Click("#check")
	p.Await(right)
	p.holds(`document.documentElement.scrollWidth <= innerWidth`)
	p.Click("#tour-next")
	p.AwaitText("#lesson-standing", "3 of 3 tasks solved")

	p = onPhone(t, address)
	for _, answer := range [][2]string{{"answer", "1 2 5"}, {"try", "2yx^2 + 1"}, {"answer", "4"}} {
		p.Await(`main[data-state="ready"] #task[data-result="open"]`)
		p.tabTo(answer[0])
		p.Press(answer[1])
		p.tabTo("check")
		p.Press(kb.Enter)
		p.Await(right)
		p.holds(`document.activeElement.id === "tour-next"`)
		p.Press(kb.Enter)
	}
	p.AwaitText("#lesson-standing", "3 of 3 tasks solved")

	author.Click("#open-sheet")
	author.Await("#print-sheet")
	author.isAccessible("the sheet")
	if source := string(author.download("#download-sheet", "lacuna-week-1.tex")); strings.Count(source, "Answer.") != 3 {
		t.Errorf("the sheet has not three places for answers: %.500s", source)
	}
}

func TestALessonIsHostedBesideThePage(t *testing.T) {
	const file = `{"format": "lacuna-examples", "version": 1, "title": "Hosted", "examples": [{"name": "Node", "link": "curve=t^2,t^3-t&prompt=A loop."}]}`
	withLessons := maps.Clone(files)
	withLessons["week.json"], withLessons["huge.json"] = []byte(file), []byte(file+strings.Repeat(" ", 1<<20))
	site := browser.NewHost(withLessons)
	defer site.Close()
	p := onPhone(t, site.Site+"#lesson=week.json")
	p.AwaitText("#task", "A loop.")
	p.shows("0,1", "0")
	for path, cause := range map[string]string{"huge.json": "over the limit", "missing.json": "answered 404"} {
		p.follow("lesson=" + path)
		p.AwaitText("#banner", cause)
	}
}

func TestPresentRevealsShowsATabAndTakesTyping(t *testing.T) {
	p := open(t, "lesson=course-4&page=1&present=1")
	p.holds(`!document.querySelector("#degrees [data-kind]")`)
	p.Type("#try", "x^2 - y^3")
	p.Await(`#tried[data-degree="7"]`)
	p.Press(kb.PageDown)
	p.Await(`#degrees [data-kind="non-exact"]`)
	p.Press(strings.Repeat(kb.PageDown, 4))
	p.AwaitText("#slide-count", "3/6")
	p.Until(`document.querySelector("#step-ArrowRight")?.checkVisibility()`)
	p.Click("#show-inputs")
	p.Type("#curve-0", "t^6+t^3")
	p.AwaitText("#headline", "⟨4, 6, 9⟩")
	p.isAccessible("Present")
}
