package panel

import (
	"context"
	"fmt"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/lacuna/app"
	"example.com/lacuna/app/internal/markup"
	"example.com/lacuna/app/internal/mathml"
	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/curve"
	"example.com/lacuna/core/poly"
)

// Bases lists the canonical bases of the algebra, the differentials and the module.
func (w *Writer) Bases(ctx context.Context) (g.Node, error) {
	algebra, canonical, err := w.algebraWithBasis(ctx)
	if err != nil {
		return nil, err
	}
	sections := g.Group{section("Canonical basis of $A$", w.named("f", canonical), markup.Say("$Γ = "+markup.Generated(algebra.Semigroup().Generators())+"$"))}
	differentials := markup.Aside(needsCharacteristicZero)
	if w.Analysis.Field == poly.Q {
		omega, err := w.Analysis.Differentials(ctx)
		if err != nil {
			return nil, err
		}
		differentials = g.Group{w.named("ω", omega.Basis()), w.degrees("Ω", omega), h.P(w.set(`"NE" = `, curve.NonExact(omega)))}
	}
	sections = append(sections, section("Canonical basis of $Ω$", differentials))
	if len(w.Analysis.ModuleGenerators) == 0 {
		return sections, nil
	}
	module, err := w.Analysis.Module(ctx)
	if err != nil {
		return nil, err
	}
	return append(sections, w.moduleBasis(module)), nil
}

func (w *Writer) algebraWithBasis(ctx context.Context) (*basis.Algebra, []poly.Poly, error) {
	algebra, err := w.Analysis.Algebra(ctx)
	if err != nil {
		return nil, nil, err
	}
	canonical, err := algebra.Basis(ctx)
	return algebra, canonical, err
}

func (w *Writer) degrees(letter string, module *basis.Module) g.Node {
	return h.P(w.set(`"d"(`+letter+") = Γ + ", module.Degrees().Generators()))
}

func (w *Writer) moduleBasis(module *basis.Module) g.Node {
	return section("Canonical basis of $M$", w.named("G", module.Basis()), w.degrees("M", module),
		h.P(g.Text("Degrees gained: "), w.set("", module.Degrees().Minus(module.Expected()))))
}

// Improper explains an index above 1, and offers the proper parametrization.
func (w *Writer) Improper(improper *basis.ImproperError) g.Node {
	proper := w.rows(len(improper.Proper),
		func(i int) g.Node {
			return equation(w.Job.Names[i], w.polynomialIn(improper.Proper[i], "h", mostTerms))
		},
		func(i int) string { return improper.Proper[i].Terms().Format("h") })
	return g.Group{
		h.H2(g.Textf("The index is %d", improper.Index)),
		h.P(mathml.Prose(fmt.Sprintf("Every degree in $A$ is a multiple of %d, so they form no numerical semigroup. The curve is traced %[1]d times, since each polynomial is one in", improper.Index))),
		equation("h(t)", w.polynomial(improper.Inner)), markup.Say("In terms of $h$, it is traced once:"), proper,
		markup.Button(app.UseProper, "", h.ID("use-proper"), h.Class("primary"), g.Text("Use the proper parametrization")),
	}
}
