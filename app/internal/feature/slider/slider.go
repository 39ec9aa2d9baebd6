// Package slider gives each further letter of the input a value that can be
// dragged, or left to play.
package slider

import (
	"slices"
	"strconv"

	"example.com/lacuna/app/internal/feature/family"
	"example.com/lacuna/app/internal/feature/input"
	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/app/internal/model"
)

// The actions of the sliders. Each comment gives the event's Value.
const (
	Add   model.Action = "add-parameter" // the letter
	Play  model.Action = "play"          // the letter to set going, or empty to pause
	Widen model.Action = "widen"         // the letter whose range should hold all its special values
)

// Feature is the sliders.
type Feature struct {
	model.Idle
	// away holds the parameters whose letters have left the input, in case they come back.
	away []link.Parameter
	// ranged lists the letters whose range the reader has typed. Any other came with a curve, and goes with it.
	ranged []string
	// typed is the letter whose range has yet to reach its value.
	typed string
	sweep sweep
}

// About has the key of the parameter that plays.
func (*Feature) About() model.About {
	return model.About{Keys: []link.Key{Playing.Key}, Needs: []model.Fact{model.Outcome}}
}

// Runners does the feature's job.
func (*Feature) Runners() []model.Runner { return []model.Runner{Place.RunBy(place)} }

// Handle applies the events of the sliders, and follows the letters of the input.
func (f *Feature) Handle(m *model.Model, e model.Event) bool {
	name, index := model.CutIndex(e.Field)
	if e.Action == input.Remove {
		name, index = model.CutIndex(e.Value)
	}
	isParameter := index >= 0 && index < len(m.Parameters)
	switch {
	case e.Action == model.Edit && isParameter && slices.Contains([]string{"slider", "value", "low", "high"}, name):
		Playing.Reset(m)
		f.edit(m, e, name, index)
	case e.Action == family.Choose:
		choose(m, e)
	case e.Action == Widen && m.ParameterIndex(e.Value) >= 0:
		widen(m, e, m.ParameterIndex(e.Value))
	case e.Action == input.Remove && isParameter && name == "parameter":
		input.Change(m, e, model.Parameters, func() { m.Parameters = slices.Delete(m.Parameters, index, index+1) })
		m.Focus("add-curve")
	case e.Action == Add:
		input.Change(m, e, model.Parameters, func() { f.add(m, e.Value) })
		m.Focus(model.Numbered("slider", len(m.Parameters)-1))
	case e.Edits(model.Curve):
		f.dropRanges(m)
		f.follow(m)
	case e.Edits(model.Module, model.Field):
		f.follow(m)
	case e.Action == Play:
		m.Checkpoint()
		Playing.Set(m, e.Value)
		f.sweep = sweep{}
	case e.Action == model.Opened:
		f.sweep, f.away, f.ranged, f.typed = sweep{}, nil, nil, ""
	case e.Action == model.Tick:
		f.sweep.advance(m, e.Time)
	}
	if m.Screen.Still && (e.Action == model.Opened || e.Action == model.Resize && e.Field == "motion") {
		Playing.Reset(m)
	}
	return false
}

func (f *Feature) edit(m *model.Model, e model.Event, name string, index int) {
	p := &m.Parameters[index]
	switch name {
	case "value":
		if e.Value != p.Value {
			input.Change(m, e, model.Value, func() { p.Value, f.typed = e.Value, p.Name })
		}
	case "slider":
		drag(m, e, index)
	default:
		f.ranged = append(f.ranged, p.Name)
		input.Change(m, e, model.Range, func() {
			*p = Shown(m, index)
			if name == "low" {
				p.Low = input.Kept(e.Value)
			} else {
				p.High = input.Kept(e.Value)
			}
		})
	}
}

func drag(m *model.Model, e model.Event, index int) {
	position, err := strconv.ParseFloat(e.Value, 64)
	if err != nil {
		return
	}
	scale := scaleOf(m, index)
	// Under the keyboard the pull is half a step, as it could not leave otherwise.
	pull := 0.5 * scale.Step
	if e.Pointer {
		pull = 3 * scale.Step
	}
	value := scale.Text(position)
	if special, met := snap(m, index, position-pull, position+pull); met {
		value = special.Value
	}
	input.Change(m, e, model.Value, func() {
		grip(m, index)
		m.Parameters[index].Value = value
	})
}

func choose(m *model.Model, e model.Event) {
	all := family.Specials(m, family.Index(m))
	i, err := strconv.Atoi(e.Value)
	if err != nil || i < 0 || i >= len(all) {
		return
	}
	input.Change(m, e, model.Value, func() {
		Playing.Reset(m)
		p := &m.Parameters[family.Index(m)]
		p.Value = all[i].Value
		reach(p, all[i].Near)
	})
}

func widen(m *model.Model, e model.Event, index int) {
	p := Shown(m, index)
	for _, special := range family.Specials(m, index) {
		p = Including(p, special.Near)
	}
	input.Change(m, e, model.Range, func() { m.Parameters[index] = p })
	m.Focus(model.Numbered("slider", index))
}

// dropRanges lets the sliders of a new family find their own ranges.
func (f *Feature) dropRanges(m *model.Model) {
	for i, p := range m.Parameters {
		if !slices.Contains(f.ranged, p.Name) {
			m.Parameters[i] = link.NewParameter(p.Name, p.Value)
		}
	}
}

// Plan gives sliders to the letters of a link that has none for them, and places the values.
func (f *Feature) Plan(m *model.Model) {
	if m.Refusal != nil {
		for _, letter := range m.Refusal.Letters {
			if f.add(m, letter) {
				m.PlanAgain()
			}
		}
	}
	askPlaces(m)
	if index := m.ParameterIndex(f.typed); index >= 0 {
		if value, isPlaced := placeOf(m, index); isPlaced {
			reach(&m.Parameters[index], value)
			f.typed = ""
		}
	}
	m.Moving = m.Moving || m.ParameterIndex(Playing.Get(m)) >= 0
}
