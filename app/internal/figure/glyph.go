package figure

import (
	"math"
	"strconv"

	"example.com/lacuna/app/internal/scene"
	"example.com/lacuna/core/semigroup"
)

const (
	// nameGap is the room between a node and its name.
	nameGap = 8
	// numberedUnit is the least side of a square that holds its degree.
	numberedUnit = 17
)

// glyph is the form of the nodes: staircases in the triangle of gaps, or else dots.
type glyph struct {
	width, height float64
	// unit is the side of a staircase's square, and zero for dots. Its plate is larger by pad.
	unit, pad float64
	// feet holds the greatest gap in each column of the triangle, and m is the step up a column.
	feet []int
	m    int
}

// newGlyph returns the largest form that fits.
func (b *board) newGlyph(width, height, largestUnit, scale float64) glyph {
	const smallestUnit = 2.5
	if generators := b.Bottom.Semigroup().Generators(); len(generators) == 2 && b.isOfDifferentials() {
		m, n := generators[0], generators[1]
		columns, rows := float64(m-1), float64((m*n-m-n)/m+1)
		// Whole pixels keep the squares sharp, but the smallest cannot spare the half.
		for unit := math.Floor(largestUnit); unit >= smallestUnit; unit -= min(math.Floor(unit/5)+1, 2) / 2 {
			pad := max(math.Floor(min(unit/2, 2+unit/8)), 1.5)
			if g := (glyph{width: unit*columns + 2*pad, height: unit*rows + 2*pad, unit: unit, pad: pad, m: m}); g.width <= width && g.height <= height {
				for column := 1; column < m; column++ {
					g.feet = append(g.feet, m*n-m-column*n)
				}
				return g
			}
		}
	}
	size := math.Floor(max(min(0.7*width, 0.8*height, 15*scale), 3))
	return glyph{width: size, height: size}
}

func (g glyph) isNumbered() bool { return g.unit >= numberedUnit && g.feet[0] < 100 }

// corner returns the bottom left one of the triangle.
func (g glyph) corner(at scene.Point) scene.Point {
	return at.Plus(g.pad-g.width/2, g.height/2-g.pad)
}

// squares counts the gaps of a column that have the degree below them in the ideal.
func (g glyph) squares(column int, ideal semigroup.Ideal) int {
	return (g.feet[column]-1-ideal.Least(g.feet[column]-1))/g.m + 1
}

// addStaircase adds the outline of an ideal's squares.
func (g glyph) addStaircase(outline *scene.Path, at scene.Point, ideal semigroup.Ideal) {
	corner := g.corner(at)
	last := corner
	for column := range g.feet {
		y := corner.Y - g.unit*float64(g.squares(column, ideal))
		if y == corner.Y {
			break
		} else if column == 0 {
			outline.Line(corner, scene.Pt(last.X, y))
		} else if y != last.Y {
			outline.LineTo(last)
			outline.LineTo(scene.Pt(last.X, y))
		}
		last = scene.Pt(last.X+g.unit, y)
	}
	if last != corner {
		outline.LineTo(last)
		outline.LineTo(scene.Pt(last.X, corner.Y))
		outline.Close()
	}
}

// addRules adds the lines between the squares of the triangle.
func (g glyph) addRules(lines *scene.Path, at scene.Point, whole semigroup.Ideal) {
	corner := g.corner(at)
	for column := 1; column < len(g.feet); column++ {
		from := corner.Plus(g.unit*float64(column), 0)
		lines.Line(from, from.Plus(0, -g.unit*float64(g.squares(column, whole))))
	}
	for row, columns := 1, len(g.feet); row < g.squares(0, whole); row++ {
		for g.squares(columns-1, whole) <= row {
			columns--
		}
		from := corner.Plus(0, -g.unit*float64(row))
		lines.Line(from, from.Plus(g.unit*float64(columns), 0))
	}
}

// appendNumbers writes in each square its degree.
func (g glyph) appendNumbers(shapes []scene.Shape, held scene.Style, at scene.Point, ideal semigroup.Ideal) []scene.Shape {
	corner, size := g.corner(at), math.Floor(max(0.64*g.unit, scene.SmallText))
	for column, foot := range g.feet {
		for row, degree := 0, foot-1; degree >= 0; row, degree = row+1, degree-g.m {
			style := scene.QuietText
			if ideal.Contains(degree) {
				style = held
			}
			shapes = append(shapes, scene.Label(style, corner.Plus(g.unit*(float64(column)+0.5), -g.unit*(float64(row)+0.5)), size, scene.Middle, strconv.Itoa(degree)))
		}
	}
	return shapes
}

// badge returns the place and the radius of a small sign, in the corner that a staircase leaves free.
func (g glyph) badge(at scene.Point) (scene.Point, float64) {
	if len(g.feet) < 2 { // a dot or a single column has no such corner
		return at.Plus(g.width/2, -g.height/2), min(max(g.width/4, 2), 4.5)
	}
	r := min(max(g.unit/3.5, 3), 6)
	return at.Plus(g.width/2-r-g.pad/2-1, r+g.pad/2+1-g.height/2), r
}
