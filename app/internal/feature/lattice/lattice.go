// Package lattice draws the over-ideals of J, says which of them occur, and shows
// and loads a curve for each that does.
package lattice

import (
	"slices"

	"example.com/lacuna/app/internal/figure"
	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/scene"
	"example.com/lacuna/core/atlas"
	"example.com/lacuna/core/semigroup"
)

// The actions of the lattice.
const (
	// Move takes an arrow key.
	Move model.Action = "move-ideal"
	// Find loads a curve with the selected ideal, and Prove asks for the script that shows there is none.
	Find  model.Action = "find"
	Prove model.Action = "prove"
	// Spell asks for the selected ideal in full.
	Spell model.Action = "spell-ideal"
)

// quickTally is the number of ideals that the page may look up between two keystrokes.
const quickTally = 150

// Feature is the lattice, and what has been learnt of its ideals.
type Feature struct {
	// gamma is the [model.Picture.GammaKey] that the rest is about.
	gamma string
	size  semigroup.Count
	tally atlas.Counts
	finds finds
	// model is the curve that the idle search varies, and taken the last answer of a search.
	model *model.Input
	taken int
	// target and hovered hold the generators of the ideal to be loaded, and of that under the pointer.
	target, hovered []int
	// selected is [Ideal] as it was last drawn.
	selected []int
	// loaded says that the curve has just come from the lattice, and edited that it has changed since the selection did.
	loaded, edited bool
	// SearchNote says how the last search ended, if it found nothing.
	SearchNote string
}

// Runners does the feature's jobs.
func (*Feature) Runners() []model.Runner {
	return []model.Runner{Count.RunBy(count), Tally.RunBy(tally), Search.RunBy(search), Survey.RunBy(search), Preview.RunBy(preview)}
}

// About has the keys and the figure.
func (*Feature) About() model.About {
	return model.About{Keys: []link.Key{Ideal.Key, Around.Key, Unfolded.Key}, Needs: []model.Fact{model.Outcome}, OnPage: []model.Runner{Tally.RunBy(tally)}, Figures: []model.Figure{{Name: "lattice", Title: "Lattice", Scene: layOutForPaper}}}
}

func layOutForPaper(m *model.Model, room model.Room) (scene.Scene, bool) {
	return layOut(m, room, true)
}

func layOut(m *model.Model, room model.Room, whole bool) (scene.Scene, bool) {
	if !m.Picture().HasOmega {
		return scene.Scene{}, false
	}
	return Figure(m).Scene(figure.View{Width: room.Width, Height: room.Height, Orders: m.Picture().At != "", Whole: whole}), true
}

// shown returns the ideal that the card is about: the one under the pointer, or else the selected one.
func (f *Feature) shown(m *model.Model) (semigroup.Ideal, bool) {
	if ideal, ok := overIdeal(m.Picture(), f.hovered); ok && f.target == nil {
		return ideal, true
	}
	return Selected(m)
}

// Of returns the lattice of a picture that has Ω, with what holds for every reader.
func Of(p model.Picture) figure.Lattice { return finds{}.lattice(p) }

func (all finds) lattice(p model.Picture) figure.Lattice {
	return figure.Lattice{
		Bottom: p.Semigroup.Exact(), Name: "J", Own: p.Differentials, OwnName: "This curve", Count: figure.RoughCount(p.OverIdeals),
		Status: func(ideal semigroup.Ideal) figure.Status { return statuses[all.entry(p, ideal).Status] },
	}
}

// Figure returns the lattice with all that is known of its ideals. The picture must have Ω.
func Figure(m *model.Model) figure.Lattice {
	p := m.Picture()
	p.OverIdeals = Size(m)
	lattice := model.Find[*Feature](m).finds.lattice(p)
	if ideal, ok := Selected(m); ok {
		lattice.Selected = &ideal
	}
	if centre, ok := overIdeal(p, Around.Get(m)); ok {
		lattice.Centre = &centre
	}
	if members := familyIdeals(m); members != nil {
		lattice.InFamily = func(ideal semigroup.Ideal) bool { return slices.ContainsFunc(members, ideal.Equal) }
	}
	if m.Pinned.HasOmega && slices.Equal(m.Pinned.Gamma, p.Gamma) {
		lattice.Pinned = new(p.Semigroup.Ideal(m.Pinned.Omega...))
	}
	lattice.Unfolded = Unfolded.Get(m)
	return lattice
}

// Handle moves the selection, and starts or stops a search.
func (f *Feature) Handle(m *model.Model, e model.Event) bool {
	switch {
	case e.Action == model.Point && e.Field == "lattice":
		f.hovered = link.Naturals(e.Value)
		return false
	case e.Action == Find:
		f.find(m)
		return false
	case e.Action == model.Stop && e.Value == Search.Name:
		f.target, f.SearchNote = nil, "The search was stopped before it found a curve."
		return false
	case e.Deselects(Ideal.Name):
		deselect(m)
	case e.Action == Move && m.Picture().HasOmega:
		f.move(m, e.Value)
	case e.Sets(Ideal.Name):
		f.keepWindow(m)
	case e.Action == model.Edited:
		Around.Reset(m)
	case e.Action != model.Opened:
		return false
	}
	f.target, f.hovered, f.loaded, f.SearchNote = nil, nil, false, ""
	f.edited = e.Action == model.Edited
	return false
}

// Plan keeps what is known in step with Γ, and asks for the counts, the preview and the searches.
func (f *Feature) Plan(m *model.Model) {
	p := m.Picture()
	if p.GammaKey != f.gamma || f.finds == nil {
		if f.edited { // over another Γ, the same generators give an ideal that nobody chose
			deselect(m)
		}
		*f = Feature{gamma: p.GammaKey, finds: finds{}}
	}
	f.selected = Ideal.Get(m)
	shown, isShown := f.shown(m)
	if m.Selected = m.Selected || isShown; m.Phase() != model.Ready || !p.HasOmega {
		return
	}
	if _, selected := Selected(m); !selected {
		Ideal.Reset(m)
	}
	tidyAround(m)
	if f.finds.gather(m); !p.OverIdeals.Exact {
		f.size = Count.Want(m, CountJob{p.Gamma}, model.Patient).Answer.OverIdeals
	}
	if size, ok := listed(m); ok {
		pace := map[bool]model.Pace{true: model.Quick, false: model.Patient}[size <= quickTally]
		f.tally = Tally.Want(m, TallyJob{settingOf(p), p.Gamma}, pace).Answer
	}
	if f.survey(m); f.target != nil {
		f.seek(m)
	} else if isShown && !shown.Equal(p.Differentials) {
		if job, ok := f.previewJob(m, shown); ok {
			Preview.Want(m, job, model.Prompt)
		}
	}
}
