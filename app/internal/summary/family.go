package summary

import (
	"strconv"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/core"
)

func familyOf(family *core.FamilyReport, parameter string) doc.Block {
	if family == nil {
		return nil
	}
	return Family(*family, parameter)
}

// Family lists the outcomes of a family, one condition and one result each.
func Family(family core.FamilyReport, parameter string) doc.Block {
	all := doc.Document{outcome(doc.Line{doc.Words("For general "), doc.Variable(parameter), doc.Words(":")}, family.Generic)}
	for _, exceptional := range family.Exceptional {
		all = append(all, outcome(doc.Line{doc.Words("Where "), doc.Expression(exceptional.Polynomial), doc.Prose("$= 0$:")}, exceptional))
	}
	return append(all, doc.If(len(family.Exceptional) == 0, doc.Say("No complex value of ", doc.Variable(parameter), doc.Words(" gives anything else."))))
}

func outcome(title doc.Line, outcome core.OutcomeReport) doc.Block {
	return doc.Section{Title: title, Body: doc.Document{result(outcome), doc.If(outcome.Drops != "", doc.Say("(a degree drops where ", doc.Expression(outcome.Drops), doc.Prose("$= 0$)")))}}
}

func result(outcome core.OutcomeReport) doc.Block {
	switch outcome.Index {
	case 0:
		return doc.Say("every polynomial is constant")
	case 1:
		return doc.Say("", doc.Equals("Γ", doc.Generated(outcome.Semigroup)), doc.Words(", non-exact degrees: "), numbersOrNone(outcome.NonExact))
	}
	return doc.Say(Degenerate(outcome.Index))
}

// Degenerate describes a curve whose index is not 1.
func Degenerate(index int) string {
	if index == 0 {
		return "constant"
	}
	return "improper, of index " + strconv.Itoa(index)
}

// Row is an outcome of a family, with its Milnor and Tjurina numbers if it is a plane curve.
type Row struct {
	core.OutcomeReport
	Plane           bool
	Milnor, Tjurina int
}

// OutcomeHead heads the columns of [Row.Cells].
var OutcomeHead = doc.Cells("$Γ$", "NE", "$μ$", "$ν$")

// Cells returns the results of an outcome, for a table.
func (r Row) Cells() []doc.Line {
	if r.Index != 1 {
		return doc.Cells(Degenerate(r.Index))
	}
	numbers := doc.Cells("–", "–")
	if r.Plane {
		numbers = doc.Cells(strconv.Itoa(r.Milnor), strconv.Itoa(r.Tjurina))
	}
	return append([]doc.Line{{doc.Generated(r.Semigroup)}, {doc.Set(r.NonExact)}}, numbers...)
}
