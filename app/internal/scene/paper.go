package scene

import (
	"cmp"
	"math"
	"slices"
)

// Paper is how a figure is set outside the page.
type Paper struct {
	// Link is the address that the figure leads back to.
	Link         string
	Legend, Grey bool
	// Width is that of the column, in TeX's points. Zero stands for the text of an article.
	Width float64
}

const (
	// An article's text block is 345 by 550 points. Some height is left for a caption.
	articleWidth, articleHeight = 345, 500
	// pointsPerPixel sets small text in 8 points.
	pointsPerPixel = 8.0 / SmallText
	// paperMargin, in pixels, has room for strokes along the edges.
	paperMargin = 2
)

func (p Paper) width() float64 { return cmp.Or(max(p.Width, 0), articleWidth) }

// Room returns the size in pixels of a figure that fills the column at its natural scale.
func (p Paper) Room() (width, height float64) {
	width = math.Floor(p.width()/pointsPerPixel) - 2*paperMargin
	return width, math.Round(0.8 * width)
}

func (p Paper) hex(c colour) string {
	if p.Grey {
		return palette[c].grey
	}
	return palette[c].light
}

// set returns what goes on paper, and the points to a pixel at which it fits.
func (p Paper) set(s Scene) (Scene, float64) {
	if p.Legend {
		s = s.WithLegend()
	}
	var groups []Group
	for _, g := range s.Groups {
		if !g.PageOnly {
			g.Attributes = slices.DeleteFunc(slices.Clone(g.Attributes), Attribute.isControl)
			g.Shapes = slices.DeleteFunc(slices.Clone(g.Shapes), Shape.isBlank)
			groups = append(groups, g)
		}
	}
	s.Groups = groups
	scale := min(pointsPerPixel, p.width()/(s.Width+2*paperMargin), articleHeight/(s.Height+2*paperMargin))
	return s, math.Floor(scale*1e4) / 1e4
}

func (a Attribute) isControl() bool {
	return a.Name == "role" || a.Name == "tabindex" || a.Name == "aria-pressed"
}

func (s Shape) isBlank() bool { return s.style == Invisible || s.kind == pathKind && s.path.IsEmpty() }
