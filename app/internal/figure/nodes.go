package figure

import (
	"slices"
	"strings"

	"example.com/lacuna/app/internal/scene"
	"example.com/lacuna/core/semigroup"
)

func (b *board) ring(v *vertex) scene.Shape {
	const style, gap = scene.VioletLine, 3
	if b.glyph.unit == 0 {
		return scene.Disc(style, v.at, b.glyph.width/2+gap)
	}
	return scene.Box(style, v.at, b.glyph.width+2*gap, b.glyph.height+2*gap, min(b.glyph.unit/2, 4)+gap)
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
		node.Shapes = append(node.Shapes, diamond(v.at.Plus(-b.glyph.width/2, -b.glyph.height/2), min(b.glyph.width/2, 4)))
	}
	if b.Selected != nil && v.ideal.Equal(*b.Selected) {
		node.Attributes = append(node.Attributes, scene.Attr("data-selected", "true"))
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
			explain([]string{"occurs", "open", "impossible"}[i], status, false)
		}
	}
	if b.InFamily != nil {
		s.Explain("in the family", diamond(scene.Point{}, 6))
	}
	if b.Selected != nil {
		s.Explain("selected", scene.Disc(scene.VioletLine, scene.Point{}, 6))
	}
	if b.glyph.unit > 0 {
		s.Explain(view.word("non-exact degree, as in the triangle"), scene.Box(scene.SolidSlate, scene.Point{}, 6, 6, 0))
	}
	if !b.whole {
		s.Explain("covers not drawn", scene.Line(scene.DottedLine, scene.Pt(0, -7), scene.Pt(0, 7)))
	}
}
