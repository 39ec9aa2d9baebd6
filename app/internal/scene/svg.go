package scene

import (
	"html"
	"math"
	"strconv"
	"strings"

	svg "github.com/ajstarks/svgo/float"
)

// Inline returns SVG for the page, which styles it through [Stylesheet]. It has no legend.
func (s Scene) Inline() string { return s.inline("scene") }

var classes = func() (written [len(looks)]string) {
	for style, l := range looks {
		written[style] = ` class="s-` + l.name + `"`
	}
	return written
}()

func (s Scene) inline(class string) string {
	w := svgWriter{out: make([]byte, 0, 512+256*len(s.Groups)), styles: &classes}
	w.raw("<svg")
	w.attributes(Attribute{"class", class})
	switch label := (Attribute{"aria-label", s.Title + ". " + s.Description}); {
	case s.Title == "":
		w.attributes(Attribute{"aria-hidden", "true"})
	case s.HasControls:
		w.attributes(Attribute{"role", "group"}, label)
	default:
		w.attributes(Attribute{"role", "img"}, label)
	}
	w.number("width", s.Width)
	w.number("height", s.Height)
	w.raw(` viewBox="0 0 ` + number(s.Width) + " " + number(s.Height) + `" ` + inherited + ">")
	w.groups(s.Groups)
	w.raw("</svg>")
	return string(w.out)
}

const inherited = `text-anchor="middle" stroke-linejoin="round" stroke-linecap="round"`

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

// svgWriter appends elements without package fmt, as the page redraws on every key.
type svgWriter struct {
	out        []byte
	styles     *[len(looks)]string
	afterGroup string
}

func (w *svgWriter) raw(text string) { w.out = append(w.out, text...) }

func (w *svgWriter) escaped(text string) {
	for i := range len(text) {
		if c := text[i]; c == '<' || c == '>' || c == '&' || c == '"' {
			w.raw(html.EscapeString(text[i : i+1]))
		} else {
			w.out = append(w.out, c)
		}
	}
}

func (w *svgWriter) attributes(attributes ...Attribute) {
	for _, a := range attributes {
		w.out = append(append(append(w.out, ' '), a.Name...), `="`...)
		w.escaped(a.Value)
		w.raw(`"`)
	}
}

func (w *svgWriter) number(name string, x float64) {
	w.out = append(appendNumber(append(append(append(w.out, ' '), name...), `="`...), x), '"')
}

// appendNumber rounds to a tenth of a pixel.
func appendNumber(out []byte, x float64) []byte {
	tenths := int64(math.Floor(10*x + 0.5))
	if tenths < 0 {
		out, tenths = append(out, '-'), -tenths
	}
	if out = strconv.AppendInt(out, tenths/10, 10); tenths%10 != 0 {
		out = append(out, '.', byte('0'+tenths%10))
	}
	return out
}

func number(x float64) string { return string(appendNumber(nil, x)) }

// Translation returns the transform attribute that moves the origin to p.
func (p Point) Translation() string { return "translate(" + number(p.X) + " " + number(p.Y) + ")" }

func (w *svgWriter) groups(groups []Group) {
	for _, g := range groups {
		if g.Attributes != nil {
			w.raw("<g")
			w.attributes(g.Attributes...)
			w.raw(">")
		}
		if g.Tooltip != "" {
			w.raw("<title>")
			w.escaped(g.Tooltip)
			w.raw("</title>")
		}
		for i := range g.Shapes {
			w.shape(&g.Shapes[i])
		}
		if g.Attributes != nil {
			w.raw("</g>")
		}
		w.raw(w.afterGroup)
	}
}

func (w *svgWriter) shape(s *Shape) {
	w.raw([...]string{boxKind: "<rect", pathKind: "<path", textKind: "<text"}[s.kind])
	w.raw(w.styles[s.style])
	switch s.kind {
	case boxKind: // a disc is a rect too, so that a cell that changes its kind keeps its element
		w.number("x", s.at.X-s.width/2)
		w.number("y", s.at.Y-s.height/2)
		w.number("width", s.width)
		w.number("height", s.height)
		w.number("rx", s.radius)
		w.raw("/>")
	case pathKind:
		w.raw(` d="`)
		w.out = s.path.appendData(w.out)
		w.raw(`"/>`)
	case textKind:
		w.number("x", s.at.X)
		w.number("y", s.baseline())
		w.number("font-size", s.size)
		w.raw([...]string{Middle: ">", Start: ` text-anchor="start">`, End: ` text-anchor="end">`}[s.anchor])
		w.text(s.text, s.size)
		w.raw("</text>")
	}
}

func (p *Path) appendData(out []byte) []byte {
	points := p.points
	for _, verb := range p.verbs {
		out = append(out, verb)
		for i, at := range points[:pointsOf(verb)] {
			if i > 0 {
				out = append(out, ' ')
			}
			out = appendNumber(append(appendNumber(out, at.X), ' '), at.Y)
		}
		points = points[pointsOf(verb):]
	}
	return out
}

// text shifts scripts with dy, as Firefox has no baseline-shift.
func (w *svgWriter) text(text string, size float64) {
	if isPlain(text) {
		w.escaped(text)
		return
	}
	rise := 0.0
	for _, r := range runs(text) {
		if !r.italic && r.level == 0 && rise == 0 {
			w.escaped(r.text)
			continue
		}
		w.raw("<tspan")
		if r.italic {
			w.raw(` font-style="italic"`)
		}
		if r.level != 0 {
			w.number("font-size", scriptSize*size)
		}
		if r.rise() != rise {
			w.number("dy", (rise-r.rise())*size)
			rise = r.rise()
		}
		w.raw(">")
		w.escaped(r.text)
		w.raw("</tspan>")
	}
}
