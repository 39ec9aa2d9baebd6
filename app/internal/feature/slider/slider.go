// Package slider gives each further letter of the input a value that can be
// dragged, or left to play.
package slider

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"example.com/lacuna/app/internal/feature/family"
	"example.com/lacuna/app/internal/feature/input"
	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/core/parse"
)

// The actions of the sliders. Each comment gives the event's Value.
const (
	Add  model.Action = "add-parameter" // the letter
	Play model.Action = "play"          // the letter to set going, or empty to pause
)

// Feature is the sliders.
type Feature struct {
	model.Idle
	// away holds the parameters whose letters have left the input, in case they come back.
	away  []link.Parameter
	sweep sweep
}

// About has the key of the parameter that plays.
func (*Feature) About() model.About {
	return model.About{Keys: []link.Key{Playing.Key}, Needs: []model.Fact{model.Outcome}}
}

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
		edit(m, e, name, index)
	case e.Action == input.Remove && isParameter && name == "parameter":
		input.Change(m, e, "parameters", func() { m.Parameters = slices.Delete(m.Parameters, index, index+1) })
		m.Focus("add-curve")
	case e.Action == Add:
		input.Change(m, e, "parameters", func() { f.add(m, e.Value) })
		m.Focus(model.Numbered("slider", len(m.Parameters)-1))
	case e.Action == model.Edited && (e.Field == "curve" || e.Field == "module" || e.Field == "field"):
		f.follow(m)
	case e.Action == Play:
		Playing.Set(m, e.Value)
		f.sweep = sweep{}
	case e.Action == model.Opened && m.Screen.Still, e.Action == model.Resize && e.Value == "still":
		Playing.Reset(m)
	case e.Action == model.Opened:
		f.sweep = sweep{}
	case e.Action == model.Tick:
		f.sweep.advance(m, e.Time)
	}
	return false
}

func edit(m *model.Model, e model.Event, name string, index int) {
	p := &m.Parameters[index]
	switch name {
	case "value":
		input.Change(m, e, "value", func() {
			p.Value = e.Value
			p.Include(p.Slider().Value)
		})
	case "low":
		input.Change(m, e, "range", func() { p.Low = e.Value })
	case "high":
		input.Change(m, e, "range", func() { p.High = e.Value })
	default:
		position, err := strconv.ParseFloat(e.Value, 64)
		if err != nil {
			return
		}
		input.Change(m, e, "value", func() { p.Value = p.Slider().Text(position) })
		// Under the keyboard the reach is half a step, as it could not leave otherwise.
		reach := 0.5 * p.Slider().Step
		if e.Pointer {
			reach = 3 * p.Slider().Step
		}
		family.Snap(m, index, position-reach, position+reach)
	}
}

func (f *Feature) add(m *model.Model, text string) bool {
	name, ok := parse.Letter(text)
	if !ok || m.ParameterIndex(name) >= 0 || len(m.Parameters) == link.MaxParameters {
		return false
	}
	parameter := link.NewParameter(name, "1")
	if i := slices.IndexFunc(f.away, func(p link.Parameter) bool { return p.Name == name }); i >= 0 {
		parameter = f.away[i]
	}
	m.Parameters = append(m.Parameters, parameter)
	return true
}

// follow gives each letter a slider but the variable, and takes away those of letters that have gone.
func (f *Feature) follow(m *model.Model) {
	isOtherLetter := func(r rune) bool { return r != 't' && unicode.IsLetter(r) }
	if len(m.Parameters) == 0 && !strings.ContainsFunc(strings.Join(slices.Concat(m.Curve, m.Module), ""), isOtherLetter) {
		return // most keys end here, without reading the rows
	}
	used, whole := input.Letters(m.Document)
	implicit := link.Document{Curve: m.Curve}.IsImplicit()
	// A link may have given i a value, and it then keeps that meaning.
	for _, p := range m.Parameters {
		if strings.EqualFold(p.Name, "i") && !isUnused(m, p.Name) {
			used = append(used, p.Name)
		}
	}
	m.Parameters = slices.DeleteFunc(m.Parameters, func(p link.Parameter) bool {
		// The first letter of an equation was taken for a parameter until the second came.
		gone := (whole || implicit && strings.Contains("xyXY", p.Name)) && !slices.Contains(used, p.Name)
		if gone {
			f.away = append(slices.DeleteFunc(f.away, func(old link.Parameter) bool { return old.Name == p.Name }), p)
		}
		return gone
	})
	if !implicit {
		used = parse.FreeLetters(slices.Concat(m.Curve, m.Module), input.Valued(m.Extension, m.Parameters))
	}
	for _, letter := range used {
		f.add(m, letter)
	}
}

// Plan gives sliders to the letters of a link that has none for them.
func (f *Feature) Plan(m *model.Model) {
	if m.Refusal != nil {
		for _, letter := range m.Refusal.Letters {
			if f.add(m, letter) {
				m.PlanAgain()
			}
		}
	}
	m.Moving = m.Moving || m.ParameterIndex(Playing.Get(m)) >= 0
}
