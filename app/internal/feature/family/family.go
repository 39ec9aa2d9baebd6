// Package family finds every value of a parameter at which the picture changes.
package family

import (
	"slices"

	"example.com/lacuna/app/internal/feature/input"
	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/tab"
	"example.com/lacuna/core/numberfield"
)

// Choose takes an index into the special values.
const Choose model.Action = "special"

var (
	// Letter names the parameter whose special values are sought; empty for the first.
	Letter = link.Text("family")
	// root is how released links name an irrational value: by its place, from 1, among the
	// real special values. It is read, and then gives way to the number itself.
	root = link.Natural("root", 0)
)

const (
	// unaskedDegree is the size up to which special values are sought with the tab closed.
	unaskedDegree = 12
	// promptDegree is the size up to which they are sought without waiting for a pause.
	promptDegree = 7
)

// Feature is the family of the present curve.
type Feature struct{ model.Idle }

// Runners does the feature's jobs.
func (Feature) Runners() []model.Runner { return []model.Runner{Solve.RunBy(solve)} }

// About has the keys. The family has the last word on what the figures show.
func (Feature) About() model.About {
	return model.About{Keys: []link.Key{Letter.Key, root.Key}, Gives: model.Outcome, Needs: []model.Fact{input.Read}}
}

// Index returns the place of the family's parameter, or −1 if there is none.
func Index(m *model.Model) int {
	if len(m.Parameters) == 0 {
		return -1
	}
	return max(m.ParameterIndex(Letter.Get(m)), 0)
}

// Current returns the family of the present input, if it is known.
func Current(m *model.Model) *Solved { return Solve.Current(m).Answer.Family }

// Specials returns the real special values of a parameter, if it is the family's and they are known.
func Specials(m *model.Model, index int) []Special {
	if solved := Current(m); solved != nil && index >= 0 && index == Index(m) {
		return solved.Specials
	}
	return nil
}

// Resting returns the special value that the family's parameter has, and its place, or −1.
func Resting(m *model.Model) (Special, int) {
	index := Index(m)
	specials := Specials(m, index)
	i := slices.IndexFunc(specials, func(s Special) bool { return s.Value == m.Parameters[index].Value })
	if i < 0 {
		return Special{}, i
	}
	return specials[i], i
}

// Handle gives up a released link's root if the input changes before that is found.
func (Feature) Handle(m *model.Model, e model.Event) bool {
	changesFamily := e.Sets(Letter.Name) || e.Edits(model.Curve, model.Field, model.Value, model.Parameters)
	if changesFamily && root.Get(m) > 0 {
		loseRoot(m)
	}
	return false
}

func loseRoot(m *model.Model) {
	root.Reset(m)
	m.Notices = append(m.Notices, "The link's irrational value was not found, so the figures are for the value as it is written.")
}

// Plan asks for the family. Where the value cannot be computed with, the figures show the family's outcome.
func (Feature) Plan(m *model.Model) {
	if !isSought(m) {
		if root.Get(m) > 0 {
			loseRoot(m)
		}
		standIn(m, model.StandIn{})
		return
	}
	pace := model.Patient
	if m.Picture().Degree <= promptDegree && m.Outcome != nil {
		pace = model.Prompt
	}
	p := &m.Parameters[Index(m)]
	result := Solve.Want(m, newJob(m.Document, p.Name), pace)
	solved := result.Answer.Family
	isAwaited := solved == nil && result.Refusal == nil
	special, _ := Resting(m)
	if special.Degree > numberfield.MaxDegree && m.At == "" {
		standIn(m, model.StandIn{Letter: p.Name, Decimal: special.Text})
	} else {
		standIn(m, model.StandIn{})
	}

	switch place := root.Get(m); {
	case isAwaited && (place > 0 || isValueRefused(m)):
		m.Outcome, m.Refusal, m.Awaited, m.Approximate = nil, nil, Solve.Name, true
	case place > 0 && solved != nil && place <= len(solved.Specials):
		p.Value = solved.Specials[place-1].Value
		root.Reset(m)
		m.Outcome = nil
		m.PlanAgain()
	case place > 0:
		loseRoot(m)
	case m.StandIn.Letter != "" && m.Outcome != nil:
		m.Outcome, m.Approximate = &solved.Outcomes[special.Outcome], true
	}
}

// isSought reports whether the input has a family that is worth solving now.
func isSought(m *model.Model) bool {
	switch {
	case Index(m) < 0 || m.Characteristic != "" || m.IsImplicit() || m.IsGlued():
		return false
	case root.Get(m) > 0:
		return true
	case m.At != "":
		return false
	}
	return m.Picture().Degree <= unaskedDegree || tab.IsOpen(m, Solve.Name) || isValueRefused(m) || m.StandIn.Letter != ""
}

// isValueRefused reports whether a value needs too large a number field, which the family may make up for.
func isValueRefused(m *model.Model) bool {
	return m.Refusal != nil && m.Refusal.Field == "parameters" && m.Refusal.IsLimit
}

func standIn(m *model.Model, value model.StandIn) {
	if m.StandIn != value {
		m.StandIn, m.Outcome = value, nil // the outcome is that of the other value
		m.PlanAgain()
	}
}
