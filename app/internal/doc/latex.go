package doc

import (
	"strings"
	"unicode"

	"example.com/lacuna/app/internal/tex"
)

// LaTeX renders a block for any document. It needs no package. Lines are ragged,
// since formulas leave TeX too few places to break a justified one.
func LaTeX(block Block) string {
	var out strings.Builder
	writeLaTeX(&out, block)
	body := strings.TrimSpace(out.String())
	head := tex.Warning(body)
	if strings.Contains(body, `\mathbb`) {
		head += tex.Blackboard + "\n"
	}
	return head + `\begingroup\raggedright\parskip=3pt` + "\n" + body + "\n" + `\par\endgroup` + "\n"
}

func writeLaTeX(out *strings.Builder, block Block) {
	if isBlankOnPaper(block) {
		return
	}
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
			out.WriteString(`{\hangindent2em ` + text + "\\par}\n")
		} else {
			out.WriteString(text + "\n\n")
		}
	case List:
		for i := range block.Count {
			writeLaTeX(out, Paragraph{Display, block.Item(i)})
		}
	case Table:
		block.writeLaTeX(out)
	case Facts:
		out.WriteString("\\begin{description}\n")
		for _, fact := range block {
			out.WriteString(`\item[{` + fact.Label.latex() + "}] " + Join(fact.Lines, "; ").latex() + "\n")
		}
		out.WriteString("\\end{description}\n")
	case Rule:
		out.WriteString("\\medskip\n")
	}
}

func (l Line) latex() string { return l.latexBreaking(unbroken) }

// latexBreaking lets each formula above a length break at its commas.
func (l Line) latexBreaking(length int) string {
	var out strings.Builder
	for rest := l.onPaper(); len(rest) > 0; {
		switch inline := rest[0].(type) {
		case mathematics:
			var formula Formula
			formula, _, rest = leadingMath(rest, false)
			out.WriteString(formula.inlineLaTeX(length))
			continue
		case Words:
			out.WriteString(latexWords(string(inline)))
		case Strong:
			out.WriteString(`\textbf{` + Line(inline).latex() + "}")
		}
		rest = rest[1:]
	}
	return out.String()
}

// latexWords typesets the expressions that a message of the core quotes, such as t^2 or √2.
func latexWords(text string) string {
	words := strings.Split(text, " ")
	for i, word := range words {
		if bare := strings.TrimRight(word, ".,;:"); isExpression(bare) {
			words[i] = Line{Expression(bare)}.latex() + word[len(bare):]
		} else {
			words[i] = spellText(word)
		}
	}
	return strings.Join(words, " ")
}

func isExpression(word string) bool {
	isForeign := func(r rune) bool {
		return !unicode.IsLetter(r) && !strings.ContainsRune("0123456789+-−*/^_().√∛∜", r)
	}
	return !strings.ContainsFunc(word, isForeign) && (strings.ContainsAny(word, "*^_√∛∜") || len(word) > mostDigits && strings.ContainsAny(word, "0123456789"))
}

func spellText(text string) string {
	var out strings.Builder
	for _, r := range text {
		out.WriteString(tex.Text(r))
	}
	return out.String()
}
