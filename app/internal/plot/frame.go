package plot

import (
	"math"
	"strconv"

	"example.com/lacuna/app/internal/scene"
)

// Frame is the part of the plane in view, in the terms that the axes are labelled in.
// The zero value stands for the frame that [Plot.Fit] gives.
type Frame struct{ Low, High [2]float64 }

func (f Frame) extent(axis int) float64 { return f.High[axis] - f.Low[axis] }

// isUsable reports whether floating point can tell the frame's pixels apart.
func (f Frame) isUsable() bool {
	for axis := range 2 {
		size := max(math.Abs(f.Low[axis]), math.Abs(f.High[axis]))
		if extent := f.extent(axis); !(extent > 1e-10*size && extent > 1e-140 && size < 1e140) {
			return false
		}
	}
	return true
}

// Union returns the least frame that holds both. A zero frame adds nothing.
func (f Frame) Union(g Frame) Frame {
	if f == (Frame{}) {
		return g
	}
	for axis := 0; axis < 2 && g != (Frame{}); axis++ {
		f.Low[axis], f.High[axis] = min(f.Low[axis], g.Low[axis]), max(f.High[axis], g.High[axis])
	}
	return f
}

// Rounded returns a frame with short numbers, for a link. It moves by less than a pixel.
func (f Frame) Rounded() Frame {
	var rounded Frame
	for axis := range 2 {
		size := max(math.Abs(f.Low[axis]), math.Abs(f.High[axis]))
		digits := 4 + int(math.Ceil(math.Log10(max(size/f.extent(axis), 1))))
		round := func(end float64) float64 {
			end, _ = strconv.ParseFloat(strconv.FormatFloat(end, 'g', digits, 64), 64)
			return end
		}
		rounded.Low[axis], rounded.High[axis] = round(f.Low[axis]), round(f.High[axis])
	}
	return f.or(rounded)
}

// Holding returns the plot's frame, widened if a mark lies outside it.
func (p Plot) Holding(mark Mark) Frame {
	w := p.window()
	if p.Marks = []Mark{mark}; p.Outside() == 0 {
		return w.Frame
	}
	var widened Frame
	for axis, at := range p.Curve.place(p.Curve.shadow(p.Projection), mark) {
		span := reaching([2]float64{w.Low[axis], w.High[axis]}, at, 0.12)
		widened.Low[axis], widened.High[axis] = span[0], span[1]
	}
	return w.or(widened).Rounded()
}

// window ties a frame to an area of a scene.
type window struct {
	Frame
	area scene.Rect
}

func (w window) scale() (x, y float64) {
	return w.area.Width() / w.extent(0), -w.area.Height() / w.extent(1)
}

func (w window) pixel(at [2]float64) scene.Point {
	x, y := w.scale()
	return scene.Pt(w.area.Left+x*(at[0]-w.Low[0]), w.area.Bottom+y*(at[1]-w.Low[1]))
}

func (w window) plane(at scene.Point) [2]float64 {
	x, y := w.scale()
	return [2]float64{w.Low[0] + (at.X-w.area.Left)/x, w.Low[1] + (at.Y-w.area.Bottom)/y}
}

func (p Plot) window() window {
	if !p.Frame.isUsable() {
		return window{p.Fit(), p.area()}
	}
	return window{p.Frame, p.area()}
}

// Pixel returns where a point of the frame is drawn.
func (p Plot) Pixel(at [2]float64) scene.Point { return p.window().pixel(at) }

// Plane returns the point of the frame that is drawn at a pixel.
func (p Plot) Plane(at scene.Point) [2]float64 { return p.window().plane(at) }

// Centre returns the pixel in the middle of the frame.
func (p Plot) Centre() scene.Point { return p.area().Centre() }

// Pan returns the frame after the picture is dragged by some pixels.
func (p Plot) Pan(dx, dy float64) Frame {
	w := p.window()
	x, y := w.scale()
	return w.or(Frame{[2]float64{w.Low[0] - dx/x, w.Low[1] - dy/y}, [2]float64{w.High[0] - dx/x, w.High[1] - dy/y}})
}

// Zoom returns the frame in which the picture is larger by a factor, and one pixel stays where it is.
// It stops where floating point does.
func (p Plot) Zoom(factor float64, about scene.Point) Frame {
	w := p.window()
	var zoomed Frame
	for axis, fixed := range w.plane(about) {
		zoomed.Low[axis], zoomed.High[axis] = fixed+(w.Low[axis]-fixed)/factor, fixed+(w.High[axis]-fixed)/factor
	}
	const farthest = 1e10
	if size := zoomed.extent(0) / p.Fit().extent(0); factor > 1 && size < 1/farthest || factor < 1 && size > farthest {
		return w.Frame
	}
	return w.or(zoomed)
}

// or returns the other frame, if it is usable.
func (f Frame) or(other Frame) Frame {
	if other.isUsable() {
		return other
	}
	return f
}
