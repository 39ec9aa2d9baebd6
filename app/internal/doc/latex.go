package doc

import (
	"fmt"
	"strings"
	"unicode"
)

// LaTeX renders a block for any document. It needs no package.
func LaTeX(block Block) string {
	var out strings.Builder
	writeLaTeX(&out, block)
	return strings.TrimSpace(out.String()) + "\n"
}

func writeLaTeX(out *strings.Builder, block Block) {
	switch block := block.(type) {
	case Document:
		for _, part := range block {
			writeLaTeX(out, part)
		}
	case Section:
		if block.Title != nil {
			out.WriteString(`\subsubsection*{` + block.Title.latex() + "}\n")
		}
		writeLaTeX(out, block.Body)
	case Paragraph:
		if text := block.Line.latex(); block.Style == Display {
			out.WriteString(`{\raggedright\hangindent2em ` + text + "\\par}\n")
		} else if strings.TrimSpace(text) != "" {
			out.WriteString(text + "\n\n")
		}
	case List:
		for i := range block.Count {
			writeLaTeX(out, Paragraph{Display, block.Item(i)})
		}
	case Table:
		block.writeLaTeX(out)
	case Facts:
		out.WriteString("\\begin{description}\\raggedright\n")
		for _, fact := range block {
			out.WriteString(`\item[{` + fact.Label.latex() + "}] " + Join(fact.Lines, "; ").latex() + "\n")
		}
		out.WriteString("\\end{description}\n")
	case Rule:
		out.WriteString("\\medskip\n")
	}
}

func (t Table) writeLaTeX(out *strings.Builder) {
	columns := t.columns()
	out.WriteString(`\par\noindent\begin{tabular}{` + strings.Join(columns, "") + "}\n")
	for r, row := range append([][]Line{t.Head}, t.Rows...) {
		cells := make([]string, len(row))
		for i, cell := range row {
			if cells[i] = cell.latex(); i == len(row)-1 && len(row) < len(t.Head) {
				cells[i] = fmt.Sprintf(`\multicolumn{%d}{l}{%s}`, len(t.Head)-i, cells[i])
			} else if columns[i] != "l" {
				cells[i] = `\raggedright ` + cells[i]
			}
		}
		if out.WriteString(strings.Join(cells, " & ") + ` \tabularnewline`); r == 0 {
			out.WriteString(`\hline`)
		}
		out.WriteString("\n")
	}
	out.WriteString("\\end{tabular}\n\n")
}

// columns lets the long columns share, and wrap within, what the others leave of the line.
func (t Table) columns() []string {
	const perLine, margin, short = 68.0, 3, 12
	widths, long, left := make([]int, len(t.Head)), 0, perLine
	for i := range widths {
		for _, row := range append([][]Line{t.Head}, t.Rows...) {
			if len(row) == len(t.Head) || i < len(row)-1 {
				widths[i] = min(max(widths[i], len([]rune(row[i].String()))), 40)
			}
		}
		if left -= margin; widths[i] > short {
			long += widths[i]
		} else {
			left -= float64(widths[i])
		}
	}
	columns := make([]string, len(widths))
	for i, width := range widths {
		if columns[i] = "l"; width > short && float64(long) > left {
			columns[i] = fmt.Sprintf(`p{%.2f\linewidth}`, max(left*float64(width)/float64(long)/perLine, 0.1))
		}
	}
	return columns
}

func (l Line) latex() string {
	var out strings.Builder
	for rest := l.flat(); len(rest) > 0; {
		switch inline := rest[0].(type) {
		case mathematics:
			var formula Formula
			if formula, _, rest = leadingMath(rest, false); len(formula) > 0 {
				out.WriteString("$" + strings.TrimSpace(formula.latex(formula.length() > unbroken)) + "$")
			}
			continue
		case Words:
			out.WriteString(latexWords(string(inline)))
		case Strong:
			out.WriteString(`\textbf{` + Line(inline).latex() + "}")
		case Soft:
			out.WriteString(Line(inline).latex())
		case Buttons:
			out.WriteString(Join(inline, ", ").latex())
		case Button:
			if inline.Result {
				out.WriteString(inline.Label.latex())
			}
		}
		rest = rest[1:]
	}
	return out.String()
}

func (f Formula) latex(breaks bool) string {
	var out strings.Builder
	for _, a := range f {
		switch a.kind {
		case word, remark:
			out.WriteString(`\textrm{` + latexWords(a.text) + "}")
		case fraction:
			out.WriteString(`\frac{` + a.parts[0].text + "}{" + a.parts[1].text + "}")
		case root:
			out.WriteString(`\sqrt` + strings.TrimPrefix("["+a.text+"]", "[]") + "{" + a.parts.latex(false) + "}")
		case term:
			out.WriteString(a.parts.latex(false))
		default:
			for _, r := range a.text {
				out.WriteString(latexSymbol(r))
			}
		}
		if a.sub != nil {
			out.WriteString("_{" + a.sub.latex(false) + "}")
		}
		if a.sup != nil {
			out.WriteString("^{" + a.sup.latex(false) + "}")
		}
		if breaks && a.text == "," {
			out.WriteString(`\allowbreak `)
		}
	}
	return out.String()
}

var (
	greek = strings.Fields(`\alpha \beta \gamma \delta \varepsilon \zeta \eta \theta \iota \kappa \lambda \mu \nu \xi o \pi \rho \varsigma \sigma \tau \upsilon \varphi \chi \psi \omega`)

	mathSymbols = map[rune]string{
		'Γ': `\Gamma `, 'Δ': `\Delta `, 'Θ': `\Theta `, 'Λ': `\Lambda `, 'Ξ': `\Xi `, 'Π': `\Pi `, 'Σ': `\sum `, 'Φ': `\Phi `, 'Ψ': `\Psi `, 'Ω': `\Omega `,
		'ℕ': `\mathbf{N}`, 'ℤ': `\mathbf{Z}`, 'ℚ': `\mathbf{Q}`, 'ℝ': `\mathbf{R}`, 'ℂ': `\mathbf{C}`, '𝔽': `\mathbf{F}`,
		'∅': `\emptyset `, '…': `\ldots `, '⋯': `\cdots `, '⟨': `\langle `, '⟩': `\rangle `, '′': "'", '−': "-", '·': `\cdot `, '×': `\times `, '±': `\pm `,
		'≥': `\geq `, '≤': `\leq `, '≠': `\neq `, '≈': `\approx `, '∪': `\cup `, '∈': `\in `, '↦': `\mapsto `, '→': `\to `,
		'{': `\{`, '}': `\}`, '\\': `\backslash `, '^': `\wedge `, '~': `\sim `, '_': `\_`, '$': `\$`, '%': `\%`, '#': `\#`, '&': `\&`,
	}
	textSymbols = map[rune]string{'’': "'", '“': "``", '”': "''", '–': "--", '—': "---", '\u00a0': "~", '\n': " ", '\t': " "}
)

// latexSymbol writes a character in math mode. One that LaTeX lacks is given by its number.
func latexSymbol(r rune) string {
	switch command, known := mathSymbols[r]; {
	case known:
		return command
	case r >= 'α' && r <= 'ω':
		return greek[r-'α'] + " "
	case r >= '₀' && r <= '₉':
		return fmt.Sprintf("{}_{%d}", r-'₀')
	case r < unicode.MaxASCII && unicode.IsPrint(r):
		return string(r)
	}
	return fmt.Sprintf(`\mathrm{U{+}%04X}`, r)
}

func latexWords(text string) string {
	var out strings.Builder
	for _, r := range text {
		switch spelled, known := textSymbols[r]; {
		case known:
			out.WriteString(spelled)
		case strings.ContainsRune(`{}_$%#&`, r):
			out.WriteString(`\` + string(r))
		case r < unicode.MaxASCII && unicode.IsPrint(r) && !strings.ContainsRune(`\^~<>|`, r), r >= 'à' && r <= 'ü' && r != 'ð' && r != '÷':
			out.WriteRune(r)
		default:
			out.WriteString(`\ensuremath{` + strings.TrimSpace(latexSymbol(r)) + "}")
		}
	}
	return out.String()
}

// Source is a comment that points back to the page, and cannot end early.
func Source(mark, link string) string {
	return mark + " From Lacuna: " + strings.Join(strings.Fields(link), "%20") + "\n"
}
