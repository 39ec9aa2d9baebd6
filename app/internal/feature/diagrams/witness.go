package diagrams

import (
	"context"
	"fmt"
	"strings"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/feature/try"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/subject"
	"example.com/lacuna/app/internal/tab"
	"example.com/lacuna/core/parse"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// Witness explains a degree, in Γ and in Ω. Each witness is substituted into the
// curve, and shown only if it has the degree claimed.
var Witness = model.Kind[WitnessJob, tab.Panel]{Name: "witness"}

// WitnessJob asks about one degree or order.
type WitnessJob struct {
	model.Input
	Degree int
}

// witnesses finds the evidence for the number n.
type witnesses struct {
	subject.Subject
	names []string
	n     int
	// whole says that the evidence is for paper.
	whole bool
}

func explain(ctx context.Context, w *model.Work, job WitnessJob, publish func(tab.Panel)) (tab.Panel, error) {
	if err := w.Open(ctx, job.Input); err != nil {
		return tab.Panel{}, err
	}
	if subject.Untraced(ctx, w.Analysis) != nil {
		claim, err := untracedWitness(ctx, w.Analysis, job.Degree)
		return tab.Panel{HTML: w.Show(claim)}, err
	}
	s, err := subject.Of(ctx, w.Analysis)
	if err != nil {
		return tab.Panel{}, err
	}
	evidence := witnesses{s, w.Names, job.Degree, w.Whole}
	parts := []func(context.Context) (doc.Block, error){evidence.inAlgebra}
	if w.Field.Characteristic() == 0 {
		parts = append(parts, evidence.inForms)
	}
	var claims doc.Document
	for _, part := range parts {
		claim, err := part(ctx)
		if err != nil {
			if claim, err = subject.Undetermined(err); err != nil {
				return tab.Panel{}, err
			}
		}
		claims = append(claims, claim)
		publish(tab.Panel{HTML: w.Show(claims)})
	}
	return tab.Panel{HTML: w.Show(append(claims, s.Coordinates()))}, nil
}

func (w witnesses) inAlgebra(ctx context.Context) (doc.Block, error) {
	if !w.Semigroup().Contains(w.n) {
		return gapClaim(w.Semigroup(), w.n), nil
	}
	witness, err := w.Witness(ctx, w.n)
	if err != nil {
		return nil, err
	}
	value, err := w.checked(witness.Substitute(w.Curve...))
	size, equation := sizeOf(witness), doc.Line{doc.Multi(witness, w.names...), doc.Math("="), value}
	return doc.Claim(fmt.Sprintf("%d is in $Γ$.", w.n), size.shortened(equation, w.function()+" = "+w.leading()), w.remark(size),
		size.button(func() string { return witness.Typed(w.names...) })), err
}

func gapClaim(gamma semigroup.Semigroup, n int) doc.Block {
	return doc.Claim(fmt.Sprintf("%d is a gap.", n), doc.Prose(fmt.Sprintf(
		"Among %s, which differ by multiples of %d, the first in $Γ$ is %d. Such first members form the Apéry set.", class(gamma, n), gamma.Multiplicity(), gamma.Least(n))))
}

// class writes the first numbers that are congruent to n.
func class(gamma semigroup.Semigroup, n int) string {
	m := gamma.Multiplicity()
	return fmt.Sprintf("$%d, %d, %d, …$", n%m, n%m+m, n%m+2*m)
}

func (w witnesses) inForms(ctx context.Context) (doc.Block, error) {
	differential := ")d" + w.Variable()
	if w.Semigroup().Contains(w.n + 1) {
		witness, err := w.Witness(ctx, w.n+1)
		if err != nil {
			return nil, err
		}
		value, err := w.checked(witness.Substitute(w.Curve...).Derivative())
		size, equation := sizeOf(witness), doc.Line{doc.Math("d("), doc.Multi(witness, w.names...), doc.Math(") = ("), value, doc.Math(differential)}
		return doc.Claim(fmt.Sprintf("%d is exact.", w.n), size.shortened(equation, "d"+w.function()+" = ("+w.leading()+differential), w.remark(size),
			size.button(func() string { return "d(" + witness.Typed(w.names...) + ")" })), err
	}
	omega, err := w.Differentials(ctx)
	if err != nil {
		return nil, err
	}
	if !omega.Orders().Contains(w.n) {
		return doc.Claim(fmt.Sprintf("No form has %s %d.", w.Measure(), w.n), doc.Prose(fmt.Sprintf(
			"Among %s, the first in $%s$ is %d.", class(w.Semigroup(), w.n), w.Values("Ω"), omega.Orders().Least(w.n)))), nil
	}
	cofactors, err := omega.Witness(ctx, w.n)
	if err != nil {
		return nil, err
	}
	value, err := w.checked(omega.Combine(cofactors))
	form := subject.Combination(cofactors, w.names, func(i int) string { return "d" + w.names[i] })
	size, equation := sizeOf(cofactors...), doc.Line{form, doc.Math("= ("), value, doc.Math(differential)}
	return doc.Claim(fmt.Sprintf("%d is non-exact.", w.n), size.shortened(equation, w.form()+" = ("+w.leading()+differential),
		doc.Words(fmt.Sprintf(", though %d is a gap.", w.n+1)), w.remark(size), size.button(func() string { return typedForm(cofactors, w.names) })), err
}

func (w witnesses) checked(value poly.Poly) (doc.Inline, error) {
	if w.Value(value) != w.n {
		return nil, fmt.Errorf("the witness for %s %d has %[1]s %[3]d", w.Measure(), w.n, w.Value(value))
	}
	return w.Poly(value).Limit(6), nil
}

// button sends a witness to be tried, unless it is past the limits on input.
func (s size) button(typed func() string) doc.Inline {
	if s.digits*s.terms > parse.MaxCharacters {
		return nil
	}
	if text := typed(); len(text) <= parse.MaxCharacters {
		return try.Button(text)
	}
	return nil
}

func typedForm(cofactors []poly.Multi, names []string) string {
	var terms []string
	for i, cofactor := range cofactors {
		if len(cofactor) > 1 {
			terms = append(terms, "("+cofactor.Typed(names...)+") d"+names[i])
		} else if len(cofactor) == 1 {
			terms = append(terms, cofactor.Typed(names...)+" d"+names[i])
		}
	}
	return strings.ReplaceAll(strings.Join(terms, " + "), "+ -", "- ")
}
