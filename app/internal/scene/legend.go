package scene

import "slices"

// Key is an entry of a legend.
type Key struct {
	Text string
	// Swatch is drawn around the origin, in a box of 18 by 16.
	Swatch []Shape
}

const swatchWidth, swatchHeight = 18, 16

// Explain adds an entry to the legend, unless it has one with that text.
func (s *Scene) Explain(text string, swatch ...Shape) {
	if !slices.ContainsFunc(s.Legend, func(k Key) bool { return k.Text == text }) {
		s.Legend = append(s.Legend, Key{text, swatch})
	}
}

func (k Key) swatchAt(x, y float64) []Shape {
	shapes := make([]Shape, len(k.Swatch))
	for i, shape := range k.Swatch {
		shapes[i] = shape.Moved(x, y)
	}
	return shapes
}

// Inline returns the swatch as SVG for the page.
func (k Key) Inline() string {
	s := Scene{Width: swatchWidth, Height: swatchHeight}
	s.Add(k.swatchAt(swatchWidth/2, swatchHeight/2)...)
	return s.inline("scene swatch")
}

// WithLegend returns the scene with its legend drawn below it, in as many lines as it needs.
func (s Scene) WithLegend() Scene {
	const lineHeight, indent = 20, swatchWidth + 4
	if len(s.Legend) == 0 {
		return s
	}
	for _, k := range s.Legend {
		s.Width = max(s.Width, indent+TextWidth(k.Text, SmallText)+1)
	}
	s.Groups = slices.Clip(s.Groups)
	x, y := 0.0, s.Height+6+lineHeight/2
	for _, k := range s.Legend {
		width := indent + TextWidth(k.Text, SmallText)
		if x+width > s.Width {
			x, y = 0, y+lineHeight
		}
		s.Add(append(k.swatchAt(x+swatchWidth/2, y), Label(InkText, Point{x + indent, y}, SmallText, Start, k.Text))...)
		x += width + 14
	}
	s.Height, s.Legend = y+lineHeight/2, nil
	return s
}
