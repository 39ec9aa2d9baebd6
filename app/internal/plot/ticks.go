package plot

import (
	"fmt"
	"math"
	"math/big"
	"strconv"
	"strings"

	"example.com/lacuna/app/internal/scene"
)

type tick struct {
	value float64
	text  string
}

// ticks returns round values in a range, as close together as their labels allow:
// room gives the share of the range that a label needs.
func ticks(low, high float64, room func(label string) float64) []tick {
	for power := int(math.Floor(math.Log10((high - low) * room("0")))); ; power++ {
		for _, digit := range []int64{1, 2, 5} {
			step, fits := float64(digit)*math.Pow10(power), true
			if step < (high-low)*room("0") {
				continue
			}
			var all []tick
			for n := int64(math.Ceil(low / step)); float64(n)*step <= high; n++ {
				text := decimal(n*digit, power, max(-low, high))
				all, fits = append(all, tick{float64(n) * step, text}), fits && step >= (high-low)*room(text)
			}
			if fits || len(all) < 2 {
				return all
			}
		}
	}
}

// decimal writes n·10^power. All numbers of an axis have one form, which depends on the largest.
func decimal(n int64, power int, largest float64) string {
	if n == 0 {
		return "0"
	}
	suffix := ""
	if size := int(math.Floor(math.Log10(largest))); size > 4 || size < -3 {
		suffix, power = fmt.Sprintf("·10^{%d}", size), power-size
	}
	text := strconv.FormatFloat(float64(n)*math.Pow10(power), 'f', max(-power, 0), 64)
	if power < 0 {
		text = strings.TrimSuffix(strings.TrimRight(text, "0"), ".")
	}
	if suffix != "" {
		text = "$" + text + suffix + "$"
	}
	return strings.ReplaceAll(text, "-", "−")
}

// label names what an axis measures: the coordinate, less its origin and over its unit.
func (a axis) label(name string) string {
	if a.origin != nil {
		sign, size := " − ", new(big.Rat).Abs(a.origin).RatString()
		if a.origin.Sign() < 0 {
			sign = " + "
		}
		switch digits := strings.TrimRight(size, "0"); {
		case a.origin.IsInt() && digits == "1":
			size = fmt.Sprintf("10^{%d}", len(size)-1)
		case a.origin.IsInt() && len(digits) <= 4 && len(size) > 8:
			size = fmt.Sprintf("%s·10^{%d}", digits, len(size)-len(digits))
		case len(size) > 18:
			sign, size = " − ", `"const"`
		}
		name += sign + size
	}
	if a.power != 0 && a.origin != nil {
		name = "(" + name + ")"
	}
	if a.power != 0 {
		name += fmt.Sprintf("/10^{%d}", a.power)
	}
	return "$" + name + "$"
}

// addAxes draws a light grid, the axes that are in view, and the names and numbers along two edges.
func (c *canvas) addAxes(w window, names [2]string) {
	area, size := w.area, c.text
	var grid, axes scene.Path
	c.place(scene.Label(scene.InkText, scene.Pt(area.Right, area.Bottom+size+1), size+3, scene.End, names[0]))
	half := scene.TextWidth(names[1], size+3) / 2
	c.place(scene.Label(scene.InkText, scene.Pt(max(area.Left-half, 1), area.Top-0.85*size), size+3, scene.Start, names[1]))
	lineFor := func(t tick) *scene.Path {
		if t.value == 0 {
			return &axes
		}
		return &grid
	}
	spacing := 3.2 * size
	for _, t := range ticks(w.Low[0], w.High[0], func(label string) float64 { return max(scene.TextWidth(label, size)+size, spacing) / area.Width() }) {
		x := crisp(w.pixel([2]float64{t.value, w.Low[1]}).X)
		lineFor(t).Line(scene.Pt(x, area.Top), scene.Pt(x, area.Bottom))
		axes.Line(scene.Pt(x, area.Bottom), scene.Pt(x, area.Bottom+3))
		c.place(scene.Label(scene.QuietText, scene.Pt(x, area.Bottom+size+2), size, scene.Middle, t.text))
	}
	for _, t := range ticks(w.Low[1], w.High[1], func(string) float64 { return spacing / area.Height() }) {
		y := crisp(w.pixel([2]float64{w.Low[0], t.value}).Y)
		lineFor(t).Line(scene.Pt(area.Left, y), scene.Pt(area.Right, y))
		axes.Line(scene.Pt(area.Left-3, y), scene.Pt(area.Left, y))
		if scene.TextWidth(t.text, size) <= area.Left-6 {
			c.place(scene.Label(scene.QuietText, scene.Pt(area.Left-6, y), size, scene.End, t.text))
		} else { // a long number stands inside, on its line
			c.place(scene.Label(scene.QuietText, scene.Pt(area.Left+4, y-0.65*size), size, scene.Start, t.text))
		}
	}
	c.Add(grid.Shape(scene.GridLine), area.Fill(scene.RuleLine), axes.Shape(scene.AxisLine))
}

// crisp puts a thin line in the middle of a pixel.
func crisp(x float64) float64 { return math.Floor(x) + 0.5 }
