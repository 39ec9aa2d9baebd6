package plot

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"example.com/lacuna/app/internal/scene"
)

// canvas is a scene that keeps its labels clear of each other, of the marks and of its edges.
type canvas struct {
	scene.Scene
	// text is the size of small text.
	text   float64
	taken  []scene.Rect
	labels []scene.Shape
	// lines holds points along what is drawn, which labels had better not cover.
	lines []scene.Point
}

func size(width, height float64) (_, _ float64) {
	width = math.Floor(max(cmp.Or(width, 420), 140))
	return width, math.Floor(max(cmp.Or(height, 0.8*width), 120))
}

func textSize(width, height float64) float64 {
	return scene.TextSize(size(width, height))
}

// plotArea leaves margins that do not depend on the frame, so that the picture does not jump.
func plotArea(width, height float64) scene.Rect {
	text := textSize(width, height)
	width, height = size(width, height)
	return scene.Rect{Left: crisp(3.3 * text), Top: crisp(1.85 * text), Right: crisp(width - 1.05*text - 1), Bottom: crisp(height - 2.1*text)}
}

func newCanvas(width, height float64) *canvas {
	c := &canvas{text: textSize(width, height)}
	c.Width, c.Height = size(width, height)
	c.taken, c.labels = make([]scene.Rect, 0, 32), make([]scene.Shape, 0, 20)
	return c
}

// curveStyle keeps the curve as heavy as the text, when a plot fills a screen.
func (c *canvas) curveStyle() scene.Style {
	if c.text >= 19 {
		return scene.BoldBlueLine
	}
	return scene.BlueLine
}

func (c *canvas) isFree(r scene.Rect) bool {
	return scene.Rect{Right: c.Width, Bottom: c.Height}.Encloses(r) && !slices.ContainsFunc(c.taken, r.Grown(1.5).Overlaps)
}

// place adds a label if there is room for it.
func (c *canvas) place(label scene.Shape) {
	if c.isFree(label.Bounds()) {
		c.put(label)
	}
}

func (c *canvas) put(label scene.Shape) {
	c.taken, c.labels = append(c.taken, label.Bounds()), append(c.labels, label)
}

// admit says that the picture is not whole, and in its description why.
func (c *canvas) admit(reason string) {
	c.Description += " " + reason
	area := plotArea(c.Width, c.Height)
	c.put(scene.Label(scene.NameText, scene.Pt(area.Right-4, area.Bottom-0.8*c.text), c.text, scene.End, "drawn in part"))
}

// beside finds the best free place for a label, at a distance from a point and within an area.
func (c *canvas) beside(at scene.Point, distance float64, area scene.Rect, style scene.Style, text string) (best scene.Shape, ok bool) {
	size := c.text + 2
	bounds := scene.Label(style, scene.Point{}, size, scene.Middle, text).Bounds()
	reach := scene.Around(at, 2*(bounds.Width()+distance+20), 2*(bounds.Height()+distance+20))
	var near []scene.Point
	for _, p := range c.lines {
		if reach.Holds(p) {
			near = append(near, p)
		}
	}
	const d = math.Sqrt2 / 2
	least := math.Inf(1)
	for i, direction := range [...][2]float64{{d, -d}, {-d, -d}, {0, -1}, {1, 0}, {d, d}, {-d, d}, {0, 1}, {-1, 0}} {
		for _, further := range [...]float64{0, 7, 16} {
			offset := func(along, half float64) float64 {
				if along == 0 {
					return 0
				}
				return along*(distance+further) + math.Copysign(half, along)
			}
			r := scene.Around(at.Plus(offset(direction[0], bounds.Width()/2), offset(direction[1], bounds.Height()/2)), bounds.Width(), bounds.Height())
			cost := float64(i) + further
			for _, p := range near {
				if r.Grown(2).Holds(p) {
					cost += 10
				}
			}
			if cost < least && area.Encloses(r) && c.isFree(r) {
				least, best = cost, scene.Label(style, r.Centre().Plus(0, -bounds.Centre().Y), size, scene.Middle, text)
			}
		}
	}
	if ok = !math.IsInf(least, 1); ok {
		c.taken = append(c.taken, best.Bounds())
	}
	return best, ok
}

// button returns the group of something that selects a singular point.
func button(index int, kind, name string, selected bool) scene.Group {
	g := scene.Group{Tooltip: name, Attributes: []scene.Attribute{
		scene.Attr("data-point", strconv.Itoa(index)), scene.Attr("role", "button"), scene.Attr("tabindex", "0"),
		scene.Attr("aria-label", cmp.Or(name, "singular point")), scene.Attr("aria-pressed", strconv.FormatBool(selected)),
	}}
	if kind != "" {
		g.Attributes = append(g.Attributes, scene.Attr("data-type", kind))
	}
	return g
}
