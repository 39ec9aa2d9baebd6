package tabs

import (
	"context"
	"errors"
	"fmt"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/summary"
	"example.com/lacuna/app/internal/tab"
	"example.com/lacuna/core"
)

// placeTest gives the steps of the test, if the curve was given by an equation or a sequence.
func placeTest(ctx context.Context, w tab.Writer) (doc.Block, error) {
	if w.GivenEquation() == nil {
		return nil, nil
	}
	test, err := w.PlaceTest(ctx)
	if err != nil {
		return nil, err
	}
	return summary.PlaceTest(test), nil
}

// writeUntraced is the tab of a plane curve that has no parametrization.
func writeUntraced(ctx context.Context, w tab.Writer) (doc.Block, error) {
	curve, err := w.Implicit(ctx)
	if err != nil {
		return nil, err
	}
	test, err := placeTest(ctx, w)
	if err != nil {
		return nil, err
	}
	invariants := doc.Document{
		doc.Equation("f(x, y)", summary.InPlane(w.GivenEquation())), doc.Say("The Abhyankar–Moh sequence is ", doc.Tuple(curve.Sequence()), doc.Words(".")),
		doc.Say(fmt.Sprintf("$μ = %d$ is the conductor of $Γ$.", curve.Milnor())),
	}
	if genus, err := w.GeometricGenus(ctx); err == nil {
		invariants = append(invariants, doc.Say(fmt.Sprintf("The geometric genus is $g = μ/2 − Σδ = %d − %d = %d$.", w.Gamma.Genus(), w.Gamma.Genus()-genus, genus)))
	}
	w.Partial(doc.Document{test, doc.Titled("Invariants", invariants)})
	tjurina, err := w.Tjurina(ctx)
	return doc.Document{test, doc.Titled("Invariants", invariants, doc.Say(fmt.Sprintf(`$ν = %d$ is the dimension of $K[x, y]/(f, f_x, f_y)$.`, tjurina)))}, err
}

// writeIdeal gives the equations of a curve in any space, over any field.
func writeIdeal(ctx context.Context, w tab.Writer) (doc.Block, error) {
	const title = "The ideal of the curve"
	ideal, err := w.Ideal(ctx)
	if refused, ok := errors.AsType[*core.Error](err); ok {
		return doc.Document{doc.Titled(title, doc.Aside("", doc.Words(refused.Message))), doc.Aside(notPlane)}, nil
	} else if err != nil {
		return nil, err
	}
	verdict := "These generate all relations between the coordinates, and none follows from the others."
	switch {
	case len(ideal.Generators) == 0:
		verdict = "There is no relation."
	case len(ideal.Generators) == 1:
		verdict = "Every relation between the coordinates is a multiple of this one."
	case !ideal.Irredundant:
		verdict = "These generate all relations between the coordinates. Some may follow from the others: that was too costly to tell."
	}
	equations := doc.List{Count: len(ideal.Generators), Item: func(i int) doc.Line { return doc.Line{doc.Multi(ideal.Generators[i], w.Names...), doc.Math("= 0")} }}
	return doc.Document{doc.Section{Title: doc.Prose(title), Body: doc.Document{equations, doc.Say(verdict)}, Wide: true}, doc.Aside(notPlane)}, nil
}
