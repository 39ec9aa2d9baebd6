package shell

import (
	"slices"
	"strings"
	"testing"
	"time"

	"example.com/lacuna/app/internal/feature/examples"
	"example.com/lacuna/app/internal/feature/guide"
	"example.com/lacuna/app/internal/feature/plotter"
	"example.com/lacuna/app/internal/feature/slider"
	"example.com/lacuna/app/internal/model"
)

func TestANewLetterGetsASliderUntilItGoes(t *testing.T) {
	p := open(t, "curve=t^2,t^3")
	p.edit("curve-1", "t^3-b*t")
	equal(t, "phase", p.Phase(), model.Ready)
	p.edit("value-0", "1/3")
	p.edit("curve-1", "t^3")
	equal(t, "sliders", len(p.Parameters), 0)
	p.edit("curve-1", "t^3+b*t")
	equal(t, "the value that it had", p.Parameters[0].Value, "1/3")
}

func TestTheSliderReachesEverySpecialValue(t *testing.T) {
	p := open(t, "curve=t^3-3t,t^4")
	p.edit("curve-1", "t^4+a*t^2")
	if scale := slider.ScaleOf(slider.Shown(p.Model, 0)); scale.Low > -6 {
		t.Errorf("the slider starts at %g", scale.Low)
	}
}

func TestPlayingShrinksTheLoopToACuspInAStillFrame(t *testing.T) {
	p := open(t, "curve=t^2,t^3-a*t&set=a:1:-1:1&play=a&present=1")
	ticks := func() string {
		labels, _, _ := strings.Cut(bare(p.region("plot-figure")), "A") // the name of the point follows them
		return labels
	}
	before := ticks()
	equal(t, "NE of the loop", p.nonExact(), []int{0})
	for now := time.Duration(0); p.Parameters[0].Value != "0"; now += 100 * time.Millisecond {
		if p.send(model.Event{Action: model.Tick, Time: now}); now > time.Minute {
			t.Fatal("it never rests at 0")
		}
	}
	equal(t, "NE of the cusp", p.nonExact(), nil)
	equal(t, "the axes", ticks(), before)
	if p.do(plotter.Steer, "+"); ticks() == before {
		t.Error("zooming leaves the axes as they were")
	}
}

func TestADeletionCanBeUndone(t *testing.T) {
	storage := model.MemoryStorage{}
	p := openWith(t, "curve=t^2,t^5", storage)
	names := func() (all []string) {
		for _, example := range model.Find[*examples.Feature](openWith(t, "", storage).Model).Saved {
			all = append(all, example.Name)
		}
		return all
	}
	for _, name := range []string{"first", "second"} {
		p.edit("save-name", name)
		if effects := p.do(examples.Save, ""); !slices.Contains(effects, model.Effect{Kind: model.KeepStorage}) {
			t.Errorf("saving does not ask for lasting storage: %v", effects)
		}
	}
	p.do(examples.Delete, "first")
	equal(t, "after deleting", names(), []string{"second"})
	p.do(examples.Restore, "")
	equal(t, "after undoing", names(), []string{"first", "second"})
}

func TestTheTourIsOfferedUntilItIsDeclined(t *testing.T) {
	storage := model.MemoryStorage{}
	p := openWith(t, "", storage)
	p.says("offer", "Take the tour")
	p.do(guide.Tour, "0")
	equal(t, "the second offer", openWith(t, "", storage).region("offer"), "")
}
