package figure

import (
	"cmp"
	"math"

	"example.com/lacuna/app/internal/scene"
)

// Layout is a way to arrange degrees.
type Layout string

// The layouts of a diagram.
const (
	// Line is the number line, wrapped like text.
	Line Layout = "line"
	// Table is one multiplicity wide, so each column changes once, at the Apéry set.
	Table Layout = "table"
	// Triangle puts the gap F − a·m − b·n of ⟨m, n⟩ at (b, a). Other semigroups get the table.
	Triangle Layout = "triangle"
)

// View is how a figure is shown.
type View struct {
	Layout Layout
	// Width and Height are the room in CSS pixels. A height of zero leaves it to the figure.
	Width, Height float64
	// Focus is a degree to keep in sight, when they do not all fit.
	Focus int
	// Orders is set for a branch, whose figures speak of orders.
	Orders bool
	// Alone is set for the line of degrees without that of Γ above it, as it is on paper.
	Alone bool
	// Whole asks for every cell, up to a few thousand, even if they overflow the room.
	// It is for paper, where the figure is then scaled to fit.
	Whole bool
}

// room returns the size to fill, which is never too small to draw in.
func (v View) room() (width, height float64) {
	width = math.Floor(max(cmp.Or(v.Width, 520), 150))
	return width, math.Floor(max(cmp.Or(v.Height, min(1.2*width, 480)), 90))
}

func (v View) isAlone() bool { return v.Alone || v.Whole }

// largestCell grows with the room, but on paper keeps digits near the size of the text.
func (v View) largestCell(room float64) float64 {
	if v.Whole {
		return 36
	}
	return math.Floor(min(max(room/10, 52), 130))
}

// textSize returns the size of small text, which grows with the room.
func (v View) textSize() float64 {
	return scene.TextSize(v.room())
}
