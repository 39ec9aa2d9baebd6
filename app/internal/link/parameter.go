package link

import (
	"math"
	"slices"
	"strconv"

	"example.com/lacuna/core/parse"
)

// MaxParameters is how many sliders a document can have.
const MaxParameters = 12

// Parameter is a letter with a value, and the range of its slider.
type Parameter struct{ Name, Value, Low, High string }

// NewParameter returns a parameter whose slider has the usual range.
func NewParameter(name, value string) Parameter { return Parameter{name, value, "-3", "3"} }

// ParameterIndex returns the place of a parameter, or −1.
func (d Document) ParameterIndex(name string) int {
	return slices.IndexFunc(d.Parameters, func(p Parameter) bool { return p.Name == name })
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

// Include widens the range, if need be, to a whole number a little past a value.
func (p *Parameter) Include(value float64) {
	slider := p.Slider()
	margin := max((max(slider.High, value)-min(slider.Low, value))/20, 0.5)
	switch whole := func(end float64) string { return strconv.FormatFloat(end, 'f', 0, 64) }; {
	case !slider.Valid || math.Abs(value) >= 1e14:
	case value < slider.Low:
		p.Low = whole(math.Floor(value - margin))
	case value > slider.High:
		p.High = whole(math.Ceil(value + margin))
	}
}
