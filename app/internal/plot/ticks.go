package plot

import (
	"fmt"
	"math"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"example.com/lacuna/app/internal/scene"
)

// tick is the value n·10^power.
type tick struct {
	n     int64
	power int
}

func (t tick) value() float64 { return float64(t.n) * math.Pow10(t.power) }

// text writes the tick in units of 10^unit.
func (t tick) text(unit int) string {
	power := t.power - unit
	text := strconv.FormatFloat(tick{t.n, power}.value(), 'f', max(-power, 0), 64)
	if power < 0 {
		text = strings.TrimSuffix(strings.TrimRight(text, "0"), ".")
	}
	return strings.ReplaceAll(text, "-", "−")
}

// ticks returns round values in a range, as close together as their labels allow:
// room gives the share of the range that one needs.
func ticks(low, high float64, room func(tick) float64) []tick {
	least := (high - low) * room(tick{})
	for power := int(math.Floor(math.Log10(least))); ; power++ {
		for _, digit := range []int64{1, 2, 5} {
			step, fits := tick{digit, power}.value(), true
			if step < least {
				continue
			}
			var all []tick
			for n := int64(math.Ceil(low / step)); float64(n)*step <= high; n++ {
				t := tick{n * digit, power}
				all, fits = append(all, t), fits && step >= (high-low)*room(t)
			}
			if fits || len(all) < 2 {
				return all
			}
		}
	}
}

// unit returns the power of ten that the numbers of an axis are written in.
func (f Frame) unit(axis int) int {
	size := int(math.Floor(math.Log10(max(-f.Low[axis], f.High[axis]))))
	if size > 3 || size < -2 {
		return size
	}
	return 0
}

// label names what an axis measures: the coordinate, less its origin and over its unit.
func (a axis) label(name string, unit int) string {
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
	if unit += a.power; unit != 0 {
		if a.origin != nil {
			name = "(" + name + ")"
		}
		name += strings.ReplaceAll(fmt.Sprintf(" / 10^{%d}", unit), "-", "−")
	}
	return "$" + name + "$"
}

// addAxes draws a light grid, the axes that are in view, and the names and numbers along two edges.
func (c *canvas) addAxes(w window, measures [2]axis, names [2]string) {
	area, size := w.area, c.text
	spacing, units := 3.2*size, [2]int{w.unit(0), w.unit(1)}
	across := ticks(w.Low[0], w.High[0], func(t tick) float64 { return max(scene.TextWidth(t.text(units[0]), size)+size, spacing) / area.Width() })
	up := ticks(w.Low[1], w.High[1], func(tick) float64 { return min(spacing/area.Height(), 0.19) })
	overflows := func(t tick) bool { return scene.TextWidth(t.text(units[1]), size) > area.Left-6 }
	if units[1] == 0 && max(-w.Low[1], w.High[1]) < 0.1 && slices.ContainsFunc(up, overflows) {
		units[1] = -2
	}

	measure := measures[0].label(names[0], units[0])
	name := scene.Label(scene.InkText, scene.Pt(area.Right, area.Bottom+size+2), size+3, scene.End, measure)
	// One letter stands at the end of its edge. A longer name stands well clear of the numbers.
	if letter := scene.Label(scene.InkText, scene.Pt(area.Right+4, area.Bottom-2), size+3, scene.Start, measure); letter.Bounds().Right < c.Width {
		name = letter
	} else {
		c.taken = append(c.taken, name.Moved(-size, 0).Bounds())
	}
	c.put(name)
	text := measures[1].label(names[1], units[1])
	c.put(scene.Label(scene.InkText, scene.Pt(max(area.Left-scene.TextWidth(text, size+3)/2, 1), 0.65*(size+3)), size+3, scene.Start, text))

	var grid, border, axes scene.Path
	grid.Reserve(2 * (len(across) + len(up)))
	axes.Reserve(2 * (len(across) + len(up) + 2))
	border.Rect(area)
	rule := func(t tick, from, to scene.Point) {
		if t.n != 0 {
			grid.Line(from, to)
			return
		}
		axes.Line(from, to)
		for along, length := 0.0, from.Distance(to); along < length; along += 14 {
			c.lines = append(c.lines, from.Towards(to, along/length))
		}
	}
	for _, t := range across {
		x := crisp(w.pixel([2]float64{t.value(), w.Low[1]}).X)
		rule(t, scene.Pt(x, area.Top), scene.Pt(x, area.Bottom))
		axes.Line(scene.Pt(x, area.Bottom), scene.Pt(x, area.Bottom+3))
		c.place(scene.Label(scene.QuietText, scene.Pt(x, area.Bottom+size+2), size, scene.Middle, t.text(units[0])))
	}
	inside := slices.ContainsFunc(up, overflows)
	for _, t := range up {
		y := crisp(w.pixel([2]float64{w.Low[0], t.value()}).Y)
		rule(t, scene.Pt(area.Left, y), scene.Pt(area.Right, y))
		axes.Line(scene.Pt(area.Left-3, y), scene.Pt(area.Left, y))
		if inside { // long numbers stand on their lines
			c.place(scene.Label(scene.NameText, scene.Pt(area.Left+4, y-0.65*size), size, scene.Start, t.text(units[1])))
		} else {
			c.place(scene.Label(scene.QuietText, scene.Pt(area.Left-6, y), size, scene.End, t.text(units[1])))
		}
	}
	c.Add(grid.Shape(scene.GridLine), border.Shape(scene.RuleLine), axes.Shape(scene.AxisLine))
}

// crisp puts a thin line in the middle of a pixel.
func crisp(x float64) float64 { return math.Floor(x) + 0.5 }
