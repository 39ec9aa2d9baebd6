package plot

import (
	"cmp"
	"math"
	"math/big"
)

// ghost returns the pinned curve in the terms of the plot's own axes, and whether it can be drawn there.
// A coordinate that it lacks is 0.
func (p Plot) ghost() (Curve, bool) {
	const farthest = 100 // powers of ten
	ghost := p.Ghost
	if !ghost.hasParameter() {
		return Curve{}, false
	}
	ghost.axes, ghost.box = make([]axis, len(p.Curve.axes)), p.Curve.box
	for i, own := range p.Curve.axes {
		var other axis
		if i < len(p.Ghost.axes) {
			other = p.Ghost.axes[i]
		}
		offset, power := own.local(cmp.Or(other.origin, new(big.Rat))), other.power-own.power
		if max(power, -power) > farthest || math.Abs(offset) > math.Pow10(farthest) {
			return Curve{}, false
		}
		ghost.axes[i].f = constant(offset).plus(math.Pow10(power), other.f)
	}
	return ghost, true
}

// withGhost widens a frame to that of the pinned curve, unless the curve itself would shrink to a dot.
func (p Plot) withGhost(frame Frame) Frame {
	const mostGrowth = 8
	ghost, isDrawn := p.ghost()
	if !isDrawn {
		return frame
	}
	both := frame.Union(Plot{Curve: ghost, Projection: p.Projection, Width: p.Width, Height: p.Height}.Fit())
	if both.extent(0) > mostGrowth*frame.extent(0) || both.extent(1) > mostGrowth*frame.extent(1) {
		return frame
	}
	return frame.or(both)
}
