// Package family finds every value of a parameter at which the picture changes,
// and lets a slider rest on one exactly, even if it is irrational.
package family

import (
	"math"
	"strconv"

	"example.com/lacuna/app/internal/feature/input"
	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/tab"
)

// Choose takes an index into the special values.
const Choose model.Action = "special"

var (
	// letter names the parameter whose special values are sought; empty for the first.
	letter = link.Text("family")
	// root, from 1, picks a real special value that has no exact rational form.
	root = link.Natural("root", 0)
)

const (
	// unaskedDegree is the size up to which special values are sought with the tab closed.
	unaskedDegree = 12
	// promptDegree is the size up to which they are sought without waiting for a pause.
	promptDegree = 7
	// farthest is the greatest special value that a slider widens to by itself.
	farthest = 100
)

// Feature is the family of the present curve.
type Feature struct {
	model.Idle
	// widened is the answer that the slider's range was last fitted to.
	widened int
}

// Runners does the feature's jobs.
func (*Feature) Runners() []model.Runner {
	return []model.Runner{Solve.RunBy(solve)}
}

// About has the keys.
func (*Feature) About() model.About {
	return model.About{Keys: []link.Key{letter.Key, root.Key}, Gives: model.Outcome, Needs: []model.Fact{input.Read}}
}

// Index returns the place of the family's parameter, or −1 if there is none.
func Index(m *model.Model) int {
	if len(m.Parameters) == 0 {
		return -1
	}
	return max(m.ParameterIndex(letter.Get(m)), 0)
}

// Current returns the family of the present input, if it is known.
func Current(m *model.Model) *Solved { return Solve.Current(m).Answer.Family }

// Specials returns the real special values of a parameter, if it is the family's and they are known.
func Specials(m *model.Model, index int) []Special {
	if solved := Current(m); solved != nil && index == Index(m) {
		return solved.Specials
	}
	return nil
}

// Chosen returns the irrational special value that the figures are for, if there is one.
func Chosen(m *model.Model) (Special, bool) {
	if specials, n := Specials(m, Index(m)), root.Get(m); n > 0 && n <= len(specials) {
		return specials[n-1], true
	}
	return Special{}, false
}

// Snap moves a parameter that is being dragged onto the special value nearest the
// middle of a stretch, if that has one. Another parameter becomes the family's.
func Snap(m *model.Model, index int, from, to float64) (at float64, met bool) {
	if index != Index(m) {
		letter.Set(m, m.Parameters[index].Name)
		return 0, false
	}
	reach := math.Abs(to-from) / 2 * (1 + 1e-9)
	for i, special := range Specials(m, index) {
		if distance := math.Abs(special.Near - (from+to)/2); distance <= reach {
			choose(m, i)
			at, met, reach = special.Near, true, distance
		}
	}
	return at, met
}

func choose(m *model.Model, i int) {
	special, p := Specials(m, Index(m))[i], &m.Parameters[Index(m)]
	p.Value = special.Text
	p.Include(special.Near)
	if root.Reset(m); !special.Exact {
		root.Set(m, i+1)
	}
}

// Handle chooses a special value, and leaves an irrational one when the input changes.
func (*Feature) Handle(m *model.Model, e model.Event) bool {
	switch i, err := strconv.Atoi(e.Value); {
	case e.Action == Choose && err == nil && i >= 0 && i < len(Specials(m, Index(m))):
		input.Change(m, e, "value", func() {})
		choose(m, i)
	case e.Action == model.Edited && e.Field != "module" && e.Field != "range" && e.Field != "rows", e.Sets(letter.Name):
		root.Reset(m)
	}
	return false
}

// Plan asks for the family. At an irrational value the input moves to a number field. Until
// that is known, and past the limit for its degree, the figures show the family's outcome.
func (f *Feature) Plan(m *model.Model) {
	index, degree := Index(m), m.Picture().Degree
	if index < 0 || m.Characteristic != "" || m.At != "" || m.IsImplicit() || degree > unaskedDegree && !tab.IsOpen(m, Solve.Name) && root.Get(m) == 0 {
		root.Reset(m)
		rest(m, model.Exact{})
		return
	}
	pace := model.Patient
	if degree <= promptDegree && m.Outcome != nil {
		pace = model.Prompt
	}
	result := Solve.Want(m, newJob(m.Document, m.Parameters[index].Name), pace)
	f.widen(m, result)
	special, chosen := Chosen(m)
	switch rest(m, special.Irrational); {
	case root.Get(m) == 0, m.Exact.Letter != "":
	case chosen && m.Outcome != nil:
		m.Outcome, m.Approximate = &result.Answer.Family.Outcomes[special.Outcome], true
	case chosen || result.Answer.Family == nil && result.Refusal == nil:
		if m.Outcome != nil {
			m.Awaited = Solve.Name
		}
		m.Outcome, m.Approximate = nil, true
	default:
		root.Reset(m) // the link names a value that this family does not have
	}
}

// rest gives the input an irrational value, or takes that away.
func rest(m *model.Model, value model.Exact) {
	if m.Exact != value {
		m.Exact, m.Outcome = value, nil // the outcome is that of the other value
		m.PlanAgain()
	}
}

// widen brings the special values onto a slider whose range the reader has not set.
func (f *Feature) widen(m *model.Model, result model.Result[Answer]) {
	p := &m.Parameters[Index(m)]
	if result.Answer.Family == nil || result.Serial == f.widened {
		return
	}
	if f.widened = result.Serial; *p != link.NewParameter(p.Name, p.Value) {
		return
	}
	for _, special := range result.Answer.Family.Specials {
		if math.Abs(special.Near) <= farthest {
			p.Include(special.Near)
		}
	}
}
