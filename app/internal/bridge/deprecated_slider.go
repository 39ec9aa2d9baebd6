package bridge

import (
	"cmp"
	"encoding/json"
	"maps"

	"example.com/lacuna/app/internal/feature/family"
	"example.com/lacuna/app/internal/feature/slider"
	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/core/numberfield"
)

// Slider is a parameter's range in floating point.
type Slider = slider.Scale

// Parameter is a [link.Parameter] as it was released, which always has a range.
type Parameter struct{ Name, Value, Low, High string }

// WithRange gives a parameter that has no range the usual one.
func WithRange(p link.Parameter) Parameter {
	if !p.HasRange() {
		p.Low, p.High = "-3", "3"
	}
	return Parameter(p)
}

// Slider returns the range that the parameter's texts describe.
func (p Parameter) Slider() Slider { return slider.ScaleOf(link.Parameter(p)) }

// Include widens the range, if need be, to a whole number a little past a value.
func (p *Parameter) Include(value float64) {
	*p = Parameter(slider.Including(link.Parameter(*p), value))
}

// Special is a [family.Special] as it was released.
type Special struct {
	Text       string
	Exact      bool
	Near       float64
	Outcome    int
	Irrational Exact `json:",omitzero"`
}

// ReleasedSpecial converts a special value.
func ReleasedSpecial(s family.Special) Special {
	old := Special{Text: s.Text, Exact: s.Exact, Near: s.Near, Outcome: s.Outcome}
	if !s.Exact && s.Degree <= numberfield.MaxDegree {
		old.Irrational = Exact{Letter: s.Letter, Value: s.Value}
	}
	return old
}

// UnmarshalJSON reads a special value in either form.
func (s *Special) UnmarshalJSON(text []byte) error {
	var both struct {
		family.Special
		Irrational Exact
	}
	err := json.Unmarshal(text, &both)
	*s = ReleasedSpecial(both.Special)
	s.Irrational = cmp.Or(both.Irrational, s.Irrational)
	return err
}

// Exact gives a parameter an irrational value, of which its slider holds only the first decimals.
type Exact struct {
	// Value is a number with roots, or else Letter, which Extension then defines.
	Letter, Value, Extension string
}

// Apply changes the value in an input.
func (e Exact) Apply(in model.Input) model.Input {
	if _, has := in.Request.Parameters[e.Letter]; !has {
		return in
	}
	in.Request.Parameters = maps.Clone(in.Request.Parameters)
	if in.Request.Parameters[e.Letter] = e.Value; e.Extension != "" {
		delete(in.Request.Parameters, e.Letter)
		in.Request.Extension = e.Extension
	}
	return in
}
