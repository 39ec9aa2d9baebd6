// Package export writes results for use elsewhere: as plain text, as LaTeX, and
// as GAP and Singular scripts that compute them again.
package export

import (
	"fmt"
	"strconv"
	"strings"

	"example.com/lacuna/core"
)

// Text returns a readable summary of a report. The parameter names its family, if it has one.
func Text(report core.Report, parameter string) string {
	var text strings.Builder
	line := func(label, value string) {
		fmt.Fprintf(&text, "%-14s %s\n", label, value)
	}
	lines := func(label string, values []string) {
		for _, value := range values {
			line(label, value)
			label = ""
		}
	}
	line("Curve", strings.Join(report.Curve, ", "))
	if improper := report.Improper; improper != nil {
		line("Index", fmt.Sprintf("%d: every polynomial is one in h(t) = %s", report.Index, improper.Inner))
		line("Proper curve", strings.Join(improper.Proper, ", "))
	}
	if s := report.Semigroup; s != nil {
		line("Semigroup", fmt.Sprintf("⟨%s⟩, genus %d, Frobenius number %d", join(s.Generators), s.Genus, s.Frobenius))
		lines("Basis of A", report.Algebra.Basis)
	}
	if m := report.Module; m != nil {
		line("d(M)", fmt.Sprintf("{%s} + Γ, degrees gained: %s", join(m.Generators), joinOrNone(m.Gained)))
		lines("Basis of M", m.Basis)
	}
	if d := report.Differentials; d != nil {
		line("d(Ω)", fmt.Sprintf("{%s} + Γ", join(d.Generators)))
		lines("Basis of Ω", d.Basis)
		line("Non-exact", joinOrNone(d.NonExact))
	}
	if p := report.Plane; p != nil {
		line("Plane curve", fmt.Sprintf("sequence (%s), μ = %d, ν = %d", join(p.Sequence), p.Milnor, p.Tjurina))
		if p.Equation != "" {
			line("Equation", p.Equation+" = 0")
		}
	}
	if l := report.Lattice; l != nil && l.Count != "" {
		line("Over-ideals", l.Count)
	} else if l != nil {
		line("Over-ideals", "at least "+l.AtLeast)
	}
	lines("Note", report.Notices)
	if report.Family != nil {
		text.WriteString("\n" + FamilyText(*report.Family, parameter))
	}
	return text.String()
}

// FamilyText lists the outcomes of a family, one condition and one result each.
func FamilyText(family core.FamilyReport, parameter string) string {
	text := "For general " + parameter + ":\n" + outcomeText(family.Generic)
	for _, outcome := range family.Exceptional {
		text += "Where " + outcome.Polynomial + " = 0:\n" + outcomeText(outcome)
	}
	if len(family.Exceptional) == 0 {
		text += "No complex value of " + parameter + " gives anything else.\n"
	}
	return text
}

func outcomeText(outcome core.OutcomeReport) string {
	text := fmt.Sprintf("  Γ = ⟨%s⟩, non-exact degrees: %s\n", join(outcome.Semigroup), joinOrNone(outcome.NonExact))
	if outcome.Index == 0 {
		text = "  every polynomial is constant\n"
	} else if outcome.Index > 1 {
		text = fmt.Sprintf("  improper, of index %d\n", outcome.Index)
	}
	if outcome.Drops != "" {
		text += "  (a degree drops where " + outcome.Drops + " = 0)\n"
	}
	return text
}

func join(numbers []int) string {
	texts := make([]string, len(numbers))
	for i, n := range numbers {
		texts[i] = strconv.Itoa(n)
	}
	return strings.Join(texts, ", ")
}

func joinOrNone(numbers []int) string {
	if len(numbers) == 0 {
		return "none"
	}
	return join(numbers)
}
