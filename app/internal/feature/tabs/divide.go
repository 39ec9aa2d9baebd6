package tabs

import (
	"context"
	"errors"
	"strings"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/feature/try"
	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/subject"
	"example.com/lacuna/app/internal/tab"
	"example.com/lacuna/core"
	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/poly"
)

// Dividend is the polynomial to divide.
var Dividend = link.Text("divide")

// Divide answers whether a polynomial lies in the algebra, and in the module.
func Divide() model.Feature {
	return divideTab{tab.New(tab.Spec[string]{
		Name: "divide", Title: "Divide",
		Tools: []model.Tool{{Setting: Dividend, Label: "Polynomial $F$", Placeholder: "t^7+2t^6+t^4", Usage: "the polynomial to divide"}},
		Args:  func(d link.Document) string { return Dividend.Get(d) },
	})}
}

type divideTab struct{ *tab.Feature[string] }

func (t divideTab) Runners() []model.Runner { return t.WrittenBy(writeDivision) }

func writeDivision(ctx context.Context, w tab.Writer, text string) (doc.Block, error) {
	if strings.TrimSpace(text) == "" {
		return doc.Instruct("Type a polynomial $F$, or any function or form that Try takes. If it lies in $A$, you get it in terms of the curve’s polynomials; if not, you get its remainder.", "No polynomial was given to divide."), nil
	}
	f, kind, err := readDividend(ctx, w, text)
	if refused, ok := errors.AsType[*core.Error](err); ok {
		return doc.Refusal(refused.Message), nil
	} else if err != nil {
		return nil, err
	}
	switch {
	case kind == core.KindForm:
		return divideForm(ctx, w, f)
	case w.Subject.Branch != nil:
		return divideLocally(ctx, w, f)
	}
	canonical, err := w.Subject.Basis(ctx)
	if err != nil {
		return nil, err
	}
	inAlgebra, err := divideByAlgebra(ctx, w, f, canonical)
	if err != nil || len(w.ModuleGenerators) == 0 {
		return inAlgebra, err
	}
	inModule, err := divideByModule(ctx, w, f, canonical)
	return doc.Document{inAlgebra, inModule}, err
}

// readDividend returns a function or a form, in the variable of the results. A text that reads
// as a polynomial in the curve's variable is that, even if the variable is x.
func readDividend(ctx context.Context, w tab.Writer, text string) (poly.Poly, core.ExpressionKind, error) {
	e, err := w.Evaluate(ctx, text, try.Scope(w.Work))
	// The x and y of an equation are never its variable.
	if f, unread := w.ReadPolynomial(ctx, text); unread == nil && (err != nil || w.GivenEquation() == nil) {
		if w.Subject.Branch != nil {
			f = w.Subject.Branch.Shift(f)
		}
		return f, core.KindFunction, nil
	}
	var cause string
	switch {
	case err != nil:
		return poly.Poly{}, "", err
	case e.Sets != nil:
		cause = "Only a function or a form is divided. Type modules and ideals into Try."
	case e.Value.Field() != w.Field:
		cause = "A number here lies outside the field of the curve. Try takes it."
	case e.Precision > 0 && e.Precision < w.Gamma.Conductor():
		cause = "The O(…) of the curve leaves the remainder open. Give more terms of the curve."
	default:
		return e.Value, e.Kind, nil
	}
	return poly.Poly{}, "", &core.Error{Code: core.CodeUnsupported, Message: cause}
}

// divideForm divides F, of the form F dt, by the differentials.
func divideForm(ctx context.Context, w tab.Writer, f poly.Poly) (doc.Block, error) {
	s := w.Subject
	omega, err := s.Differentials(ctx)
	if err != nil {
		return nil, err
	}
	remainder, err := omega.Remainder(ctx, f)
	answer := outside(s, "Ω", remainder)
	if remainder.IsZero() {
		answer = doc.Verdict("$F$ is in $Ω$.")
	}
	sections := doc.Document{doc.Titled("Is the form $Fd"+s.Variable()+"$ in $Ω$?", doc.Equation("F", s.Poly(f)), answer, s.Coordinates())}
	if err != nil || s.Branch != nil {
		return sections, err
	}
	canonical, err := s.Basis(ctx)
	if err != nil {
		return nil, err
	}
	forms, err := omega.Basis(ctx)
	if err != nil {
		return nil, err
	}
	division, err := basis.DivideModule(ctx, f, canonical, forms)
	quotients := subject.Combination(division.Quotients, letters("f", len(canonical)), func(i int) string { return doc.Indexed("ω", i) })
	return append(sections, doc.Titled("Division by the canonical basis of $Ω$", s.Named("f", canonical), s.Named("ω", forms),
		doc.Equation("F", quotients, doc.Math("+ R")), doc.Equation("R", doc.Poly(division.Remainder)))), err
}

func outside(s subject.Subject, letter string, remainder poly.Poly) doc.Block {
	where := "terms only at gaps"
	if letter != "A" {
		where = "no term in $" + s.Values(letter) + "$"
	}
	return doc.Document{doc.Verdict("$F$ is not in $" + letter + "$. Its remainder has " + where + ":"), doc.Equation("R", s.Poly(remainder))}
}

func divideByAlgebra(ctx context.Context, w tab.Writer, f poly.Poly, canonical []poly.Poly) (doc.Block, error) {
	division, err := basis.Divide(ctx, f, canonical)
	if err != nil {
		return nil, err
	}
	answer := outside(w.Subject, "A", division.Remainder)
	if division.Remainder.IsZero() {
		algebra, _ := w.Algebra(ctx) // it is the subject's
		expression, err := algebra.Express(ctx, f)
		if err != nil {
			return nil, err
		}
		answer = doc.Document{doc.Verdict("$F$ is in $A$:"), doc.Equation("F", doc.Multi(expression, w.Names...))}
	}
	return doc.Document{
		doc.Titled("Is it in $A$?", doc.Equation("F", doc.Poly(f)), answer),
		doc.Titled("Division by the canonical basis: $F = g + R$", w.Subject.Named("f", canonical),
			doc.Equation("g", doc.Multi(division.Quotients[0], letters("f", len(canonical))...)), doc.Equation("R", doc.Poly(division.Remainder))),
	}, nil
}

func divideByModule(ctx context.Context, w tab.Writer, f poly.Poly, canonical []poly.Poly) (doc.Block, error) {
	module, err := w.Module(ctx)
	if err != nil {
		return nil, err
	}
	division, err := basis.DivideModule(ctx, f, canonical, module.Basis())
	if err != nil {
		return nil, err
	}
	answer := outside(w.Subject, "M", division.Remainder)
	if division.Remainder.IsZero() {
		cofactors, err := module.Express(ctx, f)
		if err != nil {
			return nil, err
		}
		answer = doc.Document{doc.Verdict("$F$ is in $M$:"), doc.Equation("F", subject.Combination(cofactors, w.Names, w.ModuleName))}
	}
	quotients := subject.Combination(division.Quotients, letters("f", len(canonical)), func(i int) string { return doc.Indexed("G", i) })
	return doc.Document{
		doc.Titled("Is it in $M$?", answer),
		doc.Titled("Division by the canonical basis of $M$", w.Subject.Named("G", module.Basis()),
			doc.Equation("F", quotients, doc.Math("+ R")), doc.Equation("R", doc.Poly(division.Remainder))),
	}, nil
}

// divideLocally gives remainders alone, as the quotients are infinite series.
func divideLocally(ctx context.Context, w tab.Writer, f poly.Poly) (doc.Block, error) {
	s := w.Subject
	answer := func(letter string, remainder poly.Poly) doc.Block {
		if remainder.IsZero() {
			return doc.Verdict("$F$ is in $" + letter + "$, with power series in the coordinates allowed.")
		}
		return outside(s, letter, remainder)
	}
	remainder, err := s.Remainder(ctx, f)
	sections := doc.Document{doc.Titled("Is it in the branch’s $A$?", doc.Equation("F", s.Poly(f)), answer("A", remainder), s.Coordinates())}
	if err != nil || len(w.ModuleGenerators) == 0 {
		return sections, err
	}
	module, err := s.Module(ctx)
	if err == nil {
		remainder, err = module.Remainder(ctx, f)
	}
	return append(sections, doc.Titled("Is it in $M$?", answer("M", remainder))), err
}

func letters(letter string, count int) []string {
	names := make([]string, count)
	for i := range names {
		names[i] = doc.Indexed(letter, i)
	}
	return names
}
