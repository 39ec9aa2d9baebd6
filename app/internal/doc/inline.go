package doc

import (
	"strconv"
	"strings"
)

// Inline is a part of a line.
type Inline interface{ isInline() }

// Line is a run of inlines, and itself one.
type Line []Inline

// Words is text as it stands.
type Words string

// Strong and Soft are a line in bold, and one in a quiet colour.
type (
	Strong Line
	Soft   Line
)

// Button asks the page for an action. Text and LaTeX leave it out, but for the
// label of one that is a Result too.
type Button struct {
	Action, Value, ID string
	Label             Line
	Primary, Result   bool
}

// Buttons is a row of results to choose from. Text and LaTeX list them with commas.
type Buttons []Button

// Prompt tells the reader what to do on the page. Text and LaTeX show Paper, which may be nil, in its place.
type Prompt struct{ Page, Paper Line }

func (Prompt) isInline()  {}
func (Buttons) isInline() {}
func (Line) isInline()    {}
func (Words) isInline()   {}
func (Strong) isInline()  {}
func (Soft) isInline()    {}
func (Button) isInline()  {}

// Prose returns text in which each part between dollar signs is [Math]. It is
// for the project's own wording: what a reader typed goes into [Words].
func Prose(text string) Line {
	var line Line
	for i, piece := range strings.Split(text, "$") {
		if i%2 == 1 {
			line = append(line, Math(piece))
		} else if piece != "" {
			line = append(line, Words(piece))
		}
	}
	return line
}

// Join puts words between inlines.
func Join[Item Inline](items []Item, between string) Line {
	var line Line
	for i, item := range items {
		if i > 0 {
			line = append(line, Words(between))
		}
		line = append(line, item)
	}
	return line
}

// Indexed names an element of a list, counting from 1, in the notation of [Math].
func Indexed(letter string, i int) string { return letter + "_{" + strconv.Itoa(i+1) + "}" }

// Counted writes a number and a noun that agrees with it.
func Counted(count int, noun string) string {
	if count != 1 {
		noun += "s"
	}
	return strconv.Itoa(count) + " " + noun
}

// flat returns the inlines of a line and of the lines within it.
func (l Line) flat() []Inline {
	var all []Inline
	for _, inline := range l {
		if inner, ok := inline.(Line); ok {
			all = append(all, inner.flat()...)
		} else if inline != nil {
			all = append(all, inline)
		}
	}
	return all
}

// leadingMath joins the mathematics at the start of some inlines into one
// formula. It also returns those parts that it abridged, if asked to.
func leadingMath(inlines []Inline, abridge bool) (formula Formula, cut []mathematics, rest []Inline) {
	for ; len(inlines) > 0; inlines = inlines[1:] {
		part, ok := inlines[0].(mathematics)
		if !ok {
			break
		}
		atoms, abridged := part.atoms(abridge)
		if formula = append(formula, atoms...); abridged {
			cut = append(cut, part)
		}
	}
	return formula, cut, inlines
}
