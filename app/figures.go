package app

import (
	"slices"
	"strconv"

	"example.com/lacuna/app/figure"
	"example.com/lacuna/core/semigroup"
)

func itoa(n int) string { return strconv.Itoa(n) }

// View returns how the diagrams are shown.
func (s *State) View() figure.View {
	return figure.View{Layout: s.Layout, Narrow: s.Narrow, Focus: s.Focus}
}

// SelectedIdeal returns the ideal chosen in the lattice, if it is one of this lattice.
func (s *State) SelectedIdeal() (semigroup.Ideal, bool) {
	if !s.Picture.HasOmega || len(s.Ideal) == 0 {
		return semigroup.Ideal{}, false
	}
	ideal := s.Picture.Semigroup.Ideal(s.Ideal...)
	return ideal, s.Picture.Semigroup.Exact().OverIdeals().Contains(ideal)
}

// Diagram returns the gap diagram, or the degree diagram, and whether it is known.
func (s *State) Diagram(name string) (figure.Diagram, bool) {
	switch {
	case name == "gaps" && s.Picture.HasGamma:
		return s.Picture.Gaps(), true
	case name != "degrees" || !s.Picture.HasOmega:
		return figure.Diagram{}, false
	}
	diagram := figure.Degrees(s.Picture.Differentials)
	if ideal, ok := s.SelectedIdeal(); ok {
		diagram = diagram.WithIdeal(ideal)
	}
	return diagram, true
}

// Lattice returns the lattice with all that is known of its ideals. It needs Picture.HasOmega.
func (s *State) Lattice() figure.Lattice {
	lattice := s.Picture.Lattice()
	if ideal, ok := s.SelectedIdeal(); ok {
		lattice.Selected = &ideal
	}
	if family := s.FamilyAnswer(); family != nil {
		lattice.InFamily = func(ideal semigroup.Ideal) bool {
			generators := ideal.Generators()
			return slices.ContainsFunc(family.Outcomes, func(o Summary) bool {
				return slices.Equal(o.Gamma, s.Picture.Gamma) && slices.Equal(o.Omega, generators)
			})
		}
	}
	byTheorem := lattice.Status
	lattice.Status = func(ideal semigroup.Ideal) figure.Status {
		if s.realized[figure.Key(ideal.Generators())] != nil || lattice.InFamily != nil && lattice.InFamily(ideal) {
			return figure.Realized
		}
		return byTheorem(ideal)
	}
	return lattice
}

// Axes returns the two rows of the curve that the plot shows.
func (s *State) Axes() [2]int {
	rows := s.CurveRows()
	if slices.Contains(rows, s.Projection[0]) && slices.Contains(rows, s.Projection[1]) {
		return s.Projection
	}
	return [2]int{0, 1}
}

// Scene returns a figure by name, the plot included, and whether it is known.
func (s *State) Scene(name string, view figure.View) (figure.Scene, bool) {
	switch {
	case name == "lattice" && s.Picture.HasOmega:
		return s.Lattice().Scene(), true
	case name == "plot" && s.Plot != nil:
		axes, points := s.Axes(), s.Plot.Points
		if s.Root > 0 {
			points = nil // they are those of an approximation
		}
		return figure.Plot(s.Plot.Trace, [2]string{PlainName(axes[0]), PlainName(axes[1])}, points), true
	}
	diagram, ok := s.Diagram(name)
	if !ok {
		return figure.Scene{}, false
	}
	return diagram.Scene(view), true
}

// PlainName is [RowName] without markup.
func PlainName(row int) string {
	if row < 3 {
		return RowName(row)
	}
	return "f" + itoa(row+1)
}
