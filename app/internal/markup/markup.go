// Package markup holds the pieces of HTML that the page and the panels share.
package markup

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/lacuna/app"
	"example.com/lacuna/app/figure"
	"example.com/lacuna/app/internal/mathml"
)

// Button asks for an action when it is pressed.
func Button(action app.Action, value string, children ...g.Node) g.Node {
	return h.Button(h.Type("button"), h.Data("action", string(action)), h.Data("value", value), g.Group(children))
}

// Say is a paragraph of [mathml.Prose].
func Say(text string) g.Node { return h.P(mathml.Prose(text)) }

// Aside is a quiet paragraph of [mathml.Prose].
func Aside(text string) g.Node { return h.P(h.Class("aside"), mathml.Prose(text)) }

// Set writes numbers as a set, in the notation of [mathml.Formula].
func Set(numbers []int, limit int) string {
	if len(numbers) == 0 {
		return `"∅"`
	}
	return "{" + figure.List(numbers, limit) + "}"
}

// Generated writes a semigroup by its generators.
func Generated(generators []int) string { return "⟨" + figure.List(generators, 10) + "⟩" }

// Table has a row of headings, and scrolls sideways where it does not fit.
func Table(label string, headings []string, rows ...g.Node) g.Node {
	head := g.Map(headings, func(text string) g.Node { return h.Th(mathml.Prose(text)) })
	return h.Div(h.Class("scroll"), h.TabIndex("0"), h.Role("group"), h.Aria("label", label), h.Table(h.THead(h.Tr(head)), h.TBody(rows...)))
}
