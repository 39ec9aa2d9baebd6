package plot

import (
	"math"
	"math/big"
	"slices"

	"example.com/lacuna/app/internal/scene"
)

// Mark is a real singular point.
type Mark struct {
	// At holds a coordinate for each polynomial of the curve, exact or close.
	At []*big.Rat
	// Label is drawn beside it, Name is read out, and Type is its data-type.
	Label, Name, Type string
	// Index is its data-point.
	Index              int
	Isolated, Selected bool
}

type drawnMark struct {
	scene.Group
	at        scene.Point
	radius    float64
	isOutside bool
}

// marks draws each as a dot, or if it is out of view as a chevron at the edge, and reserves its room.
func (p Plot) marks(c *canvas, s shadow, w window) []drawnMark {
	drawn := make([]drawnMark, len(p.Marks))
	radius := 0.33 * c.text
	if len(p.Marks) > 30 {
		radius *= 0.75
	}
	for i, m := range p.Marks {
		d := drawnMark{Group: button(m.Index, m.Type, m.Name, m.Selected), at: w.pixel(p.Curve.place(s, m)), radius: radius}
		var shape scene.Shape
		switch d.isOutside = !w.area.Holds(d.at); {
		case d.isOutside:
			d.at = toEdge(w.area.Grown(-8), d.at)
			shape = chevron(w.area.Centre(), d.at)
			c.Explain("singular point out of view", chevron(scene.Pt(-1, 0), scene.Point{}))
		case m.Isolated:
			shape = scene.Disc(scene.HollowInk, d.at, radius-0.5)
			c.Explain("isolated real point", scene.Disc(scene.HollowInk, scene.Point{}, 3.8))
		default:
			shape = scene.Disc(scene.Dot, d.at, radius+0.5)
			c.Explain("singular point", scene.Disc(scene.Dot, scene.Point{}, 4.8))
		}
		d.Shapes = []scene.Shape{scene.Disc(scene.Invisible, d.at, max(12, radius+6)), shape}
		if d.radius += 0.5; m.Selected {
			d.radius += 4
			d.Shapes = append(d.Shapes, scene.Disc(scene.VioletLine, d.at, d.radius))
		}
		drawn[i], c.taken = d, append(c.taken, scene.Around(d.at, 2*d.radius, 2*d.radius))
	}
	return drawn
}

// nameMarks labels the selected mark first. Where there is a crowd of one kind, the legend names it.
func (p Plot) nameMarks(c *canvas, drawn []drawnMark, area scene.Rect) {
	const crowd = 7
	counts := map[string]int{}
	for i, m := range p.Marks {
		if !drawn[i].isOutside {
			counts[m.Label]++
		}
	}
	common, named := "", 0
	for _, m := range p.Marks {
		if counts[m.Label] >= crowd && counts[m.Label] > counts[common] {
			common = m.Label
		}
	}
	for _, selected := range []bool{true, false} {
		for i, m := range p.Marks {
			if d := &drawn[i]; m.Selected == selected && m.Label != "" && !d.isOutside && (selected || m.Label != common) && named < 60 {
				named++
				if label, ok := c.beside(d.at, 1.42*(d.radius+1.6), area, textStyle(selected), m.Label); ok {
					c.Add(label)
				}
			}
		}
	}
	if i := slices.IndexFunc(c.Legend, func(k scene.Key) bool { return k.Text == "singular point" }); common != "" && i >= 0 {
		c.Legend[i].Text = "singular point (" + common + " unless named)"
	}
}

// toEdge returns where the line from the middle of an area to a point outside it leaves the area.
func toEdge(area scene.Rect, far scene.Point) scene.Point {
	centre := area.Centre()
	angle := math.Atan2(far.Y-centre.Y, far.X-centre.X)
	if math.IsNaN(angle) {
		angle = 0
	}
	dy, dx := math.Sincos(angle)
	reach := min(area.Width()/2/math.Abs(dx), area.Height()/2/math.Abs(dy))
	return centre.Plus(reach*dx, reach*dy)
}

func chevron(from, at scene.Point) scene.Shape {
	var path scene.Path
	path.Head(from, from.Towards(at, 1+4/from.Distance(at)), 8)
	return path.Shape(scene.InkLine)
}

// Outside returns how many marks lie beyond the frame.
func (p Plot) Outside() int {
	if p.Curve.axes == nil {
		return 0
	}
	s, w, count := p.Curve.shadow(p.Projection), p.window(), 0
	for _, m := range p.Marks {
		if !w.area.Holds(w.pixel(p.Curve.place(s, m))) {
			count++
		}
	}
	return count
}

func textStyle(selected bool) scene.Style {
	if selected {
		return scene.ChosenText
	}
	return scene.NameText
}
