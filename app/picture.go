package app

import (
	"strings"

	"example.com/lacuna/app/figure"
	"example.com/lacuna/core/curve"
	"example.com/lacuna/core/semigroup"
)

// Picture is a [Summary] made ready for drawing.
type Picture struct {
	Summary
	// HasGamma and HasOmega say which of the next two are set.
	HasGamma, HasOmega bool
	Semigroup          semigroup.Semigroup
	Differentials      semigroup.Ideal
}

// NewPicture builds the semigroup and the ideal of a summary.
func NewPicture(summary Summary) Picture {
	p := Picture{Summary: summary}
	gamma, err := semigroup.New(summary.Gamma...)
	if p.Semigroup, p.HasGamma = gamma, err == nil; p.HasGamma && len(summary.Omega) > 0 {
		p.Differentials, p.HasOmega = gamma.Ideal(summary.Omega...), true
	}
	return p
}

// CountIsExact reports whether the count of over-ideals ran to its end.
func (p Picture) CountIsExact() bool { return !strings.HasPrefix(p.Count, atLeast) }

// Gaps returns the gap diagram. It needs HasGamma.
func (p Picture) Gaps() figure.Diagram {
	if p.HasOmega {
		return figure.Gaps(p.Semigroup).WithStaircase(p.Differentials)
	}
	return figure.Gaps(p.Semigroup)
}

// Lattice returns the lattice figure. It needs HasOmega.
func (p Picture) Lattice() figure.Lattice {
	return figure.Lattice{
		Bottom: p.Semigroup.Exact(), Name: "J", Own: p.Differentials, OwnName: "This curve", Count: RoughCount(p.Count),
		Status: func(ideal semigroup.Ideal) figure.Status {
			if curve.Obstruct(ideal, p.Plane) != curve.Unobstructed {
				return figure.RuledOut
			}
			return figure.NotFound
		},
	}
}
