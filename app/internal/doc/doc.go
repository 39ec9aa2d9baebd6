// Package doc is the typed document that tabs, witnesses and summaries build:
// headings, sentences, formulas and tables. [HTML], [Text] and [LaTeX] render it.
// A document holds everything whole, and only HTML abridges.
package doc

import "example.com/lacuna/app/internal/scene"

// Block is a part of a document that starts on a line of its own.
type Block interface{ isBlock() }

// Document is a run of blocks, and itself a block. A nil block in it is skipped.
type Document []Block

// Section is a heading and what belongs to it.
type Section struct {
	Title Line
	Body  Document
	// Wide asks for the whole width of a panel.
	Wide bool
}

// Style is the role of a paragraph, and its class in HTML.
type Style string

// The roles of a paragraph.
const (
	Plain   Style = ""
	Quiet   Style = "aside"
	Display Style = "equation"
	Bold    Style = "verdict"
	// Fault says what is wrong with something that was typed.
	Fault Style = "refusal"
)

// Paragraph is a sentence or a few, or an equation.
type Paragraph struct {
	Style Style
	Line  Line
}

// List is a column of equations. They are made on demand, as HTML shows only the first.
type List struct {
	Count int
	Item  func(i int) Line
}

// Table has a heading for each column. The last cell of a short row spans the rest.
type Table struct {
	Label string
	Head  []Line
	Rows  [][]Line
	// Stacks says that on a phone each row becomes a card.
	Stacks bool
}

// Facts is a list of labelled results.
type Facts []Fact

// Fact is a label with one or more lines.
type Fact struct {
	Label Line
	Lines []Line
}

// Picture is a figure. Text and LaTeX leave it out, as figures have their own exports.
type Picture struct {
	Scene   scene.Scene
	Caption Line
}

// Rule separates two lists.
type Rule struct{}

func (Document) isBlock()  {}
func (Section) isBlock()   {}
func (Paragraph) isBlock() {}
func (List) isBlock()      {}
func (Table) isBlock()     {}
func (Facts) isBlock()     {}
func (Picture) isBlock()   {}
func (Rule) isBlock()      {}

// Titled returns a section whose title is [Prose].
func Titled(title string, body ...Block) Section { return Section{Title: Prose(title), Body: body} }

// Say returns a paragraph of [Prose], and whatever follows it.
func Say(text string, rest ...Inline) Paragraph {
	return Paragraph{Plain, append(Prose(text), rest...)}
}

// Aside is a quiet [Say].
func Aside(text string, rest ...Inline) Paragraph {
	return Paragraph{Quiet, append(Prose(text), rest...)}
}

// Instruct is an [Aside] that tells the reader what to do. On paper it says what is missing.
func Instruct(page, paper string) Paragraph {
	return Aside("", Prompt{Prose(page), Prose(paper)})
}

// Verdict is a [Say] that states a conclusion.
func Verdict(text string) Paragraph { return Paragraph{Bold, Prose(text)} }

// Claim is a statement in bold, and its evidence.
func Claim(statement string, evidence ...Inline) Paragraph {
	return Paragraph{Plain, Line{Strong(Prose(statement)), Words(" "), Line(evidence)}}
}

// Refusal says what is wrong with a typed text. The message is not read as [Prose].
func Refusal(message string) Paragraph { return Paragraph{Fault, Line{Words(message)}} }

// Equation displays left = right, with left in the notation of [Math].
func Equation(left string, right ...Inline) Paragraph {
	return Paragraph{Display, Equals(left, right...)}
}

// Equals is [Equation] within a line.
func Equals(left string, right ...Inline) Line { return Line{Math(left + "="), Line(right)} }

// If returns the block only under a condition.
func If(condition bool, block Block) Block {
	if condition {
		return block
	}
	return nil
}

// FirstRefusal returns the message of the first [Refusal] in a block, if there is one.
func FirstRefusal(block Block) string {
	switch block := block.(type) {
	case Paragraph:
		if block.Style == Fault {
			return block.Line.String()
		}
	case Section:
		return FirstRefusal(block.Body)
	case Document:
		for _, part := range block {
			if message := FirstRefusal(part); message != "" {
				return message
			}
		}
	}
	return ""
}

// Cells returns a row of a table, with [Prose] in each cell.
func Cells(texts ...string) []Line {
	row := make([]Line, len(texts))
	for i, text := range texts {
		row[i] = Prose(text)
	}
	return row
}
