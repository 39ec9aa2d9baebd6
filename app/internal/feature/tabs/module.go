package tabs

import (
	"context"
	"slices"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/feature/input"
	"example.com/lacuna/app/internal/figure"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/tab"
	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/poly"
)

// Module shows the module's basis, its degrees and its place among the over-ideals.
func Module() model.Feature {
	return moduleTab{tab.New(tab.Spec[tab.None]{Name: "module", Title: "Module"})}
}

type moduleTab struct{ *tab.Feature[tab.None] }

func (t moduleTab) Runners() []model.Runner { return t.WrittenBy(writeModule) }

const noModule = "No module was given."

// mostStepConductor is the size of Γ past which the paper's algorithms are not
// tried: their first S-polynomial already has about that degree.
const mostStepConductor = 20_000

// inColumn lays a figure out for a column of a panel, which is as narrow as a phone.
var inColumn = figure.View{Layout: figure.Line, Width: 356}

func writeModule(ctx context.Context, w tab.Writer, _ tab.None) (doc.Block, error) {
	if len(w.ModuleGenerators) == 0 {
		return doc.Titled("Modules over $A$",
			doc.Say("", doc.Prompt{Page: doc.Prose("Give polynomials $F_1, …, F_r$ to see the module $M = F_1A + … + F_rA$."), Paper: doc.Prose(noModule)}),
			doc.Say("", doc.Button{Action: string(input.AddRow), Value: "module", Label: doc.Prose("Add a generator")})), nil
	}
	s, view := w.Subject, inColumn
	module, canonical, err := moduleBasis(ctx, s)
	if err != nil {
		return nil, err
	}
	given, reached := module.Expected(), module.Orders()
	count, err := given.OverIdeals().Count(ctx, figure.QuickCount)
	if err != nil {
		return nil, err
	}
	sPolynomials, err := minimalSPolynomials(ctx, w)
	view.Orders = s.Branch != nil
	growth := figure.Growth(plural(s)+" of M", given.Semigroup(), given.Conductor(), given.Contains, reached.Contains, [2]string{"in $I$", "gained"})
	lattice := figure.Lattice{Bottom: given, Name: "I", Own: reached, OwnName: "This module", Count: figure.RoughCount(count)}
	return doc.Document{
		doc.Section{Body: doc.Document{canonical, doc.Titled(plural(s)+" of $M$", doc.Equation("I", doc.Math("Γ +"), doc.Set(given.Generators())),
			doc.Picture{Scene: growth.Scene(view).WithLegend(), Caption: doc.Prose("$I$ holds the " + s.Measure() + "s that the generators give before anything cancels.")})}},
		sPolynomials,
		doc.Titled("Over-ideals of $I$", doc.Picture{Scene: lattice.Scene(view).WithLegend(), Caption: doc.Prose("$" + s.Values("M") + "$ is one of the ideals between $I$ and $ℕ$. They number " + lattice.Count + ".")}),
	}, err
}

func minimalSPolynomials(ctx context.Context, w tab.Writer) (doc.Block, error) {
	const title = "Minimal S-polynomials"
	switch s := w.Subject; {
	case s.Branch != nil:
		return doc.Titled(title, doc.Aside("The paper defines them for degrees, so a branch has none.")), nil
	case s.Semigroup().Conductor() > mostStepConductor:
		return doc.Titled(title, doc.Aside("They are too long to read for a semigroup of this size, and were not computed.")), nil
	}
	canonical, err := w.Subject.Basis(ctx)
	if err != nil {
		return nil, err
	}
	generators := monic(w.ModuleGenerators, 0)
	minimal, err := basis.MinimalSPolynomials(canonical, generators)
	letters := alphabetFor(w.Work, generators)
	return doc.Titled(title, w.Subject.Named(letters.algebra, canonical), w.Subject.Named(letters.module, generators), letters.renaming(w.Work), doc.Rule{},
		doc.List{Count: len(minimal), Item: func(i int) doc.Line { return doc.Equals(letters.difference(minimal[i]), doc.Poly(minimal[i].Value)) }},
		doc.If(len(minimal) == 0, doc.Aside("A single generator has none."))), err
}

// monic returns the polynomials of at least the given degree, each made monic.
func monic(polynomials []poly.Poly, leastDegree int) []poly.Poly {
	kept := slices.DeleteFunc(slices.Clone(polynomials), func(f poly.Poly) bool { return f.Degree() < leastDegree })
	for i, f := range kept {
		kept[i] = f.Monic()
	}
	return kept
}
