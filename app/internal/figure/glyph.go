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

// glyph is the look of the nodes: staircases in the triangle of gaps, or else dots.
type glyph struct {
	width, height float64
	// unit is the side of a staircase's square, and zero for dots.
	unit float64
	// feet holds the greatest gap in each column of the triangle, and m is the step up a column.
	feet []int
	m    int
}

// newGlyph returns the largest look that fits.
func (b *board) newGlyph(width, height, largestUnit, scale float64) glyph {
	const smallestUnit = 2.5
	if generators := b.Bottom.Semigroup().Generators(); len(generators) == 2 && b.isOfDifferentials() {
		m, n := generators[0], generators[1]
		columns, rows := float64(m-1), float64((m*n-m-n)/m+1)
		// The plate has half a square to spare on each side.
		if unit := math.Floor(2*min(width/(columns+1), height/(rows+1), largestUnit)) / 2; unit >= smallestUnit {
			g := glyph{width: unit * (columns + 1), height: unit * (rows + 1), unit: unit, m: m}
			for column := 1; column < m; column++ {
				g.feet = append(g.feet, m*n-m-column*n)
			}
			return g
		}
	}
	size := math.Floor(max(min(0.7*width, 0.8*height, 15*scale), 3))
	return glyph{width: size, height: size}
}

// staircase returns the outline of the gaps that have the degree below them in the ideal.
func (g glyph) staircase(style scene.Style, at scene.Point, ideal semigroup.Ideal) scene.Shape {
	corner := at.Plus((g.unit-g.width)/2, (g.height-g.unit)/2)
	outline, last := make([]scene.Point, 0, 2*len(g.feet)+2), corner
	for column := range g.feet {
		y := corner.Y - g.unit*float64(g.squares(column, ideal))
		if y == corner.Y {
			break
		}
		if y != last.Y {
			outline = append(outline, last, scene.Pt(last.X, y))
		}
		last = scene.Pt(last.X+g.unit, y)
	}
	var path scene.Path
	if len(outline) > 0 {
		path.Polygon(append(outline, last, scene.Pt(last.X, corner.Y))...)
	}
	return path.Shape(style)
}

func (g glyph) squares(column int, ideal semigroup.Ideal) int {
	return (g.feet[column]-1-ideal.Least(g.feet[column]-1))/g.m + 1
}

// rules returns the lines between the squares of the triangle, where they are large enough to count.
func (g glyph) rules(at scene.Point, whole semigroup.Ideal) scene.Shape {
	var lines scene.Path
	corner := at.Plus((g.unit-g.width)/2, (g.height-g.unit)/2)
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
	return lines.Shape(scene.PaperRule)
}

func cross(at scene.Point, r float64) scene.Shape {
	var lines scene.Path
	lines.Line(at.Plus(-r, -r), at.Plus(r, r))
	lines.Line(at.Plus(-r, r), at.Plus(r, -r))
	return lines.Shape(scene.QuietLine)
}

func diamond(at scene.Point, r float64) scene.Shape {
	var outline scene.Path
	outline.Polygon(at.Plus(0, -r), at.Plus(r, 0), at.Plus(0, r), at.Plus(-r, 0))
	return outline.Shape(scene.GreenLine)
}

// shapes draws a node. Its outline repeats what its colour says.
func (g glyph) shapes(at scene.Point, ideal semigroup.Ideal, status Status, own bool) []scene.Shape {
	if g.unit == 0 {
		switch r := g.width / 2; {
		case own:
			return []scene.Shape{scene.Disc(scene.SolidOrange, at, r+1)}
		case status == Realized:
			return []scene.Shape{scene.Box(scene.SolidGreen, at, 1.8*r, 1.8*r, r/5)}
		case status == RuledOut:
			return []scene.Shape{scene.Disc(scene.SolidPaper, at, r), cross(at, 0.7*r)}
		default:
			return []scene.Shape{scene.Disc(scene.Hollow, at, r)}
		}
	}
	plate, fill := scene.Plate, scene.SolidSlate
	switch {
	case own:
		plate, fill = scene.OrangePlate, scene.SolidOrange
	case status == Realized:
		plate, fill = scene.GreenPlate, scene.SolidGreen
	case status == RuledOut:
		fill = scene.SolidRule
	}
	naturals := ideal.Semigroup().Naturals()
	shapes := []scene.Shape{scene.Box(plate, at, g.width, g.height, min(g.unit/2, 4))}
	if g.unit >= numberedUnit && g.feet[0] < 100 {
		shapes = append(shapes, g.numbered(fill, at, ideal)...)
	} else if shapes = append(shapes, g.staircase(scene.SolidShade, at, naturals), g.staircase(fill, at, ideal)); g.unit >= 4 {
		shapes = append(shapes, g.rules(at, naturals))
	}
	// The top right corner of a staircase is free for a badge.
	r := min(max(g.unit/3.5, 2.2), 3.5)
	switch badge := at.Plus(g.width/2-r-2, r+2-g.height/2); {
	case status == RuledOut:
		shapes = append(shapes, cross(badge, r))
	case status == Realized && !own:
		shapes = append(shapes, scene.Line(scene.GreenLine, badge.Plus(-r, 0), badge.Plus(-r/3, r), badge.Plus(r, -r)))
	}
	return shapes
}

// numbered returns the squares of the triangle one by one, each with its degree.
func (g glyph) numbered(fill scene.Style, at scene.Point, ideal semigroup.Ideal) []scene.Shape {
	var shapes []scene.Shape
	for column, foot := range g.feet {
		for row, degree := 0, foot-1; degree >= 0; row, degree = row+1, degree-g.m {
			square, text := scene.SolidShade, scene.QuietText
			if ideal.Contains(degree) {
				if square, text = fill, scene.PaperText; fill == scene.SolidRule {
					text = scene.InkText
				}
			}
			centre := at.Plus(g.unit*float64(column+1)-g.width/2, g.height/2-g.unit*float64(row+1))
			shapes = append(shapes, scene.Box(square, centre, g.unit-1, g.unit-1, 0),
				scene.Label(text, centre, math.Floor(max(0.68*g.unit, scene.SmallText)), scene.Middle, strconv.Itoa(degree)))
		}
	}
	return shapes
}
