package shell

import (
	"html"
	"slices"
	"strings"
	"testing"

	"example.com/lacuna/app/internal/feature/family"
	"example.com/lacuna/app/internal/feature/headline"
	"example.com/lacuna/app/internal/feature/input"
	"example.com/lacuna/app/internal/feature/slider"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/paint"
)

func (p *page) drag(position string) {
	p.send(model.Event{Action: model.Edit, Field: "slider-0", Value: position, Pointer: true})
}

// value returns the text of an input.
func (p *page) value(id string) string {
	for _, change := range new(paint.Painter).Changes(p.Draw(false)) {
		if change.ID == id && change.Kind == paint.SetValue {
			return change.Text
		}
	}
	return ""
}

// buttons returns the values of the buttons with an action in a region.
func (p *page) buttons(id string, action model.Action) (values []string) {
	for _, rest := range strings.Split(p.region(id), `data-action="`+string(action)+`" data-value="`)[1:] {
		value, _, _ := strings.Cut(rest, `"`)
		values = append(values, html.UnescapeString(value))
	}
	return values
}

func TestAnIrrationalValueOutlivesEveryOtherAction(t *testing.T) {
	for _, curve := range []string{"t^2,t^5+(b^2-2)t^3", "t^2,t^5+(b^3-b-1.4)t^3"} {
		p := open(t, "curve="+curve+"&set=b:1")
		p.drag("1.42")
		value := p.Parameters[0].Value
		for _, e := range []model.Event{
			{Action: model.Set, Value: "point=0"}, {Action: headline.Study, Value: "0"}, {Action: headline.Study},
			{Action: input.Spread, Value: "curve-1"}, {Action: model.Edit, Field: "curve-0", Value: "t^2+0"}, {Action: model.Undo},
		} {
			p.send(e)
			equal(t, "the value after "+string(e.Action), p.Parameters[0].Value, value)
			equal(t, "Γ after "+string(e.Action), p.Picture().Gamma, []int{2, 5})
			equal(t, "non-exact after "+string(e.Action), p.nonExact(), nil)
		}
	}
}

func TestAReleasedLinkToARootOpensThatNumber(t *testing.T) {
	for _, rest := range []string{"", "&at=0"} {
		p := open(t, "curve=t^2,t^5+(b^2-2)t^3&set=b:-1.4142135624:-3:3&root=1"+rest)
		equal(t, "value", p.Parameters[0].Value, "-√2")
		equal(t, "Γ", p.Picture().Gamma, []int{2, 5})
		equal(t, "root", strings.Contains(p.Link(), "root="), false)
	}
	open(t, "curve=t^2,t^5+(b^2-2)t^3&set=b:1.4&root=3").says("remarks", "irrational value was not found")
}

func TestAValuePastTheLargestFieldHasTheFiguresOfItsOutcome(t *testing.T) {
	p := open(t, "curve=t^2,t^3+(a^33-2)t&set=a:0")
	p.do(family.Choose, "0")
	for _, p := range []*page{p, open(t, p.Link())} {
		equal(t, "phase", p.Phase(), model.Ready)
		equal(t, "approximate", p.Approximate, true)
		equal(t, "non-exact", p.nonExact(), nil)
		// No branch is shown for the decimal in its place.
		p.do(headline.Study, "0")
		equal(t, "phase of the branch", p.Phase(), model.Failed)
	}
}

func TestEveryPointOffersAllItsBranches(t *testing.T) {
	for _, fragment := range []string{"curve=t^3-3t,t^4-4t^2", "curve=t^3+t,t^4", "curve=(t^3-t-1)^2,t(t^3-t-1)^3"} {
		p := open(t, fragment+"&point=0")
		centres := p.buttons("point", headline.Study)
		if len(centres) < 2 {
			t.Errorf("%s offers the branches at %q", fragment, centres)
		}
		for _, at := range centres {
			effects := p.do(headline.Study, at)
			equal(t, at+": phase", p.Phase(), model.Ready)
			equal(t, at+": measure", p.Picture().Measure(), "order")
			equal(t, at+": Back returns", slices.Contains(effects, model.Effect{Kind: model.NewHistoryEntry}), true)
			equal(t, at+": the focus", slices.Contains(effects, model.Effect{Kind: model.MoveFocus, Name: "measure-orders"}), true)
		}
	}
}

func TestATypedRootMovesTheThumb(t *testing.T) {
	p := open(t, "curve=t^2,t^3-a*t&set=a:1:-1:1")
	p.edit("value-0", "-sqrt(5)")
	equal(t, "thumb", p.value("slider-0"), "-2.24")
	equal(t, "low end", p.value("low-0"), "-3")
	p.says("footnote-0", "−2.23606")
	p.edit("value-0", "i")
	p.says("footnote-0", "not real")
}

func TestANewFamilyShowsItsTicks(t *testing.T) {
	p := open(t, "curve=t^3-3t,t^4+a*t^2&set=a:-4:-7:1")
	p.edit("curve-0", "t^3+3t")
	equal(t, "ticks", len(p.buttons("ticks-0", family.Choose)), 3)
	// A range that the reader typed stays, and what it leaves out is offered.
	p.edit("high-0", "1")
	p.edit("curve-0", "t^3+6t")
	equal(t, "the typed end", p.value("high-0"), "1")
	p.says("footnote-0", "3 special values beyond")
	p.do(slider.Widen, "a")
	equal(t, "ticks", len(p.buttons("ticks-0", family.Choose)), 3)
}
