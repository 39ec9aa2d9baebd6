package figure

import (
	"slices"

	"example.com/lacuna/app/internal/scene"
	"example.com/lacuna/core/semigroup"
)

func (b *board) ring(v *vertex) scene.Shape {
	const style, gap = scene.VioletLine, 3
	if b.glyph.unit == 0 {
		return scene.Disc(style, v.at, b.glyph.width/2+gap)
	}
	return scene.Box(style, v.at, b.glyph.width+2*gap, b.glyph.height+2*gap, b.glyph.pad+gap)
}

// hook returns the group of an ideal, without its shapes.
func (l Lattice) hook(ideal semigroup.Ideal, status Status) scene.Group {
	attributes := []scene.Attribute{scene.Attr("data-generators", Key(ideal.Generators())), scene.Attr("data-status", string(status))}
	if ideal.Equal(l.Own) {
		attributes = append(attributes, scene.Attr("aria-current", "true"))
	}
	if l.isSelected(ideal) {
		attributes = append(attributes, scene.Attr("data-selected", "true"))
	}
	return scene.Group{Attributes: attributes, Tooltip: l.Label(ideal, 12)}
}

// node draws a vertex. Unless it stands alone, its staircase stays with the pen.
func (b *board) node(v *vertex, p *pen, alone bool) (scene.Group, look) {
	status := b.status(v.ideal)
	l := b.look(v.ideal, status)
	target := scene.Around(v.at, min(b.stride, b.glyph.width+24), min(b.rise, b.glyph.height+24))
	node := b.hook(v.ideal, status)
	node.Shapes = []scene.Shape{target.Fill(scene.Invisible), p.draw(v.at, v.ideal, l)}
	if alone {
		node.Shapes = p.flush(node.Shapes)
	}
	if b.glyph.isNumbered() {
		node.Shapes = b.glyph.appendNumbers(node.Shapes, looks[l].digits, v.at, v.ideal)
	}
	style := scene.InkText
	if l == ownLook {
		style = scene.OrangeText
	}
	if b.InFamily != nil && b.InFamily(v.ideal) {
		at, r := b.glyph.badge(v.at)
		node.Attributes, node.Shapes = append(node.Attributes, scene.Attr("data-family", "true")), append(node.Shapes, scene.Disc(scene.BlueDot, at, r))
	}
	if b.Pinned != nil && b.Pinned.Equal(v.ideal) {
		node.Attributes, node.Shapes = append(node.Attributes, scene.Attr("data-pinned", "true")), append(node.Shapes, b.ghostRing(v))
	}
	if b.isSelected(v.ideal) {
		node.Shapes = append(node.Shapes, b.ring(v))
	}
	if offset := b.glyph.width/2 + nameGap; v.name != "" {
		name := scene.Label(style, v.at.Plus(offset, 0), b.nameSize, scene.Start, v.name)
		if v.place < 0 {
			name = scene.Label(style, v.at.Plus(-offset, 0), b.nameSize, scene.End, v.name)
		}
		node.Shapes = append(node.Shapes, name, name.Bounds().Grown(nameGap/2).Fill(scene.Invisible))
	}
	if v.note != "" {
		node.Shapes = append(node.Shapes, scene.Label(scene.InkText, v.at.Plus(0, b.glyph.height/2+0.5*b.text+3), b.text, scene.Middle, v.note))
	}
	return node, l
}

var coversHook = []scene.Attribute{scene.Attr("data-covers", "")}

// lit returns the covers of a node and its neighbours, which the page shows while it is pointed at.
func (b *board) lit(v *vertex) scene.Group {
	var lines scene.Path
	lines.Reserve(2 * (len(v.above) + len(v.below)))
	for _, side := range [...][]*vertex{v.above, v.below} {
		for _, w := range side {
			b.join(&lines, v, w)
		}
	}
	return scene.Group{Attributes: coversHook, PageOnly: true, Shapes: []scene.Shape{lines.Shape(scene.VioletLine)}}
}

// addNodes draws them, and explains the looks that it used. It returns how far left they reach.
func (b *board) addNodes(s *scene.Scene, view View) (left float64) {
	p, vertices := pen{glyph: b.glyph, naturals: b.Bottom.Semigroup().Naturals()}, slices.Concat(b.rows...)
	alone := view.Whole || b.glyph.isNumbered()
	if columns := len(b.glyph.feet); !alone {
		p.shade.Reserve(len(vertices) * (2*columns + 3))
		p.rules.Reserve(len(vertices) * 4 * columns)
	}
	var seen [len(looks)]bool
	s.Groups, left = slices.Grow(s.Groups, 2*len(vertices)+len(b.rows)+4), s.Width
	for _, v := range vertices {
		node, l := b.node(v, &p, alone)
		s.Groups, seen[l], left = append(s.Groups, node, b.lit(v)), true, min(left, v.at.X-b.glyph.width/2)
		if v.place < 0 && v.name != "" || v.note != "" {
			left = min(left, node.Shapes[len(node.Shapes)-1].Bounds().Left)
		}
	}
	s.Add(p.flush(nil)...)

	s.Explain(b.ownName(), b.glyph.swatch(ownLook)...)
	for l := occursLook; l <= openLook; l++ {
		if seen[l] {
			s.Explain(looks[l].legend, b.glyph.swatch(l)...)
		}
	}
	if b.Pinned != nil {
		s.Explain("pinned", scene.Box(scene.GhostLine, scene.Point{}, 13, 13, 3))
	}
	if b.InFamily != nil {
		s.Explain("in the family", scene.Disc(scene.BlueDot, scene.Point{}, 4.5))
	}
	if b.glyph.unit > 0 {
		s.Explain(view.word("a non-exact degree"), scene.Box(scene.SolidSlate, scene.Point{}, 7, 7, 0))
	}
	if b.Selected != nil && view.Whole { // on the page, the reader has just chosen it
		s.Explain("selected", scene.Disc(scene.VioletLine, scene.Point{}, 6))
	}
	return left
}
