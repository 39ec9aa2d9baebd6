package plot

import (
	"math"
	"math/cmplx"
	"slices"
	"strconv"

	"example.com/lacuna/app/internal/scene"
)

// Handle is a value of t that the reader can move.
type Handle struct {
	At complex128
	// Label is drawn beside it, and Name is spoken. ID is that of its element.
	Label, Name, ID string
	// Point is a place in [Handles.Points].
	Point                    int
	Pinched, Fixed, Selected bool
}

// Stretch is the part of the real axis in view: Centre ± Reach.
type Stretch struct{ Centre, Reach float64 }

// Handles is a [Gluing] that is made by hand. Its frame does not follow the values.
type Handles struct {
	Values []Handle
	// Points holds a label for each singular point.
	Points        []string
	Stretch       Stretch
	Width, Height float64
}

// usualStretch suits the values that people type.
var usualStretch = Stretch{0, 3}

func (h Handles) window() window {
	area, s := plotArea(h.Width, h.Height), h.Stretch
	height := s.Reach * area.Height() / area.Width()
	return window{Frame{[2]float64{s.Centre - s.Reach, -height}, [2]float64{s.Centre + s.Reach, height}}, area}
}

// Pixel returns where a value is drawn.
func (h Handles) Pixel(z complex128) scene.Point { return h.window().pixel(pair(z)) }

// Value returns the value at a pixel, or at the nearest that is well inside the frame.
func (h Handles) Value(at scene.Point) complex128 {
	const margin = 8
	w := h.window()
	inner := w.area.Grown(-margin)
	z := w.plane(scene.Pt(min(max(at.X, inner.Left), inner.Right), min(max(at.Y, inner.Top), inner.Bottom)))
	return complex(z[0], z[1])
}

// PerPixel returns the length in t of one pixel.
func (h Handles) PerPixel() float64 { return 2 * h.Stretch.Reach / h.window().area.Width() }

// ShowsAll reports whether the stretch can be drawn, and every value is in view.
func (h Handles) ShowsAll() bool {
	w := h.window()
	return w.isUsable() && !slices.ContainsFunc(h.Values, func(v Handle) bool { return !w.area.Holds(w.pixel(pair(v.At))) })
}

// Fit returns the usual stretch if that tells the values apart, and otherwise one around them.
func (h Handles) Fit() Stretch {
	const crowded = 0.25
	var low, high, farthest float64
	for i, v := range h.Values {
		if i == 0 {
			low, high = real(v.At), real(v.At)
		}
		low, high = min(low, real(v.At)), max(high, real(v.At))
		farthest = max(farthest, math.Abs(imag(v.At)))
	}
	size := max(high-low, 2*farthest)
	if h.Stretch = usualStretch; h.ShowsAll() && (size == 0 || size >= crowded) {
		return usualStretch
	}
	area := plotArea(h.Width, h.Height)
	reach := max(0.75*(high-low), 1.3*farthest*area.Width()/area.Height())
	if size == 0 {
		reach = usualStretch.Reach
	}
	return Stretch{(low + high) / 2, max(reach, 1e-8*math.Abs(low))}
}

// Scene draws the values. All else is one group, so that each value keeps its element as the picture changes.
func (h Handles) Scene() scene.Scene {
	const radius = 6.5
	c, w := newCanvas(h.Width, h.Height), h.window()
	c.Title, c.HasControls = "The glued values of t", true
	c.Description = "In the complex plane, those of one point are joined. Values: " + strconv.Itoa(len(h.Values)) + "."
	c.addAxes(w, [2]axis{}, [2]string{`"Re" t`, `"Im" t`})
	axis := crisp(h.Pixel(0).Y)
	c.Add(scene.Line(scene.BlueLine, scene.Pt(w.area.Left, axis), scene.Pt(w.area.Right, axis)))
	c.Add(c.labels...)
	for _, v := range h.Values {
		c.taken = append(c.taken, scene.Around(h.Pixel(v.At), 2*radius+4, 2*radius+4))
	}
	tops := make([]scene.Point, len(h.Points))
	for point := range h.Points {
		var fibre Fibre
		for _, v := range h.Values {
			if v.Point == point {
				fibre.Values, tops[point] = append(fibre.Values, v.At), h.Pixel(v.At).Plus(0, -radius-3)
			}
		}
		joins := fibre.joins(complex(h.Stretch.Centre, 0))
		if c.Add(c.arcs(w, joins).Shape(scene.InkLine)); len(joins) > 0 && cmplx.Abs(joins[0][0]-joins[0][2]) > 36*h.PerPixel() {
			tops[point] = h.Pixel(joins[0][1])
		}
	}
	for _, v := range h.Values {
		label := scene.Label(textStyle(v.Selected), h.Pixel(v.At).Plus(0, radius+c.text+1), c.text+1, scene.Middle, v.Label)
		if c.isFree(label.Bounds()) {
			c.taken = append(c.taken, label.Bounds())
			c.Add(label)
		}
	}
	for point, text := range h.Points {
		if label := scene.Label(scene.NameText, tops[point].Plus(0, -0.7*c.text-2), c.text, scene.Middle, text); c.isFree(label.Bounds()) {
			c.taken = append(c.taken, label.Bounds())
			c.Add(label)
		}
	}
	backdrop := scene.Group{Attributes: []scene.Attribute{scene.Attr("aria-hidden", "true")}}
	for _, g := range c.Groups {
		backdrop.Shapes = append(backdrop.Shapes, g.Shapes...)
	}
	c.Groups = []scene.Group{backdrop}
	for _, v := range h.Values {
		c.Groups = append(c.Groups, v.draw(h.Pixel(v.At), radius))
	}
	return c.Scene
}

func (v Handle) draw(at scene.Point, radius float64) scene.Group {
	g := scene.Group{Tooltip: v.Name, Attributes: []scene.Attribute{
		scene.Attr("id", v.ID), scene.Attr("data-field", v.ID), scene.Attr("data-handle", map[bool]string{true: "fixed", false: "free"}[v.Fixed]),
		scene.Attr("role", "button"), scene.Attr("tabindex", "0"), scene.Attr("aria-label", v.Name), scene.Attr("aria-pressed", strconv.FormatBool(v.Selected)),
	}}
	mark := scene.Disc(scene.Dot, at, radius)
	if v.Pinched {
		mark = wedge(at, radius+1.5)
	} else if v.Fixed {
		mark = scene.Disc(scene.HollowInk, at, radius-1)
	}
	ring := scene.Invisible
	if v.Selected {
		ring = scene.VioletLine
	}
	g.Shapes = []scene.Shape{scene.Disc(scene.Invisible, at, 17), scene.Disc(ring, at, radius+4.5), mark}
	return g
}
