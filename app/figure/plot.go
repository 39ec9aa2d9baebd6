package figure

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"example.com/lacuna/core/curve"
)

var pointNames = [...]string{curve.Node: "node", curve.IsolatedNode: "isolated node", curve.Cusp: "cusp", curve.Multiple: "multiple point"}

func pointShapes(kind curve.PointKind, at point) []shape {
	switch kind {
	case curve.Node:
		return []shape{disc(solidInk, at, 3.6)}
	case curve.IsolatedNode:
		return []shape{disc(inkRing, at, 3.4)}
	case curve.Cusp:
		return []shape{path(solidInk, point{at.x, at.y - 6}, point{at.x + 5.5, at.y + 4}, point{at.x - 5.5, at.y + 4}, point{at.x, at.y - 6})}
	default:
		return []shape{box(solidInk, at, 8, 8, 0)}
	}
}

// pointer stands at the edge of the frame, in the direction of a point outside it.
func pointer(to point) []shape {
	angle := math.Atan2(to.y-plotHeight/2, to.x-plotWidth/2)
	if math.IsNaN(angle) {
		return nil
	}
	dy, dx := math.Sincos(angle)
	reach := min((plotWidth/2-3)/math.Abs(dx), (plotHeight/2-3)/math.Abs(dy))
	return chevron(point{plotWidth/2 + reach*dx, plotHeight/2 + reach*dy}, dx, dy)
}

func chevron(tip point, dx, dy float64) []shape {
	return []shape{path(inkRing, point{tip.x - 6*dx - 4*dy, tip.y - 6*dy + 4*dx}, tip, point{tip.x - 6*dx + 4*dy, tip.y - 6*dy - 4*dx})}
}

// Plot draws a traced curve with the given names for its axes, and marks its singular points.
func Plot(trace Trace, axes [2]string, points []curve.Point) Scene {
	s := Scene{Width: plotWidth, Height: plotHeight, Title: fmt.Sprintf("The real curve in the (%s, %s) plane", axes[0], axes[1]), Description: "Its singular points are counted below."}
	origin := trace.pixel(point{})
	if inFrame(point{origin.x, 0}) {
		s.add(path(ruleLine, point{origin.x, 0}, point{origin.x, plotHeight}))
	}
	if inFrame(point{0, origin.y}) {
		s.add(path(ruleLine, point{0, origin.y}, point{plotWidth, origin.y}))
	}
	for _, arc := range trace.Paths {
		var along []point
		for i := 0; i+1 < len(arc); i += 2 {
			along = append(along, point{float64(arc[i]) / 10, float64(arc[i+1]) / 10})
		}
		s.add(path(blueLine, along...))
	}
	keys := []key{{"real points", func(at point) []shape { return []shape{path(blueLine, point{at.x - 7, at.y}, point{at.x + 7, at.y})} }}}
	for _, p := range points {
		name, at := pointNames[p.Kind], trace.pixel(point{p.X, p.Y})
		mark := key{name, func(at point) []shape { return pointShapes(p.Kind, at) }}
		shapes := mark.draw(at)
		if !inFrame(at) {
			mark, shapes = key{"point beyond", func(at point) []shape { return chevron(point{at.x + 3, at.y}, 1, 0) }}, pointer(at)
		}
		s.groups = append(s.groups, group{[]attribute{{"data-point", name}}, fmt.Sprintf("%s near (%s, %s)", name, brief(p.X), brief(p.Y)), shapes})
		if !slices.ContainsFunc(keys, func(k key) bool { return k.text == mark.text }) {
			keys = append(keys, mark)
		}
	}
	extent := func(axis int) string {
		return fmt.Sprintf("%s: %s … %s", axes[axis], brief(trace.Low[axis]), brief(trace.High[axis]))
	}
	s.add(label(quietText, point{0, plotHeight + 10}, 12, start, extent(0)), label(quietText, point{plotWidth, plotHeight + 10}, 12, end, extent(1)))
	s.Height += 15
	s.addLegend(keys)
	return s
}

func brief(x float64) string {
	if x > -1e-12 && x < 1e-12 {
		return "0"
	}
	return strings.NewReplacer("e+0", "e", "e+", "e", "e-0", "e−", "-", "−").Replace(strconv.FormatFloat(x, 'g', 3, 64))
}

// Census says in a sentence or two which singular points a curve has.
func Census(trace Trace, found curve.Singularities) string {
	var parts []string
	outside := 0
	for kind, name := range pointNames {
		count := 0
		for _, p := range found.Real {
			if int(p.Kind) == kind {
				if count++; !inFrame(trace.pixel(point{p.X, p.Y})) {
					outside++
				}
			}
		}
		if count > 0 {
			parts = append(parts, Counted(count, name))
		}
	}
	switch {
	case len(parts) == 0 && found.NonReal == 0:
		return "The curve has no singular point."
	case len(parts) == 0:
		return fmt.Sprintf("No real singular point, and %d that are not real.", found.NonReal)
	}
	text := "Real: " + strings.Join(parts, ", ")
	if outside > 0 {
		text += fmt.Sprintf(" (%d outside the frame)", outside)
	}
	if found.NonReal == 0 {
		return text + ". There is no other singular point."
	}
	return fmt.Sprintf("%s. Not real: %s.", text, Counted(found.NonReal, "singular point"))
}

// Counted writes a number and a noun that agrees with it.
func Counted(count int, noun string) string {
	if count == 1 {
		return "1 " + noun
	}
	return strconv.Itoa(count) + " " + noun + "s"
}
