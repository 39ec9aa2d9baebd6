package panel

import (
	"context"
	"fmt"
	"slices"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/lacuna/app"
	"example.com/lacuna/app/figure"
	"example.com/lacuna/app/internal/markup"
	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/poly"
)

// mostStepConductor is the size of Γ past which the paper's algorithms are not
// tried: their first S-polynomial already has about that degree.
const mostStepConductor = 20_000

func (w *Writer) module(ctx context.Context) (g.Node, error) {
	if len(w.Analysis.ModuleGenerators) == 0 {
		return section("Modules over $A$", markup.Say("Give polynomials $F_1, …, F_r$ to see the module $M = F_1A + … + F_rA$."),
			markup.Button(app.AddRow, "module", g.Text("Add a generator"))), nil
	}
	module, err := w.Analysis.Module(ctx)
	if err != nil {
		return nil, err
	}
	given, degrees := module.Expected(), module.Degrees()
	count, err := app.CountOverIdeals(ctx, given, app.QuickCount)
	if err != nil {
		return nil, err
	}
	sPolynomials, err := w.sPolynomials(ctx)
	growth := figure.Growth("Degrees of M", given.Semigroup(), given.Conductor(), given.Contains, degrees.Contains, [2]string{"in I", "gained"})
	lattice := figure.Lattice{Bottom: given, Name: "I", Own: degrees, OwnName: "This module", Count: app.RoughCount(count)}
	return g.Group{
		h.Div(w.moduleBasis(module), section("Degrees of $M$", h.P(w.set("I = Γ + ", given.Generators())),
			drawing(growth.Scene(inColumn), "$I$ holds the degrees that the generators give before anything cancels."))),
		sPolynomials,
		section("Over-ideals of $I$", drawing(lattice.Scene(), `$"d"(M)$ is one of the ideals between $I$ and $ℕ$. They number `+lattice.Count+".")),
	}, err
}

func (w *Writer) sPolynomials(ctx context.Context) (g.Node, error) {
	const title = "Minimal S-polynomials"
	algebra, err := w.Analysis.Algebra(ctx)
	if err != nil {
		return nil, err
	}
	if algebra.Semigroup().Conductor() > mostStepConductor {
		return section(title, markup.Aside("They are too long to read for a semigroup of this size, and were not computed.")), nil
	}
	canonical, err := algebra.Basis(ctx)
	if err != nil {
		return nil, err
	}
	generators := monic(w.Analysis.ModuleGenerators, 0)
	minimal, err := basis.MinimalSPolynomials(canonical, generators)
	rows := w.rows(len(minimal),
		func(i int) g.Node { return equation(difference(minimal[i], true), w.polynomial(minimal[i].Value)) },
		func(i int) string { return minimal[i].Value.String() })
	return section(title, w.named("f", canonical), w.named("F", generators), h.Hr(), rows,
		g.If(len(minimal) == 0, markup.Aside("A single generator has none."))), err
}

// monic returns the polynomials of at least the given degree, each made monic.
func monic(polynomials []poly.Poly, leastDegree int) []poly.Poly {
	kept := slices.DeleteFunc(slices.Clone(polynomials), func(f poly.Poly) bool { return f.Degree() < leastDegree })
	for i, f := range kept {
		kept[i] = f.Monic()
	}
	return kept
}

// product writes a power product of the fᵢ, times an Fⱼ in a module.
func product(p basis.Product, inModule bool) string {
	var text strings.Builder
	for i, e := range p.Exponents {
		if e > 0 {
			text.WriteString(indexed("f", i))
		}
		if e > 1 {
			fmt.Fprintf(&text, "^{%d}", e)
		}
	}
	if inModule {
		text.WriteString(indexed("F", p.Generator))
	}
	if text.Len() == 0 {
		return "1"
	}
	return text.String()
}

func difference(s basis.SPolynomial, inModule bool) string {
	return product(s.Left, inModule) + " − " + product(s.Right, inModule)
}
