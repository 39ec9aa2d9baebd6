package figure

import (
	"example.com/lacuna/app/internal/scene"
	"example.com/lacuna/core/semigroup"
)

// look is what a node says of its ideal. Outline and weight repeat what colour says: what
// occurs is solid, what is open is pale and dashed, and what is impossible is crossed out.
type look uint8

const (
	plainLook look = iota
	ownLook
	occursLook
	impossibleLook
	openLook
)

var looks = [...]struct {
	legend                   string
	plate, fill, digits, dot scene.Style
}{
	plainLook:      {"", scene.Plate, scene.SolidSlate, scene.PaperText, scene.Hollow},
	ownLook:        {"", scene.OrangePlate, scene.SolidOrange, scene.PaperText, scene.SolidOrange},
	occursLook:     {"occurs", scene.GreenPlate, scene.SolidGreen, scene.PaperText, scene.SolidGreen},
	impossibleLook: {"impossible", scene.Plate, scene.SolidRule, scene.InkText, scene.SolidPaper},
	openLook:       {"open", scene.DashedPlate, scene.SolidMist, scene.InkText, scene.HollowDashed},
}

func (l Lattice) look(ideal semigroup.Ideal, status Status) look {
	switch {
	case ideal.Equal(l.Own):
		return ownLook
	case status == Realized:
		return occursLook
	case status == RuledOut:
		return impossibleLook
	case l.Status != nil:
		return openLook
	}
	return plainLook
}

// pen draws nodes. It gathers their staircases in one path for each style,
// as a browser takes much longer over an element than over a few lines.
type pen struct {
	glyph
	naturals              semigroup.Ideal
	shade, rules, crosses scene.Path
	fills                 [len(looks)]scene.Path
}

// draw returns the body of a node, and keeps for [pen.flush] what lies on it.
func (p *pen) draw(at scene.Point, ideal semigroup.Ideal, l look) scene.Shape {
	if p.unit == 0 {
		r := p.width / 2
		switch l {
		case ownLook:
			r++
		case occursLook:
			return scene.Box(looks[l].dot, at, 1.7*r, 1.7*r, r/5)
		case impossibleLook:
			p.cross(at, 0.7*r, 0.7*r)
		}
		return scene.Disc(looks[l].dot, at, r)
	}
	p.addStaircase(&p.shade, at, p.naturals)
	p.addStaircase(&p.fills[l], at, ideal)
	if p.unit >= 4 {
		p.addRules(&p.rules, at, p.naturals)
	}
	if corner, r := p.badge(at); l == impossibleLook && p.isNumbered() {
		p.cross(corner, r, r)
	} else if l == impossibleLook {
		p.cross(at, p.width/2-p.pad, p.height/2-p.pad)
	}
	return scene.Box(looks[l].plate, at, p.width, p.height, p.pad)
}

func (p *pen) cross(at scene.Point, dx, dy float64) {
	p.crosses.Line(at.Plus(-dx, -dy), at.Plus(dx, dy))
	p.crosses.Line(at.Plus(-dx, dy), at.Plus(dx, -dy))
}

// flush appends what has been gathered, and starts anew.
func (p *pen) flush(shapes []scene.Shape) []scene.Shape {
	take := func(path *scene.Path, style scene.Style) {
		if !path.IsEmpty() {
			shapes, *path = append(shapes, path.Shape(style)), scene.Path{}
		}
	}
	take(&p.shade, scene.SolidShade)
	for l := range p.fills {
		take(&p.fills[l], looks[l].fill)
	}
	take(&p.rules, scene.PaperRule)
	take(&p.crosses, scene.QuietLine)
	return shapes
}

// swatch returns a node for the legend: a dot, or a staircase of ⟨3, 4⟩.
func (g glyph) swatch(l look) []scene.Shape {
	gamma, _ := semigroup.New(3, 4) // they are coprime
	p := pen{glyph: glyph{width: 12, height: 12}, naturals: gamma.Naturals()}
	if g.unit > 0 {
		p.glyph = glyph{width: 14, height: 14, unit: 5, pad: 2, feet: []int{5, 1}, m: 3}
	}
	return p.flush([]scene.Shape{p.draw(scene.Point{}, p.naturals, l)})
}
