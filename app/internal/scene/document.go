package scene

import (
	"html"
	"strings"

	svg "github.com/ajstarks/svgo/float"
)

// SVG returns a document that stands alone.
func (s Scene) SVG(p Paper) string {
	s, scale := p.set(s)
	var styles [len(looks)]string
	for style, l := range looks {
		var w svgWriter
		w.attributes(l.properties(func(c colour) string { return "#" + p.hex(c) })...)
		styles[style] = string(w.out)
	}
	w := svgWriter{styles: &styles, afterGroup: "\n"}
	w.groups(s.Groups)

	var out strings.Builder
	canvas := svg.New(&out)
	width, height := s.Width+2*paperMargin, s.Height+2*paperMargin
	scale *= 72 / 72.27 // SVG's point is larger than TeX's
	canvas.Startunit(width*scale, height*scale, "pt", `viewBox="0 0 `+number(width)+" "+number(height)+`"`, `font-family="`+fontFamily+`"`, inherited)
	canvas.Title(s.Title)
	canvas.Desc(s.Description + " Open it in Lacuna: " + p.Link)
	canvas.Rect(0, 0, width, height, `fill="#ffffff"`)
	out.WriteString(`<a href="` + html.EscapeString(p.Link) + "\">\n") // svgo does not escape attributes
	canvas.Translate(paperMargin, paperMargin)
	out.Write(w.out)
	canvas.Gend()
	canvas.LinkEnd()
	canvas.End()
	return out.String()
}
