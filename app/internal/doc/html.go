package doc

import (
	"cmp"
	"fmt"
	"html"
	"slices"
	"strconv"
	"strings"
)

// WholeAction is the action of the button beside something abridged. Its value
// is [HTML.Source], a hyphen, and a place in [HTML.Abridged] counted from 1.
const WholeAction = "whole"

// HTML renders documents as HTML with MathML. All text is escaped.
type HTML struct {
	// Source names the job that made the documents. Without one, what is abridged gets no button.
	Source string
	// Abridged gives the whole text of each thing that was cut short so far.
	Abridged []func() string
	out      strings.Builder
}

// Block renders a block.
func (h *HTML) Block(block Block) string {
	h.out.Reset()
	h.block(block)
	return h.out.String()
}

// Line renders inlines, with nothing around them.
func (h *HTML) Line(line ...Inline) string {
	h.out.Reset()
	h.line(line)
	return h.out.String()
}

func (h *HTML) write(texts ...string) {
	for _, text := range texts {
		h.out.WriteString(text)
	}
}

func (h *HTML) element(name, attributes string, line Line) {
	h.write("<", name, attributes, ">")
	h.line(line)
	h.write("</", name, ">")
}

func attribute(name, value string) string {
	if value == "" {
		return ""
	}
	return " " + name + `="` + html.EscapeString(value) + `"`
}

func flag(set bool, name, value string) string {
	if !set {
		return ""
	}
	return attribute(name, value)
}

func (h *HTML) block(block Block) {
	switch block := block.(type) {
	case Document:
		for _, part := range block {
			h.block(part)
		}
	case Section:
		if h.write("<section", flag(block.Wide, "class", "wide"), ">"); block.Title != nil {
			h.element("h3", "", block.Title)
		}
		h.block(block.Body)
		h.write("</section>")
	case Paragraph:
		h.element("p", attribute("class", string(block.Style))+flag(block.Style == Fault, "role", "alert"), block.Line)
	case List:
		h.list(block)
	case Table:
		h.table(block)
	case Facts:
		h.write("<dl>")
		for _, fact := range block {
			h.element("dt", "", fact.Label)
			h.element("dd", "", Join(fact.Lines, "; "))
		}
		h.write("</dl>")
	case Picture:
		h.write("<figure>", block.Scene.Inline())
		h.element("figcaption", "", block.Caption)
		h.write("</figure>")
	case Rule:
		h.write("<hr>")
	}
}

func (h *HTML) list(list List) {
	for i := range min(list.Count, mostItems) {
		h.block(Paragraph{Display, list.Item(i)})
	}
	if list.Count > mostItems {
		h.write(`<p class="aside">and `, strconv.Itoa(list.Count-mostItems), " more ")
		h.whole(func() string { return Text(list) })
		h.write("</p>")
	}
}

func (h *HTML) table(table Table) {
	h.write(`<div class="scroll" tabindex="0" role="group"`, attribute("aria-label", table.Label), "><table", flag(table.Stacks, "class", "stacks"), "><thead><tr>")
	for _, heading := range table.Head {
		h.element("th", "", heading)
	}
	h.write("</tr></thead><tbody>")
	for _, row := range table.Rows {
		h.write("<tr>")
		for i, cell := range row {
			span := len(table.Head) - i
			spans := i == len(row)-1 && span > 1
			h.element("td", flag(spans, "colspan", strconv.Itoa(span))+flag(table.Stacks && !spans, "data-head", table.Head[i].String()), cell)
		}
		h.write("</tr>")
	}
	h.write("</tbody></table></div>")
}

func (h *HTML) whole(text func() string) {
	if h.Abridged = append(h.Abridged, text); h.Source != "" {
		h.button(Button{Action: WholeAction, Value: fmt.Sprintf("%s-%d", h.Source, len(h.Abridged)), Label: Line{Words("in full")}}, "whole")
	}
}

func (h *HTML) button(b Button, class string) {
	if b.Primary {
		class = cmp.Or(class, "primary")
	}
	var name string
	// Some screen readers take no name from MathML.
	if !slices.ContainsFunc(b.Label.flat(), func(part Inline) bool { _, isWords := part.(Words); return isWords }) {
		name = b.Label.String()
	}
	h.element("button", ` type="button"`+attribute("title", name)+attribute("data-action", b.Action)+attribute("data-value", b.Value)+attribute("id", b.ID)+attribute("class", class), b.Label)
}

func (h *HTML) line(line Line) {
	for rest := line.flat(); len(rest) > 0; {
		switch inline := rest[0].(type) {
		case mathematics:
			rest = h.mathRun(rest)
			continue
		case Words:
			h.write(html.EscapeString(string(inline)))
		case Strong:
			h.element("strong", "", Line(inline))
		case Soft:
			h.element("span", ` class="aside"`, Line(inline))
		case Prompt:
			h.line(inline.Page)
		case Buttons:
			h.line(Join(inline, " "))
		case Button:
			h.button(inline, "")
		}
		rest = rest[1:]
	}
}

func (h *HTML) mathRun(inlines []Inline) []Inline {
	formula, cut, rest := leadingMath(inlines, true)
	// A line may break after any math element, so punctuation goes inside.
	if len(rest) > 0 {
		if words, ok := rest[0].(Words); ok && strings.IndexAny(string(words), ".,:;?)") == 0 {
			formula, rest[0] = append(formula, atom{kind: word, text: string(words[:1])}), words[1:]
		}
	}
	h.formula(formula)
	for _, part := range cut {
		h.whole(part.whole)
	}
	return rest
}
