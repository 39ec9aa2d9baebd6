package figure

import (
	"math"
	"slices"
	"strings"

	"example.com/lacuna/app/internal/scene"
	"example.com/lacuna/core/semigroup"
)

// nameGap is the room between a node and its name.
const nameGap = 8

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
func (b *board) newGlyph(width, height, scale float64) glyph {
	const smallestUnit = 2.5
	if generators := b.Bottom.Semigroup().Generators(); len(generators) == 2 && b.isOfDifferentials() {
		m, n := generators[0], generators[1]
		columns, rows := float64(m-1), float64((m*n-m-n)/m+1)
		// The plate has half a square to spare on each side.
		if unit := math.Floor(2*min(width/(columns+1), height/(rows+1), 11*scale)) / 2; unit >= smallestUnit {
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
	outline, last := []scene.Point{corner}, corner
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
	if len(outline) > 1 {
		path.Polygon(append(outline[1:], last, scene.Pt(last.X, corner.Y))...)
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
	plate, fill := scene.SolidPaper, scene.SolidSlate
	switch {
	case own:
		plate, fill = scene.OrangePlate, scene.SolidOrange
	case status == Realized:
		plate, fill = scene.GreenPlate, scene.SolidGreen
	case status == RuledOut:
		fill = scene.SolidRule
	}
	naturals := ideal.Semigroup().Naturals()
	shapes := []scene.Shape{scene.Box(plate, at, g.width, g.height, g.unit/3), g.staircase(scene.SolidShade, at, naturals), g.staircase(fill, at, ideal)}
	if g.unit >= 4 {
		shapes = append(shapes, g.rules(at, naturals))
	}
	if r := min(max(g.unit/2.5, 2.5), 5); status == RuledOut {
		shapes = append(shapes, cross(at.Plus(g.width/2-r-1, r+1-g.height/2), r))
	}
	return shapes
}

func (b *board) ring(style scene.Style, v *vertex, gap float64) scene.Shape {
	if b.glyph.unit == 0 {
		return scene.Disc(style, v.at, b.glyph.width/2+gap)
	}
	return scene.Box(style, v.at, b.glyph.width+2*gap, b.glyph.height+2*gap, b.glyph.unit/3+gap)
}

func (b *board) node(v *vertex) scene.Group {
	status, own := b.status(v.ideal), v.ideal.Equal(b.Own)
	target := scene.Around(v.at, min(b.stride, b.glyph.width+24), min(b.rise, b.glyph.height+24))
	node := scene.Group{
		Attributes: []scene.Attribute{scene.Attr("data-generators", Key(v.ideal.Generators())), scene.Attr("data-status", string(status))},
		Tooltip:    b.Label(v.ideal, 12),
		Shapes:     append([]scene.Shape{target.Fill(scene.Invisible)}, b.glyph.shapes(v.at, v.ideal, status, own)...),
	}
	style := scene.InkText
	if own {
		node.Attributes, style = append(node.Attributes, scene.Attr("aria-current", "true")), scene.OrangeText
	}
	if b.InFamily != nil && b.InFamily(v.ideal) {
		node.Attributes = append(node.Attributes, scene.Attr("data-family", "true"))
		mark := diamond(v.at, b.glyph.width/2+4)
		if b.glyph.unit > 0 {
			mark = diamond(v.at.Plus(b.glyph.width/2-1, 1-b.glyph.height/2), 4.5)
		}
		node.Shapes = append(node.Shapes, mark)
	}
	if b.Selected != nil && v.ideal.Equal(*b.Selected) {
		node.Attributes = append(node.Attributes, scene.Attr("data-selected", "true"))
		node.Shapes = append(node.Shapes, b.ring(scene.VioletLine, v, 3))
	}
	if offset := b.glyph.width/2 + nameGap; v.name != "" {
		name := scene.Label(style, v.at.Plus(offset, 0), b.nameSize, scene.Start, v.name)
		if v.place < 0 {
			name = scene.Label(style, v.at.Plus(-offset, 0), b.nameSize, scene.End, v.name)
		}
		node.Shapes = append(node.Shapes, name, name.Bounds().Grown(nameGap/2).Fill(scene.Invisible))
	}
	if v.step != "" {
		node.Shapes = append(node.Shapes, scene.Label(scene.InkText, v.at.Plus(0, b.glyph.height/2+0.5*b.text+3), b.text, scene.Middle, v.step))
	}
	return node
}

// lit returns the covers of a node and its neighbours, which the page shows while it is pointed at.
func (b *board) lit(v *vertex) scene.Group {
	var lines scene.Path
	for _, w := range slices.Concat(v.above, v.below) {
		b.join(&lines, v, w)
	}
	return scene.Group{Attributes: []scene.Attribute{scene.Attr("data-covers", "")}, PageOnly: true, Shapes: []scene.Shape{lines.Shape(scene.VioletLine)}}
}

func (b *board) addNodes(s *scene.Scene, view View) {
	// The swatches are the glyph of ⟨3, 4⟩, at the size of a legend.
	swatch, sample := glyph{width: 12, height: 12}, semigroup.Ideal{}
	if b.glyph.unit > 0 {
		gamma, _ := semigroup.New(3, 4) // they are coprime
		swatch, sample = glyph{width: 13.5, height: 13.5, unit: 4.5, feet: []int{5, 1}, m: 3}, gamma.Ideal(1, 2, 3)
	}
	explain := func(text string, status Status, own bool) {
		s.Explain(text, swatch.shapes(scene.Point{}, sample, status, own)...)
	}
	explain(strings.ToLower(b.OwnName[:min(len(b.OwnName), 1)])+b.OwnName[min(len(b.OwnName), 1):], Realized, true)
	seen := map[Status]bool{}
	for _, v := range slices.Concat(b.rows...) {
		s.Groups = append(s.Groups, b.node(v), b.lit(v))
		if b.Status != nil && !v.ideal.Equal(b.Own) {
			seen[b.Status(v.ideal)] = true
		}
	}
	for i, status := range []Status{Realized, NotFound, RuledOut} {
		if seen[status] {
			explain([]string{"realized", "not found so far", "ruled out"}[i], status, false)
		}
	}
	if b.InFamily != nil {
		s.Explain("in the family", diamond(scene.Point{}, 6))
	}
	if b.Selected != nil {
		s.Explain("selected", scene.Disc(scene.VioletLine, scene.Point{}, 6))
	}
	if b.glyph.unit > 0 {
		s.Explain(view.word("a non-exact degree, placed as in the triangle"), scene.Box(scene.SolidSlate, scene.Point{}, 6, 6, 0))
	}
	if !b.whole {
		s.Explain("covers not drawn", scene.Line(scene.DottedLine, scene.Pt(0, -7), scene.Pt(0, 7)))
	}
}
