package lesson

import (
	"fmt"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/paint"
	"example.com/lacuna/app/internal/scene"
	"example.com/lacuna/app/internal/ui"
)

func sheetHTML(title string, exercises []exercise) string {
	figure := func(s scene.Scene) g.Node { return g.Group{g.Raw(s.Inline()), ui.Legend(s)} }
	return paint.Render(h.Div(h.Class("worksheet"), h.H2(g.Text(title)), g.Map(exercises, func(x exercise) g.Node {
		return h.Div(h.Class("exercise"), ui.Block(x.words),
			h.Div(h.Class("beside"), g.If(x.plot.Groups != nil, h.Div(g.Raw(x.plot.Inline()))), h.Div(g.Map(x.figures, figure))),
			g.If(x.answer != nil, h.Div(h.Class("answer"), ui.Block(x.answer))))
	})))
}

const preamble = `\documentclass{article}
\usepackage{tikz,amssymb}
\setlength{\textwidth}{450pt}\setlength{\oddsidemargin}{0pt}
\setlength{\textheight}{650pt}\setlength{\topmargin}{-36pt}
\begin{document}
`

func sheetLaTeX(title string, exercises []exercise) string {
	var out strings.Builder
	out.WriteString(doc.Source("%", "") + preamble)
	out.WriteString("{\\Large\n" + doc.LaTeX(doc.Claim("", doc.Words(title))) + "}\n")
	for _, x := range exercises {
		column := func(paper scene.Paper, scenes ...scene.Scene) {
			paper.Link = x.address
			fmt.Fprintf(&out, "\\begin{minipage}[c]{%gpt}\n", paper.Width+1)
			for _, s := range scenes {
				out.WriteString(s.TikZ(paper) + "\\par\\smallskip\n")
			}
			out.WriteString("\\end{minipage}\\hfill\n")
		}
		// A minipage keeps the exercise on one page.
		out.WriteString("\n\\bigskip\\noindent\\begin{minipage}{\\textwidth}\n" + doc.LaTeX(x.words) + "\\smallskip\n")
		if x.plot.Groups != nil {
			column(plotPaper, x.plot)
		}
		column(figurePaper, x.figures...)
		out.WriteString("\\par\\smallskip\n")
		if x.answer != nil {
			out.WriteString(doc.LaTeX(x.answer) + "\\vspace{\\baselineskip}\n")
		}
		out.WriteString("\\end{minipage}\n")
	}
	return out.String() + "\\end{document}\n"
}
