package model

import (
	"fmt"
	"slices"

	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/core/semigroup"
)

// Shown is what the features have found out while planning. Each plan starts it afresh.
type Shown struct {
	// Input is the document as jobs take it.
	Input Input
	// Outcome is what the three figures should show for the present input, as far as it is known.
	Outcome *Summary
	// Awaited is the kind of job that Outcome waits for.
	Awaited string
	// Refusal is what is wrong with the input, if anything.
	Refusal *Refusal
	// Approximate says that the input only comes close to the curve in the
	// figures, as it has a [StandIn], or a released link's decimal that is not yet traced to its root.
	Approximate bool
	// Pinned is the picture of the pinned curve. It is empty unless that is known, and in the measure of the figures.
	Pinned Picture
	// Blank says which number lines a task hides.
	Blank Blank
	// Selected says that the reader has picked something to be explained.
	Selected bool
	// Moving asks the page for a [Tick] in each frame.
	Moving bool

	// picture is that of the last outcome, and drawn that of the last one with a semigroup.
	picture, drawn Picture
}

// Blank says which number lines have empty cells, and holds the cells that the reader has marked in one of them.
type Blank struct {
	Gaps, Degrees bool
	Marks         []int
	InDegrees     bool
}

// Refusal is what is wrong with the input. The page names the place in its own words.
type Refusal struct {
	Field, Cause string
	Item         int
	// Position is −1 when the fault has no one place.
	Position int
	Letters  []string
	// At is a value of t at whose branch the input could be read.
	At string `json:",omitzero"`
	// IsLimit says that the input is right, but too large.
	IsLimit bool `json:",omitzero"`
}

// Summary is what the three figures need.
type Summary struct {
	// Explanation is HTML that says why there are no figures. Proper is set if that is an index above 1.
	Proper      []string `json:",omitzero"`
	Explanation string   `json:",omitzero"`
	// Lacks names what the tabs need and the curve does not have.
	Lacks string `json:",omitzero"`
	// Gamma and Omega hold generators. Omega is empty until it is proved, and if NoOmega says why.
	Gamma, Omega []int  `json:",omitzero"`
	NoOmega      string `json:",omitzero"`
	Plane        bool   `json:",omitzero"`
	Finite       bool   `json:",omitzero"`
	// OverIdeals counts them, with little patience. It comes with Omega.
	OverIdeals semigroup.Count `json:",omitzero"`
	// Degree is the highest degree in the curve.
	Degree int
	// GeometricGenus and Tjurina are set for an equation with no parametrization, once they are known.
	GeometricGenus int  `json:",omitzero"`
	Tjurina        *int `json:",omitzero"`
	// At is the value of t, if these are the orders of a branch.
	At string `json:",omitzero"`
}

func (s Summary) isComplete() bool { return len(s.Omega) > 0 || s.NoOmega != "" || s.Explanation != "" }

// Measure returns the word for what the numbers in the figures are.
func (s Summary) Measure() string {
	if s.At != "" {
		return "order"
	}
	return "degree"
}

// Picture is a [Summary] made ready for drawing.
type Picture struct {
	Summary
	// HasGamma and HasOmega say which of the next two are set.
	HasGamma, HasOmega bool
	Semigroup          semigroup.Semigroup
	Differentials      semigroup.Ideal
	// GammaKey changes when Γ or its meaning does, and Key when anything in the figures does.
	GammaKey, Key string
}

// NewPicture builds the semigroup and the ideal of a summary.
func NewPicture(summary Summary) Picture {
	p := Picture{Summary: summary, GammaKey: link.Commas(summary.Gamma) + " " + summary.Measure()}
	p.Key = fmt.Sprint(p.GammaKey, link.Commas(p.Omega), p.Plane, p.NoOmega)
	gamma, err := semigroup.New(summary.Gamma...)
	if p.Semigroup, p.HasGamma = gamma, err == nil; p.HasGamma && len(summary.Omega) > 0 {
		p.Differentials, p.HasOmega = gamma.Ideal(summary.Omega...), true
	}
	return p
}

// NonExact returns the number of non-exact degrees. It needs HasOmega.
func (p Picture) NonExact() int { return p.Semigroup.Exact().Colength() - p.Differentials.Colength() }

// Picture returns the last good figures, which may be those of an earlier input.
func (s *Shown) Picture() Picture {
	switch old, next := s.picture.Summary, s.Outcome; {
	case next == nil && s.Refusal != nil && old.Explanation != "":
		s.picture = s.drawn // an explanation is no figure, and would be taken for that of the refused input
	case next == nil:
	case slices.Equal(next.Gamma, old.Gamma) && slices.Equal(next.Omega, old.Omega) && next.Measure() == old.Measure() && next.Plane == old.Plane && next.NoOmega == old.NoOmega:
		s.picture.Summary = *next
	default:
		s.picture = NewPicture(*next)
	}
	if s.picture.HasGamma {
		s.drawn = s.picture
	}
	return s.picture
}

// Phase is the state of the page as a whole, as <main data-state> gives it.
type Phase string

// The phases. The page is loading only until the program has started.
const (
	Loading Phase = "loading"
	Working Phase = "working"
	Ready   Phase = "ready"
	Failed  Phase = "error"
)

// Phase is Ready when the three figures show the current input.
func (m *Model) Phase() Phase {
	switch {
	case m.Refusal != nil:
		return Failed
	case m.Outcome != nil && m.Outcome.isComplete():
		return Ready
	case m.Status(m.Awaited).Done:
		return Failed
	}
	return Working
}

// Detailed reports whether there is a curve with a semigroup, of which details can be asked.
func (m *Model) Detailed() bool {
	return m.Phase() == Ready && len(m.Outcome.Gamma) > 0 && !m.Approximate
}
