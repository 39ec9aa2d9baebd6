package panel

import (
	"context"
	"errors"
	"strings"

	g "maragu.dev/gomponents"

	"example.com/lacuna/app"
	"example.com/lacuna/app/internal/markup"
	"example.com/lacuna/app/internal/mathml"
	"example.com/lacuna/core"
	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/poly"
)

// divide answers whether a polynomial lies in the algebra, and in the module.
func (w *Writer) divide(ctx context.Context) (g.Node, error) {
	text := w.Job.Tools[app.ToolDividend]
	if strings.TrimSpace(text) == "" {
		return markup.Aside("Type a polynomial $F$. If it lies in $A$, you get it in terms of the curve’s polynomials; if not, you get its remainder."), nil
	}
	f, err := w.Analysis.ReadPolynomial(ctx, text)
	if refused, ok := errors.AsType[*core.Error](err); ok {
		return refusal(refused.Message), nil
	} else if err != nil {
		return nil, err
	}
	algebra, canonical, err := w.algebraWithBasis(ctx)
	if err != nil {
		return nil, err
	}
	inAlgebra, err := w.divideByAlgebra(ctx, f, algebra, canonical)
	if err != nil || len(w.Analysis.ModuleGenerators) == 0 {
		return inAlgebra, err
	}
	inModule, err := w.divideByModule(ctx, f, canonical)
	return g.Group{inAlgebra, inModule}, err
}

func (w *Writer) divideByAlgebra(ctx context.Context, f poly.Poly, algebra *basis.Algebra, canonical []poly.Poly) (g.Node, error) {
	division, err := basis.Divide(ctx, f, canonical)
	if err != nil {
		return nil, err
	}
	answer := g.Group{verdict("$F$ is not in $A$. Its remainder has terms only at gaps:"), equation("R", w.polynomial(division.Remainder))}
	if division.Remainder.IsZero() {
		expression, err := algebra.Express(ctx, f)
		if err != nil {
			return nil, err
		}
		answer = g.Group{verdict("$F$ is in $A$:"), equation("F", w.terms(expression, w.Job.Names...))}
	}
	return g.Group{
		section("Is it in $A$?", equation("F", w.polynomial(f)), answer),
		section("Division by the canonical basis: $F = g + R$", w.named("f", canonical),
			equation("g", w.terms(division.Quotients[0], letters("f", len(canonical))...)), equation("R", w.polynomial(division.Remainder))),
	}, nil
}

func (w *Writer) divideByModule(ctx context.Context, f poly.Poly, canonical []poly.Poly) (g.Node, error) {
	module, err := w.Analysis.Module(ctx)
	if err != nil {
		return nil, err
	}
	division, err := basis.DivideModule(ctx, f, canonical, module.Basis())
	if err != nil {
		return nil, err
	}
	answer := g.Group{verdict(`$F$ is not in $M$. Its remainder has no term in $"d"(M)$:`), equation("R", w.polynomial(division.Remainder))}
	if division.Remainder.IsZero() {
		cofactors, err := module.Express(ctx, f)
		if err != nil {
			return nil, err
		}
		answer = g.Group{verdict("$F$ is in $M$:"), equation("F", w.combination(cofactors, w.Job.Names, func(i int) string { return indexed("F", i) }))}
	}
	quotients := w.combination(division.Quotients, letters("f", len(canonical)), func(i int) string { return indexed("G", i) })
	return g.Group{
		section("Is it in $M$?", answer),
		section("Division by the canonical basis of $M$", w.named("G", module.Basis()),
			equation("F", quotients, mathml.Formula("+ R")), equation("R", w.polynomial(division.Remainder))),
	}, nil
}
