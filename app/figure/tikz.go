package figure

import (
	"fmt"
	"strings"
)

// pointsPerPixel makes the widest figure fit the text block of an article.
const pointsPerPixel = 0.55

var texEscapes = strings.NewReplacer(
	"⁰", `\textsuperscript0`, "¹", `\textsuperscript1`, "²", `\textsuperscript2`, "³", `\textsuperscript3`, "⁴", `\textsuperscript4`,
	"⁵", `\textsuperscript5`, "⁶", `\textsuperscript6`, "⁷", `\textsuperscript7`, "⁸", `\textsuperscript8`, "⁹", `\textsuperscript9`,

	`\`, `\textbackslash{}`, "{", `$\{$`, "}", `$\}$`, "$", `\$`, "&", `\&`, "#", `\#`, "%", `\%`, "_", `\_`,
	"^", `\^{}`, "~", `\~{}`, "<", "$<$", ">", "$>$", "|", "$|$", "\n", " ",
	"Γ", `$\Gamma$`, "Ω", `$\Omega$`, "ℕ", `$\mathbb{N}$`, "∪", `$\cup$`, "−", "$-$", "+", "$+$", "…", `\dots{}`, "→", `$\to$`,
	"↑", `$\uparrow$`, "⟨", `$\langle$`, "⟩", `$\rangle$`, "é", `\'e`, "–", "--", "’", "'", "J", "$J$",
)

// TikZ returns a picture that can be \input into a document that loads TikZ, and
// also compiles on its own. A comment links back to the given address.
func (s Scene) TikZ(link string) string {
	var out strings.Builder
	out.WriteString("% " + texEscapes.Replace(s.Title) + "\n% Open it in Lacuna: " + strings.Join(strings.Fields(link), "%20") + "\n" +
		`\ifdefined\tikzpicture\else % on its own, this file is a whole document` + "\n" +
		`\documentclass{article}\usepackage{tikz,amssymb}\pagestyle{empty}\def\lacunaEnd{\end{document}}\begin{document}\noindent` + "\n\\fi\n")
	fmt.Fprintf(&out, "\\begin{tikzpicture}[x=%gpt, y=-%[1]gpt, line join=round, inner sep=0pt]\n\\providecommand{\\mathbb}{\\mathbf}\n", pointsPerPixel)
	for _, c := range palette[1:] {
		fmt.Fprintf(&out, "\\definecolor{lacuna%s}{HTML}{%s}\n", c.name, strings.ToUpper(c.light))
	}
	for _, g := range s.groups {
		for _, item := range g.shapes {
			if item.style != invisible {
				out.WriteString(item.tikz() + "\n")
			}
		}
	}
	out.WriteString("\\end{tikzpicture}%\n\\csname lacunaEnd\\endcsname\n")
	return out.String()
}

func (p point) tikz() string { return "(" + number(p.x) + "," + number(p.y) + ")" }

func (s shape) tikz() string {
	look := styles[s.style]
	if s.kind == textShape {
		size := number(0.92 * s.size * pointsPerPixel)
		return fmt.Sprintf(`\node[text=lacuna%s, anchor=%s, font=\fontsize{10}{10}\selectfont, scale=%s/10] at %s {%s};`,
			palette[look.fill].name, [...]string{middle: "base", start: "base west", end: "base east"}[s.anchor], size,
			point{s.at.x, s.at.y + 0.32*s.size}.tikz(), texEscapes.Replace(s.text))
	}
	var options []string
	if look.fill != none {
		options = append(options, "fill=lacuna"+palette[look.fill].name)
	}
	if look.stroke != none {
		options = append(options, "draw=lacuna"+palette[look.stroke].name, "line width="+number(look.width*pointsPerPixel)+"pt")
	}
	if look.dashed {
		options = append(options, "dash pattern=on 1.4pt off 1.4pt")
	}
	var outline []string
	for _, p := range s.points {
		outline = append(outline, p.tikz())
	}
	if s.kind == segmentsShape {
		for i := 0; i < len(outline)/2; i++ {
			outline[i] = outline[2*i] + " -- " + outline[2*i+1]
		}
		outline = []string{strings.Join(outline[:len(outline)/2], "\n  ")}
	}
	if s.kind == boxShape {
		options = append(options, fmt.Sprintf("rounded corners=%.2fpt", 0.99*s.radius*pointsPerPixel))
		outline = []string{point{s.at.x - s.width/2, s.at.y - s.height/2}.tikz() + " rectangle " + point{s.at.x + s.width/2, s.at.y + s.height/2}.tikz()}
	}
	return `\path[` + strings.Join(options, ", ") + "] " + strings.Join(outline, " -- ") + ";"
}
