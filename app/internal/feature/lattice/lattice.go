// Package lattice draws the over-ideals of J, says which of them occur, and finds
// a curve for the one that is selected.
package lattice

import (
	"context"
	"slices"

	"example.com/lacuna/app/internal/feature/family"
	"example.com/lacuna/app/internal/figure"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/scene"
	"example.com/lacuna/core/semigroup"
)

// The actions of the lattice.
const (
	// Move takes an arrow key.
	Move model.Action = "move-ideal"
	Find model.Action = "find"
)

// Ideal holds the generators of the selected ideal.
var Ideal = model.NewSetting("ideal", nil, func(text string) ([]int, bool) {
	generators := model.Naturals(text)
	return generators, generators != nil
}, model.Commas)

// Count counts the over-ideals with more patience than a keystroke has.
var Count = model.Kind[CountJob, CountAnswer]{Name: "count", Run: count}

// CountJob holds the generators of Γ.
type CountJob struct{ Gamma []int }

// CountAnswer is as [model.Summary.Count].
type CountAnswer struct{ Count string }

func count(ctx context.Context, _ *model.Work, job CountJob, _ func(CountAnswer)) (answer CountAnswer, err error) {
	gamma, err := semigroup.New(job.Gamma...)
	if err == nil {
		answer.Count, err = model.CountOverIdeals(ctx, gamma.Exact(), model.PatientCount)
	}
	return answer, err
}

// Feature is the lattice, and what has been learnt of its ideals.
type Feature struct {
	// gamma is the [model.Picture.GammaKey] that the rest is about.
	gamma string
	// realized holds a curve for some ideals, by their generators.
	realized map[string][]string
	// target holds the generators of the ideal that a curve is being sought for.
	target []int
	// SearchNote says how the last search ended, if it found nothing.
	SearchNote string
}

// About has the key, the jobs and the figure.
func (*Feature) About() model.About {
	return model.About{Keys: []model.Key{Ideal.Key}, Jobs: []model.Runner{Count, Search}, Figures: []model.Figure{{Name: "lattice", Title: "Lattice", Scene: layOut}}}
}

func layOut(m *model.Model, room model.Room) (scene.Scene, bool) {
	if !m.Picture().HasOmega {
		return scene.Scene{}, false
	}
	return Figure(m).Scene(figure.View{Width: room.Width, Height: room.Height, Orders: m.Picture().At != ""}), true
}

// Selected returns the ideal that the reader has chosen, if it is one of this lattice.
func Selected(m *model.Model) (semigroup.Ideal, bool) {
	p, generators := m.Picture(), Ideal.Get(m)
	if !p.HasOmega || generators == nil {
		return semigroup.Ideal{}, false
	}
	ideal := p.Semigroup.Ideal(generators...)
	return ideal, p.Semigroup.Exact().OverIdeals().Contains(ideal)
}

// Size returns the number of over-ideals in words.
func Size(m *model.Model) string {
	if counted := Count.Current(m).Answer.Count; counted != "" {
		return counted
	}
	return m.Picture().Count
}

// Of returns the lattice of a picture that has Ω, with what holds for every reader.
func Of(p model.Picture) figure.Lattice {
	return figure.Lattice{
		Bottom: p.Semigroup.Exact(), Name: "J", Own: p.Differentials, OwnName: "This curve", Count: model.RoughCount(p.Count),
		Status: func(ideal semigroup.Ideal) figure.Status { return known(p, ideal).status },
	}
}

// Figure returns the lattice with all that is known of its ideals. The picture must have Ω.
func Figure(m *model.Model) figure.Lattice {
	p, realized := m.Picture(), model.Find[*Feature](m).realized
	p.Count = Size(m)
	lattice := Of(p)
	if ideal, ok := Selected(m); ok {
		lattice.Selected = &ideal
	}
	if solved := family.Current(m); solved != nil {
		lattice.InFamily = func(ideal semigroup.Ideal) bool {
			generators := ideal.Generators()
			return slices.ContainsFunc(solved.Outcomes, func(o model.Summary) bool { return slices.Equal(o.Gamma, p.Gamma) && slices.Equal(o.Omega, generators) })
		}
	}
	proved := lattice.Status
	lattice.Status = func(ideal semigroup.Ideal) figure.Status {
		if realized[model.Commas(ideal.Generators())] != nil || lattice.InFamily != nil && lattice.InFamily(ideal) {
			return figure.Realized
		}
		return proved(ideal)
	}
	return lattice
}

// Handle moves the selection, and starts or stops a search.
func (f *Feature) Handle(m *model.Model, e model.Event) bool {
	switch {
	case e.Action == Find:
		f.find(m)
		return false
	case e.Action == model.Stop && e.Value == Search.Name:
		f.target, f.SearchNote = nil, "The search was stopped before it found a curve."
		return false
	case e.Deselects(Ideal.Name):
		Ideal.Reset(m)
	case e.Action == Move && m.Picture().HasOmega:
		right, down := model.Arrow(e.Value)
		Ideal.Set(m, Figure(m).Move(right, -down).Generators())
	case !e.Sets(Ideal.Name) && e.Action != model.Opened && e.Action != model.Edited:
		return false
	}
	f.target, f.SearchNote = nil, ""
	return false
}

// Plan keeps what is known in step with Γ, and asks for the count and the search.
func (f *Feature) Plan(m *model.Model) {
	p := m.Picture()
	if p.GammaKey != f.gamma || f.realized == nil {
		*f = Feature{gamma: p.GammaKey, realized: map[string][]string{}}
	}
	_, selected := Selected(m)
	if m.Selected = m.Selected || selected; m.Phase() != model.Ready || !p.HasOmega {
		return
	}
	if !selected {
		Ideal.Reset(m)
	}
	if len(m.Parameters) == 0 && p.At == "" {
		f.remember(Found{slices.Clone(m.Curve), p.Omega})
	}
	if !model.IsExactCount(p.Count) {
		Count.Want(m, CountJob{p.Gamma}, model.Patient)
	}
	if f.target != nil {
		f.seek(m)
	}
}
