package doc

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"example.com/lacuna/app/internal/tex"
)

const (
	// digitsInPiece is how often a long number may break.
	digitsInPiece = 10
	// sourceLine is the length past which the source takes a new line. TeX cannot read one of any length.
	sourceLine = 200
)

// mathSource is a formula being written as LaTeX.
type mathSource struct {
	strings.Builder
	lineStart int
}

func (f Formula) inlineLaTeX(unbrokenLength int) string {
	if len(f) == 0 {
		return ""
	}
	var source mathSource
	source.formula(f, f.length() > unbrokenLength)
	return "$" + strings.TrimSpace(source.String()) + "$"
}

// formula writes atoms. TeX breaks a line after an operator, but after a comma only if told to.
func (s *mathSource) formula(f Formula, breaksAtCommas bool) {
	for i, a := range f {
		s.wrap()
		if i > 0 && a.clashesWith(f[i-1]) {
			s.WriteString("{}")
		}
		s.nucleus(a)
		if a.isScript() && (a.sub != nil || a.sup != nil) {
			s.WriteString("{}")
		}
		s.group("_", a.sub)
		s.group("^", a.sup)
		if breaksAtCommas && a.text == "," {
			s.WriteString(`\allowbreak `)
		} else if breaksAtCommas && a.text == "≈" { // it often starts a cell, and would stand alone
			s.WriteString(`\nobreak `)
		}
	}
}

func (a atom) isPrime() bool { return a.text == "′" || a.text == "'" }

// isScript tells a character such as ² or ₁, which TeX gets as a script of nothing.
func (a atom) isScript() bool {
	first, _ := utf8.DecodeRuneInString(a.text)
	return strings.HasPrefix(tex.Math(first), "{}")
}

// clashesWith tells a prime that would give the atom before it a second superscript or subscript, which stops TeX.
func (a atom) clashesWith(before atom) bool {
	return a.isPrime() && (before.sup != nil || before.isScript() || a.sub != nil || before.isPrime() && before.sub != nil)
}

func (s *mathSource) wrap() {
	if s.Len()-s.lineStart > sourceLine {
		s.WriteByte('\n')
		s.lineStart = s.Len()
	}
}

func (s *mathSource) group(command string, f Formula) {
	if f != nil {
		s.WriteString(command + "{")
		s.formula(f, false)
		s.WriteString("}")
	}
}

func (s *mathSource) nucleus(a atom) {
	switch {
	case a.isTooLongToStack():
		s.formula(a.unstacked(), false)
	case a.kind == word || a.kind == remark:
		s.WriteString(`\textrm{` + spellText(a.text) + "}")
	case a.kind == fraction:
		s.WriteString(`\frac{` + a.parts[0].text + "}{" + a.parts[1].text + "}")
	case a.kind == root:
		s.group(`\sqrt`+strings.TrimPrefix("["+a.text+"]", "[]"), append(Formula{}, a.parts...))
	case a.kind == term:
		s.formula(a.parts, false)
	case a.kind == number && len(a.text) > mostDigits:
		s.digits(a.text)
	case a.kind == symbol && a.text == "Σ":
		s.WriteString(`\sum `)
	default:
		for _, r := range a.text {
			s.WriteString(tex.Math(r))
		}
	}
}

func (s *mathSource) digits(number string) {
	for i, piece := range slices.Collect(slices.Chunk([]byte(number), digitsInPiece)) {
		if i > 0 {
			s.WriteString(`\allowbreak `)
			s.wrap()
		}
		s.Write(piece)
	}
}

// isTooLongToStack tells a fraction or a root that may need to break, which it cannot under a bar.
func (a atom) isTooLongToStack() bool {
	switch a.kind {
	case fraction:
		return max(len(a.parts[0].text), len(a.parts[1].text)) > mostDigits
	case root:
		return a.parts.length() > mostDigits
	}
	return false
}

// unstacked writes a fraction as (p/q), and a root as a power.
func (a atom) unstacked() Formula {
	if a.kind == fraction {
		return bracketed(Formula{a.parts[0], {kind: symbol, text: "/"}, a.parts[1]})
	}
	power := bracketed(a.parts)
	power[len(power)-1].sup = Math("1/" + cmp.Or(a.text, "2"))
	if a.sub != nil || a.sup != nil {
		return bracketed(power)
	}
	return power
}
