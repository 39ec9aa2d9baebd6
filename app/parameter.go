package app

import (
	"math"
	"slices"
	"strconv"

	"example.com/lacuna/core/parse"
)

const (
	defaultLow, defaultHigh = "-3", "3"
	maxParameters           = 12
)

// NewParameter returns a parameter whose slider has the usual range.
func NewParameter(name, value string) Parameter {
	return Parameter{name, value, defaultLow, defaultHigh}
}

func (d Document) hasParameter(name string) bool {
	return slices.ContainsFunc(d.Parameters, func(p Parameter) bool { return p.Name == name })
}

func (s *State) addParameter(text string) {
	if name, ok := parse.Letter(text); ok && !s.hasParameter(name) && len(s.Parameters) < maxParameters {
		s.Parameters = append(s.Parameters, NewParameter(name, "1"))
	}
}

// Slider is a parameter's range in floating point, for drawing.
type Slider struct {
	// Low and High are multiples of Step, which is 1, 2 or 5 times a power of ten.
	Low, High, Step, Value float64
	// Valid is false if the typed range is none, and the default stands in for it.
	Valid bool
}

func approximate(text string) (float64, bool) {
	if len(text) > 100 { // this runs on the page, which must not wait
		return 0, false
	}
	c, err := parse.Number(text)
	if err != nil {
		return 0, false
	}
	value, _ := c.Float64()
	return value, math.Abs(value) < 1e15
}

// Slider returns the range that the parameter's texts describe.
func (p Parameter) Slider() Slider {
	low, lowOK := approximate(p.Low)
	high, highOK := approximate(p.High)
	slider := Slider{Valid: lowOK && highOK && high-low > 1e-12}
	if !slider.Valid {
		low, high = -3, 3
	}
	unit := math.Pow(10, math.Floor(math.Log10((high-low)/100)))
	for _, factor := range []float64{1, 2, 5} {
		if factor*unit <= (high-low)/100*1.001 {
			slider.Step = factor * unit
		}
	}
	slider.Low, slider.High = math.Floor(low/slider.Step+1e-6)*slider.Step, math.Ceil(high/slider.Step-1e-6)*slider.Step
	slider.Value, _ = approximate(p.Value)
	return slider
}

// Text writes a position of the slider as an exact decimal.
func (s Slider) Text(position float64) string {
	decimals := max(0, -int(math.Floor(math.Log10(s.Step)+1e-9)))
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(position, 'f', decimals, 64), 64)
	if rounded == 0 {
		return "0"
	}
	return strconv.FormatFloat(rounded, 'f', -1, 64)
}

// FamilyAnswer returns the family of the present input, if it is known.
func (s *State) FamilyAnswer() *FamilyAnswer { return s.Current(JobFamily).Family }

// SpecialValue returns the algebraic value that Root picks, if it is known.
func (s *State) SpecialValue() (Special, bool) {
	if family := s.FamilyAnswer(); family != nil && s.Root > 0 && s.Root <= len(family.Specials) {
		return family.Specials[s.Root-1], true
	}
	return Special{}, false
}

// drag moves a slider. It snaps to special values: from three steps away under a
// pointer, and from half a step under the keyboard, which could not leave otherwise.
func (s *State) drag(index int, text string, byPointer bool) {
	position, err := strconv.ParseFloat(text, 64)
	if err != nil {
		return
	}
	p := &s.Parameters[index]
	slider, family := p.Slider(), s.FamilyAnswer()
	p.Value, s.Root = slider.Text(position), 0
	if index != s.FamilyIndex() {
		s.Family = p.Name
		return
	}
	reach := 0.5 * slider.Step
	if byPointer {
		reach = 3 * slider.Step
	}
	for i := 0; family != nil && i < len(family.Specials); i++ {
		if distance := math.Abs(family.Specials[i].Near - position); distance < reach {
			s.chooseSpecial(i)
			reach = distance
		}
	}
}

func (s *State) chooseSpecial(index int) {
	family := s.FamilyAnswer()
	if family == nil || index < 0 || index >= len(family.Specials) {
		return
	}
	special := family.Specials[index]
	if s.Parameters[s.FamilyIndex()].Value, s.Root = special.Text, index+1; special.Exact {
		s.Root = 0
	}
}
