package shell

import (
	"strings"
	"testing"

	"example.com/lacuna/app/internal/feature/census"
	"example.com/lacuna/app/internal/feature/lattice"
	"example.com/lacuna/app/internal/feature/share"
	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/core/atlas"
)

func TestEveryNodeThatOccursIsPreviewedAndLoaded(t *testing.T) {
	for fragment, setting := range map[string]atlas.Setting{"curve=t^4+a*t,t^5&set=a:1": atlas.Degrees, "curve=t^3,t^4,t^5": atlas.Degrees, "curve=(t-1)^4,(t-1)^7&at=1": atlas.Orders} {
		p := open(t, fragment)
		start, gamma, own := p.Clone(), p.Picture().Semigroup, p.Picture().Differentials
		entries, _ := atlas.Entries(setting, gamma)
		p.says("lattice-count", strings.Split(atlas.Count(entries).String(), ",")[0])
		for _, entry := range entries {
			ideal := atlas.Ideal(gamma, entry.NonExact)
			if entry.Status != atlas.Occurs || ideal.Equal(own) {
				continue
			}
			p.send(model.Event{Action: model.Point, Field: "lattice", Value: link.Commas(ideal.Generators())})
			p.says("ideal", "occurs.", "x=", "Double-click")
			p.do(model.Set, lattice.Ideal.To(ideal.Generators()))
			p.do(lattice.Find, "")
			equal(t, fragment+": loaded", p.nonExact(), entry.NonExact)
			p.says("ideal", "is the ideal of this curve", "Undo")
			p.do(model.Undo, "")
			equal(t, fragment+": undone", [][]string{p.Curve, {p.At, p.Extension}}, [][]string{start.Curve, {start.At, ""}})
		}
	}
}

func TestAnImpossibleNodeGivesItsReasonAndItsProof(t *testing.T) {
	p := open(t, "curve=t^4,t^5")
	entries, _ := atlas.Entries(atlas.Degrees, p.Picture().Semigroup)
	impossible := 0
	for _, entry := range entries {
		if entry.Status != atlas.Impossible {
			continue
		}
		impossible++
		p.do(model.Set, lattice.Ideal.To(atlas.Ideal(p.Picture().Semigroup, entry.NonExact).Generators()))
		p.says("ideal", "is impossible", entry.Reason)
		p.do(lattice.Find, "")
		equal(t, "curve", p.Curve, []string{"t^4", "t^5"})
		equal(t, "script offered", strings.Contains(p.region("ideal"), `id="prove"`), entry.Ground == atlas.Computation)
		p.do(lattice.Prove, "")
		equal(t, "script", strings.Contains(share.Write.Current(p.Model).Answer.Text, "ring"), true)
	}
	equal(t, "some are impossible", impossible > 0, true)
}

func TestTheIdleSearchFillsInALatticeOutsideTheAtlas(t *testing.T) {
	p := open(t, "curve=t^3,t^14")
	equal(t, "covered", atlas.Covers(atlas.Degrees, p.Picture().Semigroup), false)
	p.says("lattice-count", "searching")
	realized := func() int { return strings.Count(p.region("lattice-figure"), `data-status="realized"`) }
	before := realized()
	p.worker.Settle(t.Context(), p.Model)
	equal(t, "more are known", realized() > before, true)
	equal(t, "still searching", strings.Contains(p.region("lattice-count"), "searching"), false)
}

func TestTheAtlasViewOpensEachSemigroup(t *testing.T) {
	p := open(t, "v=1")
	p.do(model.OpenDialog, "atlas")
	p.says("dialog", "Genus 3", "⟨3,4⟩ 5 of 5")
	for format, header := range map[string]string{"csv": "generators,genus", "latex": `\begin{tabular}`} {
		p.do(census.Export, format)
		equal(t, format, strings.Contains(share.Write.Current(p.Model).Answer.Text, header), true)
	}
	for _, summary := range atlas.Semigroups() {
		p.Update(model.Event{Action: census.Open, Value: link.Commas(summary.Generators)})
		p.worker.Settle(t.Context(), p.Model, "points", "plot", "bases", "tally", "survey")
		equal(t, "Γ", p.Picture().Gamma, summary.Generators)
	}
}
