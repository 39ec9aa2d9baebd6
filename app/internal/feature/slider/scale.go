package slider

import (
	"math"
	"strconv"

	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/core/parse"
)

// Scale is a slider in floating point, for drawing.
type Scale struct {
	// Low and High are multiples of Step, which is 1, 2 or 5 times a power of ten.
	Low, High, Step, Value float64
	// Valid is false if the typed range is none, and the usual one stands in for it.
	Valid bool
}

// The range that a slider starts from.
const usualLow, usualHigh = "-3", "3"

// rational returns a number that is written without roots, if it can be drawn.
func rational(text string) (float64, bool) {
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

// ScaleOf returns what a parameter's texts describe. An irrational value is left at 0.
func ScaleOf(p link.Parameter) Scale {
	low, lowOK := rational(p.Low)
	high, highOK := rational(p.High)
	scale := Scale{Valid: lowOK && highOK && high-low > 1e-12}
	if !scale.Valid {
		low, _ = rational(usualLow)
		high, _ = rational(usualHigh)
	}
	unit := math.Pow(10, math.Floor(math.Log10((high-low)/100)))
	for _, factor := range []float64{1, 2, 5} {
		if factor*unit <= (high-low)/100*1.001 {
			scale.Step = factor * unit
		}
	}
	scale.Low = math.Floor(low/scale.Step+1e-6) * scale.Step
	scale.High = math.Ceil(high/scale.Step-1e-6) * scale.Step
	scale.Value, _ = rational(p.Value)
	return scale
}

// Text writes a position of the slider as an exact decimal.
func (s Scale) Text(position float64) string {
	decimals := max(0, -int(math.Floor(math.Log10(s.Step)+1e-9)))
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(position, 'f', decimals, 64), 64)
	if rounded == 0 {
		return "0"
	}
	return strconv.FormatFloat(rounded, 'f', -1, 64)
}

func (s Scale) holds(value float64) bool { return s.Low <= value && value <= s.High }

// Including widens a range, if need be, to a whole number a little past a value.
func Including(p link.Parameter, value float64) link.Parameter {
	scale := ScaleOf(p)
	margin := max((max(scale.High, value)-min(scale.Low, value))/20, 0.5)
	whole := func(end float64) string { return strconv.FormatFloat(end, 'f', 0, 64) }
	switch {
	case !scale.Valid || math.Abs(value) >= 1e14:
	case value < scale.Low:
		p.Low = whole(math.Floor(value - margin))
	case value > scale.High:
		p.High = whole(math.Ceil(value + margin))
	}
	return p
}
