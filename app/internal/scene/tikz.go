package scene

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"example.com/lacuna/app/internal/tex"
	"example.com/lacuna/core"
)

func texRun(r run) string {
	if r.math && r.text != "" && strings.TrimSpace(r.text) == "" {
		return `\ ` // between two names, as in Re t, math mode would drop it
	}
	var out strings.Builder
	isWord, isTight := r.math && !r.italic && strings.ContainsFunc(r.text, isVariable), r.math && !strings.Contains(r.text, " ")
	for i, c := range r.text {
		switch {
		case isTight && (c == '∪' || c == ',' || c == '−' && i > 0): // TeX would add space that the layout has not got
			out.WriteString("{" + strings.TrimSpace(tex.Math(c)) + "}")
		case isWord && c == ' ':
			out.WriteString(`\,`)
		case unicode.IsSpace(c):
			out.WriteByte(' ')
		case r.math:
			out.WriteString(tex.Math(c))
		default:
			out.WriteString(tex.Text(c))
		}
	}
	if isWord {
		return `\mathrm{` + out.String() + "}"
	}
	return out.String()
}

// texLabel returns a label with its mathematics, and a bare number, in math mode.
func texLabel(text string) string {
	if text != "" && strings.Trim(text, "0123456789.−") == "" {
		text = "$" + text + "$"
	}
	var out strings.Builder
	inMath := false
	for _, r := range append(runs(nil, text), run{}) {
		if r.math != inMath {
			out.WriteByte('$')
			inMath = r.math
		}
		fmt.Fprintf(&out, [...]string{"_{%s}", "%s", "^{%s}"}[r.level+1], texRun(r))
	}
	return out.String()
}

// TikZ returns a picture that can be \input into a document that loads TikZ, and
// also compiles on its own. Its colours and styles are named at its top, for editing.
func (s Scene) TikZ(p Paper) string {
	s, scale := p.set(s)
	var out strings.Builder
	out.WriteString(tex.Comment(texLabel(s.Title)))
	out.WriteString(tex.Comment("Open it in Lacuna: " + strings.Join(strings.Fields(p.Link), "%20")))
	out.WriteString(tex.Comment("Lacuna version " + core.Version()))
	out.WriteString(`\ifdefined\tikzpicture\else % on its own, this file is a whole document` + "\n" +
		`\documentclass{article}\usepackage{tikz,amssymb}\pagestyle{empty}\def\lacunaEnd{\end{document}}\begin{document}` + "\n\\fi\n")
	fmt.Fprintf(&out, "\\noindent\\begin{tikzpicture}[x=%gpt, y=-%[1]gpt, line join=round, line cap=round, inner sep=0pt]\n", scale)
	out.WriteString(tex.Blackboard + "\n")
	out.WriteString(s.tikzStyles(p, scale))
	fmt.Fprintf(&out, "\\useasboundingbox %s rectangle %s;\n", Point{-paperMargin, -paperMargin}.tikz(), Point{s.Width + paperMargin, s.Height + paperMargin}.tikz())
	for _, g := range s.Groups {
		for _, shape := range g.Shapes {
			out.WriteString(shape.tikz(scale) + "\n")
		}
	}
	out.WriteString("\\end{tikzpicture}%\n\\csname lacunaEnd\\endcsname\n")
	return out.String()
}

// tikzStyles defines the colours and styles that the scene uses.
func (s Scene) tikzStyles(p Paper, scale float64) string {
	var used, isText [len(looks)]bool
	for _, g := range s.Groups {
		for _, shape := range g.Shapes {
			used[shape.style], isText[shape.style] = true, shape.kind == textKind
		}
	}
	var colours, styles []string
	paint := func(c colour) string {
		name := "lacuna" + palette[c].name
		if line := `\definecolor{` + name + "}{HTML}{" + strings.ToUpper(p.hex(c)) + "}\n"; !slices.Contains(colours, line) {
			colours = append(colours, line)
		}
		return name
	}
	for style, l := range looks {
		if !used[style] {
			continue
		}
		var options []string
		if isText[style] {
			options = append(options, "text="+paint(l.fill), `font=\normalfont\fontsize{10}{10}\selectfont`)
		} else if l.fill != none {
			options = append(options, "fill="+paint(l.fill))
		}
		if l.stroke != none {
			options = append(options, "draw="+paint(l.stroke), fmt.Sprintf("line width=%.2fpt", 0.8*l.width*scale))
		}
		if l.dashed {
			options = append(options, fmt.Sprintf("dash pattern=on %.1fpt off %.1fpt", 2*scale, 3*scale))
		}
		styles = append(styles, "  s-"+l.name+"/.style={"+strings.Join(options, ", ")+"}")
	}
	return strings.Join(colours, "") + "\\tikzset{\n" + strings.Join(styles, ",\n") + "}\n"
}

func (p Point) tikz() string { return "(" + number(p.X) + "," + number(p.Y) + ")" }

func (s Shape) tikz(scale float64) string {
	style := "s-" + looks[s.style].name
	switch bounds := s.Bounds(); {
	case s.kind == textKind:
		anchor := [...]string{Middle: "base", Start: "base west", End: "base east"}[s.anchor]
		return fmt.Sprintf(`\node[%s, anchor=%s, scale=%.2f] at %s {%s};`, style, anchor, s.size*scale/10, Point{s.at.X, s.baseline()}.tikz(), texLabel(s.text))
	case s.kind == pathKind:
		return `\path[` + style + "]" + s.path.tikz() + ";"
	case 2*s.radius >= s.width && s.width == s.height:
		return fmt.Sprintf(`\path[%s] %s circle[radius=%s];`, style, s.at.tikz(), number(s.radius))
	default:
		if 2*s.radius >= min(s.width, s.height) { // roundness has a meaning; softened corners have none
			style += fmt.Sprintf(", rounded corners=%.2fpt", 0.98*s.radius*scale)
		}
		return fmt.Sprintf(`\path[%s] %s rectangle %s;`, style, Point{bounds.Left, bounds.Top}.tikz(), Point{bounds.Right, bounds.Bottom}.tikz())
	}
}

func (p *Path) tikz() string {
	var out strings.Builder
	for i, s := range p.steps {
		if i > 0 && s.verb == move {
			out.WriteString("\n ")
		}
		out.WriteString([...]string{move: " ", line: " -- ", firstControl: "\n  .. controls ", secondControl: " and ", curveEnd: " .. ", closing: " -- cycle"}[s.verb])
		if s.verb != closing {
			out.WriteString(s.to.tikz())
		}
	}
	return out.String()
}
