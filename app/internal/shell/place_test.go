package shell

import (
	"fmt"
	"strings"
	"testing"

	"example.com/lacuna/app/internal/feature/chrome"
	"example.com/lacuna/app/internal/feature/examples"
	"example.com/lacuna/app/internal/feature/guide"
	"example.com/lacuna/app/internal/feature/input"
	"example.com/lacuna/app/internal/feature/share"
	"example.com/lacuna/app/internal/model"
)

func TestTheCounterIsOfThePresentSlides(t *testing.T) {
	p := open(t, "v=1")
	p.do(examples.Open, "gallery-21")
	p.do(model.Set, chrome.Present.To(true))
	p.says("slide", fmt.Sprint("22/", len(examples.Gallery)), "A family with three special values.")
	equal(t, "the slide of a fresh page", open(t, p.Link()).region("slide"), p.region("slide"))

	p.do(examples.Save, "")
	if slide := bare(p.region("slide")); strings.Contains(slide, "22/") {
		t.Errorf("the gallery's place is counted among one saved example: %s", slide)
	}
	p.do(chrome.MoveSlide, "ArrowRight")
	p.says("slide", "1/1")
}

func TestATalkKeepsItsPlaceButNotTheNoteOfAnotherCurve(t *testing.T) {
	p := open(t, "present=1")
	p.do(examples.Open, "gallery-2")
	p.do(input.UseWhole, "y^2=x^3")
	p.says("slide", fmt.Sprint("3/", len(examples.Gallery)))
	equal(t, "the note", p.region("note"), "")
	p.do(chrome.MoveSlide, "ArrowRight")
	p.do(model.Undo, "")
	p.says("slide", fmt.Sprint("3/", len(examples.Gallery)))

	p.do(model.Set, chrome.Present.To(false))
	p.edit("curve-0", "t^5")
	equal(t, "the example after typing", examples.Last.Get(p), "")
}

func TestTheTourReturnsToTheReadersCurve(t *testing.T) {
	const own = "curve=t^5,t^7+a*t&set=a:2:-3:3&tab=plane"
	want := open(t, own).Link()
	for _, end := range []model.Event{{Action: guide.Tour, Value: "0"}, {Action: guide.Tour, Value: "8"}, {Action: model.Escape}} {
		p := open(t, own)
		p.do(guide.Tour, "1")
		p.do(guide.Tour, "2")
		equal(t, "the link to share", p.SharedLink(), open(t, "curve=t^3+t^2,t^4&degree=7").Link())
		reloaded := open(t, p.Link())
		reloaded.says("tour", "2 of 7")
		reloaded.send(end)
		equal(t, "the link after the tour", reloaded.Link(), want)
	}

	p := open(t, own)
	p.do(guide.Tour, "1")
	p.edit("curve-0", "t^9")
	p.do(guide.Tour, "0")
	p.says("banner", "Undo returns")
	p.do(model.Undo, "")
	equal(t, "the curve typed on the way", p.Curve, []string{"t^9", "t^4"})
}

func TestEachFrameHasItsLink(t *testing.T) {
	p := open(t, "curve=t^3,t^4&tab=steps&present=1&only=gaps")
	for _, c := range []struct{ frame, keys string }{
		{"", "tab=steps"}, {"figures", ""}, {"plot", "only=plot"}, {"tab", "only=tab&amp;tab=steps"},
	} {
		p.do(share.ChooseFrame, c.frame)
		want := strings.TrimSuffix("t%5E4&amp;"+c.keys, "&amp;") + `&amp;embed=1"`
		if snippet := share.EmbedSnippet(p.Model); !strings.Contains(snippet, want) {
			t.Errorf("frame %q lacks %s: %s", c.frame, want, snippet)
		}
	}
}

func TestASlideSaysWhyItHasNoFigures(t *testing.T) {
	open(t, "curve=t^2,t^4+t^2&present=1&only=gaps").says("gaps-figure", "needs a proper parametrization")
	p := open(t, "curve=t^2,t^3+(&present=1")
	p.says("slide", p.Refusal.Cause)
}
