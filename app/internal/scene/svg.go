package scene

import (
	"html"
	"math"
	"strconv"
	"sync"
)

// Inline returns SVG for the page, which styles it through [Stylesheet]. It has no legend.
func (s Scene) Inline() string { return s.inline("scene") }

var classes = func() (written [len(looks)]string) {
	for style, l := range looks {
		written[style] = ` class="s-` + l.name + `"`
	}
	return written
}()

// writers keeps its buffers from one key to the next.
var writers = sync.Pool{New: func() any { return &svgWriter{styles: &classes} }}

func (s Scene) inline(class string) string {
	w := writers.Get().(*svgWriter)
	defer writers.Put(w)
	w.out = w.out[:0]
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
			w.raw(html.EscapeString(text))
			return
		}
	}
	w.raw(text)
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

// tenths rounds to a tenth of a pixel.
func tenths(x float64) int64 { return int64(math.Floor(10*x + 0.5)) }

func appendNumber(out []byte, x float64) []byte { return appendTenths(out, tenths(x)) }

// appendTenths writes the usual sizes by hand, which takes a third of the time of strconv.
func appendTenths(out []byte, n int64) []byte {
	if n < 0 {
		out, n = append(out, '-'), -n
	}
	whole := n / 10
	switch small := uint32(whole); {
	case whole < 0 || whole >= 1000:
		out = strconv.AppendInt(out, whole, 10)
	case small >= 100:
		out = append(out, byte('0'+small/100), byte('0'+small/10%10), byte('0'+small%10))
	case small >= 10:
		out = append(out, byte('0'+small/10), byte('0'+small%10))
	default:
		out = append(out, byte('0'+small))
	}
	if tenth := n - 10*whole; tenth != 0 {
		out = append(out, '.', byte('0'+tenth))
	}
	return out
}

func number(x float64) string { return string(appendNumber(nil, x)) }

// Translation returns the transform attribute that moves the origin to p.
func (p Point) Translation() string { return "translate(" + number(p.X) + " " + number(p.Y) + ")" }

func (w *svgWriter) groups(groups []Group) {
	for _, g := range groups {
		switch {
		case g.Attributes == nil:
			w.shapes(g.Shapes)
		case g.PageOnly && g.Tooltip == "" && len(g.Shapes) == 1: // it needs no element of its own
			w.shape(&g.Shapes[0], g.Attributes)
		default:
			w.raw("<g")
			w.attributes(g.Attributes...)
			if w.raw(">"); g.Tooltip != "" {
				w.raw("<title>")
				w.escaped(g.Tooltip)
				w.raw("</title>")
			}
			w.shapes(g.Shapes)
			w.raw("</g>")
		}
		w.raw(w.afterGroup)
	}
}

func (w *svgWriter) shapes(shapes []Shape) {
	for i := range shapes {
		w.shape(&shapes[i], nil)
	}
}

func (w *svgWriter) shape(s *Shape, hooks []Attribute) {
	w.raw([...]string{boxKind: "<rect", pathKind: "<path", textKind: "<text"}[s.kind])
	w.attributes(hooks...)
	w.raw(w.styles[s.style])
	switch s.kind {
	case boxKind: // a disc is a rect too, so that a cell that changes its kind keeps its element
		w.number("x", s.at.X-s.width/2)
		w.number("y", s.at.Y-s.height/2)
		w.number("width", s.width)
		w.number("height", s.height)
		if s.radius > 0 {
			w.number("rx", s.radius)
		}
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

// text shifts scripts with dy, as Firefox has no baseline-shift.
func (w *svgWriter) text(text string, size float64) {
	if isPlain(text) {
		w.escaped(text)
		return
	}
	rise := 0.0
	for _, r := range runs(make([]run, 0, usualRuns), text) {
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
