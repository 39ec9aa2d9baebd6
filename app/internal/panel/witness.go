package panel

import (
	"context"
	"fmt"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/lacuna/app/internal/markup"
	"example.com/lacuna/app/internal/mathml"
	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/poly"
)

// Witness explains the job's degree, in Γ and in d(Ω). Each witness is
// substituted into the curve, and shown only if it has the degree claimed.
func (w *Writer) Witness(ctx context.Context) (g.Node, error) {
	algebra, err := w.Analysis.Algebra(ctx)
	if err != nil {
		return nil, err
	}
	inGamma, err := w.algebraWitness(ctx, algebra)
	if err != nil || w.Analysis.Field != poly.Q {
		return inGamma, err
	}
	w.showPartial(inGamma)
	inOmega, err := w.formWitness(ctx, algebra)
	return g.Group{inGamma, inOmega}, err
}

func (w *Writer) algebraWitness(ctx context.Context, algebra *basis.Algebra) (g.Node, error) {
	n, gamma := w.Job.Degree, algebra.Semigroup()
	if !gamma.Contains(n) {
		m, least := gamma.Multiplicity(), gamma.Least(n)
		return claim(fmt.Sprintf("%d is a gap.", n), mathml.Prose(fmt.Sprintf(
			"In its class modulo %d, $Γ$ starts at the Apéry element %d, and $%d = %[2]d − %[4]d · %[1]d$ lies under it.", m, least, n, (least-n)/m))), nil
	}
	witness, err := algebra.Witness(ctx, n)
	if err != nil {
		return nil, err
	}
	value, err := w.checked(witness.Substitute(w.Analysis.Curve...))
	return claim(fmt.Sprintf("%d is in Γ.", n), w.terms(witness, w.Job.Names...), mathml.Formula("="), value), err
}

func (w *Writer) formWitness(ctx context.Context, algebra *basis.Algebra) (g.Node, error) {
	n := w.Job.Degree
	if algebra.Semigroup().Contains(n + 1) {
		witness, err := algebra.Witness(ctx, n+1)
		if err != nil {
			return nil, err
		}
		value, err := w.checked(witness.Substitute(w.Analysis.Curve...).Derivative())
		return claim(fmt.Sprintf("%d is exact.", n), mathml.Formula("d("), w.terms(witness, w.Job.Names...), mathml.Formula(") = ("), value, mathml.Formula(")dt")), err
	}
	omega, err := w.Analysis.Differentials(ctx)
	if err != nil {
		return nil, err
	}
	if !omega.Degrees().Contains(n) {
		return claim(fmt.Sprintf("No form has degree %d.", n), mathml.Prose(fmt.Sprintf(
			`In its class modulo %d, $"d"(Ω)$ starts at %d.`, algebra.Semigroup().Multiplicity(), omega.Degrees().Least(n)))), nil
	}
	cofactors, err := omega.Witness(ctx, n)
	if err != nil {
		return nil, err
	}
	value, err := w.checked(omega.Combine(cofactors))
	form := w.combination(cofactors, w.Job.Names, func(i int) string { return "d" + w.Job.Names[i] })
	return claim(fmt.Sprintf("%d is non-exact.", n), form, mathml.Formula("= ("), value, mathml.Prose(fmt.Sprintf("$)dt$, though %d is a gap.", n+1))), err
}

func (w *Writer) checked(value poly.Poly) (g.Node, error) {
	if value.Degree() != w.Job.Degree {
		return nil, fmt.Errorf("the witness for degree %d has degree %d", w.Job.Degree, value.Degree())
	}
	return w.polynomialIn(value, "t", 6), nil
}

// combination typesets Σ (cofactors[i])·factor(i), without its zero terms.
func (w *Writer) combination(cofactors []poly.Multi, names []string, factor func(int) string) g.Node {
	var sum g.Group
	for i, cofactor := range cofactors {
		opening := "("
		if len(sum) > 0 {
			opening = "+ ("
		}
		if len(cofactor) > 0 {
			sum = append(sum, mathml.Formula(opening), w.terms(cofactor, names...), mathml.Formula(")"+factor(i)))
		}
	}
	if len(sum) == 0 {
		return mathml.Formula("0")
	}
	return sum
}

func claim(statement string, evidence ...g.Node) g.Node {
	return h.P(h.Strong(g.Text(statement)), g.Text(" "), g.Group(evidence))
}

func verdict(text string) g.Node { return h.Div(h.Class("verdict"), markup.Say(text)) }
