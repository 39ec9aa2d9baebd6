package doc

import (
	"fmt"
	"strings"
)

// Text renders a block as plain text, with nothing abridged.
func Text(block Block) string {
	var out strings.Builder
	writeText(&out, block, "")
	return strings.TrimLeft(out.String(), "\n")
}

func writeText(out *strings.Builder, block Block, indent string) {
	line := func(text string) {
		if text = strings.TrimRight(text, " \t"); text != "" {
			out.WriteString(indent + text + "\n")
		}
	}
	if isBlankOnPaper(block) {
		return
	}
	switch block := block.(type) {
	case Document:
		for _, part := range block {
			writeText(out, part, indent)
		}
	case Section:
		if block.Title != nil {
			out.WriteString("\n" + block.Title.String() + "\n")
			indent = "  "
		}
		writeText(out, block.Body, indent)
	case Paragraph:
		line(block.Line.String())
	case List:
		for i := range block.Count {
			line(block.Item(i).String())
		}
	case Table:
		for _, row := range append([][]Line{block.Head}, block.Rows...) {
			line(Join(row, "\t").String())
		}
	case Facts:
		for _, fact := range block {
			label := fact.Label.String()
			for _, value := range fact.Lines {
				line(fmt.Sprintf("%-14s %s", label, value))
				label = ""
			}
		}
	}
}

// String returns a line as plain text.
func (l Line) String() string {
	var out strings.Builder
	for _, inline := range l.onPaper() {
		switch inline := inline.(type) {
		case Expression:
			out.WriteString(string(inline))
		case mathematics:
			formula, _ := inline.atoms(false)
			formula.writeText(&out)
		case Words:
			out.WriteString(string(inline))
		case Strong:
			out.WriteString(Line(inline).String())
		}
	}
	return strings.ReplaceAll(out.String(), "−", "-")
}

func (f Formula) writeText(out *strings.Builder) {
	for _, a := range f {
		switch {
		case a.kind == operator && a.text == ",":
			out.WriteString(", ")
		case a.kind == operator:
			out.WriteString(" " + a.text + " ")
		case a.kind == fraction:
			out.WriteString("(" + a.parts[0].text + "/" + a.parts[1].text + ")")
		case a.kind == root:
			out.WriteString(a.rootText())
		case a.kind == term:
			a.parts.writeText(out)
		default:
			out.WriteString(a.text)
		}
		out.WriteString(scriptText("_", a.sub) + scriptText("^", a.sup))
	}
}

// rootText always brackets the radicand, since a letter may follow it.
func (a atom) rootText() string {
	radicand := "(" + Line{a.parts}.String() + ")"
	if sign := map[string]string{"": "√", "3": "∛", "4": "∜"}[a.text]; sign != "" {
		return sign + radicand
	}
	return radicand + "^(1/" + a.text + ")"
}

func scriptText(mark string, script Formula) string {
	switch {
	case script == nil:
		return ""
	case len(script) == 1, len(script) == 3 && script[0].text == "(" && script[2].text == ")":
		return mark + Line{script}.String()
	}
	return mark + "(" + strings.ReplaceAll(Line{script}.String(), " ", "") + ")"
}
