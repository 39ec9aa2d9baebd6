package doc

import (
	"html"
	"strings"
)

// unbroken is the length, in characters, up to which a formula stays on one line.
const unbroken = 18

// formula writes a run of math elements, because a browser breaks no line inside
// one. A long formula may break after a comma or a relation, and between terms.
func (h *HTML) formula(formula Formula) {
	long := formula.length() > unbroken
	h.write(`<span class="formula"><math>`)
	for i, a := range formula {
		if long && i > 0 && formula.breaksBefore(i) {
			// Alone at the end, an operator would lose the space after it.
			h.write("<mspace></mspace></math><wbr><math>")
		}
		h.atom(a)
	}
	h.write("</math></span>")
}

func (f Formula) length() (length int) {
	for _, a := range f {
		if length += a.parts.length(); a.kind != term {
			length += len([]rune(a.text))
		}
	}
	return length
}

func (f Formula) breaksBefore(i int) bool {
	before, next := f[i-1], f[i]
	return before.kind == operator && strings.Contains(",=≥≤≈+", before.text) || before.kind == term && next.kind == term
}

func (h *HTML) row(formula Formula, attributes string) {
	h.write("<mrow", attributes, ">")
	for _, a := range formula {
		h.atom(a)
	}
	h.write("</mrow>")
}

func (h *HTML) atom(a atom) {
	name := "m"
	if a.sub != nil {
		name += "sub"
	}
	if a.sup != nil {
		name += "sup"
	}
	if name == "m" {
		h.nucleus(a)
		return
	}
	h.write("<", name, ">")
	h.nucleus(a)
	for _, script := range []Formula{a.sub, a.sup} {
		if len(script) == 1 {
			h.atom(script[0])
		} else if script != nil {
			h.row(script, ` class="script"`)
		}
	}
	h.write("</", name, ">")
}

func (h *HTML) nucleus(a atom) {
	text := html.EscapeString(a.text)
	switch a.kind {
	case letter:
		h.write("<mi>", text, "</mi>")
	case number:
		h.write("<mn>", text, "</mn>")
	case operator:
		h.write(`<mo form="infix">`, text, "</mo>")
	case symbol, word:
		// As text, brackets neither stretch nor take an operator's spaces.
		h.write("<mtext>", strings.ReplaceAll(text, " ", "\u00a0"), "</mtext>")
	case remark:
		h.write(`<mtext class="aside">`, strings.ReplaceAll(text, " ", "\u00a0"), "</mtext>")
	case fraction:
		h.write("<mfrac>")
		h.atom(a.parts[0])
		h.atom(a.parts[1])
		h.write("</mfrac>")
	case root:
		if a.text == "" {
			h.write("<msqrt>")
			h.row(a.parts, "")
			h.write("</msqrt>")
		} else {
			h.write("<mroot>")
			h.row(a.parts, "")
			h.write("<mn>", text, "</mn></mroot>")
		}
	case term:
		h.row(a.parts, attribute("data-degree", a.text)+flag(a.isStruck, "class", "cancelled"))
	}
}
