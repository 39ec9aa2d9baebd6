package plot

import (
	"math"
	"slices"
)

// Projection says how a curve is seen. The zero value shows its first two coordinates.
type Projection struct {
	// Axes names the coordinates that point right and up before any turning.
	// The first of the others points at the reader.
	Axes [2]int
	// Turn is the angle about the upright axis, and Tilt then that about the level one, in radians.
	Turn, Tilt float64
}

// shadow is a curve as a projection shows it.
type shadow struct {
	// axes is the coordinates that point right, up and, for a space curve, at the reader.
	axes []int
	// Row i of matrix, and offset[i], take those coordinates to the picture's right, up and depth.
	matrix [3][3]float64
	offset [3]float64
	// f is the curve in the picture's coordinates.
	f      [3]floats
	turned bool
}

// shadow turns a space curve about the middle of its box, as if that box were a cube.
// So the picture keeps its scale, and a frame stays valid while the curve is turned.
func (c Curve) shadow(p Projection) shadow {
	s := shadow{axes: p.Axes[:]}
	if i, j := p.Axes[0], p.Axes[1]; !c.hasParameter() || i == j || min(i, j) < 0 || max(i, j) >= len(c.axes) {
		s.axes = []int{0, 1}
	}
	for i := 0; i < len(c.axes) && len(s.axes) < 3; i++ {
		if !slices.Contains(s.axes, i) {
			s.axes = append(s.axes, i)
		}
	}
	s.matrix = [3][3]float64{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}
	if s.turned = len(s.axes) == 3 && (p.Turn != 0 || p.Tilt != 0); s.turned {
		sin, cos := math.Sincos(p.Turn)
		rise, run := math.Sincos(p.Tilt)
		rotation := [3][3]float64{{cos, 0, sin}, {rise * sin, run, -rise * cos}, {-run * sin, rise, run * cos}}
		for i, row := range rotation {
			to := c.box[s.axes[i]]
			s.offset[i] = (to[0] + to[1]) / 2
			for j, entry := range row {
				from := c.box[s.axes[j]]
				s.matrix[i][j] = entry * (to[1] - to[0]) / (from[1] - from[0])
				s.offset[i] -= s.matrix[i][j] * (from[0] + from[1]) / 2
			}
		}
	}
	for i := range s.axes {
		s.f[i] = constant(s.offset[i])
		for j, axis := range s.axes {
			s.f[i] = s.f[i].plus(s.matrix[i][j], c.axes[axis].f)
		}
	}
	return s
}

// project takes a point, in the order of the shadow's axes, to the picture.
func (s shadow) project(point [3]float64) [2]float64 {
	at := [2]float64{s.offset[0], s.offset[1]}
	for i := range at {
		for j, x := range point {
			at[i] += s.matrix[i][j] * x
		}
	}
	return at
}

// place returns where a mark is in the picture.
func (c Curve) place(s shadow, m Mark) [2]float64 {
	var point [3]float64
	for i, axis := range s.axes {
		if axis < len(m.At) && m.At[axis] != nil {
			point[i] = c.axes[axis].local(m.At[axis])
		}
	}
	return s.project(point)
}

// Turned returns the projection after the curve is dragged by some pixels.
func (p Plot) Turned(dx, dy float64) Projection {
	turned, perPixel := p.Projection, math.Pi/p.area().Width()
	turned.Turn = math.Remainder(turned.Turn+dx*perPixel, 2*math.Pi)
	turned.Tilt = min(max(turned.Tilt+dy*perPixel, -math.Pi/2), math.Pi/2)
	return turned
}
