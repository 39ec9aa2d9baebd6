package lattice

import (
	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/core/semigroup"
)

// The link keys.
var (
	// Ideal holds the generators of the selected ideal.
	Ideal = idealSetting("ideal")
	// Around holds those of the ideal whose neighbourhood a large lattice shows, if that is not the curve's own.
	Around = idealSetting("around")
	// Unfolded keeps the impossible ideals in their places, however many they are.
	Unfolded = link.Flag("unfolded").AsLasting()
)

func idealSetting(name string) link.Setting[[]int] {
	return link.NewSetting(name, nil, func(text string) ([]int, bool) {
		generators := link.Naturals(text)
		return generators, generators != nil
	}, link.Commas)
}

func overIdeal(p model.Picture, generators []int) (semigroup.Ideal, bool) {
	if !p.HasOmega || generators == nil {
		return semigroup.Ideal{}, false
	}
	ideal := p.Semigroup.Ideal(generators...)
	return ideal, p.Semigroup.Exact().OverIdeals().Contains(ideal)
}

// Selected returns the ideal that the reader has chosen, if it is one of this lattice.
func Selected(m *model.Model) (semigroup.Ideal, bool) { return overIdeal(m.Picture(), Ideal.Get(m)) }

func deselect(m *model.Model) {
	Ideal.Reset(m)
	Around.Reset(m)
}

// middle returns the generators of the centre of a large lattice, with the given ideal selected. A small one has none.
func middle(m *model.Model, selected []int) []int {
	if !m.Picture().HasOmega {
		return nil
	}
	lattice := Figure(m)
	lattice.Selected = nil
	if ideal, ok := overIdeal(m.Picture(), selected); ok {
		lattice.Selected = &ideal
	}
	if centre, isPart := lattice.Middle(); isPart {
		return centre.Generators()
	}
	return nil
}

// keepWindow follows a change of the selection. The neighbourhood that was drawn
// stays if it holds the new one, so that a second click meets the same node.
func (f *Feature) keepWindow(m *model.Model) {
	Around.Set(m, middle(m, f.selected))
	Around.Set(m, middle(m, Ideal.Get(m)))
	tidyAround(m)
}

// tidyAround leaves out of the link a centre that goes without saying.
func tidyAround(m *model.Model) {
	if centre, ok := overIdeal(m.Picture(), Around.Get(m)); !ok || centre.Equal(m.Picture().Differentials) {
		Around.Reset(m)
	}
}

// move takes an arrow key, or Home for the curve's own ideal.
func (f *Feature) move(m *model.Model, key string) {
	if key == "Home" {
		Around.Reset(m)
		Ideal.Set(m, m.Picture().Omega)
		return
	}
	right, down := model.Arrow(key)
	Ideal.Set(m, Figure(m).Move(right, -down).Generators())
	f.keepWindow(m)
}
