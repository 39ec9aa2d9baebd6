// Package panel writes the HTML of the tabs and of the witness of a degree. It
// runs in a worker, because each panel computes what it shows.
package panel

import (
	"context"
	"fmt"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/lacuna/app"
	"example.com/lacuna/app/figure"
	"example.com/lacuna/app/internal/markup"
	"example.com/lacuna/app/internal/mathml"
	"example.com/lacuna/core"
	"example.com/lacuna/core/poly"
)

// How much is shown before the rest goes behind a button.
const (
	mostTerms   = 12
	mostRows    = 16
	mostNumbers = 40
)

// Writer writes the panels of one job.
type Writer struct {
	Analysis *core.Analysis
	Job      app.Job
	// Unabridged says to cut nothing short.
	Unabridged bool
	// Abridged holds the whole text of each thing that was cut short, in order.
	Abridged []func() string
	// Partial, if set, is given the start of a panel whose rest may take long.
	Partial func(g.Node)
}

func (w *Writer) showPartial(content g.Node) {
	if w.Partial != nil {
		w.Partial(content)
	}
}

// limit returns how many terms, rows or numbers to show, where that is usually so many.
func (w *Writer) limit(usual int) int {
	if w.Unabridged {
		return mathml.All
	}
	return usual
}

// whole returns the button that opens something abridged.
func (w *Writer) whole(text func() string) g.Node {
	w.Abridged = append(w.Abridged, text)
	return markup.Button(app.OpenWhole, fmt.Sprintf("%s-%d", w.Job.Kind, len(w.Abridged)), h.Class("whole"), g.Text("in full"))
}

func (w *Writer) polynomialIn(f poly.Poly, variable string, limit int) g.Node {
	formula, abridged := mathml.Polynomial(f, variable, w.limit(limit))
	if !abridged {
		return formula
	}
	return g.Group{formula, w.whole(func() string { return f.Terms().Format(variable) })}
}

func (w *Writer) polynomial(f poly.Poly) g.Node { return w.polynomialIn(f, "t", mostTerms) }

func (w *Writer) terms(terms poly.Multi, names ...string) g.Node {
	formula, abridged := mathml.Terms(terms, names, w.limit(2*mostTerms))
	if !abridged {
		return formula
	}
	plain := make([]string, len(names))
	for i, name := range names {
		plain[i] = strings.NewReplacer("_", "", "{", "", "}", "").Replace(name)
	}
	return g.Group{formula, w.whole(func() string { return terms.Format(plain...) })}
}

// set is a formula that ends in a set of numbers.
func (w *Writer) set(start string, numbers []int) g.Node {
	formula := mathml.Formula(start + markup.Set(numbers, w.limit(mostNumbers)))
	if len(numbers) <= w.limit(mostNumbers) {
		return formula
	}
	return g.Group{formula, w.whole(func() string { return figure.List(numbers, len(numbers)) })}
}

// rows returns the first of count rows, and a button for them all as text.
func (w *Writer) rows(count int, row func(int) g.Node, text func(int) string) g.Node {
	var rows g.Group
	for i := range min(count, w.limit(mostRows)) {
		rows = append(rows, row(i))
	}
	if count <= w.limit(mostRows) {
		return rows
	}
	return append(rows, h.P(h.Class("aside"), g.Textf("and %d more ", count-mostRows), w.whole(func() string {
		var all strings.Builder
		for i := range count {
			all.WriteString(text(i) + "\n")
		}
		return all.String()
	})))
}

// named lists polynomials as letter₁ = …, letter₂ = ….
func (w *Writer) named(letter string, polynomials []poly.Poly) g.Node {
	return w.rows(len(polynomials),
		func(i int) g.Node { return equation(indexed(letter, i), w.polynomial(polynomials[i])) },
		func(i int) string { return polynomials[i].String() })
}

// Readings typesets the polynomials of an input as they were read.
func (w *Writer) Readings(polynomials []poly.Poly) []string {
	readings := make([]string, len(polynomials))
	for i, f := range polynomials {
		readings[i] = mathml.String(w.polynomialIn(f, "t", 6))
	}
	return readings
}

// Tab returns the panel of the job's tab, unless that is Steps.
func (w *Writer) Tab(ctx context.Context) (g.Node, error) {
	switch w.Job.Tab {
	case app.TabDivide:
		return w.divide(ctx)
	case app.TabModule:
		return w.module(ctx)
	case app.TabPlane:
		return w.plane(ctx)
	case app.TabSemigroup:
		return w.semigroup(ctx)
	}
	return w.Bases(ctx)
}

// inColumn lays a diagram out for a column of a panel, which is as narrow as a phone.
var inColumn = figure.View{Layout: figure.Line, Narrow: true}

// indexed names an element of a list, counting from 1.
func indexed(letter string, i int) string { return letter + "_{" + strconv.Itoa(i+1) + "}" }

func letters(letter string, count int) []string {
	names := make([]string, count)
	for i := range names {
		names[i] = indexed(letter, i)
	}
	return names
}

func equation(left string, right ...g.Node) g.Node {
	return h.P(h.Class("equation"), mathml.Formula(left+"="), g.Group(right))
}

func section(title string, children ...g.Node) g.Node {
	return h.Section(h.H3(mathml.Prose(title)), g.Group(children))
}

func drawing(scene figure.Scene, caption string) g.Node {
	return h.Figure(g.Raw(scene.Inline()), h.FigCaption(mathml.Prose(caption)))
}

// refusal says what is wrong with the text of a tool.
func refusal(message string) g.Node { return h.P(h.Class("refusal"), h.Role("alert"), g.Text(message)) }

const needsCharacteristicZero = "Differentials need characteristic 0."
