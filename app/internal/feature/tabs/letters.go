package tabs

import (
	"fmt"
	"slices"
	"strings"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/poly"
)

// alphabet names the generators of an algebra and, unless module is empty, those of a module over it.
type alphabet struct{ algebra, module string }

// alphabetFor names the monic generators of a module over the canonical basis. In every tab Fᵢ is
// what the row of that name holds, so generators that differ from the rows are called Hᵢ.
func alphabetFor(w *model.Work, generators []poly.Poly) alphabet {
	asTyped := slices.EqualFunc(generators, w.ModuleGenerators, poly.Poly.Equal)
	for i := range w.ModuleGenerators {
		asTyped = asTyped && w.ModuleName(i) == doc.Indexed("F", i)
	}
	if asTyped || len(w.ModuleGenerators) == 0 {
		return alphabet{"f", "F"}
	}
	return alphabet{"f", "H"}
}

// renaming says which rows the Hᵢ come from, if the rows have been renamed.
func (a alphabet) renaming(w *model.Work) doc.Block {
	var given, made []string
	for i, f := range w.ModuleGenerators {
		if !f.IsZero() {
			given, made = append(given, w.ModuleName(i)), append(made, doc.Indexed(a.module, len(made)))
		}
	}
	verb := "are"
	if len(made) == 1 {
		verb = "is"
	}
	return doc.If(a.module != "F", doc.Aside(fmt.Sprintf("$%s$ %s $%s$, made monic.", strings.Join(made, ", "), verb, strings.Join(given, ", "))))
}

// product writes a power product of the algebra's generators, times one of the module's if there is one.
func (a alphabet) product(p basis.Product) string {
	var text strings.Builder
	for i, e := range p.Exponents {
		if e > 0 {
			text.WriteString(doc.Indexed(a.algebra, i))
		}
		if e > 1 {
			fmt.Fprintf(&text, "^{%d}", e)
		}
	}
	if a.module != "" {
		text.WriteString(doc.Indexed(a.module, p.Generator))
	}
	if text.Len() == 0 {
		return "1"
	}
	return text.String()
}

func (a alphabet) difference(s basis.SPolynomial) string {
	return a.product(s.Left) + " − " + a.product(s.Right)
}

// completed is the letter of the generators that an algorithm adds to.
func (a alphabet) completed() string {
	if a.module != "" {
		return a.module
	}
	return a.algebra
}
