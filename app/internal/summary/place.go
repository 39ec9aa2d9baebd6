package summary

import (
	"fmt"
	"strconv"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/core/implicit"
	"example.com/lacuna/core/poly"
)

// InPlane typesets a polynomial in x and y.
func InPlane(f poly.Multi) doc.Polynomial { return doc.Multi(f, "x", "y") }

// PlaceTest gives the steps of the test for one place at infinity, as far as they go.
func PlaceTest(test *implicit.Test) doc.Block {
	failure := test.Failure
	if failure != nil && failure.Kind == implicit.SeveralPoints {
		return doc.Titled("Not one place at infinity", placeMeaning,
			doc.Say("The directions in which it goes there are the linear factors of the terms of highest degree,"), doc.Paragraph{Style: doc.Display, Line: doc.Line{InPlane(failure.Polynomial)}},
			doc.Verdict(fmt.Sprintf("Over $ℂ$ these have %d distinct linear factors, and one place allows only one.", failure.Count)))
	}
	steps := doc.Document{doc.Say("The terms of highest degree are a power of one linear form, so the curve has one point at infinity.")}
	for _, change := range test.Changes {
		steps = append(steps, doc.Say("One degree divides the other, so replace ", InPlane(change.Old), doc.Words(fmt.Sprintf(", of degree %d, by ", change.From)), InPlane(change.New),
			doc.Words(fmt.Sprintf(", of degree %d.", change.To))))
	}
	if len(test.Steps) > 0 {
		table := doc.Table{Label: "The steps of the test", Head: doc.Cells("$k$", "$d_k$", "$g_k$", "$r_k$"), Rows: [][]doc.Line{{doc.Prose("0"), nil, {InPlane(test.U)}, doc.Prose(strconv.Itoa(test.Steps[0].D))}}}
		for k, step := range test.Steps {
			table.Rows = append(table.Rows, []doc.Line{doc.Prose(strconv.Itoa(k + 1)), doc.Prose(strconv.Itoa(step.D)), {InPlane(step.Root)}, doc.Prose(strconv.Itoa(step.R))})
		}
		steps = append(steps, doc.Say("Start with the two coordinates. Then let $d_k$ be the gcd of the degrees so far, $g_k$ the approximate $d_k$-th root of $f$, and $r_k$ its degree on the curve."), table)
	}
	if failure != nil {
		return doc.Titled("Not one place at infinity", placeMeaning, steps, failed(failure))
	}
	return doc.Titled("One place at infinity", steps, doc.Verdict("The gcd has come down to 1, and at each step the Newton polygon had one side, with one root. So there is one place."))
}

var placeMeaning = doc.Say("A place at infinity is one way for the curve to go to infinity, over $ℂ$. With only one, each polynomial in $x$ and $y$ grows at one rate, which is its degree. With more there are no degrees, and so no $Γ$.")

func failed(failure *implicit.Failure) doc.Block {
	g := InPlane(failure.Polynomial)
	switch failure.Kind {
	case implicit.SeveralRates:
		return doc.Claim("The test stops here.", doc.Words("The Newton polygon for "), g, doc.Words(" has several sides, so that grows at several rates."))
	case implicit.SeveralLeads:
		return doc.Claim("The test stops here.", doc.Words("The Newton polygon for "), g, doc.Words(" has one side, but the polynomial of that side has distinct roots: the curve splits far out."))
	case implicit.Factor:
		return doc.Claim("The test stops here.", doc.Words("The equation has the factor "), g, doc.Words(", so it is that of several curves."))
	}
	return doc.Claim("The test stops here.", doc.Words("The equation is "), g, doc.Words(fmt.Sprintf(" to the power %d. Leave the power out.", failure.Count)))
}
