package figure

import (
	"html"
	"math"
	"strconv"
	"strings"

	svg "github.com/ajstarks/svgo/float"
)

// Inline returns SVG for the page, which styles it through [Stylesheet].
func (s Scene) Inline() string {
	var out strings.Builder
	out.WriteString(s.openingTag(attribute{"role", "img"}, attribute{"aria-label", s.Title + ". " + s.Description}))
	canvas := svg.New(&out)
	s.draw(canvas, func(look style) []attribute { return []attribute{{"class", "s" + strconv.Itoa(int(look))}} })
	canvas.End()
	return out.String()
}

// SVG returns a document that stands alone, and links back to the given address.
func (s Scene) SVG(link string) string {
	const margin = 8
	var out strings.Builder
	framed := Scene{Width: s.Width + 2*margin, Height: s.Height + 2*margin}
	out.WriteString(`<?xml version="1.0" encoding="UTF-8"?>` + "\n" + framed.openingTag(
		attribute{"xmlns", "http://www.w3.org/2000/svg"}, attribute{"font-family", "'STIX Two Text', 'Times New Roman', 'Liberation Serif', serif"}))
	canvas := svg.New(&out)
	canvas.Title(s.Title)
	canvas.Desc(s.Description + " Open it in Lacuna: " + link)
	canvas.Rect(0, 0, framed.Width, framed.Height, `fill="#ffffff"`)
	out.WriteString("<a " + written(attribute{"href", link}) + ">\n")
	canvas.Translate(margin, margin)
	s.draw(canvas, func(look style) []attribute {
		return look.properties(func(c colour) string { return "#" + palette[c].light })
	})
	canvas.Gend()
	out.WriteString("</a>\n")
	canvas.End()
	return out.String()
}

// openingTag stands in for svgo's Start, which always writes an XML prolog.
func (s Scene) openingTag(extra ...attribute) string {
	width, height := number(s.Width), number(s.Height)
	return "<svg " + written(append(extra, attribute{"width", width}, attribute{"height", height}, attribute{"viewBox", "0 0 " + width + " " + height},
		attribute{"text-anchor", "middle"}, attribute{"stroke-linejoin", "round"})...) + ">\n"
}

func number(x float64) string { return strings.TrimSuffix(strconv.FormatFloat(x, 'f', 1, 64), ".0") }

// written escapes the values, which svgo leaves to its caller.
func written(attributes ...attribute) string {
	var out strings.Builder
	for i, a := range attributes {
		if i > 0 {
			out.WriteByte(' ')
		}
		out.WriteString(a.name + `="` + html.EscapeString(a.value) + `"`)
	}
	return out.String()
}

func (s Scene) draw(canvas *svg.SVG, styled func(style) []attribute) {
	canvas.Decimals = 1
	var looks [len(styles)]string
	for look := range looks {
		looks[look] = written(styled(style(look))...)
	}
	for _, g := range s.groups {
		if g.attributes != nil {
			canvas.Group(written(g.attributes...))
		}
		if g.tooltip != "" {
			canvas.Title(g.tooltip)
		}
		for _, item := range g.shapes {
			item.draw(canvas, looks[item.style])
		}
		if g.attributes != nil {
			canvas.Gend()
		}
	}
}

func (s shape) draw(canvas *svg.SVG, look string) {
	switch s.kind {
	case boxShape:
		canvas.Roundrect(s.at.x-s.width/2, s.at.y-s.height/2, s.width, s.height, s.radius, s.radius, look)
	case pathShape:
		xs, ys := make([]float64, len(s.points)), make([]float64, len(s.points))
		for i, p := range s.points {
			xs[i], ys[i] = p.x, p.y
		}
		canvas.Polyline(xs, ys, look)
	case segmentsShape:
		var path []byte
		for i, p := range s.points {
			path = strconv.AppendInt(append(path, "ML"[i%2]), int64(math.Round(p.x)), 10)
			path = strconv.AppendInt(append(path, ' '), int64(math.Round(p.y)), 10)
		}
		if len(path) > 0 {
			canvas.Path(string(path), look)
		}
	case textShape:
		// Not every renderer has dominant-baseline, so digits are centred by hand.
		side := [...]string{middle: "", start: ` text-anchor="start"`, end: ` text-anchor="end"`}[s.anchor]
		canvas.Text(s.at.x, s.at.y+0.34*s.size, s.text, look+` font-size="`+number(s.size)+`"`+side)
	}
}
