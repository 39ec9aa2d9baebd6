package figure

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"example.com/lacuna/app/internal/scene"
)

// board is a lattice being drawn.
type board struct {
	Lattice
	*hasse
	// rows is the layers, and beyond them the bottom and the top if a neighbourhood has not got them.
	rows [][]*vertex
	// area is where the nodes go, right of the ranks' numbers.
	area         scene.Rect
	stride, rise float64
	glyph        glyph
	// text is the size of small text, and nameSize that of the nodes' names.
	text, nameSize float64
}

// Scene draws a small lattice whole, and of a large one the part near its centre.
func (l Lattice) Scene(view View) scene.Scene {
	b := board{Lattice: l, hasse: l.drawn(), text: view.textSize()}
	b.rows = slices.Clone(b.layers)
	if !b.whole && b.layers[0][0].rank > 0 {
		b.rows = slices.Insert(b.rows, 0, []*vertex{{ideal: l.Bottom}})
	}
	if !b.whole && b.layers[len(b.layers)-1][0].ideal.Colength() > 0 {
		b.rows = append(b.rows, []*vertex{{ideal: l.Bottom.Semigroup().Naturals(), rank: l.Bottom.Colength()}})
	}
	heading := "added"
	if l.isOfDifferentials() {
		heading = `$|"NE"|$`
	}
	width, height := view.room()
	if view.Whole {
		width = min(width, max(380, 55*float64(b.widest())))
	}
	if view.Whole || view.Height == 0 { // where the height is free, the ranks get what they need
		height = max(height, min(44*float64(len(b.rows)), 640))
	}
	gutter := math.Ceil(max(scene.TextWidth(heading, b.text), scene.TextWidth(strconv.Itoa(l.Bottom.Colength()), b.text)))
	footer, tray := b.footer(width), b.newTray(width, height)
	const foot = 5 // for the name of the bottom, where ranks are close
	lineHeight := math.Ceil(1.4 * b.text)
	b.area = scene.Rect{Left: gutter + 1, Top: lineHeight, Right: width - margin, Bottom: height - foot - lineHeight*float64(len(footer)) - tray.cell*float64(tray.rows)}
	b.arrange()

	s := scene.Scene{Width: width, Height: b.area.Bottom + foot, Title: "Over-ideals of " + l.Name}
	s.Description = fmt.Sprintf("There are %s, ordered by inclusion. %s is %s.", scene.Plain(l.Count), l.OwnName, l.Label(l.Own, 12))
	b.addCovers(&s)
	left := b.addNodes(&s, view) // the numbers stand near the drawing, however wide the room
	x := math.Round(max(gutter/2, left-1.5*gutter) + 0.5)
	s.Add(scene.Label(scene.QuietText, scene.Pt(x, 0.55*b.text), b.text, scene.Middle, heading))
	b.addRanks(&s, x)
	b.addSignpost(&s, x+gutter/2)
	for _, text := range footer {
		s.Add(scene.Label(scene.QuietText, scene.Pt(width/2, s.Height+lineHeight/2), b.text, scene.Middle, text))
		s.Height += lineHeight
	}
	b.addTray(&s, tray)
	return s
}

// footer says, in a line or two, what is not in the diagram.
func (b *board) footer(width float64) []string {
	var parts []string
	switch {
	case !b.whole:
		parts = []string{fmt.Sprintf("%d ideals shown, of", b.size), b.count()}
	case b.folded != nil:
		parts = []string{fmt.Sprintf("%d impossible ideals,", len(b.folded)), "folded away:"}
	default:
		return nil
	}
	if line := parts[0] + " " + parts[1]; scene.TextWidth(line, b.text) <= width {
		return []string{line}
	}
	return parts
}

func (l Lattice) isOfDifferentials() bool { return l.Bottom.Equal(l.Bottom.Semigroup().Exact()) }

// arrange sizes the nodes, labels them as far as there is room, and places them.
func (b *board) arrange() {
	scale := b.text / scene.SmallText
	b.rise = min(b.area.Height()/float64(len(b.rows)), 110*scale)
	b.area.Bottom = b.area.Top + math.Floor(b.rise*float64(len(b.rows)))
	b.stride = min(b.area.Width()/float64(b.widest()), 1.5*max(b.rise, 40))
	height := 0.7 * b.rise
	if !b.whole && b.labelSteps() {
		height = min(height, b.rise-2*b.text-4)
	}
	middle, named := 0.0, false
	units := []float64{numberedUnit + 3, 11} // large squares give way to names
	if len(b.rows) <= 3 {
		units = append([]float64{2 * numberedUnit}, units...) // one or two squares would look lost
	}
	for _, unit := range units {
		if !named {
			b.glyph = b.newGlyph(0.86*b.stride, height, unit*scale, scale)
			middle, named = b.nameAll(scale)
		}
	}
	if !named {
		if b.glyph = b.newGlyph(0.86*b.stride, height, (numberedUnit+3)*scale, scale); b.whole && b.glyph.unit == 0 && len(b.rows) > 2 {
			b.noteNames()
		}
		middle, b.nameSize = b.area.Centre().X, math.Floor(max(min(17*scale, 0.9*b.rise), scene.SmallText))
		for _, v := range []*vertex{b.rows[0][0], b.rows[len(b.rows)-1][0]} {
			if b.isEnd(v.ideal) {
				v.name = "$" + b.Label(v.ideal, 0) + "$"
			}
		}
	}
	for level, row := range b.rows {
		for _, v := range row {
			// The squares of a staircase lie on whole pixels.
			at := scene.Pt(middle+v.place*b.stride, b.area.Bottom-b.rise*(float64(level)+0.5))
			corner := b.glyph.corner(at)
			v.at = at.Plus(math.Round(corner.X)-corner.X, math.Round(corner.Y)-corner.Y)
		}
	}
}

// addRanks numbers the rows, or every few of them where they are close.
func (b *board) addRanks(s *scene.Scene, x float64) {
	every := int(math.Ceil(1.2 * b.text / b.rise))
	for level, row := range b.rows {
		if y := row[0].at.Y; level%every == 0 && y-b.text/2 >= b.area.Top-4 && y+0.6*b.text <= s.Height {
			style := scene.QuietText
			if slices.ContainsFunc(row, func(v *vertex) bool { return v.ideal.Equal(b.Own) }) {
				style = scene.OrangeText
			}
			s.Add(scene.Label(style, scene.Pt(x, y), b.text, scene.Middle, strconv.Itoa(row[0].rank)))
		}
	}
}

// port returns where the line from v to a point starts.
func (b *board) port(v *vertex, to scene.Point) scene.Point {
	dx := min(max(0.12*(to.X-v.at.X), -0.3*b.glyph.width), 0.3*b.glyph.width)
	switch {
	case to.Y > v.at.Y && v.note != "":
		return v.at.Plus(dx, b.glyph.height/2+1.25*b.text+2)
	case b.glyph.unit == 0:
		return v.at.Towards(to, b.glyph.width/2/v.at.Distance(to))
	}
	return v.at.Plus(dx, math.Copysign(b.glyph.height/2, to.Y-v.at.Y))
}

func (b *board) join(lines *scene.Path, v, w *vertex) { lines.Line(b.port(v, w.at), b.port(w, v.at)) }

// addCovers draws the covers. Dotted lines pass through folded ideals, or show where a neighbourhood goes on.
func (b *board) addCovers(s *scene.Scene) {
	var covers, central, rest scene.Path
	lattice := b.Bottom.OverIdeals()
	covers.Reserve(5 * b.size)
	for _, v := range slices.Concat(b.rows...) {
		for _, lower := range v.below {
			switch {
			case v.rank > lower.rank+1:
				b.join(&rest, lower, v)
			case b.size <= 30 && b.whole || v == b.centre || lower == b.centre:
				b.join(&central, lower, v)
			default:
				b.join(&covers, lower, v)
			}
		}
		stub := func(down float64) {
			from := b.port(v, v.at.Plus(0, down*b.rise))
			rest.Line(from, from.Plus(0, down*min(0.3*(b.rise-b.glyph.height), b.text)))
		}
		if !b.whole && (len(v.above) == 0 || v == b.centre) && len(lattice.Above(v.ideal)) > len(v.above) {
			stub(-1)
		}
		if !b.whole && (len(v.below) == 0 || v == b.centre) && len(lattice.Below(v.ideal)) > len(v.below) {
			stub(1)
		}
	}
	s.Add(covers.Shape(scene.RuleLine), central.Shape(scene.AxisLine), rest.Shape(scene.DottedLine))
}
