package summary

import (
	"fmt"
	"slices"
	"strings"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/core"
)

const mapRule = "A pair has the outcome of the special point that it is, or else that of its wall. The list is complete over $ℂ$."

// Map lists the outcomes of a map, if there is one: the generic one, the walls, and the special points.
func Map(m *core.MapReport) doc.Block {
	if m == nil {
		return nil
	}
	section := func(opening string, region core.RegionReport) doc.Block {
		title := doc.Line{doc.Words(opening), condition(m, region), doc.Words(":")}
		return doc.Section{Title: title, Body: doc.Document{
			result(core.OutcomeReport{Index: region.Index, Semigroup: region.Semigroup, NonExact: region.NonExact}),
			doc.If(region.Index > 0 && !slices.Equal(region.Degrees, m.Generic.Degrees), doc.Say("the degrees drop to ", doc.Tuple(region.Degrees))),
			doc.If(region.Index == 1, doc.Say("singular points: ", doc.Words(kindsOn(region)))),
		}}
	}
	all := doc.Document{section("For ", m.Generic)}
	for _, wall := range m.Walls {
		all = append(all, section("On the wall ", wall))
	}
	for _, point := range m.Points {
		all = append(all, section("Where ", point))
	}
	if len(all) == 1 {
		return append(all, doc.Say("No complex pair gives anything else."))
	}
	return append(all, doc.Say(mapRule))
}

// MapTable has one row for each region of a map.
func MapTable(m core.MapReport) doc.Block {
	table := doc.Table{Head: doc.Cells("Condition", "$Γ$", "NE", "Singular points")}
	for _, region := range slices.Concat([]core.RegionReport{m.Generic}, m.Walls, m.Points) {
		cells := doc.Cells(Degenerate(region.Index))
		if region.Index == 1 {
			cells = []doc.Line{{doc.Generated(region.Semigroup)}, {doc.Set(region.NonExact)}, {doc.Words(kindsOn(region))}}
		}
		table.Rows = append(table.Rows, append([]doc.Line{condition(&m, region)}, cells...))
	}
	return doc.Document{table, doc.If(len(table.Rows) > 1, doc.Say(mapRule))}
}

func condition(m *core.MapReport, region core.RegionReport) doc.Line {
	vanishes := func(f string) doc.Line { return doc.Line{doc.Expression(f), doc.Prose("$= 0$")} }
	switch {
	case region.Polynomial != "":
		return vanishes(region.Polynomial)
	case region.Equations != nil:
		var all []doc.Line
		for _, equation := range region.Equations {
			all = append(all, vanishes(equation))
		}
		return doc.Join(all, " and ")
	}
	return doc.Line{doc.Words("general "), doc.Variable(m.Parameters[0]), doc.Words(" and "), doc.Variable(m.Parameters[1])}
}

// kindsOn counts the singular points of each kind.
func kindsOn(region core.RegionReport) string {
	if region.Singularities == nil {
		return "not determined"
	}
	var counts []string
	for _, k := range region.Singularities {
		text := fmt.Sprintf("%d × %s", k.Count, k.Name)
		switch {
		case k.Delta == 1:
		case k.Type != "":
			text += " (" + k.Type + ")"
		default:
			text += fmt.Sprintf(" (δ = %d)", k.Delta)
		}
		counts = append(counts, text)
	}
	if counts == nil {
		return "none"
	}
	return strings.Join(counts, ", ")
}
